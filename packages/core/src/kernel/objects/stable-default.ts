// A default can stand for a missing key, in a schema or under `skipDefaults`, only if every object gets the same one.

import { isObject } from '@objmap/internal/plain-object';
import { isSameData } from '../data/equal.js';
import { isFunction } from '../errors/option-rules.js';
import type { FieldPlan } from '../plan/field-plan.js';
import { NO_VALUE, valueWhenMissing } from '../plan/missing-key.js';
import type { ObjectPlan } from '../plan/object-plan.js';
import { FAIL } from '../step/fault.js';
import { Run, type RunSettings } from '../step/run.js';
import type { Writer } from '../step/step.js';
import { callUser } from '../step/user-code.js';
import { ignoreWarning } from '../step/warnings.js';
import { createObject, getField } from './instances.js';
import { valueWriter } from './write-field.js';

/** A value as its field writes it, with native values as they are, so that two can be compared. */
export function comparableData(value: unknown, write: Writer, run: Run, depth: number): unknown {
  return isObject(value) ? write(value, run.withNatives(new Set()), depth) : value;
}

/**
 * What a field holds after its key was missing, or `NO_VALUE` if that is an issue or differs from object to object.
 * `seemsFromClock` picks the data that is taken to differ from day to day.
 */
export function stableDefault(
  field: FieldPlan,
  owner: ObjectPlan,
  settings: RunSettings,
  seemsFromClock: (data: unknown) => boolean,
): unknown {
  const { whenMissing, options } = field;
  if (whenMissing.gives === 'default' && !isFunction(options.default)) return whenMissing.make();
  // No blank instance shows the initializers of a class with `construct`.
  if (whenMissing.gives !== 'default' && owner.model?.options.construct) return NO_VALUE;

  const run = new Run({ ...settings, onWarning: ignoreWarning });
  const blank = createObject(owner, run);
  if (blank === FAIL) return NO_VALUE;
  const samples = [field.initialValue, getField(field, blank, run)].map((before) =>
    callUser(run, () => valueWhenMissing(whenMissing, before)),
  );
  if (samples.includes(FAIL) || samples.includes(NO_VALUE)) return NO_VALUE;
  const [first, second] = samples.map((sample) => comparableData(sample, valueWriter(field), run.withSelf(blank), 0));
  return first !== FAIL && isSameData(first, second) && !seemsFromClock(first) ? samples[0] : NO_VALUE;
}
