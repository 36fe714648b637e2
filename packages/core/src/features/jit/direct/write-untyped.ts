import { hasOwnKey, isObject, isOrdinaryRecord, type PlainObject } from '@objmap/internal/plain-object';
import type { DirectAccess, DirectWriter } from '../../../kernel/data/direct.js';
import { addFault, FAIL, type FaultGroup, fail, isFull } from '../../../kernel/step/fault.js';
import type { Run } from '../../../kernel/step/run.js';
import type { Writer } from '../../../kernel/step/step.js';
import { isSimpleScalar } from '../untyped.js';
import { writeAsData } from './plain-data.js';
import { type DirectWrite, directWriters } from './twins.js';

/**
 * The twin of a step that writes a value by its run-time type. `writerOf` gives the step that it would use for an object.
 * Untyped data has no shape to generate code for, so this is a closure.
 */
export function untypedWrite(step: Writer, writerOf: (value: object) => Writer, access: DirectAccess): DirectWrite {
  const write: DirectWrite = (value, writer, run, depth) => {
    if (typeof value === 'string') return writer.string(value);
    if (isSimpleScalar(value)) return writer.value(value);
    if (!isObject(value) || depth >= run.cycleCheckDepth) return writeAsData(step, value, writer, run, depth);
    if (Array.isArray(value)) return writeList(value, writer, run, depth);
    if (isOrdinaryRecord(value)) return writeRecord(value, writer, run, depth);
    const writeInstance = writerOf(value);
    const twin = directWriters.of(writeInstance, access);
    return twin ? twin(value, writer, run, depth) : writeAsData(writeInstance, value, writer, run, depth);
  };

  function writeList(list: readonly unknown[], writer: DirectWriter, run: Run, depth: number): unknown {
    const { length } = list;
    let faults: FaultGroup | undefined;
    writer.startList(length);
    for (let index = 0; index < length; index++) {
      // Not by index: where one place indexes lists of both doubles and objects, V8 boxes the doubles of each it meets.
      if (write(Array.prototype.at.call(list, index), writer, run, depth + 1) !== FAIL) continue;
      faults = addFault(faults, index, run.failure);
      if (isFull(faults, run)) break;
    }
    return faults && fail(run, faults);
  }

  function writeRecord(record: PlainObject, writer: DirectWriter, run: Run, depth: number): unknown {
    const start = writer.startMap(0);
    let size = 0;
    let faults: FaultGroup | undefined;
    for (const key in record) {
      if (!hasOwnKey.call(record, key)) continue;
      const value = record[key];
      if (value === undefined) continue;
      size++;
      writer.string(key);
      if (write(value, writer, run, depth + 1) !== FAIL) continue;
      faults = addFault(faults, key, run.failure);
      if (isFull(faults, run)) break;
    }
    writer.resizeMap(start, 0, size);
    return faults && fail(run, faults);
  }

  return write;
}
