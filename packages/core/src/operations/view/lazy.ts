// Views convert with the same steps as an ordinary read. They only put each step off until its result is wanted.

import { getOrCreate } from '@objmap/internal/maps';
import { getKey, isRecord, mapValues, type PlainObject } from '@objmap/internal/plain-object';
import { listPlanOf } from '../../features/positional/layout.js';
import { isMap } from '../../kernel/data/built-ins.js';
import { once } from '../../kernel/data/caches.js';
import { KEPT } from '../../kernel/data/kept.js';
import type { Key } from '../../kernel/data/walk.js';
import { createObject } from '../../kernel/objects/instances.js';
import { ObjectReader } from '../../kernel/objects/read-object.js';
import { readUnknownKeys } from '../../kernel/objects/unknown-keys.js';
import type { FieldReader } from '../../kernel/plan/layout.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import type { Scope } from '../../kernel/plan/scope.js';
import { tagTableOf } from '../../kernel/plan/tag-table.js';
import { fail } from '../../kernel/step/fault.js';
import type { Reader } from '../../kernel/step/step.js';
import { isCoercedIn } from '../../kernel/types/form-data.js';
import { ArrayType } from '../../kernel/types/lists.js';
import { CoerceType, NullableType, OptionalType } from '../../kernel/types/modifiers.js';
import { type ClassType, type FieldedType, isFielded } from '../../kernel/types/objects.js';
import { RecordType, toRecord } from '../../kernel/types/record.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';
import { noteInitialValue } from '../call/freeze.js';
import { printable, readOnly, type ViewPosition } from './position.js';
import { lazyCollection, standIn } from './proxies.js';

/** A view of the data, or undefined where its type can only be converted whole. */
export function lazily(type: ResolvedType, scope: Scope, data: unknown, position: ViewPosition): object | undefined {
  if (scope.hasReadHooks(type)) return undefined;
  if (type instanceof OptionalType || type instanceof NullableType) return lazily(type.inner(), scope, data, position);
  if (type instanceof CoerceType) return lazily(type.inner(), scope.coercing, data, position);
  if (type instanceof ArrayType)
    return Array.isArray(data) ? collectionView(type, type.item(), scope, data, position) : undefined;
  if (!isRecord(data) && !isMap(data)) return undefined;
  if (type instanceof RecordType) {
    const record = recordAt(data, position);
    // Whether an empty text is an entry shows only once it has been read.
    const mayLoseKeys = isCoercedIn(type.value(), scope) && Object.values(record).includes('');
    return mayLoseKeys ? undefined : collectionView(type, type.value(), scope, record, position);
  }
  return isFielded(type) ? objectView(type, scope, data, position) : undefined;
}

function recordAt(data: unknown, position: ViewPosition): PlainObject {
  return isRecord(data) ? data : position.attempt((run) => toRecord(data, run));
}

function collectionView(
  type: ResolvedType,
  itemType: ResolvedType,
  scope: Scope,
  data: object,
  position: ViewPosition,
): object {
  const target = Array.isArray(data) ? new Array(data.length) : {};
  const view = lazyCollection(target, data, (key) => {
    const item = (data as PlainObject)[key];
    const itemPosition = position.at(key);
    return lazily(itemType, scope, item, itemPosition) ?? itemPosition.convert(scope.reader(itemType), item, data);
  });
  const shown = (_item: unknown, key: Key): unknown => printable(() => (view as PlainObject)[key]);
  const forPrinting = (): object => (Array.isArray(data) ? data.map(shown) : mapValues(data as PlainObject, shown));
  position.markAsView(target, { data, reader: () => scope.reader(type), forPrinting });
  return view;
}

/** True where the object's own code needs all its fields, or sees them past any getter of ours. */
function needsWhole({ model, fields }: ObjectPlan): boolean {
  if (!model) return false;
  return (
    model.options.construct !== undefined ||
    model.afterMethods.length > 0 ||
    fields.some((field) => field.access && field.reads)
  );
}

/** The class that the data's tag names, unless there is none or a hook reads it. */
function chooseClass(
  declared: FieldedType,
  scope: Scope,
  data: object,
  position: ViewPosition,
): FieldedType | undefined {
  const table = tagTableOf(declared, scope);
  if (!table) return declared;
  const member = position.attempt((run) => table.choose(recordAt(data, position), run));
  return member && !scope.afterHooksFor(declared, 'unmarshal').hasReadHooks(member) ? member : undefined;
}

function objectView(declared: FieldedType, scope: Scope, data: object, position: ViewPosition): object | undefined {
  const type = chooseClass(declared, scope, data, position);
  if (!type) return undefined;
  const plan = scope.objectPlan(type);
  if (!needsWhole(plan)) {
    const blank = position.attempt((run) => createObject(plan, run));
    deferFields(blank, plan, scope, data, position);
    return blank;
  }
  // Below the root, the object is converted whole when its parent's field is first used.
  if (!position.isRoot) return undefined;
  const target = Object.create((type as ClassType).class.prototype);
  const whole = once(() => position.convert(scope.reader(declared), data) as object);
  position.markAsView(target, { data, reader: () => scope.reader(declared), forPrinting: whole, whole });
  return standIn(target, whole);
}

const objectReaders = new WeakMap<ObjectPlan, ObjectReader>();

/** Turns the fields of a blank object into getters that convert on first use. */
export function deferFields(
  target: object,
  plan: ObjectPlan,
  scope: Scope,
  data: unknown,
  position: ViewPosition,
): void {
  const reader = (): Reader => scope.reader(plan.type);
  const record = once(() => recordAt(data, position));
  const readKept: Reader = (given, run, depth) => {
    const { faults, kept } = readUnknownKeys(plan, given, given as PlainObject, run, depth + 1);
    return faults ? fail(run, faults) : kept;
  };
  const kept = once(() => position.convert(readKept, record()));
  const whole =
    needsWhole(plan) || (listPlanOf(plan) && Array.isArray(data))
      ? once(() => position.convert(reader(), data) as PlainObject)
      : undefined;
  const inside = plan.usesSelf ? position.withSelf(target) : position;

  for (const fieldReader of getOrCreate(objectReaders, plan, () => new ObjectReader(plan)).fields) {
    const { property, readKeys, whenMissing, partial } = fieldReader.field;
    // A `t.object` and a partial class have no property for a key that is missing.
    const mayLackProperty = (!plan.model || partial) && whenMissing.gives === 'nothing';
    if (mayLackProperty && readKeys.every((key) => getKey(record(), key) === undefined)) continue;
    const initialValue = getKey(target as PlainObject, property);
    const get = once(() => {
      if (whole) return whole()[property];
      // Unknown keys are refused, or warned of, at the first use of any field.
      kept();
      return fieldValue(fieldReader, record(), initialValue, inside);
    });
    Object.defineProperty(target, property, { get, set: readOnly, enumerable: true, configurable: false });
  }
  if (plan.unknownKeys === 'keep') Object.defineProperty(target, KEPT, { get: kept });
  position.markAsView(target, { data, reader, forPrinting: () => printableCopy(target) });
}

function printableCopy(view: object): object {
  const entries = Object.keys(view).map((key) => [key, printable(() => (view as PlainObject)[key])]);
  return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(view));
}

function fieldValue(reader: FieldReader, record: PlainObject, initialValue: unknown, position: ViewPosition): unknown {
  const { property, type, scope, readKeys, readConverters, guard } = reader.field;
  const [key, secondKey] = readKeys.filter((spelling) => getKey(record, spelling) !== undefined);
  // What is converted later would be out of the reach of the field's guard.
  const mayBeLazy = key !== undefined && secondKey === undefined && readConverters.length === 0 && !guard;
  const view = mayBeLazy ? lazily(type, scope, record[key], position.at(key)) : undefined;
  const readWhole: Reader = (_record, run, depth) => {
    const holder = { [property]: initialValue };
    const faults = reader.fill(record, holder, run, depth + 1, undefined);
    if (faults) return fail(run, faults);
    noteInitialValue(reader.field, holder[property]);
    return holder[property];
  };
  return view ?? position.convert(readWhole, record);
}
