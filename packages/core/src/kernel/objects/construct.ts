// Reads a class that has `construct`. No blank instance tells which of its fields have an initializer. So a missing key
// is an issue if `construct` asks for its value or leaves its field undefined. And a value that `construct` does not ask
// for is stored afterwards, or an initializer would silently win over the data.

import { getKey, type PlainObject, setKey } from '@objmap/internal/plain-object';
import { isImplied } from '../data/implied.js';
import { isSettable } from '../describe/access.js';
import type { Model } from '../describe/model.js';
import { ObjmapError } from '../errors/errors.js';
import { nameOf, show } from '../errors/show.js';
import type { FieldPlan } from '../plan/field-plan.js';
import type { FieldReader } from '../plan/layout.js';
import { addFault, FAIL, type Failure, type Faults, fail, faultAt, groupOf } from '../step/fault.js';
import type { Run } from '../step/run.js';
import { callUser } from '../step/user-code.js';
import { borrowedObjects } from '../types/untyped-reading.js';
import { getField, setField } from './instances.js';

/** What the data has for one field. */
interface Entry {
  readonly field: FieldPlan;
  readonly value: unknown;
  /** Why there is no value, under the field's key. */
  readonly failure: Failure | undefined;
  /** True where only the key is missing, which an initializer may make up for. */
  readonly awaitsInitializer: boolean;
  readonly beatsInitializer: boolean;
}

/** Stops `construct` when it asks for a value that is missing. */
class MissingValue extends ObjmapError {}

function entryOf(reader: FieldReader, record: PlainObject, run: Run, depth: number): Entry {
  const { field } = reader;
  const { gives } = field.whenMissing;
  const present = reader.valueIn(record, run, depth);
  const isMissing = present === undefined;
  const value = isMissing ? reader.inPlaceOfMissing(record, undefined, run) : present;
  if (value === FAIL) {
    const failure = isMissing ? faultAt([field.key], run.failure) : run.failure;
    return {
      field,
      value: undefined,
      failure,
      awaitsInitializer: isMissing && gives === 'issueUnlessInitialized',
      beatsInitializer: false,
    };
  }
  // Where the writer leaves empty values out, a missing key stands for one.
  const wasLeftOut = field.description.skipNull && field.writes;
  // The same goes for what a format puts in place of an absent key, unless the field is never written.
  const isAbsent = isMissing || (!field.writes && isImplied(getKey(record, field.key)));
  return {
    field,
    value,
    failure: undefined,
    awaitsInitializer: false,
    beatsInitializer: !isAbsent || gives === 'default' || wasLeftOut,
  };
}

/** Calls `construct`, and adds the names of the values that it asks for to `asked`. */
function callConstruct(
  model: Model,
  entries: readonly Entry[],
  record: PlainObject,
  asked: Set<unknown>,
  run: Run,
): unknown {
  const values: PlainObject = {};
  for (const { field, value } of entries) {
    if (value !== undefined) setKey(values, field.name, value);
  }
  const get = (_target: PlainObject, name: string | symbol): unknown => {
    asked.add(name);
    const isMissing = entries.some((entry) => entry.awaitsInitializer && entry.field.name === name);
    if (isMissing) throw new MissingValue(`the value of ${String(name)} is missing`);
    return Reflect.get(values, name);
  };
  const make = model.options.construct as (values: PlainObject) => object;
  // An error may quote these values. The record tells which of them are secrets, by their keys.
  const object = callUser(run, () => make(new Proxy(values, { get })), [values, record]);
  if (object === FAIL || object instanceof (model.class as new () => object)) return object;
  return fail(run, {
    code: 'hook',
    value: object,
    message: `construct returned ${show(object)}, not an instance of ${nameOf(model.class)}`,
  });
}

/** Stores what `construct` left, and reports the keys that nothing made up for. */
function complete(object: object, entries: readonly Entry[], asked: ReadonlySet<unknown>, run: Run): unknown {
  let faults: Faults;
  for (const { field, value, failure, beatsInitializer } of entries) {
    const held = getField(field, object, run);
    const isUnset = held === undefined || held === FAIL;
    if (isUnset && failure) faults = addFault(faults, undefined, failure);
    // With no blank instance, nothing tells whether an initial value is a constant of the program.
    if (value === undefined && run.settings.immutable) borrowedObjects(run).add(held);
    if (value === undefined || Object.is(value, held)) continue;
    const wasOverlooked = beatsInitializer && !asked.has(field.name);
    if (!isUnset && !wasOverlooked) continue;
    // The object may be frozen, so even an ordinary assignment can throw.
    const stored = callUser(run, () => setField(field, object, value, run));
    if (stored === FAIL) faults = addFault(faults, field.key, run.failure);
  }
  return faults ? fail(run, faults) : object;
}

function failWithEntries(entries: readonly Entry[], asked: ReadonlySet<unknown>, run: Run): typeof FAIL {
  // A getter without a setter may be computed, so its key is missed only if `construct` asked for it.
  const mayBeComputed = ({ field, awaitsInitializer }: Entry): boolean =>
    awaitsInitializer && !isSettable(field.access) && !asked.has(field.name);
  return fail(run, groupOf(entries.filter((entry) => !mayBeComputed(entry)).flatMap((entry) => entry.failure ?? [])));
}

/** Makes an object through its class's `construct`, and returns it or `FAIL`. */
export function construct(
  model: Model,
  readers: readonly FieldReader[],
  record: PlainObject,
  run: Run,
  depth: number,
): unknown {
  const entries = readers.map((reader) => entryOf(reader, record, run, depth));
  const asked = new Set<unknown>();
  if (entries.some((entry) => entry.failure && !entry.awaitsInitializer)) return failWithEntries(entries, asked, run);
  const object = callConstruct(model, entries, record, asked, run);
  if (object !== FAIL) return complete(object as object, entries, asked, run);
  const { failure } = run;
  const lackedAValue = failure.code === 'hook' && failure.cause instanceof MissingValue;
  return lackedAValue ? failWithEntries(entries, asked, run) : FAIL;
}
