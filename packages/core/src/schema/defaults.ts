import { getField } from '../build/read-field.js';
import type { Shape, Slot } from '../build/shape.js';
import { fieldWriter } from '../build/write-field.js';
import { attempt, FAIL } from '../run/fault.js';
import { perform, safely } from '../run/perform.js';
import { Run } from '../run/run.js';
import type { Settings } from '../run/settings.js';

/** A value as its field writes it, in JSON text. Undefined if it cannot be written. */
function written(value: unknown, slot: Slot, shape: Shape, run: Run): string | undefined {
  const result = safely(() => perform(fieldWriter({ ...slot, skipNull: false }, shape), value, run));
  return result.ok ? JSON.stringify(result.value) : undefined;
}

/** True for the present time, which two objects that are made at once agree on. */
function isNow(value: unknown): boolean {
  const time = typeof value === 'string' ? Date.parse(value) : value instanceof Date ? value.getTime() : value;
  return typeof time === 'number' && Math.abs(time - Date.now()) < 1000;
}

/** A new instance, as reading would begin with. */
function blankOf({ model }: Shape, run: Run): object | undefined {
  if (!model) return undefined;
  if (model.options.construct) return Object.create(model.class.prototype);
  const blank = attempt(run, () => new (model.class as new () => object)());
  return blank === FAIL ? undefined : (blank as object);
}

/** Finds the data that a missing key stands for. It is undefined unless it is the same for every object. */
export function defaultsOf(shape: Shape, settings: Settings): (slot: Slot) => unknown {
  const run = new Run(settings);
  const blank = blankOf(shape, run);
  const textOf = (value: unknown, slot: Slot): string | undefined =>
    written(value, slot, shape, Object.assign(new Run(settings), { self: blank }));

  return (slot) => {
    const { options, initial } = slot;
    const value = options.default === undefined ? initial : options.default;
    if (!blank || !slot.reads || options.required || value === undefined || typeof value === 'function') return;
    const text = textOf(value, slot);
    const again = options.default === undefined ? getField(slot, blank, run) : value;
    return text === undefined || isNow(again) || text !== textOf(again, slot) ? undefined : JSON.parse(text);
  };
}
