import { model, t } from '@objmap/core';
import { expect, test } from 'vitest';
import { awkwardData, Random } from '../../test/random.js';
import { yaml } from '../index.js';

test.each('NO off on y ~ null 12:30 2024-01-02 1_000 = << 0755 0o7 0b1 1e3 1.10 .inf 1,000 :a --- ...'.split(' '))(
  'the string %s is quoted, as a value and as a key',
  (text) => {
    expect(yaml.encode({ [text]: text })).toBe(`"${text}": "${text}"\n`);
  },
);

test.each(['1.2.3', '8080:80', 'a b', 'http://a/b#c', '3s', '-v', 'é😀', `${'long '.repeat(40)}line`])(
  'the string %s is not',
  (text) => {
    expect(yaml.encode(text)).toBe(`${text}\n`);
  },
);

test('what a reader would refuse or take for a line break is escaped', () => {
  expect(yaml.encode('\ufeff\x7f\x85\u2028\uffff\0\r\t\ud800')).toBe(
    '"\\ufeff\\u007f\\u0085\\u2028\\uffff\\u0000\\r\\t\\ud800"\n',
  );
});

test('text of several lines is a block where every reader agrees on it', () => {
  expect(yaml.encode({ a: 'one\n two\n', b: ' one\ntwo' })).toBe('a: |\n  one\n   two\nb: " one\\ntwo"\n');
  expect(yaml.encode('one\ntwo')).toBe('|-\n  one\n  two\n');
});

test.each([
  [1e21, '1.0e+21'],
  [1e20, '1.0e+20'],
  [1e-7, '1.0e-7'],
  [1.5e-7, '1.5e-7'],
  [-0, '-0.0'],
  [Number.NaN, '.nan'],
  [-Infinity, '-.inf'],
  [2n ** 70n, '1180591620717411303424'],
])('%s is written %s', (number, text) => {
  expect(yaml.encode(number)).toBe(`${text}\n`);
  expect(yaml.decode(t.unknown, text)).toBe(number);
});

test('bytes are !!binary, and a view gives only its own', () => {
  expect(yaml.encode([Uint8Array.of(0, 104, 105, 0).subarray(1, 3), new Uint8Array()])).toBe(
    '- !!binary aGk=\n- !!binary ""\n',
  );
  const long = Uint8Array.from({ length: 10_000 }, (_, index) => index);
  expect(yaml.encode({ long })).toMatch(/^long: !!binary \|\n( {2}\S{1,76}\n)+$/);
  expect(yaml.decode(t.bytes, yaml.encode(long))).toEqual(long);
});

test('a date is quoted ISO text', () => {
  expect(yaml.encode(new Date(0))).toBe('"1970-01-01T00:00:00.000Z"\n');
});

test.each([
  [t.int, 7, '7: a\n'],
  [t.string, '7', '"7": a\n'],
  [t.boolean, true, 'true: a\n'],
  [t.bigint, 2n ** 64n, '18446744073709551616: a\n'],
  [t.bytes, Uint8Array.of(1), '!!binary AQ==: a\n'],
  [t.array(t.int), [1], '? - 1\n: a\n'],
])('Map keys are native (%#)', (keyType, key, text) => {
  const [type, map] = [t.map(keyType, t.string), new Map([[key, 'a']])];
  expect(yaml.encode(map, { type })).toBe(text);
  expect(yaml.decode(type, text)).toEqual(map);
});

test('a kept scalar is spelled as it was, where that still means the same', () => {
  @model({ unknownKeys: 'keep' })
  class Known {
    id = 1;
  }
  const again = (text) => yaml.encode(yaml.decode(Known, text));
  const text = 'id: 1\na: 1.10\nb: 08901\nc:\n  - yes\n  - 0755\n  - 12:30\n  - "1"\n';
  expect(again(text)).toBe(text);
  expect(again('%YAML 1.1\n---\na: 0755\nb: yes\nc: 1e3\n')).toBe('id: 1\na: 493\nb: true\nc: "1e3"\n');
});

test('an object used twice gets no anchor', () => {
  const shared = { a: 1 };
  expect(yaml.encode([shared, shared])).toBe('- a: 1\n- a: 1\n');
});

test('sortedKeys sorts keys that look like indexes too', () => {
  expect(yaml.encode({ 9: 1, 10: 2, b: 3, a: 4 }, { sortedKeys: true })).toBe('"10": 2\n"9": 1\na: 4\nb: 3\n');
});

test('data at the depth limit is written', () => {
  const deep = Array.from({ length: 128 }).reduce((inner) => ({ a: [inner] }), 1);
  expect(yaml.decode(t.unknown, yaml.encode(deep))).toEqual(deep);
});

test('awkward data reads back the same under either version', () => {
  const random = new Random(1);
  for (let round = 0; round < 1000; round++) {
    const data = awkwardData(random);
    const text = yaml.encode(data);
    for (const version of [null, '1.1']) expect(yaml.decode(t.unknown, text, { version }), text).toEqual(data);
  }
});

test.each(['E501', 'e1', 'E50100', 'e+10', '-E-1'])(
  '%s is quoted, since a YAML 1.1 reader takes it for a number',
  (text) => {
    expect(yaml.encode([text])).toBe(`- "${text}"\n`);
    expect(yaml.update('- a\n', [text])).toBe(`- "${text}"\n`);
  },
);
