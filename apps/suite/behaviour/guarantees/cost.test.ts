// Cost follows size. `npm run bench:limits -- --server` shows that the bounds here are enough for a real heap.
import { LimitError, t } from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { toml } from '@objmap/toml';
import { xml } from '@objmap/xml';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';

const MIB = 2 ** 20;
const small = { heapSize: 16 * MIB };

function expectRefusal(call, words = 'could fill the memory; the option heapSize sets this limit') {
  expect(call).toThrow(LimitError);
  expect(call).toThrow(words);
}

const nested = (depth, inner) => (depth === 0 ? inner : { a: nested(depth - 1, inner) });

describe.each([
  ['JSON', json, {}],
  ['MessagePack', msgpack, {}],
  ['YAML', yaml, {}],
  ['TOML', toml, {}],
  ['XML', xml, { root: 'r' }],
])('in %s', (_, codec: typeof json, options) => {
  const documentOf = (count) => codec.encode({ a: Array.from({ length: count }, () => ({})) }, options);

  test('heapSize holds below the safe size, and together with limits.bytes', () => {
    const document = documentOf(70_000);
    expect(document.length).toBeLessThan(MIB);
    expectRefusal(() => codec.decode(t.unknown, document, small));
    expectRefusal(() => codec.decode(t.unknown, document, { ...small, limits: { bytes: MIB } }));
    expectRefusal(() => codec.with({ limits: { bytes: MIB } }).decode(t.unknown, document, small));
    expect(codec.decode(t.object({ a: t.array(t.unknown) }), documentOf(1000), small).a).toHaveLength(1000);
  });
});

test.each([
  ['JSON', json],
  ['MessagePack', msgpack],
  ['YAML', yaml],
])('in %s, the documents of decodeAll share one heap, and those of a stream do not', async (_, codec: typeof json) => {
  const input = codec.encodeAll(Array(300).fill(Array(500).fill([])));
  expectRefusal(() => codec.decodeAll(t.unknown, input, small));
  let count = 0;
  for await (const _ of codec.decodeStream(t.unknown, [input], small)) count++;
  expect(count).toBe(300);
});

test('heapSize holds for an edit', () => {
  expectRefusal(() => json.edit(t.unknown, `[${'{},'.repeat(20_000)}0]`, () => {}, small));
  expectRefusal(() => toml.update(`a = [${'1,'.repeat(6000)}]`, {}, small));
  expectRefusal(() => yaml.edit(t.array(t.int), `[${'1,'.repeat(10_000)}]`, (list) => list.push(1), small));
});

test('unknown keys deep down give only so many warnings, and the last says so', () => {
  const Tree = t.object({ a: t.optional(() => Tree) });
  const keys = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`k${index}`, 1]));
  const warningsAt = (depth) => {
    const messages = [];
    const onWarning = ({ message }) => messages.push(message);
    msgpack.decode(Tree, msgpack.encode(nested(depth, keys)), { unknownKeys: 'warn', onWarning });
    return messages;
  };
  expect(warningsAt(20)).toHaveLength(500);
  expect(warningsAt(200).slice(99)).toEqual([
    expect.stringContaining('"k99"'),
    expect.stringContaining('more unknown keys'),
  ]);
});

describe('what is written back', () => {
  const deep = nested(200, Array(10_000).fill(1));

  test('is refused if its indentation would fill the heap', () => {
    expectRefusal(() => json.encode(deep, small));
    expectRefusal(() => yaml.encode(deep, small));
    expectRefusal(() => xml.encode(deep, { ...small, root: 'r' }));
    expectRefusal(() => yaml.encode(nested(200, 'a\n'.repeat(10_000)), small));
    expect(json.encode(deep, { ...small, pretty: false })).toBe(JSON.stringify(deep));
  });

  test('is refused if XML would repeat a long key too often', () => {
    const data = { ['k'.repeat(10_000)]: Array(1000).fill(1) };
    expectRefusal(() => xml.encode(data, { ...small, root: 'r' }));
    expect(json.decode(t.unknown, json.encode(data, small))).toEqual(data);
  });

  test('is refused without heapSize too, where aliases stand deep down', () => {
    const listOf = (item) => `[${`${item},`.repeat(90)}]`;
    const text = `a: &a ${listOf(1)}\nb: &b ${listOf('*a')}\nc: ${'['.repeat(240)}${listOf('*b')}${']'.repeat(240)}`;
    const data = yaml.decode(t.unknown, text);
    expectRefusal(() => json.encode(data));
    expectRefusal(() => yaml.encode(data));
  });

  test('does not repeat a long name in each TOML header', () => {
    const data = {
      ['k'.repeat(10_000)]: Object.fromEntries(Array.from({ length: 1000 }, (_, key) => [`t${key}`, {}])),
    };
    const text = toml.encode(data);
    expect(text.length).toBeLessThan(30_000);
    expect(toml.decode(t.unknown, text)).toEqual(data);
  });
});

describe('YAML', () => {
  test('bounds what aliases expand to by heapSize', () => {
    const manyNodes = `a: &a [${'1,'.repeat(100)}]\nb: [${'*a,'.repeat(100)}]`;
    const muchText = `a: &a ${'x'.repeat(10_000)}\nb: [${'*a,'.repeat(100)}]`;
    for (const text of [manyNodes, muchText]) {
      expectRefusal(
        () => yaml.decode(t.unknown, text, small),
        /^2:\d+: expanding the aliases could fill the memory/ as never,
      );
      expect(yaml.decode(t.unknown, text)).toHaveProperty('b.length', 100);
    }
  });

  test('adds up what the aliases of several documents expand to', () => {
    const document = `---\na: &a [${'1,'.repeat(50)}]\nb: [${'*a,'.repeat(50)}]\n`;
    expect(yaml.decodeAll(t.unknown, document.repeat(2), small)).toHaveLength(2);
    expectRefusal(() => yaml.decodeAll(t.unknown, document.repeat(5), small));
    expectRefusal(() => yaml.editAll(t.unknown, document.repeat(5), () => {}, small));
  });

  test('refuses a tag prefix that is too long to copy into each tag', () => {
    const withPrefix = (length) => `%TAG ! ${'p'.repeat(length)}\n---\n[${'!a 1,'.repeat(2000)}]`;
    expectRefusal(() => yaml.decode(t.unknown, withPrefix(10_000)), '%TAG prefix is too long');
    expect(yaml.decode(t.unknown, withPrefix(100), { tags: 'keep' })).toHaveLength(2000);
  });
});

test('a type that uses its part twice at each of many levels is ready at once', () => {
  let type = t.int;
  for (let level = 0; level < 60; level++) type = t.object({ left: t.optional(type), right: t.optional(type) });
  expect(json.decode(type, '{"left":{"right":{}}}')).toEqual({ left: { right: {} } });
});
