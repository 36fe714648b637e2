// Merges a patch into an instance or a `t.object`.

import { classOf } from '@objmap/internal/classes';
import { getOrCreate } from '@objmap/internal/maps';
import { getKey, isPlain, isRecord, type PlainObject } from '@objmap/internal/plain-object';
import { PartReader, runForPart } from '../../features/flatten/map-part.js';
import { isSameData } from '../../kernel/data/equal.js';
import { isImplied } from '../../kernel/data/implied.js';
import { keptKeysOf } from '../../kernel/data/kept.js';
import { isNull } from '../../kernel/data/source-scalar.js';
import { isSettable } from '../../kernel/describe/access.js';
import { subtypeOf } from '../../kernel/describe/canonical.js';
import { runAfterMethods } from '../../kernel/objects/after-unmarshal.js';
import { getField, runInside, setField } from '../../kernel/objects/instances.js';
import { ObjectReader } from '../../kernel/objects/read-object.js';
import { copyKeptKeys, keepKeys, readUnknownKeys } from '../../kernel/objects/unknown-keys.js';
import { type FieldPlan, guarded } from '../../kernel/plan/field-plan.js';
import type { FieldReader } from '../../kernel/plan/layout.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import type { Scope } from '../../kernel/plan/scope.js';
import { tagTableOf } from '../../kernel/plan/tag-table.js';
import { enterContainer } from '../../kernel/step/cycles.js';
import { addFault, FAIL, type Faults, fail, faultAt } from '../../kernel/step/fault.js';
import type { Run } from '../../kernel/step/run.js';
import type { Reader } from '../../kernel/step/step.js';
import { callUser } from '../../kernel/step/user-code.js';
import { ClassType, type FieldedType, ObjectType } from '../../kernel/types/objects.js';
import { toRecord } from '../../kernel/types/record.js';
import { asCopyOf } from '../call/copies.js';
import type { Held, MergerFinder } from './held.js';
import { noteFields } from './journal.js';
import { mergeData } from './merge-entries.js';
import { canBeCopied, copyOf, isReadOnly, replacing } from './read-only.js';
import { keepsTag, withTagsOfParts } from './tags.js';

/** Stands for a field that the patch leaves as it is. */
const UNCHANGED = Symbol('UNCHANGED');

/**
 * Where the object that is patched comes from. A `new` one is a `t.object` that was not there, and so needs all of its
 * required keys. A `shared` one is the copy of an object that others may hold, so what it holds is shared too.
 */
type Origin = 'target' | 'new' | 'shared';

/** One object while it is patched. In all methods, `depth` is that of its fields. */
class ObjectPatch {
  private readonly plan: ObjectPlan;

  constructor(
    private readonly reader: ObjectReader,
    private readonly object: object,
    private readonly origin: Origin,
    private readonly find: MergerFinder,
  ) {
    this.plan = reader.plan;
  }

  private mergerFor(field: FieldPlan, data: unknown, run: Run): Reader | undefined {
    if (field.readConverters.length > 0) return undefined;
    const { type, scope } = field;
    const held = getField(field, this.object, run);
    // An initial value that the blank instance has too is a constant of the program.
    const isShared = this.origin === 'shared' || held === field.initialValue;
    const merge = this.find({ type, scope, current: held === FAIL ? undefined : held, isShared }, data, run);
    return merge && guarded(field, merge);
  }

  /** What a field holds in a new object whose data lacks the field's key. */
  private resetValue(reader: FieldReader, record: PlainObject, run: Run): unknown {
    const blank = this.reader.create(run);
    const value = blank === FAIL ? FAIL : reader.inPlaceOfMissing(record, blank, run);
    if (value !== undefined) return value;
    const initialValue = getField(reader.field, blank as object, run);
    return initialValue === FAIL ? undefined : initialValue;
  }

  private whenAbsent(reader: FieldReader, record: PlainObject, run: Run): unknown {
    return this.origin === 'new' ? this.resetValue(reader, record, run) : UNCHANGED;
  }

  /** The new value of a field that has a key of its own. Its faults are under that key. */
  private keyedValue(reader: FieldReader, record: PlainObject, run: Run, depth: number): unknown {
    const key = reader.keyIn(record, run);
    if (key === FAIL) return FAIL;
    const data = key === undefined ? undefined : record[key];
    const isGiven = data !== undefined && (this.origin === 'new' || !isImplied(data));
    let value = isGiven
      ? (this.mergerFor(reader.field, data, run) ?? reader.read)(data, run, depth, record, key)
      : undefined;
    // Under coercion, `''` may be read as a missing key too.
    if (value === undefined)
      value = isGiven && isNull(data) ? this.resetValue(reader, record, run) : this.whenAbsent(reader, record, run);
    return value === FAIL ? fail(run, faultAt([key ?? reader.field.key], run.failure)) : value;
  }

  private flattenedValue(
    reader: PartReader,
    record: PlainObject,
    withTags: PlainObject,
    run: Run,
    depth: number,
  ): unknown {
    const part = reader.partOf(withTags, run);
    const isGiven = (key: string): boolean => getKey(record, key) !== undefined && !isImplied(record[key]);
    if (!Object.keys(part).some(isGiven)) return UNCHANGED;
    return reader.readPart(this.mergerFor(reader.field, part, run) ?? reader.read, part, record, run, depth);
  }

  /** Returns `FAIL` if the field refuses the value. */
  private assign(field: FieldPlan, value: unknown, run: Run): unknown {
    const { object } = this;
    if (value === undefined && !this.plan.model) return Reflect.deleteProperty(object, field.property);
    if (isSettable(field.access)) return callUser(run, () => setField(field, object, value, run));
    if (isSameData(getField(field, object, run), value)) return undefined;
    return fail(run, { code: 'unsupported', message: `${field.property} has no setter, so a patch cannot change it` });
  }

  /** Converts all values before it assigns any, so that no setter sees a patch that is wrong in another field. */
  private changeFields(record: PlainObject, withTags: PlainObject, run: Run, depth: number): Faults {
    const changes = new Map<FieldPlan, unknown>();
    let faults: Faults;
    for (const reader of this.reader.fields) {
      if (!reader.field.reads) continue;
      const value =
        reader instanceof PartReader
          ? this.flattenedValue(reader, record, withTags, run, depth)
          : this.keyedValue(reader, record, run, depth);
      if (value === FAIL) faults = addFault(faults, undefined, run.failure);
      else if (value !== UNCHANGED) changes.set(reader.field, value);
    }
    if (faults) return faults;
    for (const [field, value] of changes) {
      if (this.assign(field, value, run) === FAIL)
        faults = addFault(faults, field.hasKey ? field.key : undefined, run.failure);
    }
    return faults;
  }

  /** Returns the object, or `FAIL`. `data` is what `record` was made of. */
  apply(data: unknown, record: PlainObject, run: Run, depth: number): unknown {
    const { plan, object } = this;
    noteFields(object, plan, run);
    const withTags = withTagsOfParts(record, object, plan, run);
    const ofFields = this.changeFields(record, withTags, runInside(plan, object, run), depth);
    const { faults, kept } = readUnknownKeys(plan, data, withTags, runForPart(withTags, record, run), depth, ofFields);
    if (faults) return fail(run, faults);
    if (kept) keepKeys(object, mergeData(keptKeysOf(object), kept) as PlainObject);
    const reported = runAfterMethods(plan.model?.afterMethods ?? [], plan, record, object, run);
    return reported ? fail(run, reported) : object;
  }
}

const objectReaders = new WeakMap<Scope, WeakMap<FieldedType, ObjectReader>>();

function objectReaderOf(type: FieldedType, scope: Scope): ObjectReader {
  const byType = getOrCreate(objectReaders, scope, () => new WeakMap());
  return getOrCreate(byType, type, () => new ObjectReader(scope.objectPlan(type)));
}

function patching(reader: ObjectReader, object: object, origin: Origin, find: MergerFinder): Reader {
  return (data, run, depth) => {
    const record = toRecord(data, run);
    if (record === FAIL || !enterContainer(data, run, depth)) return FAIL;
    return new ObjectPatch(reader, object, origin, find).apply(data, record, run, depth + 1);
  };
}

function patchingCopy(reader: ObjectReader, instance: object, find: MergerFinder): Reader {
  return (data, run, depth, parent, key) => {
    const copy = copyOf(instance, reader.plan, run);
    return copy === FAIL ? FAIL : patching(reader, copy, 'shared', find)(data, run, depth, parent, key);
  };
}

/** A read-only object gets a successor. A patch asks for that by giving all of its keys. */
function readOnlyMerger(held: Held, reader: ObjectReader, record: PlainObject, run: Run, find: MergerFinder): Reader {
  const { fields, plan } = reader;
  const instance = held.current as object;
  const isComplete = fields.every((each) => !each.field.reads || each.keyIn(record, run) !== undefined);
  const message = `this ${plan.name} is read-only, so a patch must replace it; give all of its keys`;
  if (!isComplete) return (_data, failing) => fail(failing, { code: 'unsupported', message });
  return canBeCopied(instance, plan) ? patchingCopy(reader, instance, find) : replacing(held, plan.name);
}

/** An instance is changed in place. A plain object is copied, because others may share it. */
export function fieldsMerger(
  held: Held<FieldedType>,
  record: PlainObject,
  run: Run,
  find: MergerFinder,
): Reader | undefined {
  const { type, scope, current, isShared } = held;
  if (type instanceof ObjectType && (!isRecord(current) || isPlain(current))) {
    if (!isPlain(current)) return patching(objectReaderOf(type, scope), {}, 'new', find);
    const copy = asCopyOf(current, { ...current });
    copyKeptKeys(current, copy);
    return patching(objectReaderOf(type, scope), copy, isShared ? 'shared' : 'target', find);
  }
  if (type instanceof ClassType && !type.holds(current)) return undefined;
  const instance = current as object;
  const actual = type instanceof ClassType ? subtypeOf(type, classOf(instance)) : type;
  if (scope.hasReadHooks(actual)) return undefined;
  const reader = objectReaderOf(actual, scope);
  const table = tagTableOf(type, scope);
  if (table && !keepsTag(record, instance, reader.plan, table, run)) return undefined;
  if (isReadOnly(instance)) return readOnlyMerger(held, reader, record, run, find);
  const isCopied = isShared && canBeCopied(instance, reader.plan);
  return isCopied ? patchingCopy(reader, instance, find) : patching(reader, instance, 'target', find);
}
