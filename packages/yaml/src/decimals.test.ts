import { t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { yaml } from './index.js';

const Price = t.object({ price: t.decimal });
const Open = t.object({});
const long = '123456789012345678901234567890.123456789012345678';

describe.each([
  ['the scanner', ''],
  ['the library', '%TAG !e! tag:example.org,2030:\n---\n'],
])('through %s, no digit is lost', (_, start) => {
  test.each([
    ['19.90', '19.90'],
    [long, long],
    [`!!float ${long}`, long],
    ['!!int 12345678901234567890123', '12345678901234567890123'],
    ['+1_000.10', '1000.10'],
    ['.50', '0.50'],
    ['1.0e-400', '1.0e-400'],
    ['1.0e+400', '1.0e+400'],
  ])('of %s as a decimal', (source, digits) => {
    const value = yaml.decode(Price, `${start}price: ${source}\n`);
    expect(value).toEqual({ price: digits });
    expect(yaml.encode(value, { type: Price })).toBe(`price: ${digits}\n`);
  });

  test.each([long, `!Amount ${long}`, '+1_000.10'])('of %s under a kept key', (source) => {
    const codec = yaml.with({ unknownKeys: 'keep', tags: 'keep' });
    const text = `price: ${source}\n`;
    expect(codec.encode(codec.decode(Open, start + text), { type: Open })).toBe(text);
  });
});

test('keys that hold tagged floats or timestamps are compared by value', () => {
  const size = (keys) => yaml.decode(t.unknown, keys.map((key) => `[${key}]: x\n`).join('')).size;
  expect(size(['!!float 1', '!!float 2', '!!timestamp 2030-01-02', '!!timestamp 2030-01-03'])).toBe(4);
  expect(() => size(['!!float 1', '!!float 1.0'])).toThrow('this key is repeated');
});
