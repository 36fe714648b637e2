// The schema of a map accepts every key that is written for it.
import { t } from '@objmap/core';
import { toJsonSchema } from '@objmap/core/schema';
import { json } from '@objmap/json';
import { expect, test } from 'vitest';
import { compile } from '../../property/ajv.js';

const numbers = [0, -1.5, 1e21, 1e-7, 5e-324, Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];

test.each([
  ['numbers', Number, numbers],
  ['refined numbers', t.refine(Number, () => true, ''), numbers],
  ['numbers or booleans', t.union(Number, Boolean), [...numbers, true]],
  ['integers', t.int, [0, -1, Number.MAX_SAFE_INTEGER]],
  ['big integers', BigInt, [0n, -(10n ** 30n)]],
  ['dates', Date, [new Date(0), new Date(8.64e15), new Date(-8.64e15)]],
])('keys that are %s', (_, key, keys) => {
  const type = t.map(key, t.int);
  const validate = compile(toJsonSchema(type));
  for (const each of keys) {
    const text = json.encode(new Map([[each, 1]]), { type });
    expect(validate(JSON.parse(text)), text).toBe(true);
  }
});

test('a key that is no number is still refused', () => {
  expect(compile(toJsonSchema(t.map(Number, t.int)))({ many: 1 })).toBe(false);
});
