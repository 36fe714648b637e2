import { isMap, isSet } from '../data/built-ins.js';
import { isPlain } from '../data/record.js';
import { show } from '../errors/show.js';
import { FAIL, mismatch, refuse } from '../run/fault.js';
import type { Step } from '../run/run.js';
import { convertersOf, type Shape, type Slot } from './shape.js';
import { hookedWriter } from './write-hooked.js';

/** What `skipNull` may leave out, by a name that tells one from another. */
function emptiness(value: unknown): string | undefined {
  if (value === null) return 'null';
  if (Array.isArray(value)) return value.length ? undefined : 'array';
  if (isMap(value)) return value.size ? undefined : 'map';
  if (isSet(value)) return value.size ? undefined : 'set';
  return isPlain(value) && !Object.keys(value).length ? 'record' : undefined;
}

/** Tells the values that can be left out, because a missing key reads back as the same. */
function omission({ type, reads, options, makeDefault, initial, makeAbsent }: Slot): (value: unknown) => boolean {
  const fits = (value: unknown): boolean => type.holds(value) && (type.bare.kind !== 'object' || value === null);
  if (!reads) return (value) => !!emptiness(value) && fits(value);
  const absent = options.required
    ? undefined
    : emptiness(makeDefault ? makeDefault() : initial === undefined ? makeAbsent?.() : initial);
  return (value) => absent !== undefined && emptiness(value) === absent && fits(value);
}

/** True for the field that holds the tag of a class that has one. */
export function holdsTag(slot: Slot, { model }: Shape): boolean {
  return slot.key === model?.options.discriminator && model.options.tag !== undefined && !model.options.fallback;
}

/** Writes one field's value. Undefined leaves the key out. */
export function fieldWriter(slot: Slot, shape: Shape): Step {
  const { type, scope, optional, options, skipNull } = slot;
  const write = hookedWriter(convertersOf(slot, 'marshal'), type, scope, () => scope.writer(type));
  if (holdsTag(slot, shape)) {
    const tag = shape.model?.options.tag;
    return (value, run, depth) => {
      const data = value === undefined || value === tag ? tag : write(value, run, depth);
      return data === tag || data === FAIL ? data : refuse(run, `the class's tag ${show(tag)}`, value);
    };
  }
  const omits = skipNull ? omission(slot) : undefined;
  return (value, run, depth) => {
    if (value === undefined) return optional && !options.required ? undefined : mismatch(run, type.expected, value);
    return omits?.(value) ? undefined : write(value, run, depth);
  };
}
