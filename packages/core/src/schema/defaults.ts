import type { FieldPlan } from '../assemble/objects/field-plan.js';
import { createObject, getField } from '../assemble/objects/instances.js';
import type { ObjectPlan } from '../assemble/objects/object-plan.js';
import { valueWriter } from '../assemble/objects/write-field.js';
import { perform, safely } from '../call/perform.js';
import type { Settings } from '../call/settings.js';
import { isFunction } from '../errors/option-rules.js';
import { FAIL } from '../step/fault.js';
import { Run } from '../step/run.js';

/** A value as its field writes it, in JSON text. Undefined if it cannot be written. */
function written(value: unknown, field: FieldPlan, run: Run): string | undefined {
  const result = safely(() => perform(valueWriter(field), value, run));
  return result.ok ? JSON.stringify(result.value) : undefined;
}

/** A time that an initializer took from the clock is no older than this when it is looked at. */
const NOW_TOLERANCE_MS = 1000;

/** True for the present time, which two objects that are made at once agree on. */
function isNow(value: unknown): boolean {
  const canBeTime = typeof value === 'string' || typeof value === 'number' || value instanceof Date;
  return canBeTime && Math.abs(new Date(value).getTime() - Date.now()) < NOW_TOLERANCE_MS;
}

/** The values that the fields of one object declare, as those fields write them. */
interface SampleData {
  /** What a missing key stands for. It is undefined unless it is the same for every object. */
  defaultOf(field: FieldPlan): unknown;
  examplesOf(field: FieldPlan): unknown[] | undefined;
}

export function sampleDataOf(plan: ObjectPlan, settings: Settings): SampleData {
  const run = new Run(settings);
  const blank = createObject(plan, run);
  const textOf = (value: unknown, field: FieldPlan): string | undefined =>
    blank === FAIL ? undefined : written(value, field, new Run(settings).withSelf(blank));

  return {
    defaultOf(field) {
      const { options, initialValue, whenMissing } = field;
      if (blank === FAIL || !field.reads || whenMissing.gives === 'issue' || field.description.secret) return undefined;
      const hasDefault = whenMissing.gives === 'default';
      const value = hasDefault ? options.default : initialValue;
      if (value === undefined || isFunction(value)) return undefined;
      const text = textOf(value, field);
      // The initializer has run a second time, for `blank`.
      const again = hasDefault ? value : getField(field, blank, run);
      const isConstant = !isNow(again) && text === textOf(again, field);
      return text !== undefined && isConstant ? JSON.parse(text) : undefined;
    },
    examplesOf(field) {
      const { example } = field.description;
      const text = example === undefined ? undefined : textOf(example, field);
      return text === undefined ? undefined : [JSON.parse(text)];
    },
  };
}
