// Direct reading of lists, tuples and records, and of one value inside them.

import { MAX_RESERVED_ITEMS } from '@objmap/internal/lists';
import { finishRecord, type PlainObject, setKey, startRecord } from '@objmap/internal/plain-object';
import type { DirectAccess, DirectReader } from '../../../kernel/data/direct.js';
import { addFault, FAIL, type FaultGroup, fail, isFull } from '../../../kernel/step/fault.js';
import type { Reader } from '../../../kernel/step/step.js';
import { readUnknown } from '../../../kernel/types/untyped-reading.js';
import { anyTrue, CodeWriter } from '../code-writer.js';
import type { Item, ValueSteps } from '../inline.js';
import { shortList } from '../lists.js';
import { convertData, readAsData } from './plain-data.js';
import { type DirectRead, directReaders } from './twins.js';

/** Starts a direct reader. */
export function directReadCode(): CodeWriter {
  const code = new CodeWriter(['reader', 'run', 'depth']);
  code.line('const start = reader.position;');
  code.line('let value, offset, faults;');
  return code;
}

/** A statement that goes back to the start of the value, and hands it to an ordinary step. */
export function handOverAsData(code: CodeWriter, step: Reader): string {
  return `{ reader.position = start; return ${code.constant(readAsData)}(${code.constant(step)}, reader, run, depth); }`;
}

/** How a value is read. With `nullIsMissing`, the step would give undefined for null. */
type ReadSteps = ValueSteps & { readonly nullIsMissing?: boolean };

/** Writes the code that converts the data in the variable `value`, unless it is its own result. */
export function generateConversion(code: CodeWriter, { inline, step, nullIsMissing }: ReadSteps, offset: string): void {
  const converted = `${code.constant(convertData)}(${code.constant(step)}, value, ${offset}, run, depth + 1)`;
  const convert = `value = ${nullIsMissing ? 'value === null ? undefined : ' : ''}${converted};`;
  // The step would copy a Date, but the reader's is fresh.
  const isValidDate = inline?.isDate && '(value instanceof Date && !Number.isNaN(value.getTime()))';
  code.line(`if (!(${anyTrue([inline?.test('value', code), isValidDate])})) ${convert}`);
}

/** Writes the code that reads the next value into the variable `value`, which may then be `FAIL`. */
export function generateValueRead(code: CodeWriter, steps: ReadSteps, access: DirectAccess): void {
  const { inline } = steps;
  const readData = (): void => {
    code.line('offset = reader.position;');
    code.line(`value = reader.${inline?.directMethod ?? 'value'}(depth + 1);`);
    generateConversion(code, steps, 'offset');
  };
  const readContainer = inline && directReaders.of(inline.innerStep, access);
  if (!readContainer) {
    readData();
    return;
  }
  // What null and other scalars mean is up to the whole type, with its `optional` or `nullable`.
  code.branches([
    ['reader.isAtContainer()', () => code.line(`value = ${code.constant(readContainer)}(reader, run, depth + 1);`)],
    [undefined, readData],
  ]);
}

export const ENTER_LIST = 'const length = depth < run.cycleCheckDepth ? reader.enterList() : -1;';

export function generateListRead(item: Item, step: Reader, access: DirectAccess): DirectRead {
  const code = directReadCode();
  code.line(ENTER_LIST);
  code.line(`if (length < 0) ${handOverAsData(code, step)}`);
  code.line(`if (length === 0) return ${code.constant(shortList)}();`);
  code.line(`const items = new Array(length <= ${MAX_RESERVED_ITEMS} ? length : 0);`);
  code.block('for (let index = 0; index < length; index++)', () => {
    generateValueRead(code, item, access);
    code.line('if (value !== FAIL) { items[index] = value; continue; }');
    code.line('faults = addFault(faults, index, run.failure);');
    code.line('if (isFull(faults, run)) { reader.position = start; reader.skip(); break; }');
  });
  code.line('return faults === undefined ? items : fail(run, faults);');
  return code.compile();
}

export function generateTupleRead(items: readonly Item[], step: Reader, access: DirectAccess): DirectRead {
  const code = directReadCode();
  code.line(ENTER_LIST);
  code.line(`if (length !== ${items.length}) ${handOverAsData(code, step)}`);
  code.line(`const items = new Array(${items.length});`);
  for (const [index, item] of items.entries()) {
    generateValueRead(code, item, access);
    code.line(`if (value !== FAIL) items[${index}] = value;`);
    code.line(`else faults = addFault(faults, ${index}, run.failure);`);
  }
  code.line('return faults === undefined ? items : fail(run, faults);');
  return code.compile();
}

/** Untyped data needs no copy, since the reader's is fresh. Under `immutable` the step notes what must not be frozen. */
export const readUntyped: DirectRead = (reader, run, depth) =>
  run.settings.immutable
    ? readAsData(readUnknown, reader, run, depth)
    : (reader.untypedValue ?? reader.value).call(reader, depth);

/** A record of scalars or of untyped values is read as plain data, which is then mostly the result itself. */
function generatePlainRecordRead({ inline }: Item, isUntyped: boolean, step: Reader): DirectRead {
  const code = directReadCode();
  const convert = `return ${code.constant(convertData)}(${code.constant(step)}, record, start, run, depth);`;
  code.line('const record = reader.value(depth);');
  code.line(`if (record?.constructor !== Object || run.settings.immutable) ${convert}`);
  if (!isUntyped) {
    code.block('for (const key in record)', () => {
      code.line('value = record[key];');
      code.line(`if (!(${anyTrue([inline.test('value', code)])})) ${convert}`);
    });
  }
  code.line('return record;');
  return code.compile();
}

/**
 * Moves past a map, and gives an object with its keys, each with the offset of its value. Undefined if the next value
 * is no map, or has a key that is repeated or is not a string.
 */
function indexRecord(reader: DirectReader): [record: PlainObject, keys: string[]] | undefined {
  const size = reader.enterRecord();
  const record = startRecord(size);
  for (let index = 0; index < size; index++) {
    const key = reader.key();
    if (key === undefined) return undefined;
    setKey(record, key, reader.position);
    reader.skip();
  }
  const keys = Object.keys(record);
  return keys.length === size ? [record, keys] : undefined;
}

/** The values are read in the order in which an object lists its keys, as the ordinary step reads them. */
function indexedRecordRead(readItem: DirectRead, step: Reader): DirectRead {
  return (reader, run, depth) => {
    const start = reader.position;
    const index = depth < run.cycleCheckDepth ? indexRecord(reader) : undefined;
    if (!index) {
      reader.position = start;
      return readAsData(step, reader, run, depth);
    }
    const [record, keys] = index;
    const end = reader.position;
    let faults: FaultGroup | undefined;
    for (const key of keys) {
      reader.position = record[key] as number;
      const value = readItem(reader, run, depth);
      if (value === undefined) delete record[key];
      else if (value !== FAIL) record[key] = value;
      else {
        faults = addFault(faults, key, run.failure);
        if (isFull(faults, run)) break;
      }
    }
    reader.position = end;
    return faults ? fail(run, faults) : finishRecord(record, keys.length);
  };
}

export function generateRecordRead(item: Item, step: Reader, access: DirectAccess): DirectRead {
  const isUntyped = directReaders.of(item.step, access) === readUntyped;
  if (isUntyped || !directReaders.of(item.inline.innerStep, access))
    return generatePlainRecordRead(item, isUntyped, step);
  const code = directReadCode();
  generateValueRead(code, item, access);
  code.line('return value;');
  return indexedRecordRead(code.compile(), step);
}
