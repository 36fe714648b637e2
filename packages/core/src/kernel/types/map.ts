import { isObject, isRecord } from '@objmap/internal/plain-object';
import { isMap } from '../data/built-ins.js';
import { once } from '../data/caches.js';
import { behavesAsMap } from '../data/collections.js';
import type { NativeTypes } from '../data/native.js';
import { SourceScalar } from '../data/source-scalar.js';
import { keyText } from '../data/text.js';
import type { Key } from '../data/walk.js';
import type { TypeNode } from '../declare/type.js';
import { show } from '../errors/show.js';
import { enterContainer } from '../step/cycles.js';
import { addFault, FAIL, type Failure, type FaultGroup, fail, isFull, wrongType } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Reader, Writer } from '../step/step.js';
import { mayWiden } from '../step/wider-readings.js';
import type { Builder } from './builder.js';
import { recordOfForm } from './form-data.js';
import { RECORD } from './forms.js';
import { withCoercedReadings } from './readings.js';
import { repeatedKey } from './record.js';
import {
  CollectionType,
  firstBrokenRefinement,
  type LazyType,
  type ResolvedType,
  type TypedEntry,
} from './resolved-type.js';
import { toNative } from './to-native.js';
import { firstOfEquals } from './value-numbering.js';

/** How the entries of a Map are converted. */
export interface EntrySteps {
  readonly key: Reader;
  readonly value: Reader;
  /** True when the source is never a record, so that its iterator gives the entries. */
  readonly iterates?: boolean;
  /** Picks which of a key's two forms names the entry in an issue's path. By default it is the given one. */
  keyInPath?(given: unknown, converted: unknown): unknown;
}

/** Converts the keys and values of a Map, of what behaves as one, or of a record, into a Map. */
export function mapEntries(
  source: object,
  steps: EntrySteps,
  run: Run,
  depth: number,
): Map<unknown, unknown> | typeof FAIL {
  if (!enterContainer(source, run, depth)) return FAIL;
  const results = new Map<unknown, unknown>();
  let faults: FaultGroup | undefined;
  let index = 0;
  // A Map takes two Dates or two lists for different keys, even if they are equal.
  const sameKey = once(firstOfEquals);
  const addFaultAt = (given: unknown, key: unknown, failure: Failure): FaultGroup => {
    const shown = key !== FAIL && steps.keyInPath ? steps.keyInPath(given, key) : given;
    return addFault(faults, keyText(shown) ?? index, failure);
  };
  const hasEntries = steps.iterates || isMap(source);
  const parent = hasEntries ? undefined : source;
  for (const [given, value] of hasEntries ? (source as ReadonlyMap<unknown, unknown>) : Object.entries(source)) {
    const key = steps.key(given, run, depth + 1, undefined, undefined);
    if (key === FAIL) faults = addFaultAt(given, key, run.failure);
    else if (results.has(isObject(key) ? sameKey()(key) : key)) faults = addFaultAt(given, key, repeatedKey);
    const result = steps.value(value, run, depth + 1, parent, given as Key);
    if (result === FAIL) faults = addFaultAt(given, key, run.failure);
    if (faults && isFull(faults, run)) break;
    results.set(key, result);
    index++;
  }
  if (faults) return fail(run, faults);
  run.settings.observer?.converted(source, results);
  return results;
}

/** Writes a key as text. Native values stay as they are: what the format's carriers return has no text. */
function textKeyWriter(writeKey: Writer): Writer {
  return (value, run, depth) => {
    const key = writeKey(value, run.withNatives(new Set()), depth);
    if (key === FAIL) return FAIL;
    const text = key === null ? undefined : keyText(key);
    return text ?? fail(run, { code: 'unsupported', message: `keys are text in this format, and ${show(key)} is not` });
  };
}

export function mapWriter(writeKey: Writer, writeValue: Writer, native: NativeTypes): Writer {
  const steps: EntrySteps = {
    key: native.map ? writeKey : textKeyWriter(writeKey),
    value: writeValue,
    iterates: true,
    keyInPath: (key, written) => (keyText(written) ? written : key),
  };
  return (value, run, depth) => {
    const isTaken = isMap(value) || (behavesAsMap(value) && mayWiden(run));
    if (!isTaken) return wrongType(run, 'a Map', value);
    const entries = mapEntries(value, steps, run, depth);
    if (entries === FAIL) return FAIL;
    const data = native.map ? toNative(native.map, entries, run) : Object.fromEntries(entries);
    if (data !== entries && data !== FAIL) run.settings.observer?.converted(value, data);
    return data;
  };
}

/** How the numbers that have no digits are written as keys. Coercion does not read these. */
export const NON_FINITE_KEYS: readonly string[] = ['NaN', 'Infinity', '-Infinity'];

/** A key that came as text stands for whatever is written so. */
function withKeyReadings(text: string, run: Run): unknown {
  if (NON_FINITE_KEYS.includes(text)) return new SourceScalar(text, { string: text, number: Number(text) });
  return withCoercedReadings(text, run);
}

export class MapType extends CollectionType {
  readonly kind = 'map';
  readonly expected = 'a map';

  constructor(
    node: TypeNode,
    readonly key: LazyType,
    readonly value: LazyType,
  ) {
    super(node);
  }

  override get children(): readonly ResolvedType[] {
    return [this.key(), this.value()];
  }

  override get makeEmpty(): () => unknown {
    return () => new Map();
  }

  forms(): number {
    return RECORD;
  }

  holds(map: unknown): boolean {
    return behavesAsMap(map) && [...map].every(([key, value]) => this.key().holds(key) && this.value().holds(value));
  }

  override brokenRefinement(map: unknown): Failure | undefined {
    const entries = [...(map as Map<unknown, unknown>)].flatMap(([key, value], index): TypedEntry[] => [
      [keyText(key) ?? index, this.key(), key],
      [keyText(key) ?? index, this.value(), value],
    ]);
    return firstBrokenRefinement(entries);
  }

  keyReader(builder: Builder): Reader {
    const readKey = builder.reader(this.key());
    const readFromText: Reader = (key, run, depth) =>
      readKey(typeof key === 'string' ? withKeyReadings(key, run) : key, run, depth, undefined, undefined);
    return this.key().kind === 'string' ? readKey : readFromText;
  }

  reader(builder: Builder): Reader {
    const steps = { key: this.keyReader(builder), value: builder.reader(this.value()) };
    return (data, run, depth) => {
      const source = isMap(data) || isRecord(data) ? data : recordOfForm(data, run);
      if (source) return mapEntries(source, steps, run, depth);
      const isLiveMap = behavesAsMap(data) && mayWiden(run);
      return isLiveMap
        ? mapEntries(data, { ...steps, iterates: true }, run, depth)
        : wrongType(run, this.expected, data);
    };
  }

  writer(builder: Builder): Writer {
    return mapWriter(builder.writer(this.key()), builder.writer(this.value()), builder.native);
  }
}
