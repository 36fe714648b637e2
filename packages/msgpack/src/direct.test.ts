// The direct path beside the ordinary steps, in what generated models do not show: the order of the user's code, the
// state between calls, and how much of a document passes as plain data.
import { afterUnmarshal, defineModel, field, hook, model, t } from '@objmap/core';
import { defineCodec } from '@objmap/core/codec';
import { describe, expect, test, vi } from 'vitest';
import { hex } from '../test/hex.js';
import { format } from './format.js';
import { msgpack } from './index.js';
import { Reader } from './read/reader.js';
import { Writer } from './write/writer.js';

function refuse() {
  throw new Error('this is the ordinary path');
}
const onlyDirect = defineCodec({ ...format, decode: refuse, encode: refuse, encodeItem: refuse });

@model({ discriminator: 'kind' })
abstract class Part {
  @field(t.optional(String)) note?: string;
  @field(t.int) id = 0;
}

@model({ tag: 'bolt' })
class Bolt extends Part {
  @field(t.tuple(Number, Number)) size = [1.5, 2];
}

@model({ tag: 'kit' })
class Kit extends Part {
  @field(t.array(() => Part)) parts: Part[] = [];
  @field(t.nullable(t.record(() => Kit))) spares: Record<string, Kit> | null = null;
  @field(t.object({ at: Date, ok: Boolean })) checked = { at: new Date(5), ok: true };
}

const sampleKit = () => Object.assign(new Kit(), { parts: [new Bolt(), new Kit()], spares: { 7: new Kit() } });

/** The same data with the keys of every object in reverse. */
function reversed(data) {
  if (Array.isArray(data)) return data.map(reversed);
  if (data?.constructor !== Object) return data;
  return new Map(
    Object.entries(data)
      .map(([key, value]) => [key, reversed(value)])
      .reverse(),
  );
}

test('no list or map of an ordinary model passes as plain data, whatever the order of its keys', () => {
  const kit = sampleKit();
  const expected = msgpack.encode([kit], { jit: false });
  const backwards = msgpack.encode(reversed(msgpack.decode(t.unknown, expected)));
  const read = vi.spyOn(Reader.prototype, 'value');
  const write = vi.spyOn(Writer.prototype, 'value');
  try {
    expect(onlyDirect.encode([kit])).toEqual(expected);
    expect(onlyDirect.encodeAll([[kit]], { type: t.array(Part) })).toEqual(expected);
    for (const input of [expected, backwards]) expect(onlyDirect.decode(t.array(Part), input)).toStrictEqual([kit]);
    const data = [...read.mock.results.map(({ value }) => value), ...write.mock.calls.map(([value]) => value)];
    expect(data.filter((item) => item instanceof Date).length).toBeGreaterThan(0);
    expect(data.filter((item) => Array.isArray(item) || item?.constructor === Object)).toEqual([]);
  } finally {
    vi.restoreAllMocks();
  }
});

describe("the user's code runs once, in declared order", () => {
  let log = [];
  const logged = {
    unmarshalledBy(text) {
      log.push(text);
      if (text === 'bad') throw new Error('bad');
      return text;
    },
  };

  @model({ unknownKeys: 'warn' })
  class Leaf {
    @field(String, logged) name = '';
    constructor() {
      log.push('new');
    }
    @afterUnmarshal() done() {
      log.push('done');
    }
  }

  class Tree {
    @field(t.optional(Leaf)) first?: Leaf;
    @field(String, { ...logged, aliases: ['old'] }) middle = '';
    @field(t.record(Leaf)) byId = {};
    @field(t.array(Leaf)) last = [];
  }

  function outcome(codec, input) {
    log = [];
    const warnings = [];
    const result = codec.safeDecode(Tree, input, { onWarning: (warning) => warnings.push(warning) });
    return { result, issues: result.error?.issues, warnings, log };
  }

  const leaves = (name) => ({
    first: { name: 'a' },
    old: 'b',
    byId: { 2: { name }, 10: { name: 'd', extra: 1 }, x: { name: 'e' } },
    last: [{ name: 'f' }, { extra: { deep: 1 }, name }],
  });

  test.each(['good', 'bad'])('with %s values, in any order of keys', (name) => {
    const reference = msgpack.with({ jit: false });
    // The first use of a class constructs a blank instance.
    for (const codec of [reference, onlyDirect]) codec.decode(Tree, hex('80'));
    for (const input of [msgpack.encode(leaves(name)), msgpack.encode(reversed(leaves(name)))]) {
      const expected = outcome(reference, input);
      expect(outcome(onlyDirect, input)).toEqual(expected);
      expect(expected.result.ok).toBe(name === 'good');
      expect(expected.warnings.map(({ path }) => path.join('.'))).toEqual(['byId.10.extra', 'last.1.extra']);
    }
  });
});

describe('damage', () => {
  const Pair = t.object({ a: t.int, b: t.optional(t.array(t.int)) });

  test.each([
    ['a repeated key', '83 a161 c3 a162 90 a161 02', { a: 2, b: [] }],
    ['a key that is a number', '82 a161 01 07 07', { a: 1 }],
    ['a key in a longer form than it needs', '81 d90161 01', { a: 1 }],
  ])('%s is read as the ordinary steps read it', (_, input, expected) => {
    expect(msgpack.decode(Pair, hex(input))).toEqual(expected);
  });

  test.each([
    ['under an unknown key', '82 a161 01 a178 a1ff'],
    ['in the first of two equal keys', '83 a162 a1ff a162 90 a161 01'],
    ['beyond the limit of issues', '82 a161 01 a162 94 c3 c3 c3 a1ff'],
  ])('broken text %s is a ParseError', (_, input) => {
    expect(msgpack.safeDecode(Pair, hex(input), { limits: { issues: 1 } }).error.name).toBe('ParseError');
  });
});

describe('state', () => {
  test('a failed call leaves none behind', () => {
    const expected = msgpack.encode(sampleKit(), { jit: false });
    const circular = sampleKit();
    circular.parts.push(circular);
    for (const [bad, message] of [
      [Object.assign(sampleKit(), { checked: 1 }), 'expected an object'],
      [Object.assign(sampleKit(), { note: '\ud800' }), 'note: MessagePack cannot hold'],
      [circular, 'contains itself'],
    ]) {
      expect(() => msgpack.encode(bad)).toThrow(message);
      expect(msgpack.encode(sampleKit())).toEqual(expected);
    }
    expect(() => msgpack.decode(Part, expected.subarray(0, 40))).toThrow('cut short');
    expect(msgpack.decode(Part, expected)).toStrictEqual(sampleKit());
  });

  test('a hook may encode and decode, and fail at it, in the middle of a document', () => {
    const nested = hook(Bolt, {
      marshal(bolt) {
        expect(() => msgpack.encode({ lost: 'text', bad: Symbol() })).toThrow();
        return msgpack.encode(bolt);
      },
      unmarshal(bytes) {
        expect(msgpack.safeDecode(Kit, bytes).ok).toBe(false);
        return msgpack.decode(Bolt, bytes);
      },
    });
    const Box = t.object({ before: String, bolt: Bolt, after: t.array(String) });
    const box = { before: 'x', bolt: new Bolt(), after: ['y'] };
    const bytes = onlyDirect.encode(box, { type: Box, mixins: [nested] });
    expect(bytes).toEqual(msgpack.encode({ ...box, bolt: msgpack.encode(box.bolt) }));
    expect(onlyDirect.decode(Box, bytes, { mixins: [nested] })).toStrictEqual(box);
  });

  test('results share no memory with each other or with the input', () => {
    const Blob = t.object({ typed: t.bytes, untyped: t.unknown, list: t.array(t.int) });
    const make = (fill) => ({ typed: Uint8Array.of(fill), untyped: [Uint8Array.of(fill)], list: [] });
    const [first, second] = [1, 2].map((fill) => onlyDirect.encode(make(fill), { type: Blob }));
    expect(first.buffer).not.toBe(second.buffer);
    expect(first.buffer.byteLength).toBe(first.length);

    const input = Buffer.from(first);
    const values = [input, second].map((bytes) => onlyDirect.decode(Blob, bytes));
    input.fill(0);
    expect(values).toEqual([make(1), make(2)]);
    expect(values[0].list).not.toBe(values[1].list);
  });
});

test('a class that is mostly optional gets the shortest header for the keys that it has', () => {
  const names = Array.from({ length: 20 }, (_, index) => `k${index}`);
  const Wide = t.object(Object.fromEntries(names.map((name) => [name, t.optional(t.int)])));
  for (const size of [0, 15, 16, 19]) {
    const value = Object.fromEntries(names.slice(0, size).map((name) => [name, 1]));
    expect(onlyDirect.encode([value, value], { type: t.array(Wide) })).toEqual(msgpack.encode([value, value]));
  }
});

test('a subclass that loads after the first call is read', () => {
  msgpack.decode(Part, msgpack.encode(new Bolt()));
  @model({ tag: 'nut' })
  class Nut extends Part {}
  expect(msgpack.decode(Part, msgpack.encode(new Nut(), { type: Part }))).toBeInstanceOf(Nut);
});

test('no issue or warning quotes a secret, at any depth inside it', () => {
  class Login {
    @field(t.int, { secret: true }) pin = 0;
    @field(t.optional(t.object({ codes: t.array(t.int) })), { secret: true }) backup?: object;
    @field(t.record(t.array(t.int)), { secret: true }) byHost = {};
  }
  const data = { pin: 'hidden1', backup: { codes: ['hidden2'], hidden3: 1 }, byHost: { hidden4: ['hidden5'] } };
  // Not `onlyDirect`: a document with secrets and issues is read again by the ordinary steps, which see all of its data.
  const [direct, ordinary] = [msgpack, msgpack.with({ jit: false })].map((codec) => {
    const warnings = [];
    const options = { unknownKeys: 'warn', onWarning: (warning) => warnings.push(warning) };
    const reading = codec.safeDecode(Login, msgpack.encode(data), options).error.issues;
    try {
      return codec.encode(Object.assign(new Login(), data));
    } catch (error) {
      return { reading, writing: error.issues, warnings };
    }
  });
  expect(direct).toEqual(ordinary);
  expect(direct.reading).toHaveLength(3);
  expect(JSON.stringify(direct)).not.toMatch(/hidden[125]/);
});

describe('a class that is a list', () => {
  const names = Array.from({ length: 20 }, (_, index) => `k${index}`);
  const fields = Object.fromEntries(names.map((name) => [name, t.optional(t.int)]));
  const Wide = defineModel(class {}, { asArray: true, fields });
  const lastOnly = (length) => Object.assign(new Wide(), length > 0 && { [names[length - 1]]: 1 });
  const listOf = (length) => Array.from({ length }, (_, index) => (index === length - 1 ? 1 : null));

  test.each([0, 1, 15, 16, 20])('ends at item %i, under the shortest header', (length) => {
    const bytes = onlyDirect.encode([lastOnly(length), lastOnly(length)]);
    expect(bytes).toEqual(msgpack.encode([listOf(length), listOf(length)]));
    expect(onlyDirect.decode(t.array(Wide), bytes)).toStrictEqual([lastOnly(length), lastOnly(length)]);
  });

  test('is written by a format whose writer cannot shorten a list', () => {
    const writer = () => Object.assign(new Writer(), { shortenList: undefined });
    const codec = defineCodec({ ...format, direct: { ...format.direct, writer } });
    expect(codec.encode(lastOnly(3))).toEqual(msgpack.encode(listOf(3)));
  });

  test('has an index in the path of a warning, even beside an issue', () => {
    for (const jit of [true, false]) {
      const paths = [];
      const options = { jit, unknownKeys: 'warn', onWarning: ({ path }) => paths.push(path) };
      const { error } = msgpack.safeDecode(Wide, msgpack.encode(['x', ...listOf(20)]), options);
      expect([error.issues[0].path, ...paths]).toEqual([[0], [20]]);
    }
  });
});

test('each format reads and writes untyped data through its own reader and writer', () => {
  const direct = { ...format.direct, reader: vi.fn(format.direct.reader), writer: vi.fn(format.direct.writer) };
  const other = defineCodec({ ...format, name: 'other', direct });
  for (const codec of [msgpack, other]) {
    expect(codec.decode(t.unknown, codec.encode({ a: [1] }, { type: t.unknown }))).toEqual({ a: [1] });
  }
  expect([direct.reader.mock.calls.length, direct.writer.mock.calls.length]).toEqual([1, 1]);
});
