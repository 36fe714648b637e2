// `sortedKeys` changes the order of keys, and nothing else.
import { t } from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';

const codecs = { json: json.with({ nonFinite: 'literal' }), msgpack, yaml };
const descending = (a, b) => (a < b ? 1 : -1);

describe.each(Object.entries(codecs))('in %s', (_, codec) => {
  test.each([
    ['-0', Number, -0],
    ['NaN', Number, Number.NaN],
    ['an infinity', Number, Number.NEGATIVE_INFINITY],
    ['a double beyond the safe integers', Number, 2 ** 60],
    ['a 64-bit integer', BigInt, 2n ** 63n + 1n],
    ['a larger integer', BigInt, 10n ** 30n + 1n],
    ['a date', Date, new Date(1_905_240_600_123)],
    ['a day', t.dateOnly, new Date('2030-05-17')],
    ['bytes', Uint8Array, Uint8Array.of(3, 2, 1)],
    ['a map', t.map(t.int, Number), new Map([[2, -0]])],
  ])('%s is kept at any depth', (_, item, one) => {
    const type = t.object({ b: item, a: t.array(t.record(item)) });
    const value = { b: one, a: [{ 10: one, 9: one, z: one }] };
    for (const sortedKeys of [true, descending]) {
      expect(codec.decode(item, codec.encode(one, { type: item, sortedKeys }))).toStrictEqual(one);
      expect(codec.decode(type, codec.encode(value, { type, sortedKeys }))).toStrictEqual(value);
      expect(codec.decodeAll(type, codec.encodeAll([value], { type, sortedKeys }))).toStrictEqual([value]);
      expect(codec.decode(t.unknown, codec.encode(value, { sortedKeys }))).toEqual(
        codec.decode(t.unknown, codec.encode(value)),
      );
    }
  });
});
