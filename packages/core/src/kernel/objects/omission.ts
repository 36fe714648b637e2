// Which values are left out on writing.

import { classOf } from '@objmap/internal/classes';
import { isObject, isPlain } from '@objmap/internal/plain-object';
import { isMap, isSet } from '../data/built-ins.js';
import { once } from '../data/caches.js';
import { behavesAsMap, behavesAsSet } from '../data/collections.js';
import { isSameData } from '../data/equal.js';
import type { Method } from '../declare/registry.js';
import { fieldHook } from '../describe/converters.js';
import { callHook } from '../hooks/call-hook.js';
import { Context, DECLINED } from '../hooks/context.js';
import { type FieldPlan, isComputed, type Omission } from '../plan/field-plan.js';
import { valueWhenMissing } from '../plan/missing-key.js';
import type { ObjectPlan } from '../plan/object-plan.js';
import { FAIL } from '../step/fault.js';
import { ObjectType } from '../types/objects.js';
import { mayBeFromClock } from './clock.js';
import { comparableData, stableDefault } from './stable-default.js';
import { valueWriter } from './write-field.js';

/** Tells null and the empty collections apart. Undefined for any other value. */
function emptyKindOf(value: unknown): string | undefined {
  if (value === null) return 'null';
  if (Array.isArray(value)) return value.length === 0 ? 'array' : undefined;
  if (behavesAsMap(value)) return value.size === 0 ? 'map' : undefined;
  if (behavesAsSet(value)) return value.size === 0 ? 'set' : undefined;
  return isPlain(value) && Object.keys(value).length === 0 ? 'record' : undefined;
}

/** `skipNull` leaves out null or an empty collection, where a missing key reads back as the same. */
function emptyOmission({ type, reads, initialValue, whenMissing }: FieldPlan): Omission {
  // An empty `t.object` is no collection: its own fields may get defaults.
  const isOfType = (value: unknown): boolean =>
    type.holds(value) && (value === null || !(type.unwrapped instanceof ObjectType));
  if (!reads) return (value) => emptyKindOf(value) !== undefined && isOfType(value);
  const readsBackAs = once(() => emptyKindOf(valueWhenMissing(whenMissing, initialValue)));
  return (value) => {
    const kind = emptyKindOf(value);
    return kind !== undefined && kind === readsBackAs() && isOfType(value);
  };
}

/** A format that has no null leaves one out, where a missing key is sure to read back as null. */
function nullOmission(field: FieldPlan, owner: ObjectPlan): Omission {
  const readsBack = emptyOmission(field);
  // No blank instance shows the initializers of a class with `construct`, and one would take the place of the null.
  const mayHaveInitializer = field.reads && field.whenMissing.gives !== 'default' && owner.options.construct;
  return (value, run, depth) => value === null && !mayHaveInitializer && readsBack(value, run, depth);
}

function sizeOf(value: unknown): number | undefined {
  if (Array.isArray(value)) return value.length;
  return isMap(value) || isSet(value) ? value.size : undefined;
}

/** `skipDefaults` leaves out a value that is written as the field's default would be. */
function defaultOmission(field: FieldPlan, owner: ObjectPlan): Omission {
  const write = once(() => valueWriter(field));
  let known: { readonly value: unknown } | undefined;
  return (value, run, depth) => {
    known ??= { value: stableDefault(field, owner, run.settings, mayBeFromClock) };
    const usual = known.value;
    if (!isObject(value) || !isObject(usual)) return Object.is(value, usual);
    if (classOf(value) !== classOf(usual) || sizeOf(value) !== sizeOf(usual)) return false;
    const data = comparableData(value, write(), run, depth);
    return data !== FAIL && isSameData(data, comparableData(usual, write(), run, depth));
  };
}

/** `skipIf` is called as a hook is, with the same context. */
function predicateOmission({ type, scope, property }: FieldPlan, skipIf: Method): Omission {
  const hook = fieldHook('marshal', type, `${property}'s skipIf`, skipIf);
  return (value, run, depth) => {
    const verdict = callHook(hook, new Context({ hook, type, scope }, run, depth, value), run);
    return verdict === FAIL ? FAIL : verdict !== DECLINED && Boolean(verdict);
  };
}

/** All the reasons to leave a field's key out, as one. Undefined if there is none. */
export function omissionOf(field: FieldPlan, owner: ObjectPlan): Omission | undefined {
  const { options, scope, description } = field;

  const skipsDefaults = (options.skipDefaults ?? scope.options.style.skipDefaults) && !isComputed(field);
  const lacksNull = scope.native.null === false;
  const omissions: Omission[] = [];
  if (options.skipIf) omissions.push(predicateOmission(field, options.skipIf as Method));
  // Only `skipIf` can leave out a field that has no key.
  if (!field.hasKey) return omissions[0];
  if (description.skipNull) omissions.push(emptyOmission(field));
  else if (lacksNull && field.type.nullable) omissions.push(nullOmission(field, owner));
  if (skipsDefaults) omissions.push(defaultOmission(field, owner));
  if (omissions.length === 0) return undefined;
  return omissions.reduce(
    (first, second) => (value, run, depth) => first(value, run, depth) || second(value, run, depth),
  );
}
