// A patch changes only what it names, and never a field that may not be read.
import { afterUnmarshal, field, marshal, model, t, unmarshal, unmarshalInto } from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { toml } from '@objmap/toml';
import { xml } from '@objmap/xml';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import { issuesOf, make, thrownIssues } from '../support/formats.js';

describe('a frozen instance', () => {
  class Owner {
    @field(String) name = '';
    @field(String) city = '';
    @field(String, { groups: ['admin'] }) role = 'guest';
  }
  @model({ optIn: true, unknownKeys: 'keep' })
  class Item {
    @field(t.int, { skip: 'unmarshal' }) id = 0;
    @field(t.int) n = 0;
    locked = false;
  }
  class Holder {
    @field(Item) i = new Item();
  }

  test('gets a successor with its protected fields and its kept keys', () => {
    const i = Object.freeze(Object.assign(unmarshal(Item, { extra: 1 }), { id: 7, locked: true }));
    const holder = unmarshalInto(make(Holder, { i }), { i: { n: 2, id: 9 } });
    expect(holder.i).toEqual({ id: 7, n: 2, locked: true });
    expect(marshal(holder)).toEqual({ i: { id: 7, n: 2, extra: 1 } });
    expect(i.n).toBe(0);
  });

  test('what it holds is copied and merged, at any depth', () => {
    class Team {
      @field(t.record(Owner)) owners = {};
      @field({ skip: true }) count = 0;

      @afterUnmarshal() seal() {
        this.count = Object.keys(this.owners).length;
        Object.freeze(this);
      }
    }
    const team = unmarshal(Team, { owners: { a: { name: 'a', city: 'c', role: 'boss' } } }, { groups: ['admin'] });
    const patch = { team: { owners: { a: { name: 'b' }, z: {} } } };
    const patched = unmarshalInto({ team }, patch, { type: t.object({ team: Team }) }).team;
    expect(patched).toEqual({ owners: { a: { name: 'b', city: 'c', role: 'boss' }, z: new Owner() }, count: 2 });
    expect(team.owners.a.name).toBe('a');
  });

  test('that only `construct` can make is an issue if it would lose one', () => {
    @model({ construct: ({ owner }) => new Deed(owner) })
    class Deed {
      @field(t.int, { skip: 'unmarshal' }) id: number;
      @field(Owner) owner: Owner;

      constructor(owner, id = 0) {
        this.owner = owner;
        this.id = id;
        Object.freeze(this);
      }
    }
    const patch = (deed) =>
      unmarshalInto({ deed }, { deed: { owner: { name: 'b' } } }, { type: t.object({ deed: Deed }) });
    expect(patch(new Deed(new Owner())).deed.owner.name).toBe('b');
    expect(thrownIssues(() => patch(new Deed(new Owner(), 7)))[0].message).toContain('would reset id');
    expect(issuesOf(() => patch(new Deed(make(Owner, { role: 'boss' }))))).toEqual([['unsupported', 'deed']]);
  });

  test('and an initial value that all instances share is not changed either', () => {
    const nobody = make(Owner, { city: 'c' });
    class Shop {
      @field(Owner) owner = nobody;
    }
    expect(unmarshalInto(new Shop(), { owner: { name: 'b' } }).owner).toMatchObject({ name: 'b', city: 'c' });
    expect(nobody.name).toBe('');
  });
});

describe('beside a flattened part whose tag the patch leaves out', () => {
  const LONG = '12345678901234567.891';
  @model({ discriminator: 'method' })
  class Payment {}
  @model({ tag: 'card' })
  class Card extends Payment {
    @field(t.decimal) amount = '0';
  }
  @model({ unknownKeys: 'keep' })
  class Order {
    @field(Payment, { flatten: true }) payment: Payment = new Card();
  }

  test('a decimal has all its digits', () => {
    expect(json.decodeInto(new Order(), `{"amount":${LONG}}`).payment).toEqual({ amount: LONG });
    expect(yaml.decodeInto(new Order(), `amount: ${LONG}`).payment).toEqual({ amount: LONG });
    expect(toml.decodeInto(new Order(), `amount = ${LONG}`).payment).toEqual({ amount: LONG });
  });

  test('an object is merged, in XML too', () => {
    @model({ tag: 'bank' })
    class Bank extends Payment {
      @field(t.object({ name: t.optional(String), iban: String })) account = { name: 'n', iban: 'i' };
    }
    const order = xml.decodeInto(make(Order, { payment: new Bank() }), '<o><account><iban>j</iban></account></o>');
    expect(order.payment).toEqual({ account: { name: 'n', iban: 'j' } });
  });

  describe('in XML, beside a flattened record', () => {
    @model({ tag: 'split' })
    class Split extends Payment {
      @field(String) payer = 'ann';
      @field(t.array(t.int)) days = [1];
    }
    class Invoice {
      @field(Payment, { flatten: true }) payment: Payment = new Split();
      @field(t.record(t.object({ net: t.optional(t.int) })), { flatten: true }) lines = {};
    }

    test("the part's keys are read as its own types, at any depth", () => {
      const keys = '<payer>bob</payer><days>2</days><tea><net>3</net></tea>';
      const wanted = { payment: { payer: 'bob', days: [2] }, lines: { tea: { net: 3 } } };
      expect(xml.decodeInto(new Invoice(), `<i>${keys}</i>`)).toEqual(wanted);
      const type = t.object({ invoice: Invoice });
      const { invoice } = xml.decodeInto({ invoice: new Invoice() }, `<o><invoice>${keys}</invoice></o>`, { type });
      expect(invoice).toEqual(wanted);
    });

    test("a key of another subclass is the record's", () => {
      const { lines } = xml.decodeInto(new Invoice(), '<i><amount><net>3</net></amount></i>');
      expect(lines).toEqual({ amount: { net: 3 } });
    });
  });

  test("in XML, the part's keys are not taken for kept keys, and those of another subclass are kept", () => {
    class Contact {
      @field(String, { byFormat: { xml: { name: 'address/city' } } }) city = 'Oslo';
    }
    @model({ tag: 'cheque' })
    class Cheque extends Payment {
      @field(Contact) sender = new Contact();
    }
    const patch = '<o><sender><address><city>Rome</city></address></sender><amount><net>3</net></amount></o>';
    const order = xml.decodeInto(make(Order, { payment: new Cheque() }), patch);
    expect(order.payment).toEqual({ sender: { city: 'Rome' } });
    expect(marshal(order).amount).toEqual({ net: '3' });
  });

  test('in XML, an element with nothing but text is merged into its object', () => {
    class Price {
      @field(t.int, { byFormat: { xml: { name: '#text' } } }) cents = 0;
      @field(String, { byFormat: { xml: { name: '@currency' } } }) currency = 'EUR';
    }
    @model({ tag: 'cash' })
    class Cash extends Payment {
      @field(Price) price = make(Price, { currency: 'NOK' });
    }
    const patched = (text) => xml.decodeInto(make(Order, { payment: new Cash() }), text).payment.price;
    expect(patched('<o><price>5</price></o>')).toEqual({ cents: 5, currency: 'NOK' });
    expect(patched('<o><price/></o>')).toEqual({ cents: 0, currency: 'NOK' });
  });

  test('a kept key has all its digits', () => {
    expect(json.encode(json.decodeInto(new Order(), `{"tip":${LONG}}`))).toContain(LONG);
  });

  test('a frozen part that the patch does not name is no obstacle', () => {
    const payment = Object.freeze(new Card());
    expect(unmarshalInto(make(Order, { payment }), { tip: 1 }).payment).toBe(payment);
  });
});

describe("a map's keys are compared by their contents", () => {
  test.each([
    [Date, '2030-05-17T09:00:00Z', '2030-05-17T11:00:00+02:00'],
    [URL, 'https://a.example', 'HTTPS://A.example/'],
    [Uint8Array, '+/8=', '-_8'],
  ])('so two spellings of one are an issue', (type, one, other) => {
    expect(issuesOf(() => unmarshal(t.map(type, t.int), { [one]: 1, [other]: 2 }))).toEqual([['duplicate', other]]);
  });

  test('and two equal keys cannot be written', () => {
    const map = new Map([0, 1].map((value) => [new Date(0), value]));
    for (const codec of [json, yaml, msgpack])
      expect(thrownIssues(() => codec.encode(map, { type: t.map(Date, t.int) }))).toMatchObject([
        { code: 'duplicate' },
      ]);
  });

  test('in a patch too', () => {
    const type = t.object({ m: t.map(t.array(String), t.int) });
    const target = { m: new Map([[['a,b'], 1]]) };
    yaml.decodeInto(target, 'm: {[a, b]: 2}', { type });
    yaml.decodeInto(target, 'm: {["a", "b"]: 3}', { type });
    expect([...target.m]).toEqual([
      [['a,b'], 1],
      [['a', 'b'], 3],
    ]);
  });
});
