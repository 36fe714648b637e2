import { t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { Tagged, yaml } from './index.js';

const keeping = yaml.with({
  tags: 'keep',
  onWarning: (issue) => {
    throw new Error(issue.message);
  },
});

describe("tags: 'keep'", () => {
  test.each([
    ['!Ref vpc', new Tagged('!Ref', 'vpc')],
    ['!Size 5', new Tagged('!Size', 5)],
    ['!Size "5"', new Tagged('!Size', '5')],
    ['!reset null', new Tagged('!reset', null)],
    ['!secret 0755', new Tagged('!secret', '0755')],
    ['!Version 1.10', new Tagged('!Version', 1.1)],
    ['!!python/name:os.getcwd ""', new Tagged('!!python/name:os.getcwd', '')],
    ['!<tag:example.org,2030:a> b', new Tagged('tag:example.org,2030:a', 'b')],
    ['!a%20b c', new Tagged('!a%20b', 'c')],
    ['!!a%20%21%C3%A9 b', new Tagged('!!a !é', 'b')],
    ['!Sub |\n  one\n  two', new Tagged('!Sub', 'one\ntwo\n')],
    ['!Join\n  - a\n  - !Ref b', new Tagged('!Join', ['a', new Tagged('!Ref', 'b')])],
    ['!Thing\n  a: b', new Tagged('!Thing', { a: 'b' })],
    ['!reset []', new Tagged('!reset', [])],
  ])('reads %j, and writes it back as it was', (source, value) => {
    const text = `key: ${source}\n`;
    const data = keeping.decode(t.unknown, text);
    expect(data).toStrictEqual({ key: value });
    expect(yaml.encode(data)).toBe(text);
  });

  test('a changed value loses its old spelling', () => {
    const tagged = keeping.decode(t.unknown, '!Version 1.10');
    tagged.value = 2;
    expect(yaml.encode(tagged)).toBe('!Version 2\n');
  });

  test('standard tags are still applied', () => {
    expect(keeping.decode(t.unknown, '[!!str 1, !!int "2", ! 3]')).toEqual(['1', 2, '3']);
  });

  test('a tagged map can be merged', () => {
    expect(keeping.decode(t.unknown, 'a: &a !T {x: v}\nb: {<<: *a}').b).toEqual({ x: 'v' });
  });

  test('a repeated key with a tag is found', () => {
    expect(() => keeping.decode(t.unknown, '!a k: 1\n!a k: 2')).toThrow('2:4: this key is repeated');
    expect(keeping.decode(t.unknown, '!a k: 1\n!b k: 2').size).toBe(2);
  });
});

test.each([
  [new Tagged('Ref', 'a'), '"Ref" is not a tag'],
  [new Tagged('!a b', 'a'), '"!a b" is not a tag'],
  [new Tagged('!', 'a'), '"!" is not a tag'],
  [new Tagged('!a', new Tagged('!b', 1)), 'only one tag'],
  [new Tagged('!a', new Uint8Array(1)), 'only one tag'],
])('%o cannot be written', (tagged, message) => {
  expect(() => yaml.encode({ tagged })).toThrow(message);
});

test('the option takes two values', () => {
  expect(() => yaml.with({ tags: true })).toThrow("'warn' or 'keep'");
});

test('a message cuts a long scalar between characters', () => {
  const start = 'a'.repeat(47);
  expect(() => yaml.decode(t.unknown, `!!int ${start}😀😀`)).toThrow(`"${start}…" does not fit the tag !!int`);
});
