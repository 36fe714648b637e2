// Reads and writes an object as a list, by a plan whose keys are the indexes.

import type { PlainObject } from '@objmap/internal/plain-object';
import { keptKeysOf } from '../../kernel/data/kept.js';
import type { ObjectReader } from '../../kernel/objects/read-object.js';
import { FieldWriter } from '../../kernel/objects/write-field.js';
import { objectWriter, writeInto } from '../../kernel/objects/write-object.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import { enterContainer } from '../../kernel/step/cycles.js';
import { addFault, FAIL, type Failure, type FaultGroup, type Faults, fail } from '../../kernel/step/fault.js';
import type { Run } from '../../kernel/step/run.js';
import type { Reader, Writer } from '../../kernel/step/step.js';
import { changeWarningsSince } from '../../kernel/step/warnings.js';

/** A path holds an index as a number. */
export function withNumericKeys(failure: Failure): Failure {
  if (failure.code) return failure;
  const entries = failure.entries.map(([key, inner]): FaultGroup['entries'][number] =>
    key === undefined ? [key, withNumericKeys(inner)] : [Number(key), inner],
  );
  return { size: failure.size, entries };
}

/** Passes on the result of reading `list`. The keys in its faults, and in the warnings after `warningCount`, become indexes. */
export function withIndexes(result: unknown, list: unknown, warningCount: number, run: Run): unknown {
  changeWarningsSince(warningCount, run, (added) =>
    added.map((warning) => (warning.parent === list ? { ...warning, path: warning.path.map(Number) } : warning)),
  );
  return result === FAIL ? fail(run, withNumericKeys(run.failure)) : result;
}

/** Leaves all data but a list to `readKeyed`. */
export function listOrKeyedReader(reader: ObjectReader, readKeyed: Reader): Reader {
  return (data, run, depth, parent, key) => {
    if (!Array.isArray(data)) return readKeyed(data, run, depth, parent, key);
    if (!enterContainer(data, run, depth)) return FAIL;
    const { warningCount } = run;
    const object = reader.read(data, data as unknown as PlainObject, run, depth + 1);
    if (object !== FAIL) run.settings.observer?.converted(data, object, reader.plan);
    return withIndexes(object, data, warningCount, run);
  };
}

/** Writes one field into its place. Null holds the place of each earlier one that was left out, so the list never ends in one. */
export class ItemWriter extends FieldWriter {
  private readonly index = Number(this.field.key);

  override store(written: unknown, data: PlainObject, run: Run, faults: Faults): Faults {
    if (written === FAIL) return addFault(faults, this.index, run.failure);
    const list = data as unknown as unknown[];
    while (list.length < this.index) list.push(null);
    list[this.index] = written;
    return faults;
  }
}

export function listWriter(plan: ObjectPlan, writers: readonly ItemWriter[]): Writer {
  const message = `${plan.name} has kept unknown keys, for which a list has no place`;
  return objectWriter(plan, (object, run, depth) => {
    if (Object.keys(keptKeysOf(object) ?? {}).length > 0) return fail(run, { code: 'unsupported', message });
    const list = plan.discriminator === undefined ? [] : [plan.tag];
    return writeInto(list as unknown as PlainObject, plan, writers, object, run, depth);
  });
}
