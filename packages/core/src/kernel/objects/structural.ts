// The option `structural`: any object that has a class's fields is written as that class.

import { getKey, isRecord, type PlainObject } from '@objmap/internal/plain-object';
import { once } from '../data/caches.js';
import { needsHooks } from '../describe/blank.js';
import { type Model, modelOf } from '../describe/model.js';
import { unlessMisdeclared } from '../errors/problems.js';
import { guardedResult } from '../plan/field-plan.js';
import type { ObjectPlan } from '../plan/object-plan.js';
import type { Scope } from '../plan/scope.js';
import { type TagTable, tagTableOf } from '../plan/tag-table.js';
import { checkingHookInputs } from '../step/cycles.js';
import { FAIL } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Writer } from '../step/step.js';
import { callUser } from '../step/user-code.js';
import { ClassType } from '../types/objects.js';
import type { ResolvedType } from '../types/resolved-type.js';
import { type ClueFinder, literalMatcher } from '../types/union-fit.js';
import { keepKeys } from './unknown-keys.js';

/** The plan of the class that an object is taken for: the declared one, or the subclass that the object's tag names. */
function planFor(
  type: ClassType,
  table: TagTable | undefined,
  scope: Scope,
  object: PlainObject,
  run: Run,
): ObjectPlan {
  const declared = scope.objectPlan(type);
  if (!table) return declared;
  const tagField = declared.fields.find((field) => field.key === table.key);
  const tag = getKey(object, tagField?.property ?? (declared.model?.options.discriminator as string));
  return scope.objectPlan(table.choose({ [table.key]: tag }, run) ?? type);
}

/** An instance that no constructor has made, with the object's values for the class's fields and nothing else, or `FAIL`. */
function instanceLike(object: PlainObject, { model, fields, isFallback }: ObjectPlan, run: Run): unknown {
  const { class: own, options } = model as Model;
  const instance: object = Object.create(own.prototype);
  for (const field of fields) {
    const { property, writes } = field;
    // Where the object lacks a property, the class's getter may compute it.
    if (!writes || !(property in object)) continue;
    const copy = (): object =>
      Object.defineProperty(instance, property, { value: getKey(object, property), enumerable: true });
    if (guardedResult(field, callUser(run, copy), run) === FAIL) return FAIL;
  }
  const tagKey = options.discriminator as string;
  if (isFallback && getKey(object, tagKey) !== undefined) keepKeys(instance, { [tagKey]: object[tagKey] });
  return instance;
}

/** Puts an instance in the place of any other object, before hooks and converters see it. */
export function structuralWriter(declared: ResolvedType, scope: Scope, write: Writer): Writer {
  const type = declared.unwrapped;
  if (!scope.structural || !(type instanceof ClassType)) return write;
  // A class that only hooks can map has no fields to look for, and nor has one that `mixinFor` hands elsewhere.
  const isOnlyHooked = (): boolean => needsHooks(type) || scope.plan.hooksSuppliedFor(type.class).length > 0;
  const hasFields = once(() => !isOnlyHooked() && unlessMisdeclared(() => modelOf(type)) !== undefined);
  const table = once(() => tagTableOf(type, scope));
  const writeAsInstance = checkingHookInputs((object, run, depth) => {
    const plan = planFor(type, table(), scope, object as PlainObject, run);
    const instance = callUser(run, () => instanceLike(object as PlainObject, plan, run));
    return instance === FAIL ? FAIL : write(instance, run, depth);
  });
  return (value, run, depth) =>
    (isRecord(value) && !type.holds(value) && hasFields() ? writeAsInstance : write)(value, run, depth);
}

/** What a union can tell such an object's class by. */
export function structuralCluesOf(type: ClassType, scope: Scope): ClueFinder {
  const table = once(() => tagTableOf(type, scope));
  return (object, run) => {
    const plan = unlessMisdeclared(() => planFor(type, table(), scope, object, run));
    // A row that is partly loaded may have little else to tell its class by than the fields that this class hides.
    const stored = plan?.fields.filter((field) => (field.writes || scope.lenientWrite) && !field.access) ?? [];
    return stored.map((field) => ({
      keys: [field.property],
      required: field.writes && !field.mayBeUndefined,
      matches: literalMatcher(field.type),
    }));
  };
}
