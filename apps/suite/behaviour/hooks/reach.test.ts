import { field, hook, marshal, marshalFor, model, t, unmarshalFor } from '@objmap/core';
import { describe, expect, test, vi } from 'vitest';
import {
  expectRead,
  expectReadIssues,
  expectRoundTrip,
  expectWrite,
  expectWriteIssues,
  formats,
  make,
} from '../support/formats.js';

class Ticks {
  @marshalFor(Date) anyName(date: Date) {
    return `t${date.getTime()}`;
  }
  @unmarshalFor(Date, { from: t.string }) toString(text: string) {
    return new Date(Number(text.slice(1)));
  }
}

const at = new Date(5);
const iso = at.toISOString();

class Box<T> {
  item!: T;
}

test.each([
  ['alone', Date, at, 't5'],
  ['as t.date', t.date, at, 't5'],
  ['behind an arrow', () => Date, at, 't5'],
  ['in an array', t.array(t.array(Date)), [[at]], [['t5']]],
  ['in a set', t.set(Date), new Set([at]), ['t5']],
  ['in a tuple', t.tuple(t.int, Date), [1, at], [1, 't5']],
  ['in a record', t.record(Date), { a: at }, { a: 't5' }],
  ["as a map's key and value", t.map(Date, Date), new Map([[at, at]]), { t5: 't5' }],
  ['in an object', t.object({ at: Date }), { at }, { at: 't5' }],
  ['under t.optional', t.optional(Date), at, 't5'],
  ['under t.nullable, but not for null', t.array(t.nullable(Date)), [at, null], ['t5', null]],
  ['in a union', t.array(t.union(Boolean, Date)), [at, true], ['t5', true]],
  ['under t.refine', t.refine(Date, (date) => date.getTime() === 5, 'five'), at, 't5'],
  ['under t.coerce', t.coerce(Date), at, 't5'],
])('a hook applies where its type stands %s', (_, type, v, data) => {
  class Holder extends Ticks {
    @field(type) v: unknown;
  }
  expectRoundTrip(Holder, make(Holder, { v }), { v: data });
  expectRoundTrip(type, v, data, { mixins: [Ticks] });
});

test('it applies to inherited and unmarked fields, but not in the base itself', () => {
  class Base {
    @field(Date) marked = at;
    unmarked = at;
  }
  @model({ mixins: [Ticks] })
  class Derived extends Base {}
  expectRoundTrip(Derived, new Derived(), { marked: 't5', unmarked: 't5' });
  expect(marshal(new Base())).toEqual({ marked: iso, unmarked: iso });
});

test("a class's hook does not reach into nested classes, t.unknown or t.custom", () => {
  class Inner {
    @field(Date) at = at;
  }
  class Outer extends Ticks {
    @field(Inner) inner = new Inner();
    @field(t.unknown) loose: unknown = at;
    @field(t.custom({ from: Date, marshal: (time: number) => new Date(time), unmarshal: (date) => date.getTime() }))
    time = 5;
  }
  const data = { inner: { at: iso }, loose: iso, time: iso };
  expectWrite(new Outer(), data, { except: ['msgpack'] });
  expectRead(Outer, data, make(Outer, { loose: iso }));
});

test("a call's mixin applies in every class", () => {
  const type = t.array(t.generic(Box, { item: t.generic(Box, { item: Date }) }));
  expectRoundTrip(type, [make(Box, { item: make(Box, { item: at }) })], [{ item: { item: 't5' } }], {
    mixins: [Ticks],
  });
});

test("a call's mixin applies to a root with no declared type", () => {
  expectWrite(at, 't5', { mixins: [Ticks] });
  expectWrite([at], ['t5'], { mixins: [Ticks] });
});

test('a hook is not called for null, nor for a wrong value', () => {
  const called = vi.fn();
  const mixins = [hook(Date, { marshal: called, unmarshal: called })];
  expectReadIssues(t.array(Date), [null], [['type', 0]], { mixins });
  expectWriteIssues(
    [null, 'x'],
    [
      ['type', 0],
      ['type', 1],
    ],
    { type: t.array(Date), mixins },
  );
  expect(called).not.toHaveBeenCalled();
});

test('t values match by identity', () => {
  const percent = t.refine(t.number, (n) => n <= 100, 'at most 100');
  const twin = t.refine(t.number, (n) => n <= 100, 'at most 100');
  const type = t.tuple(Number, t.number, t.int, percent, twin);
  const marking = (target) => ({ type, mixins: [hook(target, { marshal: () => 'hit' })] });
  expectWrite([1, 1, 1, 1, 1], ['hit', 'hit', 1, 'hit', 'hit'], marking(Number));
  expectWrite([1, 1, 1, 1, 1], [1, 1, 'hit', 1, 1], marking(t.int));
  expectWrite([1, 1, 1, 1, 1], [1, 1, 1, 'hit', 1], marking(percent));
  expectRoundTrip(t.dateOnly, new Date(0), '1970-01-01', { mixins: [Ticks] });
});

describe('a hook for a class', () => {
  class Unit {
    n = 1;
  }
  class Metre extends Unit {}
  class Mile extends Metre {}
  const naming = (Class) => hook(Class, { marshal: () => Class.name });

  test('matches subclasses, the nearest first', () => {
    const value = [new Unit(), new Metre(), new Mile()];
    for (const mixins of [
      [naming(Unit), naming(Metre)],
      [naming(Metre), naming(Unit)],
    ]) {
      expectWrite(value, ['Unit', 'Metre', 'Metre'], { type: t.tuple(Unit, Metre, Mile), mixins });
      expectWrite(value, ['Unit', 'Metre', 'Metre'], { type: t.array(Unit), mixins });
    }
  });

  test('must read an instance of the declared class', () => {
    const mixins = [hook(Unit, { unmarshal: () => new Metre() })];
    expectRead(t.tuple(Unit, Metre), [1, 1], [new Metre(), new Metre()], { mixins });
    expectReadIssues(t.array(Mile), [1], [['hook', 0]], { mixins });
  });
});

test.each([
  ['text for a Date', Date, 'x'],
  ['an invalid Date', Date, new Date(NaN)],
  ['a fraction for t.int', t.int, 1.5],
  ['nothing', String, undefined],
])('a hook that reads %s is an issue', (_, type, result) => {
  expectReadIssues(t.array(type), [1], [['hook', 0]], { mixins: [hook(type, { unmarshal: () => result })] });
});

describe("a type's own hooks", () => {
  class Version {
    constructor(
      readonly major: number,
      readonly minor: number,
    ) {}
    @marshalFor(() => Version) write(version: Version) {
      return `${this.major}.${version.minor}`;
    }
    @unmarshalFor(() => Version, { from: t.string }) static read(text: string) {
      const [major, minor] = text.split('.').map(Number);
      return new Version(major, minor);
    }
  }
  const version = new Version(1, 10);

  test('apply wherever it is used', () => {
    class App {
      @field(t.map(Version, t.array(Version))) needs = new Map([[version, [version]]]);
    }
    expectRoundTrip(App, new App(), { needs: { '1.10': ['1.10'] } });
    expectRoundTrip(Version, version, '1.10');
    expectWrite({ version }, { version: '1.10' });
  });

  test('may wrap the mapping of its fields', () => {
    class Note {
      text = '';
      @marshalFor(() => Note) write(note: Note, ctx) {
        return [ctx.marshal(note)];
      }
      @unmarshalFor(() => Note) static read([data], ctx) {
        return ctx.unmarshal(Note, data);
      }
    }
    // In XML, a hook without `from` cannot tell a list of one from its item.
    expectRoundTrip(Note, make(Note, { text: 'a' }), [{ text: 'a' }], { except: ['xml'] });
  });
});

test.each(formats)('a hook runs once for a value in $name', ({ read, write }) => {
  const marshal = vi.fn((n) => n + 1);
  const unmarshal = vi.fn((n) => n - 1);
  const options = { mixins: [hook(Number, { marshal, unmarshal })] };
  const type = t.object({ a: Number, b: t.array(t.nullable(Number)), c: t.union(Boolean, Number) });
  expect(read(type, write({ a: 1, b: [2], c: 3 }, { ...options, type }), options)).toEqual({ a: 1, b: [2], c: 3 });
  expect([marshal, unmarshal].map(({ mock }) => mock.calls.map(([n]) => n))).toEqual([
    [1, 2, 3],
    [2, 3, 4],
  ]);
});

test.each(formats)('it runs once in $name also when something else fails', ({ read, write, toWire }) => {
  const convert = vi.fn((n) => n);
  const options = { mixins: [hook(Number, { marshal: convert, unmarshal: convert })] };
  const type = t.array(t.object({ a: Number, b: Boolean }));
  const data = [
    { a: 1, b: true },
    { a: 2, b: [] },
  ];
  expect(() => read(type, toWire(data), options)).toThrow('[1].b');
  expect(() => write(data, { ...options, type })).toThrow('[1].b');
  expect(convert.mock.calls.map(([n]) => n)).toEqual([1, 2, 1, 2]);
});

test.each(formats)('it runs once in $name also beside an integer too large for a double', ({ read, toWire }) => {
  const unmarshal = vi.fn((text) => text);
  const value = read(t.tuple(String, BigInt), toWire(['a', 2n ** 60n + 1n]), { mixins: [hook(String, { unmarshal })] });
  expect(value).toEqual(['a', 2n ** 60n + 1n]);
  expect(unmarshal).toHaveBeenCalledTimes(1);
});
