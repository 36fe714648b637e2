import { field, hook, MappingError, ObjmapError, t } from '@objmap/core';
import { describe, expect, test, vi } from 'vitest';
import { JsonClass, json } from './index.js';

const compact = json.with({ pretty: false });

enum Tide {
  Ebb,
  Flood,
}

describe('layout', () => {
  const data = { a: [1, 'x\ty'] };

  test('is pretty by default, and one line on request', () => {
    expect(json.encode(data)).toBe('{\n  "a": [\n    1,\n    "x\\ty"\n  ]\n}');
    expect(json.encode(data, { pretty: false, spacing: 4 })).toBe('{"a":[1,"x\\ty"]}');
  });

  test.each([0, 4, 12])('spacing %i', (spacing) => {
    const pad = ' '.repeat(spacing);
    expect(json.encode(data, { spacing })).toBe(`{\n${pad}"a": [\n${pad}${pad}1,\n${pad}${pad}"x\\ty"\n${pad}]\n}`);
  });

  test.each([{ spacing: -1 }, { spacing: 1.5 }, { pretty: 1 }, { jsonc: 'yes' }, { nonFinite: 'skip' }])(
    'refuses %j',
    (options) => {
      expect(() => json.encode(1, options)).toThrow(ObjmapError);
      expect(() => json.encode(1, options)).toThrow(Object.keys(options)[0]);
    },
  );

  test('sortedKeys sorts integer-like keys too, by default or by a comparator', () => {
    const keys = { b: 2n ** 64n, 10: 0, a: { z: 0, y: 0 }, 9: 0 };
    expect(compact.encode(keys, { sortedKeys: true })).toBe(
      '{"10":0,"9":0,"a":{"y":0,"z":0},"b":18446744073709551616}',
    );
    expect(compact.encode(keys, { sortedKeys: (a, b) => (a < b ? 1 : -1) })).toBe(
      '{"b":18446744073709551616,"a":{"z":0,"y":0},"9":0,"10":0}',
    );
  });

  test('enums go by name, or by value', () => {
    const type = t.array(t.enum(Tide));
    expect(compact.encode([Tide.Ebb, Tide.Flood], { type })).toBe('["Ebb","Flood"]');
    expect(compact.encode([Tide.Ebb, Tide.Flood], { type, enumsAsValue: true })).toBe('[0,1]');
  });

  test('with() changes the defaults of a new codec only', () => {
    const type = t.object({ tide: t.enum(Tide), at: t.int });
    const terse = json.with({ pretty: false, sortedKeys: true, enumsAsValue: true });
    expect(terse.encode({ tide: Tide.Flood, at: 6 }, { type })).toBe('{"at":6,"tide":1}');
    expect(json.encode({ tide: Tide.Flood, at: 6 }, { type })).toBe('{\n  "tide": "Flood",\n  "at": 6\n}');
  });

  test('a store that is read, added to and written again keeps all its entries', () => {
    const Store = t.record(t.object({ length: t.int, initial: String }));
    let text = '{}';
    for (const word of ['fjord', 'tarn', 'Öre']) {
      text = json.encode({ ...json.decode(Store, text), [word]: { length: word.length, initial: word[0] } });
    }
    expect(JSON.parse(text)).toEqual({
      fjord: { length: 5, initial: 'f' },
      tarn: { length: 4, initial: 't' },
      Öre: { length: 3, initial: 'Ö' },
    });
  });
});

describe('numbers', () => {
  test('bigints are bare digits, and untyped doubles never turn into integers', () => {
    const data = [5n, -(2n ** 70n), -0, 1e20, 2 ** 53, 1e300];
    const text = compact.encode(data);
    expect(text).toBe('[5,-1180591620717411303424,-0.0,1e+20,9.007199254740992e+15,1e+300]');
    expect(json.decode(t.unknown, text)).toEqual([5, ...data.slice(1)]);
    expect(json.encode(2n ** 53n + 1n)).toBe('9007199254740993');
    expect(json.decode(t.number, json.encode(-0, { type: t.number }))).toBe(-0);
  });

  test('no string is taken for a large integer', () => {
    const stringify = vi.spyOn(JSON, 'stringify');
    compact.encode([2n ** 64n]);
    const [marker] = JSON.parse(stringify.mock.results.at(-1).value);
    stringify.mockRestore();
    const data = { [marker]: marker, quoted: `"${marker}`, id: 2n ** 64n, digits: '18446744073709551616' };
    expect(json.decode(t.unknown, compact.encode(data))).toEqual(data);
  });

  test('what hooks return is carried too', () => {
    const mixins = [
      hook(Date, { marshal: (date) => ({ nanos: BigInt(date.getTime()) * 10n ** 6n }) }),
      hook(URL, { marshal: (_, ctx) => [ctx.marshal(2n ** 64n)] }),
    ];
    const type = t.tuple(Date, URL);
    expect(compact.encode([new Date(1e12), new URL('file:///')], { type, mixins })).toBe(
      '[{"nanos":1000000000000000000},[18446744073709551616]]',
    );
  });

  test('an integer that could not be read back is refused', () => {
    expect(() => json.encode(10n ** 4096n)).toThrow('limits.digits');
  });

  test('nonFinite', () => {
    const data = [Number.NaN, Infinity, -Infinity];
    expect(() => json.encode(data)).toThrow(MappingError);
    expect(() => json.encode(data, { type: t.array(Number) })).toThrow(
      '[2]: JSON has no -Infinity; see the option nonFinite',
    );
    expect(compact.encode(data, { nonFinite: 'null' })).toBe('[null,null,null]');
    expect(compact.encode(data, { nonFinite: 'literal' })).toBe('[NaN,Infinity,-Infinity]');
  });
});

test('dates, bytes, map keys and lone surrogates are written as text, and read back', () => {
  const type = t.tuple(Date, Uint8Array, t.map(t.int, Boolean), String);
  const value = [new Date(0), Uint8Array.of(1, 255), new Map([[7, true]]), '\ud800'];
  const text = compact.encode(value, { type });
  expect(text).toBe('["1970-01-01T00:00:00.000Z","Af8=",{"7":true},"\\ud800"]');
  expect(json.decode(type, text)).toEqual(value);
});

test('JsonClass', () => {
  class Ticket extends JsonClass(undefined, { pretty: false }) {
    @field(BigInt, { name: 'no' }) id!: bigint;
  }
  const ticket = Ticket.fromJson('{"no": 9007199254740993}');
  expect(ticket).toBeInstanceOf(Ticket);
  expect(ticket.toJson()).toBe('{"no":9007199254740993}');
  expect(JSON.stringify({ ticket })).toBe('{"ticket":{"no":"9007199254740993"}}');
});
