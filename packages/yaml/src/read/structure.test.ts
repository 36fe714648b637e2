import { LimitError, ParseError, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { yaml } from '../index.js';

const read = (text, options?) => yaml.decode(t.unknown, text, options);

describe('keys', () => {
  test('outside t.map a key is its text', () => {
    const text = '200: a\n1.10: b\n1.1: c\n~: d\non: e\n0755: f\n!!int 7: g\n';
    const expected = { 200: 'a', '1.10': 'b', 1.1: 'c', '~': 'd', on: 'e', '0755': 'f', 7: 'g' };
    expect(read(text)).toEqual(expected);
    expect(yaml.decode(t.record(t.string), text)).toEqual(expected);
    expect(yaml.decode(t.object({ on: t.string }), text)).toEqual({ on: 'e' });
  });

  test('in t.map the key type settles it', () => {
    expect([...yaml.decode(t.map(t.int, t.string), '0x10: a\n2: b').keys()]).toEqual([16, 2]);
    expect([...yaml.decode(t.map(t.boolean, t.int), 'yes: 1\nfalse: 2').keys()]).toEqual([true, false]);
    expect([...yaml.decode(t.map(t.string, t.int), '1.10: 1\nNO: 2').keys()]).toEqual(['1.10', 'NO']);
    expect([...yaml.decode(t.map(t.array(t.int), t.int), '[1, 2]: 1').keys()]).toEqual([[1, 2]]);
  });

  test('a Map keeps the order of keys that look like indexes', () => {
    expect([...yaml.decode(t.map(t.string, t.int), 'b: 0\n"2": 1\n"1": 2').keys()]).toEqual(['b', '2', '1']);
    expect([...yaml.decode(t.map(t.number, t.int), '{"-1.5": 0, "2": 1, 1: 2}').keys()]).toEqual([-1.5, 2, 1]);
    expect(read('b: 0\n"2": 1')).toEqual({ b: 0, 2: 1 });
  });

  test('__proto__ is a key like any other', () => {
    for (const text of ['__proto__: {a: 1}', '<<: {__proto__: {a: 1}}', '__proto__: {a: 1}\n1: 2']) {
      const data = read(text);
      expect(Object.getOwnPropertyDescriptor(data, '__proto__').value).toEqual({ a: 1 });
      expect(data.a).toBeUndefined();
    }
  });

  test.each([
    'a: 1\na: 2',
    'a: 1\n"a": 2',
    '1: 1\n1: 2',
    'yes: 1\n"yes": 2',
    '&k a: 1\n*k : 2',
    '{a: 1, b: 2}: 1\n{b: 2, a: 1}: 2',
    '{<<: {a: 0}, a: 1,\n a: 2}',
    '<<: {a: 1}\n<<: {a: 2}',
  ])('%j repeats a key', (text) => {
    expect(() => read(text)).toThrow(/^2:\d+: .* is repeated/);
  });

  test('two keys that come to one under the declared type are a duplicate issue', () => {
    const codes = (type, text) => yaml.safeDecode(type, text).error.issues.map(({ code }) => code);
    expect(codes(t.record(t.string), '1: a\n"1": b')).toEqual(['duplicate']);
    expect(codes(t.map(t.int, t.string), '16: a\n0x10: b')).toEqual(['duplicate']);
  });
});

describe('aliases and merges', () => {
  test('own keys beat merged ones, and an earlier map beats a later one', () => {
    const { c } = read('a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2, w: 2}\nc:\n  x: 0\n  <<: [*a, *b]\n  w: 0\n');
    expect(c).toEqual({ x: 0, y: 1, z: 2, w: 0 });
  });

  test('several << are read, unless they disagree on a key that the map leaves to them', () => {
    const anchors = 'a: &a {x: 1, same: [1]}\nb: &b {x: 2, z: 2, same: [1]}\nc:\n';
    expect(read(`${anchors}  <<: *a\n  <<: *b\n  x: 0\n`).c).toEqual({ x: 0, same: [1], z: 2 });
    expect(read(`${anchors}  x: 0\n  <<: *a\n  <<: *b\n`).c).toEqual({ x: 0, same: [1], z: 2 });
    expect(read(`${anchors}  <<: *a\n  <<: [*a, *b]\n`).c).toEqual({ x: 1, same: [1], z: 2 });
    expect(() => read(`${anchors}  <<: *a\n  <<: *b\n`)).toThrow(
      '5:3: "<<" is repeated, with different values for the key "x"',
    );
  });

  test('a map with several << can be edited', () => {
    const text = 'a: &a {x: 1, both: 0}\nb: &b {z: 2, both: 0}\nc:\n  <<: *a\n  <<: *b\n';
    const edit = (change) => yaml.edit(t.unknown, text, change);
    expect(edit(({ c }) => (c.z = 3))).toBe(`${text}  z: 3\n`);
    expect(edit(({ a }) => (a.both = 1))).toBe(`${text.replace('both: 0', 'both: 1')}  both: 0\n`);
    expect(edit(({ a, c }) => (a.both = c.both = 1))).toBe(`${text.replace('both: 0', 'both: 1')}  both: 1\n`);
    expect(edit(({ b, c }) => (b.z = c.z = 3))).toBe(text.replace('z: 2', 'z: 3'));
    expect(edit(({ c }) => delete c.x)).toBe(text.replace('<<: *a\n  <<: *b', 'both: 0\n  z: 2'));
  });

  test('merges inside each other count against the limit, because each copies the entries again', () => {
    const entries = Array.from({ length: 2000 }, (_, index) => `k${index}: 0`);
    const nested = (levels) => `${'{<<: '.repeat(levels)}{${entries}}${'}'.repeat(levels)}`;
    expect(Object.keys(read(nested(20)))).toHaveLength(2000);
    expect(() => read(nested(250))).toThrow('limits.aliasNodes');
  });

  test('a quoted << is a key, and a plain one needs a map', () => {
    expect(read('"<<": 1')).toEqual({ '<<': 1 });
    for (const text of ['<<: 1', '<<:', '<<: [[]]']) expect(() => read(text)).toThrow('merges a map');
  });

  test('each use of an anchor is a value of its own, settled by its own type', () => {
    const [first, second] = read('[&a [1], *a]');
    expect(second).toEqual(first);
    expect(second).not.toBe(first);
    expect(yaml.decode(t.tuple(t.number, t.string), '[&a 1.10, *a]')).toEqual([1.1, '1.10']);
  });

  test('an alias takes the latest anchor of its name', () => {
    expect(read('[&a 1, *a, &a [&a 2, *a], *a]')).toEqual([1, 1, [2, 2], 2]);
  });

  test('one anchor may be used thousands of times', () => {
    expect(read(`- &a {x: 1}\n${'- *a\n- <<: *a\n'.repeat(1500)}`)).toEqual(Array(3001).fill({ x: 1 }));
  });

  test('the limit is on the expanded size', () => {
    const levels = Array.from({ length: 40 }, (_, n) => `- &a${n + 1} [*a${n}, *a${n}]\n`);
    expect(() => read(`- &a0 x\n${levels.join('')}`)).toThrow('limits.aliasNodes');
    expect(read('[&a [1, 2], *a, *a]', { limits: { aliasNodes: 6 } })).toHaveLength(3);
    expect(() => read('[&a [1, 2], *a, *a]', { limits: { aliasNodes: 5 } })).toThrow(LimitError);
    const bytes = `[&a !!binary ${'AAAA'.repeat(1000)}, *a]`;
    expect(() => read(bytes, { limits: { aliasNodes: 10 } })).toThrow(LimitError);
  });

  test.each([
    ['&a [*a]', 'makes a cycle'],
    ['&a {<<: *a}', 'makes a cycle'],
    ['[*a, &a 1]', 'has no anchor before it'],
  ])('%s is refused', (text, message) => {
    expect(() => read(text)).toThrow(ParseError);
    expect(() => read(text)).toThrow(message);
  });
});

describe('depth', () => {
  const nestings = {
    brackets: (n) => `${'['.repeat(n)}1${']'.repeat(n)}`,
    dashes: (n) => `${'- '.repeat(n)}1`,
    keys: (n) => `${'{a: '.repeat(n)}1${'}'.repeat(n)}`,
    aliases: (n) => `- &a0 1\n${Array.from({ length: n - 1 }, (_, i) => `- &a${i + 1} [*a${i}]\n`).join('')}`,
  };

  test.each(Object.entries(nestings))('%s nest up to the limit and no further', (_, nest) => {
    expect(read(nest(256))).toBeTypeOf('object');
    for (const depth of [257, 2000]) expect(() => read(nest(depth))).toThrow('limits.depth');
  });

  test('a limit that the stack cannot hold still gives a LimitError', () => {
    for (const nest of [nestings.brackets, nestings.dashes]) {
      expect(() => read(nest(20_000), { limits: { depth: Infinity } })).toThrow(LimitError);
    }
  });
});

describe('places of issues', () => {
  const places = (type, text, options?) =>
    yaml.safeDecode(type, text, options).error.issues.map(({ line, column }) => `${line}:${column}`);
  const Item = t.object({ n: t.int });

  test('a value, a missing key and an unknown key', () => {
    const text = '# list\r\n- n: x\r\n- {m: 1}\r\n- n:\r\n';
    expect(places(t.array(Item), text, { unknownKeys: 'error' }).sort()).toEqual(['2:6', '3:3', '3:4', '4:5']);
  });

  test('a merged value is found in its anchor, and an alias where it stands', () => {
    expect(places(t.object({ b: Item, c: Item }), 'a: &a\n  n: &x x\nb: {<<: *a}\nc: {n: *x}')).toEqual(['2:9', '4:8']);
  });

  test('in a !!set, an !!omap and under a number key', () => {
    expect(places(t.set(t.int), '!!set {1, x}')).toEqual(['1:11']);
    expect(places(t.record(t.int), '!!omap [a: 1, b: x]')).toEqual(['1:18']);
    expect(places(t.map(t.int, t.int), '1: 1\n0x10: x')).toEqual(['2:7']);
    expect(places(t.map(t.array(t.int), t.int), '[1]: 1\n[2]: x')).toEqual(['2:6']);
  });

  test('the message names the source, the place and the path', () => {
    expect(() => yaml.decode(t.array(Item), '- n: three', { source: 'a.yaml' })).toThrow(
      'a.yaml:1:6 [0].n: expected an integer, got "three"',
    );
  });
});
