import type { Scope } from '../build/scope.js';
import { isMap } from '../data/built-ins.js';
import { isRecord } from '../data/record.js';
import { SourceScalar } from '../data/source-scalar.js';
import { keyText } from '../data/text.js';
import { show } from '../errors/show.js';
import { type Branch, enter, FAIL, fail, isFull, mismatch, note } from '../run/fault.js';
import { type Run, type Step, stepAt } from '../run/run.js';
import { type Kind, RECORD, type Resolved } from './kind.js';
import { repeatedKey } from './record.js';
import { carry, loosen } from './scalar.js';

/** Converts the keys and values of a Map or a record. An entry's path has the key that `spelling` picks. */
export function mapEntries(
  source: object,
  [keyStep, valueStep]: readonly [Step, Step],
  spelling: (key: unknown, converted: unknown) => unknown,
  run: Run,
  depth: number,
): Map<unknown, unknown> | typeof FAIL {
  if (depth >= run.watch && !enter(run, source, depth)) return FAIL;
  const results = new Map<unknown, unknown>();
  let faults: Branch | undefined;
  let index = 0;
  for (const [given, value] of isMap(source) ? source : Object.entries(source)) {
    run.holder = undefined;
    const key = keyStep(given, run, depth + 1);
    const step = (): string | number => keyText(key === FAIL ? given : spelling(given, key)) ?? index;
    if (key === FAIL) faults = note(faults, run, step());
    else if (results.has(key)) faults = note(faults, run, step(), repeatedKey);
    const result = stepAt(valueStep, value, source, given as string, run, depth + 1);
    if (result === FAIL) faults = note(faults, run, step());
    if (faults && isFull(faults, run)) break;
    results.set(key, result);
    index++;
  }
  return faults ? fail(run, faults) : results;
}

/** Writes a key as text. The format's carriers stay out of it: what they return is for its eyes only. */
function textKeyWriter(writeKey: Step): Step {
  return (value, run, depth) => {
    const outer = run.raw;
    run.rare.raw = new Set();
    const key = writeKey(value, run, depth);
    run.rare.raw = outer;
    if (key === FAIL) return FAIL;
    const text = key === null ? undefined : keyText(key);
    return text ?? fail(run, { code: 'unsupported', say: `keys are text in this format, and ${show(key)} is not` });
  };
}

export function mapWriter(writeKey: Step, writeValue: Step, scope: Scope): Step {
  const carrier = scope.native.map;
  const steps = [carrier ? writeKey : textKeyWriter(writeKey), writeValue] as const;
  return (value, run, depth) => {
    if (!isMap(value)) return mismatch(run, 'a Map', value);
    const entries = mapEntries(value, steps, (key, written) => (keyText(written) ? written : key), run, depth);
    return entries === FAIL ? FAIL : carrier ? carry(carrier, entries, run) : Object.fromEntries(entries);
  };
}

/** A key that came as text stands for whatever is written so. Unlike coercion, that includes NaN and the infinities. */
function loosenKey(string: string, run: Run): unknown {
  return /^(NaN|-?Infinity)$/.test(string)
    ? new SourceScalar(string, { string, number: Number(string) })
    : loosen(string, run);
}

export const map: Kind = {
  expected: 'a map',
  forms: RECORD,
  holds: (value, { of: [keys, values] }, refined) =>
    isMap(value) && [...value].every(([key, item]) => keys?.holds(key, refined) && values?.holds(item, refined)),
  reader(type, scope) {
    const [readKey, readValue] = type.of.map((part) => scope.reader(part)) as [Step, Step];
    const readText: Step = (key, run, depth) =>
      readKey(typeof key === 'string' ? loosenKey(key, run) : key, run, depth);
    const steps = [type.inner.kind === 'string' ? readKey : readText, readValue] as const;
    return (data, run, depth) =>
      isMap(data) || isRecord(data) ? mapEntries(data, steps, (key) => key, run, depth) : mismatch(run, 'a map', data);
  },
  writer: (type, scope) => mapWriter(scope.writer(type.inner), scope.writer(type.of[1] as Resolved), scope),
};
