import { ExtData } from '@msgpack/msgpack';
import { field, hook, MappingError, t } from '@objmap/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MsgpackClass, msgpack } from '../index.js';

const hex = (value, options) => Buffer.from(msgpack.encode(value, options)).toString('hex');

describe('numbers', () => {
  test.each([
    [5n, '05'],
    [-32n, 'e0'],
    [-33n, 'd0df'],
    [255n, 'ccff'],
    [65_536n, 'ce00010000'],
    [2n ** 40n, 'cf0000010000000000'],
    [-(2n ** 40n), 'd3ffffff0000000000'],
  ])('%s takes its shortest form, as a number and as a bigint', (value, expected) => {
    expect([hex(value), hex(Number(value))]).toEqual([expected, expected]);
  });

  test.each([
    [2n ** 64n - 1n, 'cfffffffffffffffff'],
    [-(2n ** 63n), 'd38000000000000000'],
    [-(2n ** 53n) - 1n, 'd3ffdfffffffffffff'],
    [-0, 'cb8000000000000000'],
    [2 ** 60, 'cb43b0000000000000'],
    [Infinity, 'cb7ff0000000000000'],
  ])('%s comes back', (value, expected) => {
    expect(hex(value)).toBe(expected);
    expect(msgpack.decode(t.unknown, msgpack.encode(value))).toBe(value);
  });

  test.each([2n ** 64n, 2n ** 64n + 5n, -(2n ** 63n) - 1n])('%s is decimal text', (value) => {
    expect(hex(value)).toBe(hex(`${value}`));
    expect(msgpack.decode(t.bigint, msgpack.encode(value))).toBe(value);
  });

  test('an integer that could not be read back is refused', () => {
    expect(() => msgpack.encode(10n ** 4096n)).toThrow('limits.digits');
  });
});

describe('maps', () => {
  test('keep the type of their keys', () => {
    expect(hex(new Map([[7, 'a']]))).toBe('8107a161');
    expect(hex(new Map([[new Date(1000), new Map([[2n ** 63n, -0]])]]))).toBe(
      '81d6ff0000000181cf8000000000000000cb8000000000000000',
    );
  });

  test.each([
    [0, '80'],
    [7, '87'],
    [8, '88'],
    [15, '8f'],
    [16, 'de0010'],
    [40_000, 'de9c40'],
    [65_536, 'df00010000'],
  ])('of %i entries have the header %s', (size, header) => {
    const map = new Map(Array.from({ length: size }, (_, at) => [at, true]));
    expect(hex(map).slice(0, header.length)).toBe(header);
    expect([...msgpack.decode(t.map(t.int, Boolean), msgpack.encode(map))]).toEqual([...map]);
  });

  test('sortedKeys', () => {
    expect(hex({ b: 1, 10: 2, 9: 3 }, { sortedKeys: true })).toBe('83a2313002a13903a16201');
    expect(hex({ a: -0 }, { sortedKeys: true })).toBe('81a161cb8000000000000000');
  });
});

describe('extensions', () => {
  test.each(['d40107', 'd880000102030405060708090a0b0c0d0e0f', 'c7007f', 'c70300010203', 'd5000102'])(
    '%s survives t.unknown',
    (input) => {
      const type = t.object({ x: t.unknown });
      expect(hex(msgpack.decode(type, Buffer.from(`81a178${input}`, 'hex')), { type })).toBe(`81a178${input}`);
    },
  );

  test('one of another copy of the library is written', async () => {
    const other = await import('@msgpack/msgpack/dist.esm/ExtData.mjs');
    expect(other.ExtData).not.toBe(ExtData);
    class Derived extends other.ExtData {}
    expect(hex([new other.ExtData(5, Uint8Array.of(1)), new Derived(6, Uint8Array.of(2))])).toBe('92d40501d40602');
    const mixins = [hook(URL, { marshal: () => new other.ExtData(9, Uint8Array.of(3)) })];
    expect(hex(new URL('a:b'), { mixins })).toBe('d40903');
  });

  test('a model with a type and data is not taken for one', () => {
    class Packet {
      @field(t.int) type = 5;
      @field(t.bytes) data = Uint8Array.of(1);
    }
    expect(hex(new Packet())).toBe(hex({ type: 5, data: Uint8Array.of(1) }));
    expect(hex(new Packet())).toMatch(/^82/);
  });

  test.each([
    [300, new Uint8Array(), 'from -128 to 127, not 300'],
    [1.5, new Uint8Array(), 'from -128 to 127, not 1.5'],
    [1, 'text', 'is a Uint8Array'],
  ])('one of type %s with %j is refused at its path, after a sound one too', (type, data, cause) => {
    const value = { list: [new ExtData(1, Uint8Array.of(1)), new ExtData(type, data)] };
    expect(() => msgpack.encode(value)).toThrow(new RegExp(`list\\[1\\]: .*${cause}`));
  });

  test('one is no record', () => {
    expect(msgpack.safeDecode(t.record(t.unknown), Buffer.from('d40107', 'hex')).ok).toBe(false);
  });

  test('a hook can write and read one', () => {
    const mixins = [
      hook(URL, {
        marshal: (url) => new ExtData(9, Buffer.from(url.href)),
        unmarshal: ({ data }) => new URL(Buffer.from(data).toString()),
      }),
    ];
    expect(hex(new URL('a:b'), { type: URL, mixins })).toBe('c70309613a62');
    expect(msgpack.decode(URL, Buffer.from('c70309613a62', 'hex'), { mixins }).href).toBe('a:b');
    expect(() => msgpack.encode(new ExtData(300, new Uint8Array()))).toThrow(MappingError);
  });

  test.each([-8.64e15, -1, 0, 1, 2 ** 32 * 1000, 2 ** 34 * 1000 - 1, 2 ** 34 * 1000, 8.64e15])(
    'the Date at %i ms comes back',
    (time) => {
      expect(msgpack.decode(Date, msgpack.encode(new Date(time))).getTime()).toBe(time);
    },
  );
});

test('a real U+FFFD, and a number whose bytes spell a surrogate, are written', () => {
  const value = ['\ufffd', 0xeda080];
  expect(msgpack.decode(t.unknown, msgpack.encode(value))).toEqual(value);
});

test.each([0, 1, 2, 80, 81, 82].map((length) => `${'x'.repeat(length)}\udc00`).concat('\ud83d', '\udc00\ud83d'))(
  'a lone surrogate is an issue at its path (%#)',
  (text) => {
    for (const [value, path] of [
      [{ list: ['😀', text] }, ['list', 1]],
      [{ [text]: 1 }, [text]],
      [new Map([[4, text]]), [4]],
    ]) {
      expect(() => msgpack.encode(value)).toThrow(
        expect.objectContaining({ issues: [expect.objectContaining({ code: 'unsupported', path })] }),
      );
    }
  },
);

test('each result owns its bytes', () => {
  const first = msgpack.encode('first');
  msgpack.encode('other');
  expect(Buffer.from(first.buffer).toString('hex')).toBe('a56669727374');
});

test('any mixture of values comes back', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        fc.constantFrom(null, true, -0, '\ufeff'),
        fc.double(),
        fc.maxSafeInteger(),
        fc.bigInt(2n ** 53n, 2n ** 64n - 1n),
        fc.string({ unit: 'binary' }),
        fc.uint8Array(),
        fc.date({ noInvalidDate: true }),
      ),
      fc.array(tie('value')),
      fc.array(fc.tuple(fc.constantFrom('a', '1', '__proto__', 'é'), tie('value'))).map(Object.fromEntries),
      fc.array(fc.tuple(fc.integer(), tie('value')), { minLength: 1 }).map((entries) => new Map(entries)),
    ),
  }));
  const property = fc.property(value, (data) => {
    expect(msgpack.decode(t.unknown, msgpack.encode(data))).toEqual(data);
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test('MsgpackClass', () => {
  class Probe extends MsgpackClass() {
    @field(Date) at = new Date(1000);
  }
  expect(Buffer.from(new Probe().toMsgpack()).toString('hex')).toBe('81a26174d6ff00000001');
  expect(Probe.fromMsgpack(new Probe().toMsgpack())).toStrictEqual(new Probe());
});
