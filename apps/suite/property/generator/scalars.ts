import { marshalFor, t, unmarshalFor } from '@objmap/core';
import fc from 'fast-check';
import type { Built, Setting } from './built.js';
import { AWKWARD_KEYS, type ScalarSpec } from './spec.js';

/** No generated value is one of these, so refinements and checks across fields can refuse them. */
export const REFUSED: readonly unknown[] = [13, 'refused'];

/** A class that only hooks and converters can map. */
export class Token {
  readonly #text: string;

  constructor(text: string) {
    if (typeof text !== 'string') throw new Error('a token is text');
    this.#text = text;
  }

  @unmarshalFor(() => Token, { from: String })
  static parse(text: string): Token {
    return new Token(text);
  }

  @marshalFor(() => Token)
  toString(): string {
    return this.#text;
  }
}

const sound = <T>(values: fc.Arbitrary<T>): fc.Arbitrary<T> => values.filter((value) => !REFUSED.includes(value));

const lookalikes = ['NO', '08901', '0755', '1e3', '~', '2030-05-17', '12:30', ' pad ', '\ufeffa', 'a\r\n', '- a', '\n'];
const strings = sound(
  fc.oneof(
    fc.string({ maxLength: 6 }),
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.constantFrom(...AWKWARD_KEYS, ...lookalikes),
  ),
);
const ints = sound(fc.oneof(fc.integer({ min: -3, max: 20 }), fc.maxSafeInteger()));
const finites = sound(
  fc.oneof(ints, fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constantFrom(-0, 0.5, 2 ** 53, 1e20, 1e21)),
);
const numbers = fc.oneof(finites, finites, finites, fc.constantFrom(Number.NaN, Infinity, -Infinity));
const bigints = fc.oneof(fc.bigInt(-5n, 5n), fc.bigInt(-(2n ** 64n), 2n ** 64n), fc.bigInt());
const decimals = fc.oneof(
  fc.tuple(bigints, fc.stringMatching(/^(\.\d{1,20})?$/)).map((parts) => parts.join('')),
  fc.constantFrom('19.90', '-0.0', '1.5e-7', '1E+30'),
);
const dates = fc.oneof(
  fc.date({ noInvalidDate: true }),
  fc.nat().map((seconds) => new Date(seconds * 1000)),
);
const days = fc.oneof(fc.integer({ min: -1e8, max: 1e8 }), fc.nat(30_000)).map((day) => new Date(day * 86_400_000));
const urls = fc.constantFrom('https://example.com/a?b=|#c', 'mailto:a@example.com', 'x:').map((url) => new URL(url));

/** A plain object with these entries, whatever their keys. */
export const recordsOf = (values: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> =>
  fc.array(fc.tuple(strings, values), { maxLength: 3 }).map((entries) => Object.fromEntries(entries));

function plainData(depth: number): fc.Arbitrary<unknown> {
  const leaves = fc.oneof(strings, finites, fc.boolean(), fc.constant(null));
  if (!depth) return leaves;
  const inner = plainData(depth - 1);
  return fc.oneof(leaves, fc.array(inner, { maxLength: 2 }), recordsOf(inner));
}
const anyData = plainData(2);

const literals = [['on'], [7, -0.5], [true], ['', '__proto__', 'a"b'], ['a', 1, false], ['none', null]] as const;

function literal(variant: number): Built {
  const values = literals[variant] as (typeof literals)[number];
  const nullable = values.some((value) => value === null);
  const forms = values.map((value) =>
    value === null ? 'null' : typeof value === 'string' ? 'text' : (typeof value as 'number' | 'boolean'),
  );
  return {
    type: t.literal(...(values as readonly [string])),
    values: fc.constantFrom<unknown>(...values),
    forms,
    nullable,
  };
}

const enums: [members: Record<string, string | number>, values: (string | number)[]][] = [
  [{ Low: 0, High: 5, 0: 'Low', 5: 'High' }, [0, 5]],
  [{ Red: 'red', No: 'NO' }, ['red', 'NO']],
  [{ Off: -1, Auto: 'auto', '-1': 'Off' }, [-1, 'auto']],
];

function enumeration(variant: number): Built {
  const [members, values] = enums[variant % enums.length] as (typeof enums)[number];
  const type = variant < enums.length ? t.enum(members) : t.enum(members, { fallback: values[0] });
  return { type, values: fc.constantFrom(...values), forms: ['text', 'number'] };
}

export function buildScalar({ kind, variant }: ScalarSpec, { finite, untypedIsText }: Setting): Built {
  const spelled = <A, B>(builtIn: A, own: B): A | B => (variant % 2 ? builtIn : own);
  const scalars: Record<ScalarSpec['kind'], () => Built> = {
    string: () => ({ type: spelled(String, t.string), values: strings, forms: ['text'] }),
    number: () => ({ type: spelled(Number, t.number), values: finite ? finites : numbers, forms: ['number'] }),
    float: () => ({ type: t.float, values: fc.oneof(ints, finite ? finites : numbers), forms: ['number'] }),
    int: () => ({ type: t.int, values: ints, forms: ['number', 'text'] }),
    boolean: () => ({ type: spelled(Boolean, t.boolean), values: fc.boolean(), forms: ['boolean'] }),
    bigint: () => ({ type: spelled(BigInt, t.bigint), values: bigints, forms: ['number', 'text'] }),
    decimal: () => ({ type: t.decimal, values: decimals, forms: ['number', 'text'] }),
    date: () => ({ type: spelled(Date, t.date), values: dates, forms: ['text', 'number'] }),
    dateOnly: () => ({ type: t.dateOnly, values: days, forms: ['text'] }),
    bytes: () => ({ type: spelled(Uint8Array, t.bytes), values: fc.uint8Array({ maxLength: 7 }), forms: ['text'] }),
    url: () => ({ type: URL, values: urls, forms: ['text'] }),
    token: () => ({ type: Token, values: fc.nat(99).map((id) => new Token(`t${id}`)), forms: ['text'] }),
    literal: () => literal(variant),
    enum: () => enumeration(variant),
    unknown: () => ({
      ...{ type: t.unknown, values: untypedIsText ? strings : anyData, optional: true, nullable: true },
      forms: ['text', 'number', 'boolean', 'list', 'record', 'null'],
    }),
  };
  return scalars[kind]();
}
