// Making an object and reaching its fields. Any of it may run the user's code.

import type { PlainObject } from '@objmap/internal/plain-object';
import type { Field } from '../describe/field.js';
import { type FieldPlan, guardedResult } from '../plan/field-plan.js';
import type { ObjectPlan } from '../plan/object-plan.js';
import { type MaybeView, VIEW } from '../plan/view-support.js';
import type { FAIL } from '../step/fault.js';
import type { Run } from '../step/run.js';
import { callUser, failWithThrown } from '../step/user-code.js';

/** Makes a blank object, or returns `FAIL`. */
export function createObject({ model }: ObjectPlan, run: Run): object | typeof FAIL {
  if (!model) return {};
  // With `construct` there is no object before the values are read, so hooks get one that has only the methods.
  if (model.options.construct) return Object.create(model.class.prototype);
  try {
    return new (model.class as new () => object)();
  } catch (thrown) {
    return failWithThrown(run, thrown);
  }
}

type GuardedField = Field & Partial<Pick<FieldPlan, 'guard'>>;

/** The value of a field in an object, or `FAIL` if its getter throws. */
export function getField(field: GuardedField, object: object, run: Run): unknown {
  const { access } = field;
  if (!access) return (object as PlainObject)[field.property];
  if (!access.get) return undefined;
  // A view may stand in for an object that was built whole, and only that object has the private members.
  return guardedResult(field, callUser(run, access.get, (object as MaybeView)[VIEW]?.whole?.() ?? object), run);
}

/** Returns `FAIL` if the field's setter throws. */
export function setField(field: GuardedField, object: object, value: unknown, run: Run): unknown {
  const { access } = field;
  if (access)
    return guardedResult(
      field,
      callUser(run, () => access.set?.(object, value), value),
      run,
    );
  (object as PlainObject)[field.property] = value;
  return undefined;
}

/** The run for the fields of an object, in which the hooks of its class have it as `this`. */
export function runInside(plan: ObjectPlan, object: unknown, run: Run): Run {
  return plan.usesSelf ? run.withSelf(object) : run;
}
