// A default can stand for a missing key, in a schema or under `skipDefaults`, only if every object gets the same one.

import { isObject } from '@objmap/internal/plain-object';
import { isDate } from '../data/built-ins.js';
import { isSameData } from '../data/equal.js';
import { childrenOf } from '../data/walk.js';
import { isFunction } from '../errors/option-rules.js';
import type { FieldPlan } from '../plan/field-plan.js';
import { NO_VALUE, valueWhenMissing } from '../plan/missing-key.js';
import type { ObjectPlan } from '../plan/object-plan.js';
import { FAIL } from '../step/fault.js';
import { Run, type RunSettings } from '../step/run.js';
import type { Writer } from '../step/step.js';
import { callUser } from '../step/user-code.js';
import { MS_PER_DAY } from '../types/parse-date.js';
import { createObject, getField } from './instances.js';
import { valueWriter } from './write-field.js';

const SECOND = 1000;
const TEN_YEARS = 10 * 365 * MS_PER_DAY;

function timeOf(value: unknown): number {
  if (isDate(value)) return value.getTime();
  if (typeof value === 'string') return /^\d{4}-/.test(value) ? Date.parse(value) : Number.NaN;
  return typeof value === 'number' ? value : Number.NaN;
}

/** Two objects that are made at once agree on the present time, and on a time that is computed from it. */
function seemsFromClock(data: unknown): boolean {
  const time = timeOf(data);
  const isNow = (milliseconds: number): boolean => Math.abs(milliseconds - Date.now()) < 2 * SECOND;
  const isOddTime = Math.abs(time - Date.now()) < TEN_YEARS && time % SECOND !== 0;
  return (
    isNow(time) || isNow(time * SECOND) || isOddTime || childrenOf(data).some(([, child]) => seemsFromClock(child))
  );
}

/** A value as its field writes it, with native values as they are, so that two can be compared. */
export function comparableData(value: unknown, write: Writer, run: Run, depth: number): unknown {
  return isObject(value) ? write(value, run.withNatives(new Set()), depth) : value;
}

/** What a field holds after its key was missing, or `NO_VALUE` if that is an issue or differs from object to object. */
export function stableDefault(field: FieldPlan, owner: ObjectPlan, settings: RunSettings): unknown {
  const { whenMissing, options } = field;
  if (whenMissing.gives === 'default' && !isFunction(options.default)) return whenMissing.make();
  // No blank instance shows the initializers of a class with `construct`.
  if (whenMissing.gives !== 'default' && owner.model?.options.construct) return NO_VALUE;

  const run = new Run(settings);
  const blank = createObject(owner, run);
  if (blank === FAIL) return NO_VALUE;
  const samples = [field.initialValue, getField(field, blank, run)].map((before) =>
    callUser(run, () => valueWhenMissing(whenMissing, before)),
  );
  if (samples.includes(FAIL) || samples.includes(NO_VALUE)) return NO_VALUE;
  const [first, second] = samples.map((sample) => comparableData(sample, valueWriter(field), run.withSelf(blank), 0));
  return first !== FAIL && isSameData(first, second) && !seemsFromClock(first) ? samples[0] : NO_VALUE;
}
