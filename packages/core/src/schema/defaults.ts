import { type FieldPlan, getField } from '../assemble/objects/field-plan.js';
import type { ObjectPlan } from '../assemble/objects/object-plan.js';
import { createObject } from '../assemble/objects/read-object.js';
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

/** True for the present time, which two objects that are made at once agree on. */
function isNow(value: unknown): boolean {
  const time = typeof value === 'string' ? Date.parse(value) : value instanceof Date ? value.getTime() : value;
  return typeof time === 'number' && Math.abs(time - Date.now()) < 1000;
}

/** Finds the data that a missing key stands for. It is undefined unless it is the same for every object. */
export function defaultsOf(plan: ObjectPlan, settings: Settings): (field: FieldPlan) => unknown {
  const run = new Run(settings);
  const blank = createObject(plan, run);
  if (blank === FAIL) return () => undefined;
  const textOf = (value: unknown, field: FieldPlan): string | undefined =>
    written(value, field, new Run(settings).withSelf(blank));

  return (field) => {
    const { options, initialValue, whenMissing } = field;
    const hasDefault = whenMissing.gives === 'default';
    const value = hasDefault ? options.default : initialValue;
    if (!field.reads || whenMissing.gives === 'issue' || value === undefined || isFunction(value)) return undefined;
    const text = textOf(value, field);
    const again = hasDefault ? value : getField(field, blank, run);
    return text === undefined || isNow(again) || text !== textOf(again, field) ? undefined : JSON.parse(text);
  };
}
