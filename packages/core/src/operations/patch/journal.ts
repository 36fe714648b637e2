// Notes what the objects that a patch changes held before, so that a failed patch leaves no trace.

import { KEPT } from '../../kernel/data/kept.js';
import { getField, setField } from '../../kernel/objects/instances.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import { FAIL } from '../../kernel/step/fault.js';
import { type Run, statePart } from '../../kernel/step/run.js';
import { callUser } from '../../kernel/step/user-code.js';

const journals = statePart(() => ({ undoSteps: [] as (() => void)[] }));

function restoreProperty(object: object, key: PropertyKey, descriptor: PropertyDescriptor | undefined): void {
  if (descriptor) Reflect.defineProperty(object, key, descriptor);
  else Reflect.deleteProperty(object, key);
}

/** Notes all mapped fields of an object, since a setter or an `@afterUnmarshal` method may change any of them. */
export function noteFields(object: object, { fields }: ObjectPlan, run: Run): void {
  const kept = Object.getOwnPropertyDescriptor(object, KEPT);
  const before = fields.map((field) => ({
    field,
    value: getField(field, object, run),
    wasThere: field.property in object,
  }));
  journals(run).undoSteps.push(() => {
    restoreProperty(object, KEPT, kept);
    for (const { field, value, wasThere } of before) {
      if (!wasThere && !field.access) Reflect.deleteProperty(object, field.property);
      else if (value !== FAIL && !Object.is(getField(field, object, run), value))
        callUser(run, () => setField(field, object, value, run));
    }
  });
}

/** The steps that undo what a run has changed, in the order of the changes. The list grows as the run goes on. */
export function undoStepsOf(run: Run): (() => void)[] {
  return journals(run).undoSteps;
}
