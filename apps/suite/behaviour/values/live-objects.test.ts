// Input and values that are not plain data: the rows of a database, Buffers, and the objects of MobX.
import { field, hook, marshal, model, t, unmarshal, view } from '@objmap/core';
import { toJsonSchema } from '@objmap/core/schema';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';
import { Decimal } from 'decimal.js';
import { autorun, isObservableMap, makeAutoObservable, makeObservable, observable, runInAction } from 'mobx';
import { describe, expect, test } from 'vitest';
import { byFormat, expectRead, expectReadIssues, expectRoundTrip, expectWrite, formats } from '../support/formats.js';

describe('a value of the declared type', () => {
  const fromText = hook(Decimal, { from: String, unmarshal: (text) => new Decimal(text), marshal: String });

  test('is accepted for a URL and a Set, and copied', () => {
    const row = { home: new URL('https://example.org/a'), days: new Set(['2031-03-04']) };
    const value = unmarshal(t.object({ home: URL, days: t.set(t.dateOnly) }), row);
    expect(value).toEqual({ home: row.home, days: new Set([new Date('2031-03-04')]) });
    expect(value.home).not.toBe(row.home);
    expect(() => unmarshal(t.set(t.int), new Set([1, 'x']))).toThrow('[1]: expected an integer');
  });

  test('is shared and never frozen, for a class that a hook reads', () => {
    const row = { prices: [new Decimal('19.90'), '2.5'] };
    const type = t.object({ prices: t.array(Decimal) });
    const value = unmarshal(type, row, { mixins: [fromText], immutable: true });
    expect(value.prices).toEqual([row.prices[0], new Decimal('2.5')]);
    expect(value.prices[0]).toBe(row.prices[0]);
    expect(Object.isFrozen(value.prices)).toBe(true);
    expect(Object.isFrozen(row.prices[0])).toBe(false);
    expect(Object.isFrozen(row.prices[0].d)).toBe(false);
    expect(view(type, row, { mixins: [fromText] }).prices[0]).toBe(row.prices[0]);
    expect(Object.isFrozen(row.prices[0])).toBe(false);
  });

  test('is accepted where the hook takes any data but throws, and from a converter', () => {
    class Id {
      constructor(readonly hex: string) {}
    }
    class Row {
      @field(Id, { unmarshalledBy: (text) => new Id(text.toLowerCase()), marshalledBy: (id) => id.hex }) id!: Id;
    }
    const id = new Id('ab');
    expect(unmarshal(Row, { id }).id).toBe(id);
    expect(unmarshal(Id, id, { mixins: [hook(Id, { unmarshal: (text) => new Id(text.trim()) })] })).toBe(id);
  });

  test('is still refined, and an instance of another class is still an issue', () => {
    const Positive = t.refine(Decimal, (value) => value.isPositive(), 'expected a positive amount');
    expect(() => unmarshal(Positive, new Decimal(-1), { mixins: [fromText] })).toThrow('expected a positive amount');
    expect(() => unmarshal(Decimal, new Date(), { mixins: [fromText] })).toThrow('expected a string');
  });
});

describe('bytes', () => {
  const bytes = Uint8Array.from({ length: 100 }, (_, index) => index);
  const base64 = Buffer.from(bytes).toString('base64');

  test.each([
    ['MIME', 76, '\r\n'],
    ['PostgreSQL', 76, '\n'],
    ['PEM', 64, '\n'],
    ['Ruby', 60, '\n'],
  ])('base64 may have the line breaks of %s', (_, width, lineEnd) => {
    const lines = base64.match(new RegExp(`.{1,${width}}`, 'g'));
    expectRead(Uint8Array, lines.join(lineEnd), bytes);
    expectRead(Uint8Array, lines.join(lineEnd) + lineEnd, bytes);
  });

  test('other white space is an issue', () => {
    expectReadIssues(Uint8Array, 'two word', [['value']]);
  });

  test('a subclass of Uint8Array reads as itself', () => {
    class Digest extends Uint8Array {}
    const data = byFormat({ plain: base64, json: base64, other: bytes });
    expectRoundTrip(Buffer, Buffer.from(bytes), data);
    expectRoundTrip(Digest, Digest.from(bytes), data);
    expect(toJsonSchema(Buffer)).toEqual(toJsonSchema(Uint8Array));
  });

  test('a Buffer is copied, and an initial value gives the type', () => {
    class Packet {
      body = Buffer.alloc(0);
    }
    const body = Buffer.from('abc');
    const packet = unmarshal(Packet, { body });
    body[0] = 0;
    expect(packet.body.toString()).toBe('abc');
  });

  test("hooks for a Buffer, and for a Uint8Array, apply to a Buffer's field", () => {
    for (const type of [Buffer, Uint8Array]) {
      const marshal = (value) => Buffer.from(value).toString('hex');
      const mixins = [hook(type, { from: String, unmarshal: (hex) => Buffer.from(hex, 'hex'), marshal })];
      expectRoundTrip(Buffer, Buffer.from([255]), 'ff', { mixins });
    }
  });

  test('MessagePack text is still base64, and onWarning hears of it', () => {
    const type = t.object({ parts: t.array(Uint8Array) });
    const warnings = [];
    const onWarning = (warning) => warnings.push(warning);
    const value = msgpack.decode(type, msgpack.encode({ parts: [bytes, 'test'] }), { onWarning });
    expect(value.parts[1]).toEqual(Uint8Array.of(181, 235, 45));
    expect(warnings).toMatchObject([{ path: ['parts', 1], message: expect.stringContaining('base64') }]);
    msgpack.decode(Uint8Array, Uint8Array.of(0xa4, 0x74, 0x65, 0x73, 0x74), { onWarning });
    expect(warnings[1].path).toEqual([]);

    json.decode(Uint8Array, '"test"', { onWarning });
    yaml.decode(Uint8Array, 'test', { onWarning });
    msgpack.decode(t.union(t.tuple(Uint8Array, t.int), t.array(String)), msgpack.encode(['test', 'x']), { onWarning });
    expect(warnings).toHaveLength(2);
  });
});

describe('MobX', () => {
  class Todo {
    title = 't';
    done = false;
    constructor() {
      makeAutoObservable(this);
    }
    get label() {
      return `[${this.title}]`;
    }
    toggle() {
      this.done = !this.done;
    }
  }

  class Store {
    @field(t.array(Todo)) todos: Todo[] = [];
    @field(t.map(String, t.int)) counts = new Map<string, number>();
    @field(t.set(String)) tags = new Set<string>();
    @field(t.record(t.int)) limits: Record<string, number> = {};
    extra = { list: [1] };
    constructor() {
      makeAutoObservable(this);
    }
  }

  test('observable properties are fields, and computed values and actions are not', () => {
    expectWrite(new Todo(), { title: 't', done: false });
    const todo = unmarshal(Todo, { title: 'u' });
    const seen = [];
    const stop = autorun(() => seen.push(todo.label));
    runInAction(() => Object.assign(todo, { title: 'v' }));
    stop();
    expect(seen).toEqual(['[u]', '[v]']);
    expectReadIssues(Todo, { title: [] }, [['type', 'title']]);
  });

  test('a store with collections comes back observable', () => {
    const data = {
      todos: [{ title: 'a', done: true }],
      counts: { a: 1 },
      tags: ['x'],
      limits: { b: 2 },
      extra: { list: [3] },
    };
    for (const { name, read, write, toWire, fromWire } of formats) {
      const store = read(Store, toWire(data));
      expect(isObservableMap(store.counts)).toBe(true);
      expect(fromWire(write(store)), name).toEqual(data);
    }
  });

  test('makeObservable, beside plain and marked fields', () => {
    @model({ rename: 'snake_case' })
    class Counter {
      plainValue = 1;
      seenValue = 2;
      constructor() {
        makeObservable(this, { seenValue: observable });
      }
    }
    expect(marshal(unmarshal(Counter, { seen_value: 5 }))).toEqual({ plain_value: 1, seen_value: 5 });
  });

  test('its maps and sets are written, with a type and without', () => {
    const map = observable.map({ a: 1 });
    const set = observable.set([1]);
    expectWrite(map, { a: 1 }, { type: t.map(String, t.int) });
    expectWrite(set, [1], { type: t.set(t.int) });
    expectWrite([map, set], [{ a: 1 }, [1]], { type: t.array(t.union(t.set(t.int), t.map(String, t.int))) });
    expectWrite({ map, set }, { map: { a: 1 }, set: [1] });
    expect(() => marshal(map, { type: t.set(t.unknown) })).toThrow('expected a Set');
    expect(() => marshal(set, { type: t.map(t.unknown, t.unknown) })).toThrow('expected a Map');
    expect(() => marshal(new URLSearchParams('a=1'), { type: t.set(t.unknown) })).toThrow('expected a Set');
  });

  test('an own getter without a setter, and a pair that is not enumerable, are no fields', () => {
    class Guarded {
      a = 1;
      constructor() {
        Object.defineProperty(this, 'computed', { get: () => 2, enumerable: true });
        Object.defineProperty(this, 'hidden', { get: () => 3, set: () => {} });
      }
    }
    expectWrite(new Guarded(), { a: 1 });
  });
});
