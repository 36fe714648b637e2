import { getKey, type PlainObject, setKey } from '@objmap/internal/plain-object';
import { addFlattened } from '../../features/flatten/map-flattened.js';
import { positionalPlanOf, toList } from '../../features/positional/as-array.js';
import type { ObjectPlan } from '../plan/object-plan.js';
import { enterContainer } from '../step/cycles.js';
import { addFault, FAIL, fail } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Writer } from '../step/step.js';
import { getField } from './instances.js';
import type { Faults } from './read-field.js';
import { runInside } from './read-object.js';
import { keptKeysOf, writeKeptKeys } from './unknown-keys.js';
import { type FieldWriter, fieldWriterOf } from './write-field.js';

function writeObject(
  plan: ObjectPlan,
  writers: readonly FieldWriter[],
  object: object,
  run: Run,
  depth: number,
): unknown {
  const { discriminator } = plan;
  const data: PlainObject = {};
  // The tag comes first. A fallback's own tag, from a field or from its kept keys, takes this place later.
  if (discriminator !== undefined) setKey(data, discriminator, plan.model?.options.tag);

  const inside = runInside(plan, object, run);
  let faults: Faults;
  for (const { field, write } of writers) {
    const value = getField(field, object, inside);
    const written = value === FAIL ? FAIL : write(value, inside, depth);
    if (written === undefined) continue;
    if (written === FAIL) faults = addFault(faults, field.flattened ? undefined : field.key, run.failure);
    else if (field.flattened) faults = addFlattened(plan, field, written as PlainObject, data, run, faults);
    else setKey(data, field.key, written);
  }
  const kept = keptKeysOf(object);
  if (kept && plan.asArray)
    return fail(run, {
      code: 'unsupported',
      message: `${plan.name} has kept unknown keys, for which a list has no place`,
    });
  if (kept) faults = writeKeptKeys(plan, kept, data, run, depth, faults);
  if (faults) return fail(run, faults);

  const lacksTag =
    discriminator !== undefined && (plan.isFallback ? getKey(data, discriminator) : plan.tag) === undefined;
  if (!lacksTag) return data;
  const message = `${plan.name} has no tag, so it could not be read back; give it one with @model({ tag })`;
  return fail(run, { code: 'unsupported', message });
}

/** The step that writes exactly this class or `t.object`. `checkingClass` puts the check of the value's class before it. */
export function exactWriter(keyedPlan: ObjectPlan, checkingClass: (write: Writer) => Writer): Writer {
  const plan = keyedPlan.asArray ? positionalPlanOf(keyedPlan) : keyedPlan;
  const writers = plan.fields.filter((field) => field.writes).map((field) => fieldWriterOf(field, plan));
  const reference = checkingClass((value, run, depth) => {
    if (!enterContainer(value, run, depth)) return FAIL;
    if (plan.unseenFields?.isWatching) plan.unseenFields.inspect(value as object, run);
    const written = writeObject(plan, writers, value as object, run, depth + 1);
    const data = plan.asArray ? toList(written, run) : written;
    if (data !== FAIL) run.settings.observer?.converted(value, data, plan);
    return data;
  });
  return plan.scope.plan.generator?.objectWriter(plan, writers, reference) ?? reference;
}
