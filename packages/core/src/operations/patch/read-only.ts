// A patch cannot change a frozen instance or a view in place, and must not change one that others share. Whatever takes
// the place of such an object has to keep what the patch may not set.

import { classOf } from '@objmap/internal/classes';
import { isObject, isPlain, type PlainObject } from '@objmap/internal/plain-object';
import { isMap } from '../../kernel/data/built-ins.js';
import { isGettable, isSettable } from '../../kernel/describe/access.js';
import { modelOfInstance } from '../../kernel/describe/model.js';
import { createObject, getField, setField } from '../../kernel/objects/instances.js';
import { copyKeptKeys } from '../../kernel/objects/unknown-keys.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import type { Scope } from '../../kernel/plan/scope.js';
import { VIEW, viewSupportOf } from '../../kernel/plan/view-support.js';
import { FAIL, fail } from '../../kernel/step/fault.js';
import type { Run } from '../../kernel/step/run.js';
import type { Reader } from '../../kernel/step/step.js';
import { callUser } from '../../kernel/step/user-code.js';
import type { ClassType } from '../../kernel/types/objects.js';
import { resolve } from '../../kernel/types/resolve.js';
import { ValueNumbering } from '../../kernel/types/value-numbering.js';
import { asCopyOf } from '../call/copies.js';
import type { Held } from './held.js';

function isView(object: object): boolean {
  return VIEW in object || (!isPlain(object) && viewSupportOf(resolve(classOf(object))) !== undefined);
}

/** True for a view, for an instance of a view class, and for a frozen object. */
export function isReadOnly(object: object): boolean {
  return isView(object) || Object.isFrozen(object);
}

export function canBeCopied(instance: object, { model }: ObjectPlan): boolean {
  return model !== undefined && !model.options.construct && !isView(instance);
}

/** A new instance with the same fields and kept keys, or `FAIL`. */
export function copyOf(instance: object, plan: ObjectPlan, run: Run): object | typeof FAIL {
  const copy = createObject(plan, run);
  if (copy === FAIL || callUser(run, () => Object.assign(copy, instance), instance) === FAIL) return FAIL;
  for (const declared of plan.model?.fields ?? []) {
    if (!declared.access || !isGettable(declared.access) || !isSettable(declared.access)) continue;
    // The plan lacks the fields that this call does not map, and those may be secrets too.
    const field = { ...declared, guard: plan.scope.plan.assembler.guardOf(declared) };
    const value = getField(field, instance, run);
    const isMissing = value !== FAIL && !Object.is(value, getField(field, copy, run));
    if (isMissing && setField(field, copy, value, run) === FAIL) return FAIL;
  }
  copyKeptKeys(instance, copy);
  return asCopyOf(instance, copy);
}

/** The property of a field that is not read, and has another value in `fresh` than in `old`, at any depth. */
function fieldThatIsReset(old: unknown, fresh: unknown, scope: Scope, run: Run): string | undefined {
  if (!isObject(old) || !isObject(fresh) || old === fresh || classOf(old) !== classOf(fresh)) return undefined;
  const within = (before: unknown, after: unknown): string | undefined => fieldThatIsReset(before, after, scope, run);
  if (isMap(fresh))
    return [...fresh].map(([key, value]) => within((old as typeof fresh).get(key), value)).find(Boolean);
  if (isPlain(fresh))
    return Object.keys(fresh)
      .map((key) => within((old as PlainObject)[key], fresh[key]))
      .find(Boolean);
  const model = modelOfInstance(old);
  if (!model) return undefined;
  const { fields } = scope.objectPlan(resolve(model.class) as ClassType);
  const numbering = new ValueNumbering();
  for (const field of model.fields) {
    const [before, after] = [getField(field, old, run), getField(field, fresh, run)];
    const isRead = fields.some(({ property, reads }) => reads && property === field.property);
    if (Object.is(before, after)) continue;
    const isReset = !isRead && isSettable(field.access) && numbering.numberOf(before) !== numbering.numberOf(after);
    const found = isRead ? within(before, after) : isReset && field.property;
    if (found) return found;
  }
  return undefined;
}

/** Reads a new object in the place of one that cannot be copied, unless that would reset a protected field. */
export function replacing({ type, scope, current: instance }: Held, name: string): Reader {
  return (data, run, depth, parent, key) => {
    const fresh = scope.reader(type)(data, run, depth, parent, key);
    if (fresh === FAIL) return FAIL;
    // A view throws where its data is wrong, and then there is no value to lose.
    const property = callUser(run, () => fieldThatIsReset(instance, fresh, scope, run));
    if (typeof property !== 'string') return asCopyOf(instance, fresh);
    const message = `this ${name} is read-only, and to replace it would reset ${property}, which a patch may not set`;
    return fail(run, { code: 'unsupported', message });
  };
}
