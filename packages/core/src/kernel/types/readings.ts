// The meanings that a scalar may have beside its own: from its source text, or under coercion.

import { hasMoreDigits, parseDecimal } from '@objmap/internal/decimal-text';
import { type Readings, SourceScalar, untypedValue } from '../data/source-scalar.js';
import type { Key } from '../data/walk.js';
import { LimitError } from '../errors/errors.js';
import { exactValue } from '../step/exact-numbers.js';
import { type FAIL, fail } from '../step/fault.js';
import type { Run } from '../step/run.js';
import { mayWiden } from '../step/wider-readings.js';
import type { Builder } from './builder.js';

/** Returns the text of an integer, unless it is longer than `limits.digits` allows. */
export function checkDigits(text: string, run: Run): string {
  const { digits } = run.settings.limits;
  if (hasMoreDigits(text, digits)) throw new LimitError('digits', digits);
  return text;
}

const booleanSpellings = new Map([
  ['true', true],
  ['false', false],
  ['1', true],
  ['0', false],
]);

export const booleansOfForms: ReadonlyMap<string, boolean> = new Map([
  ['on', true],
  ['off', false],
  ['yes', true],
  ['no', false],
  ['true', true],
  ['false', false],
]);

/** Under coercion, the boolean that a form or an environment variable spells in any case. That is a wider reading. */
export function booleanOfForm(data: unknown, { coerce }: Builder, run: Run): boolean | undefined {
  const text = untypedValue(data);
  const value = coerce && typeof text === 'string' ? booleansOfForms.get(text.toLowerCase()) : undefined;
  return value !== undefined && mayWiden(run) ? value : undefined;
}

function isCoercible(data: unknown): boolean {
  return typeof data === 'string' || typeof data === 'boolean' || typeof data === 'bigint' || Number.isFinite(data);
}

/** Lets a scalar stand for the other scalars that are spelled like it. Serves coercion, and keys that came as text. */
export function withCoercedReadings(data: unknown, run: Run): unknown {
  if (!isCoercible(data)) return data;
  const string = String(data);
  const number =
    typeof data === 'string' ? parseDecimal(string, (integer) => BigInt(checkDigits(integer, run))) : undefined;
  return new SourceScalar(data, { string, number, boolean: booleanSpellings.get(string) });
}

/** Data with its exact value and, where the builder's place has coercion on, with the readings that this allows. */
export function withAllReadings(
  data: unknown,
  builder: Builder,
  run: Run,
  parent: object | undefined,
  key: Key | undefined,
): unknown {
  const exact = exactValue(data, run, parent, key);
  return builder.coerce ? withCoercedReadings(exact, run) : exact;
}

/** Fails if the format could not tell which number a scalar is. */
export function failIfAmbiguous(data: unknown, run: Run): typeof FAIL | undefined {
  const message = data instanceof SourceScalar ? data.readings.doubt : undefined;
  return message ? fail(run, { code: 'ambiguous', value: data, message }) : undefined;
}

/** Looks a scalar up among constants: by its own meaning first, then by its other readings. */
export function findConstant<T>(constants: ReadonlyMap<unknown, T>, data: unknown): T | undefined {
  const readings: Readings = data instanceof SourceScalar ? data.readings : {};
  for (const reading of [untypedValue(data), readings.string, readings.number, readings.boolean]) {
    const isSmallBigint = typeof reading === 'bigint' && Number.isSafeInteger(Number(reading));
    const constant = isSmallBigint ? Number(reading) : reading;
    if (constants.has(constant)) return constants.get(constant);
  }
  return undefined;
}
