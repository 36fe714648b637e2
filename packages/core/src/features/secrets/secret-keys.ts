// Finds the secret fields that a type leads to.

import { getOrCreate } from '@objmap/internal/maps';
import { declarationOf, isDeclared } from '../../kernel/declare/registry.js';
import { canonical } from '../../kernel/describe/canonical.js';
import type { Field } from '../../kernel/describe/field.js';
import { modelOf } from '../../kernel/describe/model.js';
import { unlessMisdeclared } from '../../kernel/errors/problems.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import type { Plan } from '../../kernel/plan/plan.js';
import type { Reader } from '../../kernel/step/step.js';
import { ClassType, type FieldedType, isFielded } from '../../kernel/types/objects.js';
import { resolve } from '../../kernel/types/resolve.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';

/** Where the secrets of a type stand in its data. */
export interface SecretPlaces {
  /** The keys of all secret fields. It is empty only if there is no such field. */
  readonly keys: ReadonlySet<string>;
  /** Set where a secret has no key, as in a list or a flattened record: the keys that are the model's own words. */
  readonly declaredKeys: ReadonlySet<string> | undefined;
}

interface Search extends SecretPlaces {
  /** False once a subclass has loaded that the search did not see. */
  isCurrent(): boolean;
}

/** The keys of a secret field. One that the call does not map may still stand in the document. */
function keysOfSecret({ property, name }: Field, owner: ObjectPlan | undefined): string[] {
  const field = owner?.fields.find((candidate) => candidate.property === property);
  const keys = owner && field ? owner.layout.keysOf(field) : [];
  return keys.length > 0 ? keys : [name];
}

function search(root: ResolvedType, plan: Plan): Search {
  const keys = new Set<string>();
  const families = new Map<readonly unknown[], number>();
  const planOf = (type: FieldedType): ObjectPlan | undefined => unlessMisdeclared(() => plan.root.objectPlan(type));
  let hasKeylessSecret = false;
  // A Set's iterator sees what is added meanwhile, so the set also serves as the queue.
  const found = new Set([root]);
  for (const type of found) {
    for (const child of type.children) found.add(child);
    if (!(type instanceof ClassType) || !isDeclared(type.class)) continue;
    const { tagged, derivedFrom } = declarationOf(type.class);
    families.set(tagged, tagged.length);
    for (const member of tagged) found.add(resolve(member));
    // A secret that `omitClass` left out may still stand in the document.
    if (derivedFrom) found.add(resolve(derivedFrom));

    for (const field of unlessMisdeclared(() => modelOf(type).fields) ?? []) {
      found.add(field.type);
      if (!field.options.secret) continue;
      const owner = planOf(type);
      for (const key of keysOfSecret(field, owner)) keys.add(key);
      hasKeylessSecret ||= Boolean(field.options.flatten || owner?.options.asArray);
    }
  }
  const lengths = [...families];
  const keysOf = (type: FieldedType): string[] => planOf(type)?.layout.possibleKeys() ?? [];
  return {
    keys,
    declaredKeys: hasKeylessSecret ? new Set([...found].filter(isFielded).flatMap(keysOf)) : undefined,
    isCurrent: () => lengths.every(([tagged, length]) => tagged.length === length),
  };
}

const searches = new WeakMap<Plan, WeakMap<ResolvedType, Search>>();

/** The secrets at any depth of a type. They are asked for only when there is something to report. */
export function secretPlacesOf(given: unknown, plan: Plan): SecretPlaces {
  return placesIn(canonical(given), plan);
}

function placesIn(type: ResolvedType, plan: Plan): SecretPlaces {
  const byType = getOrCreate(searches, plan, () => new WeakMap());
  const known = byType.get(type);
  if (known?.isCurrent()) return known;
  const latest = search(type, plan);
  byType.set(type, latest);
  return latest;
}

/** True when a type leads to a secret field. */
export function leadsToSecret(type: unknown, plan: Plan): boolean {
  return secretPlacesOf(type, plan).keys.size > 0;
}

/** The keys of the secret fields in what a call's step reads. A step that is not the root of a reading has none. */
export function secretKeysReadBy(step: Reader, plan: Plan): ReadonlySet<string> {
  const type = plan.typesByReader.get(step);
  return type ? placesIn(type, plan).keys : new Set();
}
