import { field, marshal, model, t, unmarshal } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import {
  expectRead,
  expectReadIssues,
  expectRewrite,
  expectRoundTrip,
  expectWrite,
  expectWriteIssues,
  formats,
  make,
} from '../support/formats.js';

class Part {
  @field(String) sku!: string;
}
enum Size {
  Small,
  Large,
}
const part = make(Part, { sku: 'a' });
const day = new Date('2031-03-04');

test.each([
  ['an array', t.array(Part), [part], [{ sku: 'a' }]],
  ['an empty array', t.array(Part), [], []],
  ['arrays in an array', t.array(t.array(t.int)), [[1], [], [2, 3]], [[1], [], [2, 3]]],
  ['a set', t.set(t.dateOnly), new Set([day]), ['2031-03-04']],
  ['a tuple', t.tuple(String, Part, t.nullable(t.int)), ['a', part, null], ['a', { sku: 'a' }, null]],
  ['a record', t.record(Part), { x: part, '': part }, { x: { sku: 'a' }, '': { sku: 'a' } }],
  ['a map', t.map(String, t.set(t.int)), new Map([['x', new Set([1])]]), { x: [1] }],
  ['an object', t.object({ part: Part, on: t.dateOnly }), { part, on: day }, { part: { sku: 'a' }, on: '2031-03-04' }],
  ['a class behind an arrow', t.array(() => Part), [part], [{ sku: 'a' }]],
])('%s goes there and back', (_, type, value, data) => {
  expectRoundTrip(type, value, data);
});

test.each([
  ['an array', t.array(t.int), { 0: 1, length: 1 }, [['type']]],
  [
    'an array',
    t.array(t.int),
    [1, null, 'x'],
    [
      ['type', 1],
      ['type', 2],
    ],
  ],
  ['a set', t.set(t.int), [1, 1, 'x'], [['type', 2]]],
  ['a tuple', t.tuple(t.int, t.int), [1, 'x'], [['type', 1]]],
  ['a tuple', t.tuple(t.int, t.int), [1], [['value']]],
  ['a tuple', t.tuple(t.int, t.int), [1, 2, 3], [['value']]],
  ['a record', t.record(t.int), [1], [['type']]],
  ['a record', t.record(t.int), { a: 1, 7: 'x' }, [['type', '7']]],
  ['a map', t.map(String, t.int), { a: 'x' }, [['type', 'a']]],
  [
    'an object',
    t.object({ a: t.int, b: t.int }),
    { b: 'x' },
    [
      ['missing', 'a'],
      ['type', 'b'],
    ],
  ],
  ['a class', Part, ['a'], [['type']]],
  ['a class', Part, 'a', [['type']]],
  ['a class', Part, null, [['type']]],
])('%s refuses wrong data (row %#)', (_, type, data, issues) => {
  expectReadIssues(type, data, issues);
});

test.each([
  ['a set as an array', t.array(t.int), new Set([1]), [['type']]],
  ['an array as a set', t.set(t.int), [1], [['type']]],
  ['a long tuple', t.tuple(t.int), [1, 2], [['value']]],
  ['a Map as a record', t.record(t.int), new Map([['a', 1]]), [['type']]],
  ['a Date as a record', t.record(t.int), day, [['type']]],
  ['an object as a map', t.map(String, t.int), { a: 1 }, [['type']]],
  ['a Map as an object', t.object({ a: t.optional(t.int) }), new Map([['a', 1]]), [['type']]],
  ['a plain object as an instance', t.array(Part), [{ sku: 'a' }], [['type', 0]]],
  ['a wrong value in a set', t.set(t.int), new Set([1, 'x']), [['type', 1]]],
])('writing %s is an issue', (_, type, value, issues) => {
  expectWriteIssues(value, issues, { type });
});

test('a hole in an array is not ignored', () => {
  expectWriteIssues(Object.assign([], { 0: 1, 2: 3 }), [['missing', 1]], { type: t.array(t.int) });
});

test('an optional element keeps its place as null', () => {
  expectRoundTrip(t.array(t.optional(t.int)), [1, undefined, 3], [1, null, 3]);
});

test('a set drops repeats and keeps the order', () => {
  expectRewrite(t.set(t.int), [3, 1, 3, 2], [3, 1, 2]);
});

test('values with no type are written by their run-time type', () => {
  expectWrite(
    [part, { set: new Set([1]), map: new Map([['k', part]]) }],
    [{ sku: 'a' }, { set: [1], map: { k: { sku: 'a' } } }],
  );
});

test('t.object follows the settings of the class around it', () => {
  @model({ rename: 'snake_case', unknownKeys: 'error', skipNull: true })
  class Parcel {
    @field(t.object({ zipCode: String, careOf: t.nullable(String) })) sendTo = { zipCode: '', careOf: null };
  }
  expectRoundTrip(Parcel, make(Parcel, { sendTo: { zipCode: 'N1', careOf: null } }), { send_to: { zip_code: 'N1' } });
  expectReadIssues(Parcel, { send_to: { zip_code: 'N1', x: 1 } }, [['unknown_key', 'send_to', 'x']]);
});

describe('the keys of a map', () => {
  test.each([
    ['integers', t.int, -7, '-7'],
    ['numbers', Number, 1.5, '1.5'],
    ['infinite', Number, -Infinity, '-Infinity'],
    ['booleans', Boolean, false, 'false'],
    ['bigints', BigInt, 2n ** 60n, '1152921504606846976'],
    ['days', t.dateOnly, day, '2031-03-04'],
    ['dates', Date, day, '2031-03-04T00:00:00.000Z'],
    ['enums', t.enum(Size), Size.Large, 'Large'],
    ['literals', t.literal(1, 2), 2, '2'],
    ['digits in strings', String, '007', '007'],
    ['bytes', t.bytes, new Uint8Array([1]), 'AQ=='],
  ])('may be %s', (_, keyType, key, text) => {
    const type = t.map(keyType, String);
    const map = new Map([[key, 'v']]);
    expect(marshal(map, { type })).toStrictEqual({ [text]: 'v' });
    expectRead(type, { [text]: 'v' }, map, { except: ['yaml', 'msgpack'] });
    for (const { name, read, write } of formats) expect(read(type, write(map, { type })), name).toStrictEqual(map);
  });

  test('may be enums written by number', () => {
    const type = t.map(t.enum(Size), t.int);
    const map = new Map([[Size.Large, 1]]);
    for (const { name, read, write } of formats)
      expect(read(type, write(map, { type, enumsAsValue: true })), name).toStrictEqual(map);
  });

  test('that are lists go only where keys are native', () => {
    const type = t.map(t.tuple(t.int), t.int);
    const map = new Map([[[1], 2]]);
    expectWriteIssues(map, [['unsupported', 0]], { type, except: ['yaml', 'msgpack'] });
    expectRoundTrip(type, map, map, { except: ['plain', 'json', 'yaml'] });
  });

  test('that are text stay text where the type allows it', () => {
    const map = new Map([
      ['007', 1],
      ['true', 2],
      ['null', 3],
    ]);
    for (const key of [t.union(t.int, String), t.unknown, t.nullable(String)])
      expectRoundTrip(t.map(key, t.int), map, Object.fromEntries(map));
  });

  test('are checked', () => {
    expectReadIssues(t.map(t.int, t.int), { x: 1 }, [['type', 'x']]);
    expectReadIssues(t.map(t.int, t.int), { '': 1 }, [['type', '']]);
    expectWriteIssues(new Map([['x', 1]]), [['type', 'x']], { type: t.map(t.int, t.int) });
  });

  test('that share a spelling are duplicates', () => {
    const map = new Map([
      [1, 'a'],
      ['1', 'b'],
    ]);
    expectWriteIssues(map, [['duplicate', '1']], {
      type: t.map(t.union(t.int, String), String),
      except: ['yaml', 'msgpack'],
    });
    const days = new Map([
      [new Date(day), 1],
      [new Date(day), 2],
    ]);
    expectWriteIssues(days, [['duplicate', '2031-03-04']], { type: t.map(t.dateOnly, t.int) });
  });

  test('that read as one value are duplicates', () => {
    expectReadIssues(t.map(Number, String), { '1.50': 'a', '1.5': 'b' }, [['duplicate', '1.5']], {
      except: ['yaml', 'msgpack'],
    });
    expectReadIssues(t.map(t.enum(Size), String), { 1: 'a', Large: 'b' }, [['duplicate', 'Large']], {
      except: ['yaml', 'msgpack'],
    });
  });

  test.each(formats)(
    'keep their order in $name, but for integer-like ones that pass through an object',
    ({ name, read, write }) => {
      const order = (key, keys) => {
        const type = t.map(key, t.int);
        return [...read(type, write(new Map(keys.map((each) => [each, 0])), { type })).keys()].join();
      };
      expect(order(String, ['b', 'c', 'a'])).toBe('b,c,a');
      expect(order(t.int, [9, 2])).toBe(name === 'yaml' || name === 'msgpack' ? '9,2' : '2,9');
      expect(order(String, ['b', '9', '2'])).toBe(name === 'yaml' ? 'b,9,2' : '2,9,b');
    },
  );
});

describe('the input', () => {
  const freeze = (data) => {
    for (const value of Object.values(data)) if (value && typeof value === 'object') freeze(value);
    return Object.freeze(data);
  };

  test('is neither changed nor shared', () => {
    const type = t.object({ list: t.array(t.int), names: t.record(String), pair: t.tuple(t.int) });
    const data = freeze({ list: [1], names: { a: 'b' }, pair: [1] });
    for (const copy of [unmarshal(type, data), marshal(data, { type })]) {
      expect(copy).toStrictEqual(data);
      expect([copy, ...Object.values(copy)].some(Object.isFrozen)).toBe(false);
    }
  });

  test('may be an object with no prototype', () => {
    expect(unmarshal(Part, Object.assign(Object.create(null), { sku: 'a' }))).toStrictEqual(part);
  });

  describe.each(['__proto__', 'constructor', 'toString', 'hasOwnProperty'])('may have the key %s', (key) => {
    const data = { [key]: { sku: 'a' } };

    test.each(formats)('in $name', ({ read, write, toWire, fromWire }) => {
      class Named {
        @field(Part, { name: key }) part!: Part;
      }
      @model({ unknownKeys: 'keep' })
      class Keeper {}
      for (const type of [t.record(Part), t.map(String, Part), t.object({ [key]: Part }), t.unknown, Named, Keeper]) {
        const written = fromWire(write(read(type, toWire(data)), { type }));
        expect(Object.entries(written)).toEqual([[key, { sku: 'a' }]]);
        expect(Object.getPrototypeOf(written)).toBe(Object.prototype);
      }
      expect(Object.getPrototypeOf(read(Keeper, toWire(data)))).toBe(Keeper.prototype);
      expect({}).not.toHaveProperty('sku');
    });

    test('and lack it', () => {
      class Named {
        @field(t.int, { name: key }) n = 7;
      }
      expectRead(Named, {}, new Named());
      expectReadIssues(t.object({ [key]: t.int }), {}, [['missing', key]]);
      expectWrite({}, {}, { type: t.object({ [key]: t.optional(t.int) }) });
    });
  });
});

describe('shared objects', () => {
  class Link {
    @field(t.array(() => Link)) next: Link[] = [];
  }

  test('are written twice', () => {
    const leaf = new Link();
    expectWrite(make(Link, { next: [leaf, leaf] }), { next: [{ next: [] }, { next: [] }] });
  });

  test('in a cycle are an issue where the cycle closes', () => {
    const root = new Link();
    root.next = [new Link(), make(Link, { next: [root] })];
    expectWriteIssues(root, [['cycle', 'next', 1, 'next', 0]]);
    expectWriteIssues(root, [['cycle', 'next', 1, 'next', 0]], { limits: { depth: Infinity } });
  });

  test('in a cycle that branches are each reported once', () => {
    const root = new Link();
    root.next = [root, root];
    expectWriteIssues(root, [
      ['cycle', 'next', 0],
      ['cycle', 'next', 1],
    ]);
  });

  test('in a cycle of plain data are found in both directions', () => {
    const data = { next: [] };
    data.next.push(data);
    expectWriteIssues(data, [['cycle', 'next', 0]]);
    for (const type of [Link, t.unknown])
      expectReadIssues(type, data, [['cycle', 'next', 0]], { except: ['json', 'yaml', 'msgpack'] });
  });
});
