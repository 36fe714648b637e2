// Views convert with the same steps as an ordinary read. They only put each step off until its result is wanted.

import { subclassScope } from '../build/read-class.js';
import type { FieldReader } from '../build/read-field.js';
import { fieldReadersOf } from '../build/read-object.js';
import type { Scope } from '../build/scope.js';
import { convertersOf, type Shape, shapeOf } from '../build/shape.js';
import { tagTableOf } from '../build/tag-table.js';
import { KEPT, readExtras } from '../build/unknown-keys.js';
import { isMap } from '../data/built-ins.js';
import { type Fields, getKey, isRecord, mapValues } from '../data/record.js';
import { attempt, fail } from '../run/fault.js';
import { type Step, stepAt } from '../run/run.js';
import type { Resolved } from '../types/kind.js';
import { toRecord } from '../types/record.js';
import { lazyCollection, standIn } from './proxies.js';
import { once, printable, readOnly, type Spot } from './spot.js';

/** A view of the data, or undefined where its type can only be converted whole. */
export function lazily(type: Resolved, scope: Scope, data: unknown, spot: Spot): object | undefined {
  if (scope.hooksFor(type, 'unmarshal').length) return undefined;
  const { kind } = type;
  if (kind === 'optional' || kind === 'nullable') return lazily(type.inner, scope, data, spot);
  if (kind === 'coerce') return lazily(type.inner, scope.coercing, data, spot);
  if (kind === 'array') return Array.isArray(data) ? collection(type, scope, data, spot) : undefined;
  if (kind === 'object' || kind === 'class')
    return isRecord(data) || isMap(data) ? object(type, scope, data, spot) : undefined;
  if (kind !== 'record' || !(isRecord(data) || isMap(data))) return undefined;
  return collection(type, scope, recordOf(data, spot), spot);
}

function recordOf(data: unknown, spot: Spot): Fields {
  return isRecord(data) ? data : (spot.unfrozen(toRecord, data) as Fields);
}

function collection(type: Resolved, scope: Scope, data: object, spot: Spot): object {
  const target = Array.isArray(data) ? new Array(data.length) : {};
  const view = lazyCollection(target, data, (key) => {
    const item = (data as Fields)[key];
    const step: Step = (_, run, depth) => stepAt(scope.reader(type.inner), item, data, key, run, depth);
    return lazily(type.inner, scope, item, spot.at(key)) ?? spot.at(key).convert(step, item);
  });
  const shown = (key: string | number): unknown => printable(() => (view as Fields)[key]);
  const copy = (): object =>
    Array.isArray(data) ? data.map((_, at) => shown(at)) : mapValues(data as Fields, (_, key) => shown(key));
  spot.mark(target, () => scope.reader(type), data, copy);
  return view;
}

/** True where the object's own code needs all its fields, or sees them past any getter of ours. */
function needsWhole({ model, slots }: Shape): boolean {
  return (
    !!model && (!!model.options.construct || model.after.length > 0 || slots.some((slot) => slot.access && slot.reads))
  );
}

function object(declared: Resolved, scope: Scope, data: object, spot: Spot): object | undefined {
  const table = tagTableOf(declared, scope);
  const type = table ? table.choose(recordOf(data, spot)) : declared;
  if (!type || (table && subclassScope(declared, scope).hooksFor(type, 'unmarshal').length)) return undefined;
  const shape = shapeOf(type, scope);
  if (needsWhole(shape)) {
    if (!spot.isRoot) return undefined;
    const target = Object.create(type.class.prototype);
    const whole = once(() => spot.convert(scope.reader(declared), data) as object);
    spot.mark(target, () => scope.reader(declared), data, whole, whole);
    return standIn(target, whole);
  }
  const blank = shape.model
    ? spot.unfrozen((_, run) => attempt(run, () => new (type.class as new () => object)()))
    : {};
  defer(blank as object, shape, scope, data, spot);
  return blank as object;
}

const readers = new WeakMap<Shape, FieldReader[]>();

/** Turns the fields of a blank object into getters that convert on first use. */
export function defer(target: object, shape: Shape, scope: Scope, data: unknown, spot: Spot): void {
  const fields = readers.get(shape) ?? fieldReadersOf(shape);
  readers.set(shape, fields);
  const record = once(() => recordOf(data, spot));
  const extrasOf: Step = (given, run, depth) => {
    const extras = readExtras(shape, given, given as Fields, run, depth + 1);
    return extras.faults ? fail(run, extras.faults) : extras.kept;
  };
  const kept = once(() => spot.convert(extrasOf, record()));
  const whole = needsWhole(shape) && once(() => spot.convert(scope.reader(shape.type), data) as Fields);
  const here = shape.usesSelf ? spot.of(target) : spot;

  for (const field of fields) {
    const { property, keys, optional } = field.slot;
    if (!shape.model && optional && getKey(record(), keys[0] as string) === undefined) continue;
    const initial = getKey(target as Fields, property);
    const get = once(() => {
      if (whole) return whole()[property];
      kept();
      return fieldValue(field, record(), initial, here);
    });
    Object.defineProperty(target, property, { get, set: readOnly, enumerable: true, configurable: false });
  }
  if (shape.unknownKeys === 'keep') Object.defineProperty(target, KEPT, { get: kept });
  const copy = (): object => {
    const shown = Object.keys(target).map((key) => [key, printable(() => (target as Fields)[key])]);
    return Object.setPrototypeOf(Object.fromEntries(shown), Object.getPrototypeOf(target));
  };
  spot.mark(target, () => scope.reader(shape.type), data, copy);
}

function fieldValue(field: FieldReader, record: Fields, initial: unknown, spot: Spot): unknown {
  const { slot } = field;
  const [key, twin] = slot.keys.filter((spelling) => getKey(record, spelling) !== undefined);
  const direct = key !== undefined && twin === undefined && !convertersOf(slot, 'unmarshal').length;
  const fill: Step = (_, run, depth) => {
    const box = { [slot.property]: initial };
    const faults = field.fill(record, box, run, depth + 1, undefined);
    return faults ? fail(run, faults) : box[slot.property];
  };
  return (direct && lazily(slot.type, slot.scope, record[key], spot.at(key))) || spot.convert(fill, record);
}
