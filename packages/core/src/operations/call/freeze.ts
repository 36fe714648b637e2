import { classOf } from '@objmap/internal/classes';
import { isObject, isPlain, isRecord } from '@objmap/internal/plain-object';
import { isTaggedValue } from '@objmap/internal/tagged-value';
import { isMap, isSet } from '../../kernel/data/built-ins.js';
import { modelOfInstance } from '../../kernel/describe/model.js';
import { getField } from '../../kernel/objects/instances.js';
import { keptKeysOf } from '../../kernel/objects/unknown-keys.js';
import type { Plan } from '../../kernel/plan/plan.js';
import { VIEW } from '../../kernel/plan/view-support.js';
import type { Run } from '../../kernel/step/run.js';
import type { ClassType } from '../../kernel/types/objects.js';
import { resolve } from '../../kernel/types/resolve.js';
import { borrowedObjects } from '../../kernel/types/untyped-reading.js';
import type { Settings } from './settings.js';

/** What a value holds. Undefined for one that is not ours to freeze: a view, the input's own, or an instance that only hooks can map. */
function partsOf(value: object, plan: Plan, run: Run): unknown[] | undefined {
  if (VIEW in value || borrowedObjects(run).has(value)) return undefined;
  if (Array.isArray(value) || isPlain(value)) return Object.values(value);
  if (isMap(value) || isSet(value)) return [...value.keys(), ...value.values()];
  if (isTaggedValue(value)) return [value.value];
  if (!isRecord(value)) return undefined;
  const fields = plan.objectPlans.get(resolve(classOf(value)) as ClassType)?.fields ?? modelOfInstance(value)?.fields;
  return fields?.filter((field) => field.reads).map((field) => getField(field, value, run));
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
