// No blank instance tells which fields of a class with `construct` have an initializer. So a missing key is an issue if
// `construct` asks for its value or leaves its field undefined; and a value that it does not ask for is stored
// afterwards, or an initializer would silently win over the data.
import { type Fields, setKey } from '../data/record.js';
import type { Model } from '../describe/model.js';
import { nameOf, show } from '../errors/show.js';
import { attempt, type Branch, FAIL, type Fault, fail, note } from '../run/fault.js';
import { type Run, stepAt } from '../run/run.js';
import { type FieldReader, getField } from './read-field.js';

/** What the data has for one field. */
interface Entry {
  readonly field: FieldReader;
  readonly value: unknown;
  /** Why there is no value, with its key. */
  readonly fault: Fault | undefined;
  /** True where only the key is missing, which an initializer may make up for. */
  readonly pending: boolean;
  /** True where the value beats an initializer. */
  readonly binding: boolean;
}

/** Stops `construct` when it asks for a value that is missing. */
const MISSING = Symbol();

function entryOf(field: FieldReader, record: Fields, run: Run, depth: number): Entry {
  const { options, makeDefault, skipNull, writes } = field.slot;
  const key = field.keyIn(record, run);
  const read = typeof key === 'string' ? stepAt(field.read, record[key], record, key, run, depth) : key;
  const value = read === undefined ? field.absent(record, undefined, run) : read;
  const fault = value === FAIL ? note(undefined, run, key === FAIL ? undefined : (key ?? field.slot.key)) : undefined;
  const pending = !!fault && read === undefined && !options.required && !makeDefault;
  return {
    field,
    value: fault ? undefined : value,
    fault,
    pending,
    binding: read !== undefined || !!makeDefault || (skipNull && writes),
  };
}

function failWith(entries: readonly Entry[], run: Run): typeof FAIL {
  let faults: Branch | undefined;
  for (const { fault } of entries) faults = note(faults, run, undefined, fault);
  return fail(run, faults as Branch);
}

/** Calls `construct`, and notes which values it asks for. */
function call(model: Model, entries: readonly Entry[], asked: Set<unknown>, run: Run): unknown {
  const values: Fields = {};
  for (const { field, value } of entries) if (value !== undefined) setKey(values, field.slot.name, value);
  const get = (_: Fields, name: string | symbol): unknown => {
    asked.add(name);
    if (entries.some(({ field, pending }) => pending && field.slot.name === name)) throw MISSING;
    return Reflect.get(values, name);
  };
  const object = attempt(run, model.options.construct as (values: Fields) => object, new Proxy(values, { get }));
  if (object === FAIL || object instanceof (model.class as new () => object)) return object;
  return fail(run, {
    code: 'hook',
    say: `construct returned ${show(object)}, not an instance of ${nameOf(model.class)}`,
  });
}

/** Fills what `construct` left, and reports the keys that nothing made up for. */
function complete(object: object, entries: readonly Entry[], asked: ReadonlySet<unknown>, run: Run): unknown {
  let faults: Branch | undefined;
  for (const { field, value, fault, binding } of entries) {
    const { slot } = field;
    const current = getField(slot, object, run);
    const unset = current === undefined || current === FAIL;
    if (unset && fault) faults = note(faults, run, undefined, fault);
    if (value === undefined || Object.is(value, current) || !(unset || (binding && !asked.has(slot.name)))) continue;
    if (attempt(run, () => field.set(object, value, run)) === FAIL) faults = note(faults, run, slot.key);
  }
  return faults ? fail(run, faults) : object;
}

/** Makes an object through its class's `construct`, and returns it or `FAIL`. */
export function construct(
  model: Model,
  fields: readonly FieldReader[],
  record: Fields,
  run: Run,
  depth: number,
): unknown {
  const entries = fields.map((field) => entryOf(field, record, run, depth));
  const asked = new Set<unknown>();
  const object = entries.some(({ fault, pending }) => fault && !pending) ? MISSING : call(model, entries, asked, run);
  if (object !== MISSING && object !== FAIL) return complete(object as object, entries, asked, run);
  if (object === FAIL && !(run.failure?.code && run.failure.cause === MISSING)) return FAIL;

  // A getter without a setter may be computed, so its key is missed only if `construct` asked for it.
  const isComputed = ({ slot }: FieldReader): boolean => !!slot.access && !slot.access.set && !asked.has(slot.name);
  return failWith(
    entries.filter(({ field, fault, pending }) => fault && !(pending && isComputed(field))),
    run,
  );
}
