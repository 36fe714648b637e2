import { type Fields, getKey, setKey } from '../data/record.js';
import type { Model } from '../describe/model.js';
import { nameOf, show } from '../errors/show.js';
import { attempt, type Branch, FAIL, fail, note } from '../run/fault.js';
import { type Run, stepAt } from '../run/run.js';
import { type FieldReader, getField } from './read-field.js';

/** Stops `construct` when it asks for a value that is missing. */
const MISSING = Symbol();

/**
 * Makes an object through its class's `construct`, and returns it or `FAIL`.
 *
 * No blank instance tells here which fields have an initializer. So a missing key is an issue if `construct` asks for
 * its value, or leaves its field undefined. And a value that it does not ask for is stored afterwards, or an initializer
 * would silently win over the data.
 */
export function construct(
  model: Model,
  fields: readonly FieldReader[],
  record: Fields,
  run: Run,
  depth: number,
): unknown {
  const values: Fields = {};
  const given = new Set<FieldReader>();
  const missing = new Set<unknown>();
  let faults: Branch | undefined;
  let sound = true;
  for (const field of fields) {
    const { slot } = field;
    const key = field.keyIn(record, run);
    const read = typeof key === 'string' ? stepAt(field.read, record[key], record, key, run, depth) : key;
    const value = read === undefined ? field.absent(record, undefined, run) : read;
    if (read !== undefined || slot.makeDefault || slot.skipNull) given.add(field);
    if (value !== FAIL) {
      if (value !== undefined) setKey(values, slot.name, value);
      continue;
    }
    if (read === FAIL || slot.options.required || slot.makeDefault) sound = false;
    else missing.add(slot.name);
    if (read === FAIL || !slot.access || slot.access.set)
      faults = note(faults, run, key === FAIL ? undefined : (key ?? slot.key));
  }
  if (!sound) return fail(run, faults ?? (run.failure as Branch));

  const asked = new Set<unknown>();
  const watched = new Proxy(values, {
    get(_, name) {
      if (missing.has(name)) throw MISSING;
      asked.add(name);
      return Reflect.get(values, name);
    },
  });
  const object = attempt(run, model.options.construct as (values: Fields) => object, watched);
  if (object === FAIL && !(run.failure?.code && run.failure.cause === MISSING)) return FAIL;
  if (object !== FAIL && !(object instanceof (model.class as new () => object))) {
    return fail(run, {
      code: 'hook',
      say: `construct returned ${show(object)}, not an instance of ${nameOf(model.class)}`,
    });
  }

  faults = undefined;
  for (const field of fields) {
    const { slot } = field;
    const value = getKey(values, slot.name);
    const current = object === FAIL ? undefined : getField(slot, object, run);
    const unset = current === undefined || current === FAIL;
    if (unset && missing.has(slot.name)) {
      field.absent(record, undefined, run);
      faults = note(faults, run, slot.key);
    } else if (
      object !== FAIL &&
      value !== undefined &&
      value !== current &&
      (unset || (given.has(field) && !asked.has(slot.name)))
    ) {
      if (attempt(run, () => field.set(object, value, run)) === FAIL) faults = note(faults, run, slot.key);
    }
  }
  return faults ? fail(run, faults) : object;
}
