import { MappingError, marshal, t, unmarshal } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import {
  expectRead,
  expectReadIssues,
  expectRoundTrip,
  expectWords,
  expectWrite,
  expectWriteIssues,
  formats,
  thrown,
} from '../support/formats.js';

enum Level {
  Low,
  High = 5,
}
enum Suit {
  Hearts = 'h',
  Spades = 's',
}

/** The generated engine has its own code for a value in an object and in a list, so each value stands in all places. */
const places = [
  { wrap: (type) => type, put: (value) => value, path: [] },
  { wrap: (type) => t.object({ v: type }), put: (v) => ({ v }), path: ['v'] },
  { wrap: (type) => t.array(type), put: (value) => [value], path: [0] },
];

const awkward = [
  '',
  ' a ',
  'null',
  'true',
  'NO',
  '1.10',
  '0x1f',
  '~',
  'a: b',
  '- a',
  '#',
  'a\nb\n',
  '\t',
  '\0',
  '😀',
  '\ufeffa',
  '\u2028',
  '\u0085',
];

test.each([
  ['String', String, awkward],
  ['t.string', t.string, ['a']],
  ['Number', Number, [0, -0, -1.5, 0.1 + 0.2, 1e21, 5e-324, Number.MAX_VALUE, 2 ** 32, 2 ** 53 - 1]],
  ['t.number', t.number, [1.5]],
  ['t.int', t.int, [0, -7, 2 ** 40, Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER]],
  ['Boolean', Boolean, [true, false]],
  ['t.boolean', t.boolean, [false]],
  ['t.literal', t.literal('on', 2, true, null), ['on', 2, true, null]],
  ['a string enum', t.enum(Suit), ['h', 's']],
  ['t.unknown', t.unknown, [null, 'a', 1.5, false, [], {}, { a: [1, { b: null }] }]],
])('%s is written as itself', (_, type, values) => {
  const options = { except: type === t.unknown ? ['xml'] : [] };
  for (const { wrap, put } of places) {
    for (const value of values) expectRoundTrip(wrap(type), put(value), put(value), options);
  }
});

test('a URL is written as its text', () => {
  expectRoundTrip(URL, new URL('https://example.test/a b?q=1'), 'https://example.test/a%20b?q=1');
});

test('t.int writes -0 as 0', () => {
  for (const { wrap, put } of places) expectWrite(put(-0), put(0), { type: wrap(t.int) });
});

test.each([
  ['t.string', t.string, 'type', [null, [], {}]],
  ['t.number', t.number, 'type', ['1', true, null, [1]]],
  ['t.int', t.int, 'type', ['1', false, null]],
  ['t.boolean', t.boolean, 'type', ['true', 0, 1, null]],
  ['t.bigint', t.bigint, 'type', [true, null, []]],
  ['t.bigint', t.bigint, 'value', ['', '12px', '0x10', ' 1', '1.5']],
  ['t.bytes', t.bytes, 'type', [null, {}, [1, 2]]],
  ['t.bytes', t.bytes, 'value', ['not base64!', 'A']],
  ['URL', URL, 'value', ['no url', '']],
  ['t.literal', t.literal('a', 'b'), 'value', ['c', 'A']],
  ['an enum', t.enum(Level), 'value', ['Middle', 3, 'toString', '__proto__', '5']],
  ['a string enum', t.enum(Suit), 'value', ['Hearts', 'x']],
])('%s refuses wrong data (row %#)', (_, type, code, samples) => {
  for (const { wrap, put, path } of places)
    for (const data of samples) expectReadIssues(wrap(type), put(data), [[code, ...path]]);
});

test.each([1.5, 2 ** 53, -(2 ** 53), 1e300])('t.int refuses %d both ways', (n) => {
  for (const { wrap, put, path } of places) {
    expectReadIssues(wrap(t.int), put(n), [['value', ...path]]);
    expectWriteIssues(put(n), [['value', ...path]], { type: wrap(t.int) });
  }
});

test.each([
  ['t.string', t.string, 'type', [1, null, new Date(0), Symbol('s'), () => 'a']],
  ['t.number', t.number, 'type', ['1', 1n, null]],
  ['t.int', t.int, 'type', ['1', 1n]],
  ['t.boolean', t.boolean, 'type', [0, 'false']],
  ['t.bigint', t.bigint, 'type', [1, '1']],
  ['t.date', t.date, 'type', ['2030-01-01', 0]],
  ['t.date', t.date, 'value', [new Date(Number.NaN)]],
  ['t.bytes', t.bytes, 'type', ['AQ==', [1], new Uint16Array(1)]],
  ['URL', URL, 'type', ['https://example.test/']],
  ['t.literal', t.literal('a'), 'value', ['b']],
  ['an enum', t.enum(Level), 'value', [3]],
])('%s refuses to write a wrong value (row %#)', (_, type, code, samples) => {
  for (const { wrap, put, path } of places)
    for (const value of samples) expectWriteIssues(put(value), [[code, ...path]], { type: wrap(type) });
});

describe('enums', () => {
  test('a numeric one is written by name, or by number on request', () => {
    expectRoundTrip(t.array(t.enum(Level)), [Level.Low, Level.High], ['Low', 'High']);
    expectRoundTrip(t.array(t.enum(Level)), [Level.Low, Level.High], [0, 5], { enumsAsValue: true });
  });

  test.each([false, true])('names and numbers are both read when enumsAsValue is %s', (enumsAsValue) => {
    expectRead(t.array(t.enum(Level)), ['High', 0], [Level.High, Level.Low], { enumsAsValue });
  });

  test('one that mixes strings and numbers keeps both', () => {
    enum Mixed {
      One = 1,
      Minus = -1,
      Half = 0.5,
      Word = 'word',
    }
    expectRoundTrip(t.array(t.enum(Mixed)), [1, -1, 0.5, 'word'], ['One', 'Minus', 'Half', 'word']);
  });

  test('names and values that look alike are not mixed up', () => {
    expectRoundTrip(t.array(t.enum({ A: 'B', B: 'A', C: '1' })), ['A', 'B', '1'], ['A', 'B', '1']);
    expectRead(t.array(t.enum({ Old: 1, New: 1 })), ['Old', 'New'], [1, 1]);
  });

  test('the fallback stands for an unknown member, but not for a value of another kind', () => {
    const type = t.enum(Level, { fallback: Level.Low });
    expectRead(t.array(type), ['Middle', 3, 'High'], [Level.Low, Level.Low, Level.High]);
    expectReadIssues(type, [], [['type']]);
    expectWriteIssues(3, [['value']], { type });
  });

  test('the error lists the members', () => {
    expectWords(thrown(MappingError, () => unmarshal(t.enum(Level), 'Middle')).message, 'Low', 'High', '"Middle"');
  });
});

describe('t.unknown', () => {
  test('may be missing', () => {
    const type = t.object({ extra: t.unknown });
    expect(unmarshal(type, {}).extra).toBeUndefined();
    expectWrite({}, {}, { type });
  });

  test('is copied in both directions', () => {
    const data = { list: [{ n: 1 }] };
    for (const copy of [unmarshal(t.unknown, data), marshal(data, { type: t.unknown })]) {
      expect(copy).toStrictEqual(data);
      expect(copy.list[0]).not.toBe(data.list[0]);
    }
  });

  test.each([
    ['a function', () => 1],
    ['a symbol', Symbol('s')],
    ['a promise', Promise.resolve(1)],
  ])('does not drop %s in silence', (_, value) => {
    expectWriteIssues({ list: [value] }, [['unsupported', 'list', 0]], { type: t.unknown });
  });
});

test.each(formats)('bytes read from $name do not share memory with the value written', ({ read, write }) => {
  const bytes = Buffer.from([1, 2, 3, 4]).subarray(1, 3);
  const copy = read(Uint8Array, write(bytes, { type: Uint8Array }));
  bytes.fill(0);
  expect(copy).toStrictEqual(new Uint8Array([2, 3]));
});
