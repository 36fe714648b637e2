import { finishRecord, isPlain, isRecord, type PlainObject, setKey, startRecord } from '@objmap/internal/plain-object';
import { isMap } from '../data/built-ins.js';
import { propertyKeyText } from '../data/text.js';
import type { TypeNode } from '../declare/type.js';
import { ownDescription } from '../errors/show.js';
import { enterContainer } from '../step/cycles.js';
import {
  addFault,
  FAIL,
  type Failure,
  type Fault,
  type FaultGroup,
  fail,
  faultAt,
  isFull,
  wrongType,
} from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Reader, Writer } from '../step/step.js';
import type { Builder } from './builder.js';
import { emptyAsMissing, isCoercedIn, recordOfForm } from './form-data.js';
import { RECORD } from './forms.js';
import { CollectionType, firstBrokenRefinement, type LazyType, type ResolvedType } from './resolved-type.js';

export const repeatedKey: Fault = { code: 'duplicate', message: 'two keys stand for this one' };

/** Data as a record. A format hands over a Map where some key is not a plain string; each key is then its text. */
export function toRecord(data: unknown, run: Run): PlainObject | typeof FAIL {
  if (isRecord(data)) return data;
  if (!isMap(data)) return recordOfForm(data, run) ?? wrongType(run, 'an object', data);
  const record: PlainObject = {};
  for (const [key, value] of data) {
    const text = propertyKeyText(key);
    if (text === undefined) return wrongType(run, 'keys that are text', ownDescription(data) ? data : key);
    if (Object.hasOwn(record, text)) return fail(run, faultAt([text], repeatedKey));
    setKey(record, text, value);
  }
  return record;
}

/** Converts each value. If values are `optional`, an undefined one is left out with its key, and is not an issue. */
export function mapRecord(record: PlainObject, step: Reader, optional: boolean, run: Run, depth: number): unknown {
  if (!enterContainer(record, run, depth)) return FAIL;
  const keys = Object.keys(record);
  const results = startRecord(keys.length);
  let faults: FaultGroup | undefined;
  for (const key of keys) {
    const input = record[key];
    if (optional && input === undefined) continue;
    const result = step(input, run, depth + 1, record, key);
    if (result === FAIL) {
      faults = addFault(faults, key, run.failure);
      if (isFull(faults, run)) break;
    } else if (result !== undefined) {
      setKey(results, key, result);
    }
  }
  if (faults) return fail(run, faults);
  run.settings.observer?.converted(record, results);
  return finishRecord(results, keys.length);
}

/** Reads a record, or a Map that stands for one. */
export function readRecord(data: unknown, readValue: Reader, optional: boolean, run: Run, depth: number): unknown {
  const record = toRecord(data, run);
  if (record === FAIL) return FAIL;
  const value = mapRecord(record, readValue, optional, run, depth);
  if (record !== data && value !== FAIL) run.settings.observer?.converted(data, value);
  return value;
}

export class RecordType extends CollectionType {
  readonly kind = 'record';
  readonly expected = 'an object';

  constructor(
    node: TypeNode,
    readonly value: LazyType,
  ) {
    super(node);
  }

  override get children(): readonly ResolvedType[] {
    return [this.value()];
  }

  override get makeEmpty(): () => unknown {
    return () => ({});
  }

  forms(): number {
    return RECORD;
  }

  holds(record: unknown): boolean {
    return isPlain(record) && Object.values(record).every((value) => this.value().holds(value));
  }

  override brokenRefinement(record: unknown): Failure | undefined {
    return firstBrokenRefinement(
      Object.entries(record as PlainObject).map(([key, value]) => [key, this.value(), value]),
    );
  }

  reader(builder: Builder): Reader {
    const readInner = builder.reader(this.value());
    const readValue = isCoercedIn(this.value(), builder) ? emptyAsMissing(readInner) : readInner;
    const { optional } = this.value();
    return (data, run, depth) => readRecord(data, readValue, optional, run, depth);
  }

  writer(builder: Builder): Writer {
    const writeValue = builder.writer(this.value());
    const { optional } = this.value();
    return (record, run, depth) =>
      isPlain(record) ? mapRecord(record, writeValue, optional, run, depth) : wrongType(run, 'a plain object', record);
  }
}
