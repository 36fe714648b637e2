// The core's features, where XML's nodes could make a difference to them.
import { DeclarationError, field, hook, model, t, viewClass } from '@objmap/core';
import { describe, expect, test, vi } from 'vitest';
import { named } from '../test/named.js';
import { xml } from './index.js';

const compact = xml.with({ root: 'r', pretty: false });
const make = (Class, fields) => Object.assign(new Class(), fields);
const body = (value, options?) => compact.encode(value, options).replace(/^<\?xml.*?>/, '');

/** The document, once it has read back equal. */
function roundTrip(type, value, options?) {
  const text = body(value, { ...options, type });
  const { sortedKeys: _, ...forReading } = options ?? {};
  expect(compact.decode(type, text, { unknownKeys: 'error', ...forReading })).toEqual(value);
  return text;
}

class Price {
  @field(String, named('@currency')) currency = 'EUR';
  @field(String, named('#text')) amount!: string;
}

@model({ discriminator: '@kind' })
class Store {}

@model({ tag: 'disk' })
class Disk extends Store {
  @field(t.array(String), named('paths/path')) paths!: string[];
  @field(t.int) size = 1;
}

test('with construct, an absent list is empty, unless it is never written and has an initial value', () => {
  @model({ construct: () => new Post() })
  class Post {
    @field(t.array(String)) written = ['a'];
    @field(t.array(String), { skip: 'marshal' }) onlyRead = ['b'];
    @field(t.array(String), { skip: 'marshal' }) uninitialized!: string[];
    @field(t.nullable(String), { skip: 'marshal' }) note: string | null = 'c';
  }
  expect(xml.decode(Post, '<r/>')).toEqual({ written: [], onlyRead: ['b'], uninitialized: [], note: 'c' });
});

describe('hooks', () => {
  class Order {
    @field(t.int, named('@id')) id = 0;
    @field(t.array(t.int), named('lines/line')) lines: number[] = [];
  }

  test('what a hook changes and reads again is still settled by the type', () => {
    const unmarshal = ({ '@number': id, ...rest }, ctx) => ctx.unmarshal(Order, { ...rest, '@id': id });
    const text = '<r number="7"><lines><line>1</line></lines></r>';
    expect(xml.decode(Order, text, { mixins: [hook(Order, { unmarshal })] })).toEqual({ id: 7, lines: [1] });
  });

  test("what a hook adds to a class's data is written with the class's layout", () => {
    const mixins = [hook(Order, { marshal: (order, ctx) => ({ ...ctx.marshal(order), '@version': '2' }) })];
    expect(xml.encode(make(Order, { lines: [1] }), { mixins, pretty: false })).toContain(
      '<Order id="0" version="2"><lines><line>1</line></lines></Order>',
    );
  });

  test('a hook that would take its own number for text is told to give `from`', () => {
    const type = t.object({ at: Date });
    const millis = { marshal: Number, unmarshal: (time) => new Date(time) };
    expect(() => body({ at: new Date(5) }, { type, mixins: [hook(Date, millis)] })).toThrow(/^at: .*a `from` type/);
    const mixins = [hook(Date, { ...millis, from: t.int })];
    expect(roundTrip(type, { at: new Date(5) }, { mixins })).toBe('<r><at>5</at></r>');
  });

  test('an issue inside untyped data has its own line', () => {
    const mixins = [hook(Order, { unmarshal: (data, ctx) => ctx.unmarshal(Order, data) })];
    expect(() => xml.decode(Order, '<r>\n<lines>\n<line>x</line></lines></r>', { mixins })).toThrow('3:7');
  });
});

describe('options', () => {
  test('rename leaves keys with syntax alone', () => {
    const type = t.object({ '@itemId': t.int, '#text': String, unitPrice: t.int });
    expect(roundTrip(type, { '@itemId': 1, '#text': 'x', unitPrice: 2 }, { rename: 'SCREAMING_SNAKE_CASE' })).toBe(
      '<r itemId="1">x<UNIT_PRICE>2</UNIT_PRICE></r>',
    );
  });

  test('sortedKeys keeps the layout', () => {
    expect(roundTrip(t.object({ z: t.int, 'a/b': t.array(t.int) }), { z: 1, 'a/b': [2] }, { sortedKeys: true })).toBe(
      '<r><a><b>2</b></a><z>1</z></r>',
    );
  });

  test('flattened classes, subclasses and records have their keys in the parent', () => {
    class Offer {
      @field(t.optional(t.object({ tag: t.array(String) })), { flatten: true }) labels?: { tag: string[] };
      @field(Store, { flatten: true }) store!: Store;
      @field(t.record(t.array(t.int)), { flatten: true }) counts = {};
    }
    const offer = make(Offer, { store: make(Disk, { paths: ['/a'] }), counts: { red: [1] } });
    expect(roundTrip(Offer, offer)).toBe('<r kind="disk"><paths><path>/a</path></paths><size>1</size><red>1</red></r>');
    expect(roundTrip(Offer, make(Offer, { ...offer, labels: { tag: [] } }))).toContain('<?empty tag?>');
  });

  test('asArray is refused, and can be turned off for XML', () => {
    @model({ asArray: true })
    class Point {
      @field(t.int) x = 1;
    }
    @model({ byFormat: { xml: { asArray: false } } })
    class Named extends Point {}
    expect(() => xml.encode(new Point())).toThrow(DeclarationError);
    expect(() => xml.decode(Point, '<r/>')).toThrow('byFormat: { xml: { asArray: false } }');
    expect(roundTrip(Named, new Named())).toBe('<r><x>1</x></r>');
  });

  test('no issue quotes a secret', () => {
    class Login {
      @field(t.union(t.int, Boolean), { secret: true }) pin!: number;
      @field(t.record(t.int), { secret: true }) codes!: object;
    }
    const { error } = xml.safeDecode(Login, '<r><pin>hunter2</pin><codes>hunter2</codes></r>');
    expect(error.issues).toHaveLength(2);
    expect(JSON.stringify(error.issues)).not.toContain('hunter2');
  });

  test('a decimal keeps its digits, and a constraint has its place', () => {
    const type = t.object({ price: t.refine(t.decimal, { min: 1 }) });
    expect(roundTrip(type, { price: '19.90' })).toBe('<r><price>19.90</price></r>');
    expect(() => xml.decode(type, '<r>\n<price> 0.5 </price></r>')).toThrow('2:8 price:');
  });
});

test('a view converts a field at its first use', () => {
  class Shelf extends viewClass({ size: t.int, price: t.array(Price), either: t.union(t.int, String) }) {}
  const shelf = xml.decode(Shelf, '<r>\n<size>big</size><price>1</price><either>5</either></r>');
  expect([shelf.price[0].amount, shelf.either]).toEqual(['1', 5]);
  expect(() => shelf.size).toThrow('2:7 size: expected an integer');
});

test('a patch changes only what it names', () => {
  class Shop {
    @field(Price) price = make(Price, { amount: '9' });
    @field(Store) store: Store = make(Disk, { paths: ['/a'] });
    @field(t.union(String, t.object({ host: String, port: t.int }))) address = { host: 'a', port: 1 };
  }
  const patch = '<r><price currency="CHF"/><store><size>2</size></store><address><port>2</port></address></r>';
  expect(xml.decodeInto(new Shop(), patch)).toEqual({
    price: { currency: 'CHF', amount: '9' },
    store: { paths: ['/a'], size: 2 },
    address: { host: 'a', port: 2 },
  });
  expect(() => xml.decode(Shop, patch)).toThrow('store["@kind"]: missing');
});

test('a recursive union reads each element a bounded number of times', () => {
  const check = vi.fn(() => true);
  const member = (name) =>
    t.object({
      id: t.refine(t.int, check, ''),
      next: t.optional(() => Chain),
      last: t.refine(String, (text) => text === name, ''),
    });
  const Chain = t.union(member('a'), member('b'));
  const depth = 40;
  const text = `${'<next><id>1</id><last>b</last>'.repeat(depth)}${'</next>'.repeat(depth)}`;
  expect(xml.decode(Chain, text).last).toBe('b');
  expect(check.mock.calls.length).toBeLessThanOrEqual(8 * depth);
});
