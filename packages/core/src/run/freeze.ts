import { classOf } from '../build/dynamic.js';
import type { Plan } from '../build/plan.js';
import { getField } from '../build/read-field.js';
import { KEPT } from '../build/unknown-keys.js';
import { VIEW } from '../build/view-support.js';
import { isMap, isSet } from '../data/built-ins.js';
import { type Fields, isObject, isPlain, isRecord } from '../data/record.js';
import { modelOf } from '../describe/model.js';
import { Problems } from '../describe/problems.js';
import { resolve } from '../types/resolve.js';
import type { Run } from './run.js';

/** What a value holds, or undefined for one that is not ours to freeze: a view, the input's, or an instance that only hooks can map. */
function partsOf(value: object, plan: Plan, run: Run): unknown[] | undefined {
  if (VIEW in value || run.rare.borrowed?.has(value)) return undefined;
  if (Array.isArray(value) || isPlain(value)) return Object.values(value);
  if (isMap(value) || isSet(value)) return [...value.keys(), ...value.values()];
  if (!isRecord(value)) return undefined;
  const type = resolve(classOf(value));
  const fields = plan.shapes.get(type)?.slots ?? new Problems().from(() => modelOf(type))?.fields;
  return fields?.filter((field) => field.reads).map((field) => getField(field, value, run));
}

/** Freezes lists, objects and the mapped fields of instances, at any depth. */
export function freeze<T>(root: T, run: Run): T {
  const seen = new Set<unknown>([root]);
  for (const value of seen) {
    const parts = isObject(value) && partsOf(value, run.settings.plan, run);
    if (!parts) continue;
    Object.freeze(value);
    for (const part of [...parts, (value as { [KEPT]?: Fields })[KEPT]]) if (isObject(part)) seen.add(part);
  }
  return root;
}
