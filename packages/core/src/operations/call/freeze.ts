import { classOf } from '@objmap/internal/classes';
import { isObject, isPlain, isRecord } from '@objmap/internal/plain-object';
import { isTaggedValue } from '@objmap/internal/tagged-value';
import { isBytes, isMap, isSet } from '../../kernel/data/built-ins.js';
import { keptKeysOf } from '../../kernel/data/kept.js';
import type { Field } from '../../kernel/describe/field.js';
import { modelOfInstance } from '../../kernel/describe/model.js';
import { getField } from '../../kernel/objects/instances.js';
import type { Plan } from '../../kernel/plan/plan.js';
import { VIEW } from '../../kernel/plan/view-support.js';
import type { Run } from '../../kernel/step/run.js';
import type { ClassType } from '../../kernel/types/objects.js';
import { resolve } from '../../kernel/types/resolve.js';
import { borrowedObjects } from '../../kernel/types/untyped-reading.js';
import type { Settings } from './settings.js';

/** All that is in a sample of each field's initial value. If a result holds any of it, that is a constant of the program. */
const initialObjects = new WeakSet<object>();
const sampledFields = new WeakSet<object>();

export const isConstant = (value: object): boolean => initialObjects.has(value);

/** To be called before what a field holds is frozen. */
export function noteInitialValue(field: Partial<Field>, held: unknown): void {
  if (!isObject(held) || sampledFields.has(field)) return;
  sampledFields.add(field);
  // A Set's iterator sees what is added meanwhile, so the set also serves as the queue.
  const found = new Set([field.initialValue]);
  try {
    found.add(field.makeDefault?.());
  } catch {
    // That is reported where a key is missing.
  }
  for (const value of found) {
    if (!isObject(value) || isBytes(value) || VIEW in value) continue;
    initialObjects.add(value);
    for (const part of contentsOf(value)) found.add(part);
  }
}

function contentsOf(value: object): unknown[] {
  return isMap(value) || isSet(value) ? [...value.keys(), ...value.values()] : Object.values(value);
}

/**
 * What a value holds. Undefined for one that is not ours to freeze: a view, the input's own, a constant, or an instance
 * that only hooks can map.
 */
function partsOf(value: object, plan: Plan, run: Run): unknown[] | undefined {
  if (VIEW in value || borrowedObjects(run).has(value) || isConstant(value)) return undefined;
  if (Array.isArray(value) || isPlain(value) || isMap(value) || isSet(value)) return contentsOf(value);
  if (isTaggedValue(value)) return [value.value];
  if (!isRecord(value)) return undefined;
  const fields = plan.objectPlans.get(resolve(classOf(value)) as ClassType)?.fields ?? modelOfInstance(value)?.fields;
  const heldIn = (field: Field): unknown => {
    const held = getField(field, value, run);
    noteInitialValue(field, held);
    return held;
  };
  return fields?.filter((field) => field.reads).map(heldIn);
}

/** Under `immutable`, freezes lists, objects and the mapped fields of instances, at any depth. */
export function freezeIfAsked<T>(root: T, settings: Settings, run: Run): T {
  if (settings.immutable && isObject(root)) freeze(root, settings.plan, run);
  return root;
}

function freeze(root: object, plan: Plan, run: Run): void {
  // A Set's iterator sees what is added meanwhile, so the set also serves as the queue.
  const found = new Set<object>([root]);
  for (const value of found) {
    const parts = partsOf(value, plan, run);
    if (!parts) continue;
    Object.freeze(value);
    for (const part of [...parts, keptKeysOf(value)]) {
      if (isObject(part)) found.add(part);
    }
  }
}
