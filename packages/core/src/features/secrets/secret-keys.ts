// Finds the secret fields that a type leads to.

import { getOrCreate } from '@objmap/internal/maps';
import { declarationOf, isDeclared } from '../../kernel/declare/registry.js';
import { canonical } from '../../kernel/describe/canonical.js';
import type { Field } from '../../kernel/describe/field.js';
import { modelOf } from '../../kernel/describe/model.js';
import { unlessMisdeclared } from '../../kernel/errors/problems.js';
import type { Plan } from '../../kernel/plan/plan.js';
import type { Reader } from '../../kernel/step/step.js';
import { ClassType } from '../../kernel/types/objects.js';
import { resolve } from '../../kernel/types/resolve.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';

interface Search {
  readonly keys: ReadonlySet<string>;
  /** False once a subclass has loaded that the search did not see. */
  isCurrent(): boolean;
}

/** The keys of a class's secret fields. One that the call does not map may still stand in the document. */
function keysOfSecrets(type: ClassType, secrets: readonly Field[], plan: Plan): string[] {
  const owner = unlessMisdeclared(() => plan.root.objectPlan(type));
  return secrets.flatMap(({ property, name }) => {
    const field = owner?.fields.find((candidate) => candidate.property === property);
    return owner && field ? owner.layout.keysOf(field) : [name];
  });
}

function search(root: ResolvedType, plan: Plan): Search {
  const keys = new Set<string>();
  const families = new Map<readonly unknown[], number>();
  // A Set's iterator sees what is added meanwhile, so the set also serves as the queue.
  const found = new Set([root]);
  for (const type of found) {
    for (const child of type.children) found.add(child);
    if (!(type instanceof ClassType) || !isDeclared(type.class)) continue;
    const { tagged } = declarationOf(type.class);
    families.set(tagged, tagged.length);
    for (const member of tagged) found.add(resolve(member));

    const fields = unlessMisdeclared(() => modelOf(type).fields) ?? [];
    for (const field of fields) found.add(field.type);
    const secrets = fields.filter((field) => field.options.secret);
    for (const key of secrets.length > 0 ? keysOfSecrets(type, secrets, plan) : []) keys.add(key);
  }
  return { keys, isCurrent: () => [...families].every(([tagged, length]) => tagged.length === length) };
}

const searches = new WeakMap<Plan, WeakMap<ResolvedType, Search>>();

/** The keys of all secret fields at any depth of a type. It is asked for only when there is something to report. */
export function secretKeysOf(given: unknown, plan: Plan): ReadonlySet<string> {
  const type = canonical(given);
  const byType = getOrCreate(searches, plan, () => new WeakMap());
  const known = byType.get(type);
  if (known?.isCurrent()) return known.keys;
  const latest = search(type, plan);
  byType.set(type, latest);
  return latest.keys;
}

/** The keys of the secret fields in what a call's step reads. A step that is not the root of a reading has none. */
export function secretKeysReadBy(step: Reader, plan: Plan): ReadonlySet<string> {
  const type = plan.typesByReader.get(step);
  return type ? secretKeysOf(type.node, plan) : new Set();
}
