import { marshal, t } from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import { codecs, expectRead, expectReadIssues, expectWriteIssues, formats, issuesOf } from '../support/formats.js';

const hex = (text) => Buffer.from(text).toString('hex');
const iso = '1970-01-01T00:00:01.000Z';

test.each([
  ['a small bigint', BigInt, 5n, '5', '5', /^5$/, '05'],
  [
    'a bigint of 64 bits',
    t.bigint,
    2n ** 64n - 1n,
    '18446744073709551615',
    '18446744073709551615',
    /^18446744073709551615$/,
    'cfffffffffffffffff',
  ],
  [
    'a bigint past 64 bits',
    BigInt,
    -(2n ** 64n),
    '-18446744073709551616',
    '-18446744073709551616',
    /^-18446744073709551616$/,
    `b5${hex('-18446744073709551616')}`,
  ],
  ['a Date', Date, new Date(1000), iso, `"${iso}"`, /^["']?1970-01-01T00:00:01.000Z["']?$/, 'd6ff00000001'],
  ['bytes', Uint8Array, new Uint8Array([251, 255]), '+/8=', '"+/8="', /^!!binary (\|-?\s+)?\+\/8=$/, 'c402fbff'],
  ['no bytes', t.bytes, new Uint8Array(), '', '""', /^!!binary/, 'c400'],
  ['a map with integer keys', t.map(t.int, String), new Map([[7, 'a']]), { 7: 'a' }, '{"7":"a"}', /^7: a$/, '8107a161'],
])('%s takes the form that each format has for it', (_, type, value, plain, jsonText, yamlText, packed) => {
  expect(marshal(value, { type })).toStrictEqual(plain);
  expect(json.encode(value, { type, pretty: false })).toBe(jsonText);
  expect(yaml.encode(value, { type }).trim()).toMatch(yamlText);
  expect(hex(msgpack.encode(value, { type }))).toBe(packed);
  for (const { name, read, write } of formats) {
    expect(read(type, write(value, { type })), name).toStrictEqual(value);
    expect(write(value), `${name}, with no type`).toStrictEqual(write(value, { type }));
  }
});

test('NaN and the infinities are kept, or refused, and never nulled in silence', () => {
  const type = t.array(Number);
  const value = [NaN, Infinity, -Infinity];
  expect(yaml.encode(value, { type })).toBe('- .nan\n- .inf\n- -.inf\n');
  for (const { name, read, write } of formats)
    if (name !== 'json') expect(read(type, write(value, { type })), name).toEqual(value);
  expect(issuesOf(() => json.encode(value, { type }))).toEqual([
    ['unsupported', 0],
    ['unsupported', 1],
    ['unsupported', 2],
  ]);
  expectWriteIssues(NaN, [['value']], { type: t.int });
});

describe('the declared type decides what an integer is read as', () => {
  const big = 2n ** 53n + 1n;

  test.each([
    ['t.bigint', t.bigint, big],
    ['t.number', t.number, 2 ** 53],
  ])('one too large for a double, in %s', (_, type, value) => {
    expectRead(t.object({ n: type }), { n: big }, { n: value });
    expectRead(t.array(t.nullable(type)), [big], [value]);
  });

  test('one too large for a double is an issue in t.int', () => {
    expectReadIssues(t.object({ n: t.int }), { n: big }, [['value', 'n']]);
  });

  test.each(codecs)('in t.unknown, $name gives a bigint only where a double would round', ({ codec }) => {
    expect(codec.decode(t.unknown, codec.encode([big, -big, 5n, 1e21, 2 ** 60]))).toStrictEqual([
      big,
      -big,
      5,
      1e21,
      2 ** 60,
    ]);
  });

  test('a small one fits every numeric type', () => {
    expectRead(t.tuple(t.int, Number, BigInt, BigInt), [5n, 5n, 5, '5'], [5, 5, 5n, 5n]);
    expect(msgpack.decode(t.int, new Uint8Array([0xcf, 0, 0, 0, 0, 0, 0, 0, 5]))).toBe(5);
  });

  test('a double that may have been rounded is no bigint', () => {
    expectReadIssues(BigInt, 2 ** 60, [['value']], { except: ['json', 'yaml', 'msgpack'] });
    expectReadIssues(BigInt, 1.5, [['value']]);
  });
});
