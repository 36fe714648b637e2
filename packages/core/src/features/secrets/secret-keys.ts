// Finds the secret fields that a type leads to.

import { getOrCreate } from '@objmap/internal/maps';
import { reachable } from '@objmap/internal/reachable';
import { declarationOf, isDeclared } from '../../kernel/declare/registry.js';
import { canonical } from '../../kernel/describe/canonical.js';
import type { Field } from '../../kernel/describe/field.js';
import { knownFieldsOf } from '../../kernel/describe/model.js';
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

const isModel = (type: ResolvedType): type is ClassType => type instanceof ClassType && isDeclared(type.class);

/** The types that data of this type may hold, or be read as. */
function typesBehind(type: ResolvedType): readonly ResolvedType[] {
  if (!isModel(type)) return type.children;
  const { tagged, derivedFrom } = declarationOf(type.class);
  // A secret that `omitClass` left out may still stand in the document.
  const relatives = tagged.concat(derivedFrom ?? []).map((relative) => resolve(relative));
  return [...type.children, ...relatives, ...knownFieldsOf(type).map((field) => field.type)];
}

function search(root: ResolvedType, plan: Plan): Search {
  const planOf = (type: FieldedType): ObjectPlan | undefined => unlessMisdeclared(() => plan.root.objectPlan(type));
  const keysOf = (type: FieldedType): string[] => planOf(type)?.layout.possibleKeys() ?? [];
  const found = [...reachable([root], typesBehind)];
  const models = found.filter(isModel);
  const secrets = models.flatMap((type) =>
    knownFieldsOf(type)
      .filter((field) => field.options.secret)
      .map((field) => ({ field, owner: planOf(type) })),
  );
  const hasKeylessSecret = secrets.some(({ field, owner }) => field.options.flatten || owner?.options.asArray);
  const families = models.map((type) => declarationOf(type.class).tagged);
  const lengths = families.map((members) => members.length);
  return {
    keys: new Set(secrets.flatMap(({ field, owner }) => keysOfSecret(field, owner))),
    declaredKeys: hasKeylessSecret ? new Set(found.filter(isFielded).flatMap(keysOf)) : undefined,
    isCurrent: () => families.every((members, index) => members.length === lengths[index]),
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
