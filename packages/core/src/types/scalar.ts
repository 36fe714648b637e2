import type { Scope } from '../build/scope.js';
import type { Carrier } from '../data/native.js';
import { SourceScalar, settle } from '../data/source-scalar.js';
import { LimitError, messageOf } from '../errors/errors.js';
import { type FAIL, fail } from '../run/fault.js';
import { exact, type Run } from '../run/run.js';

export const INTEGER = /^[+-]?\d+$/;

export function checkDigits(text: string, run: Run): string {
  const { digits } = run.settings.limits;
  if (text.length > digits && text.replace(/^[+-]/, '').length > digits) throw new LimitError('digits', digits);
  return text;
}

function numberIn(text: string, run: Run): number | bigint | undefined {
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)) return undefined;
  const number = Number(text);
  if (INTEGER.test(text) && !Number.isSafeInteger(number)) return BigInt(checkDigits(text, run));
  return Number.isFinite(number) ? number : undefined;
}

const truths = new Map([
  ['true', true],
  ['false', false],
  ['1', true],
  ['0', false],
]);

/** Lets a scalar stand for the other scalars that are spelled like it. Serves coercion, and keys that came as text. */
export function loosen(data: unknown, run: Run): unknown {
  if (!/^(string|boolean|bigint)$/.test(typeof data) && !Number.isFinite(data)) return data;
  const string = String(data);
  const number = typeof data === 'string' ? numberIn(string, run) : undefined;
  return new SourceScalar(data, { string, number, boolean: truths.get(string) });
}

/** Data that was not plainly of the wanted type, with all the readings that it is allowed. */
export function widen(data: unknown, run: Run, scope: Scope): unknown {
  return scope.site.coerce ? loosen(exact(data, run), run) : exact(data, run);
}

export function isNull(data: unknown): boolean {
  return settle(data) === null;
}

/** Fails if the format could not tell which number a scalar is. */
export function doubted(data: unknown, run: Run): typeof FAIL | undefined {
  const say = data instanceof SourceScalar ? data.readings.doubt : undefined;
  return say ? fail(run, { code: 'ambiguous', say }) : undefined;
}

/** Looks a scalar up among constants: by its own meaning, then by its other readings. */
export function pick<T>(choices: ReadonlyMap<unknown, T>, data: unknown): T | undefined {
  const { string, number, boolean } = data instanceof SourceScalar ? data.readings : ({} as SourceScalar['readings']);
  for (const reading of [settle(data), string, number, boolean]) {
    const key = typeof reading === 'bigint' && Number.isSafeInteger(Number(reading)) ? Number(reading) : reading;
    if (choices.has(key)) return choices.get(key);
  }
  return undefined;
}

/** Hands a native value to the format. */
export function carry<T>(carrier: Carrier<T, never> | undefined, value: T, run: Run): unknown {
  if (run.raw?.add(value) || typeof carrier !== 'function') return value;
  try {
    return carrier(value, run.settings.own as never);
  } catch (error) {
    if (error instanceof LimitError) throw error;
    return fail(run, { code: 'unsupported', say: messageOf(error) });
  }
}
