// What other programs and libraries write.
import { ExtData } from '@msgpack/msgpack';
import { field, hook, marshal, model, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { hex } from '../test/hex.js';
import { msgpack } from './index.js';

const bin = (text) => new TextEncoder().encode(text);
const mapOf = (...entries) => new Map(entries.map(([key, value]) => [typeof key === 'string' ? bin(key) : key, value]));

class Counter {
  @field(t.int, { aliases: ['größe'] }) n = 1;
}

@model({ discriminator: 'kind' })
abstract class Pet {}

@model({ tag: 'cat' })
class Cat extends Pet {
  @field(Counter) lives = new Counter();
}

describe.each([true, false])('keys written as bin, with jit: %s', (jit) => {
  const codec = msgpack.with({ jit });

  test('name fields, aliases, tags and the keys of records', () => {
    expect(codec.decode(Counter, hex('81 c4 01 6e 05')).n).toBe(5);
    expect(codec.decode(Counter, hex('82 a1 78 00 c5 0001 6e 05')).n).toBe(5);
    expect(codec.decode(Counter, codec.encode(mapOf(['größe', 6]))).n).toBe(6);
    const cat = codec.decode(Pet, codec.encode(mapOf(['lives', mapOf(['n', 9])], ['kind', 'cat'])));
    expect(cat).toBeInstanceOf(Cat);
    expect(cat.lives.n).toBe(9);
    expect(codec.decode(t.record(t.int), hex('81 c4 01 6e 05'))).toEqual({ n: 5 });
    const either = t.union(t.object({ m: t.int }), t.object({ n: t.int }));
    expect(codec.decode(either, hex('81 c4 01 6e 05'))).toEqual({ n: 5 });
  });

  test('are named as text in issues and warnings', () => {
    expect(() => codec.decode(Counter, hex('81 c4 01 6e c3'))).toThrow('n: expected an integer, got true');
    expect(() => codec.decode(Counter, hex('82 a1 6e 01 c4 01 6e 02'))).toThrow('n: two keys stand for this one');
    const warnings = [];
    const input = codec.encode(mapOf(['kind', 'cat'], ['lives', mapOf(['x', 9])]));
    codec.decode(Pet, input, { unknownKeys: 'warn', onWarning: ({ path }) => warnings.push(path) });
    expect(warnings).toEqual([['lives', 'x']]);
  });

  test('stay bytes where bytes are declared or no type is, and are base64 if they are not UTF-8', () => {
    const expected = mapOf(['n', 5]);
    expect(codec.decode(t.map(t.bytes, t.int), hex('81 c4 01 6e 05'))).toEqual(expected);
    expect(codec.decode(t.unknown, hex('81 c4 01 6e 05'))).toEqual(expected);
    expect(codec.decode(t.record(t.int), hex('81 c4 01 ff 05'))).toEqual({ '/w==': 5 });
  });
});

test.each([true, false])('text in a bytes field is base64, with a warning at its path, with jit: %s', (jit) => {
  const Files = t.object({ plain: t.bytes, hooked: t.array(t.bytes) });
  const input = msgpack.encode({ plain: 'test', hooked: ['test', 'TEST'] });
  const lowered = hook(t.bytes, { unmarshal: (text, ctx) => ctx.unmarshal(t.bytes, text.toLowerCase()) });
  for (const mixins of [[], [lowered]]) {
    const paths = [];
    const files = msgpack.decode(Files, input, { jit, mixins, onWarning: ({ path }) => paths.push(path.join('.')) });
    expect(files.plain).toEqual(hex('b5 eb 2d'));
    expect(paths).toEqual(['plain', 'hooked.0', 'hooked.1']);
  }
});

test.each([true, false])(
  'text that is coerced to a list of bytes is warned of at its own path, with jit: %s',
  (jit) => {
    const paths = [];
    const options = { jit, coerce: true, onWarning: ({ path }) => paths.push(path) };
    msgpack.decode(t.array(t.bytes), msgpack.encode('test'), options);
    expect(paths).toEqual([[]]);
  },
);

describe('an extension', () => {
  const extension = hex('d4 05 2a');

  test.each([String, t.int, Date, t.bytes, t.array(t.int), Counter, t.union(String, Number), t.literal('a')])(
    'is named by its type in a typed place (%#)',
    (type) => {
      const result = msgpack.safeDecode(type, extension);
      expect(result.error.issues).toMatchObject([{ received: 'a MessagePack extension of type 5' }]);
    },
  );

  test('is an issue in another format, unless a hook writes it', () => {
    const value = { list: [msgpack.decode(t.unknown, extension)] };
    expect(() => marshal(value, { format: 'json' })).toThrow(
      expect.objectContaining({
        issues: [
          {
            code: 'unsupported',
            path: ['list', 0],
            message: 'a MessagePack extension of type 5 cannot be written as json unless a hook converts it',
          },
        ],
      }),
    );
    const asText = hook(ExtData, { marshal: ({ type }) => `extension ${type}` });
    expect(marshal(value, { mixins: [asText] })).toEqual({ list: ['extension 5'] });
  });

  test('whose data is a function is told where that data stands, however the maps around it grow', () => {
    const told = [];
    const aligned = () =>
      new ExtData(1, (offset) => {
        told.push(offset);
        return Uint8Array.of(0xee, told.length);
      });
    const wide = (first) => ({ first, ...Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`k${n}`, n])) });
    const bytes = msgpack.encode(wide([aligned(), wide(aligned())]));
    expect(told.map((offset) => [...bytes.subarray(offset, offset + 2)])).toEqual([
      [0xee, 1],
      [0xee, 2],
    ]);
    expect(msgpack.decode(t.unknown, bytes).first[1].k19).toBe(19);
  });
});
