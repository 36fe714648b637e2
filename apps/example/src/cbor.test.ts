import { readFileSync } from 'node:fs';
import { AdditionalContentError, LimitError, ParseError, t } from '@objmap/core';
import { json } from '@objmap/json';
import { yaml } from '@objmap/yaml';
import { expect, test } from 'vitest';
import { cbor, TaggedDates } from './cbor.js';
import { Order } from './order.js';

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
const bytes = (digits: string) => Buffer.from(digits, 'hex');
const tagged = cbor.with({ mixins: [TaggedDates] });

test('a model that knows nothing of CBOR round-trips, with the hooks and without', () => {
  const order = yaml.decode(Order, readFileSync(new URL('../data/order.yaml', import.meta.url)));
  for (const codec of [cbor, tagged]) expect(codec.decode(Order, codec.encode(order))).toStrictEqual(order);
});

test('writes bytes natively, and keys in their order unless they are sorted', () => {
  const value = { b: Uint8Array.of(7), a: 1 };
  expect(hex(cbor.encode(value))).toBe('a261624107616101');
  expect(hex(cbor.encode(value, { sortedKeys: true }))).toBe('a261610161624107');
});

test('the hooks tag dates in CBOR and in no other format', () => {
  const date = new Date(0);
  expect(hex(tagged.encode(date))).toBe(`c0${hex(cbor.encode(date))}`);
  expect(tagged.decode(Date, cbor.encode(date))).toEqual(date);
  expect(json.encode(date, { mixins: [TaggedDates] })).toBe('"1970-01-01T00:00:00.000Z"');
});

test("bad input gets the core's errors", () => {
  expect(() => cbor.decode(t.array(t.int), bytes('82016161'))).toThrow('[1]: expected an integer, got "a"');
  expect(() => tagged.decode(Date, bytes('c06161'))).toThrow('expected a date');
  expect(() => cbor.decode(t.unknown, bytes(''))).toThrow('the input is empty');
  expect(() => cbor.decode(t.unknown, bytes('8201'))).toThrow(ParseError);
  expect(() => cbor.decode(t.unknown, bytes('62c328'))).toThrow(ParseError);
  expect(() => cbor.decode(t.unknown, bytes('0102'))).toThrow(AdditionalContentError);
  expect(() => cbor.decode(t.unknown, bytes('81'.repeat(100_000)))).toThrow(LimitError);
});
