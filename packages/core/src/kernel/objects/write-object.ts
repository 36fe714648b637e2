import { getKey, type PlainObject } from '@objmap/internal/plain-object';
import { keptKeysOf } from '../data/kept.js';
import type { ObjectPlan } from '../plan/object-plan.js';
import { enterContainer } from '../step/cycles.js';
import { FAIL, type Faults, fail } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Writer } from '../step/step.js';
import { getField, runInside } from './instances.js';
import { writeKeptKeys } from './unknown-keys.js';
import type { FieldWriter } from './write-field.js';

/** Adds an object's fields and kept keys to `data`, which has its tag. Returns `data` or `FAIL`. */
export function writeInto(
  data: PlainObject,
  plan: ObjectPlan,
  writers: readonly FieldWriter[],
  object: object,
  run: Run,
  depth: number,
): unknown {
  const { discriminator } = plan;
  const inside = runInside(plan, object, run);
  let faults: Faults;
  for (const writer of writers) {
    const value = getField(writer.field, object, inside);
    const written = value === FAIL ? FAIL : writer.write(value, inside, depth);
    if (written !== undefined) faults = writer.store(written, data, run, faults);
  }
  const kept = keptKeysOf(object);
  if (kept) faults = writeKeptKeys(plan, kept, data, run, depth, faults);
  if (faults) return fail(run, faults);

  const lacksTag =
    discriminator !== undefined && (plan.isFallback ? getKey(data, discriminator) : plan.tag) === undefined;
  if (!lacksTag) return data;
  const message = `${plan.name} has no tag, so it could not be read back; give it one with @model({ tag })`;
  return fail(run, { code: 'unsupported', message });
}

/** The step that writes an object whose class has been checked. `toData` is given the depth of its fields. */
export function objectWriter(plan: ObjectPlan, toData: (object: object, run: Run, depth: number) => unknown): Writer {
  return (value, run, depth) => {
    if (!enterContainer(value, run, depth)) return FAIL;
    if (plan.unseenFields?.isWatching) plan.unseenFields.inspect(value as object, run);
    const data = toData(value as object, run, depth + 1);
    if (data !== FAIL) run.settings.observer?.converted(value, data, plan);
    return data;
  };
}
