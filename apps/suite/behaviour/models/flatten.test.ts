import { afterUnmarshal, DeclarationError, field, hook, marshal, model, t, unmarshal, view } from '@objmap/core';
import { json } from '@objmap/json';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import {
  expectRead,
  expectReadIssues,
  expectRewrite,
  expectRoundTrip,
  expectWrite,
  expectWriteIssues,
  make,
  thrown,
  thrownIssues,
} from '../support/formats.js';

@model({ rename: 'snake_case' })
class Address {
  @field(String, { aliases: ['town'] }) city!: string;
  @field(t.optional(String)) postCode?: string;
  @field(String, { groups: ['staff'] }) note = '';

  @afterUnmarshal()
  check() {
    if (this.city === '') throw new Error('no city');
  }
}
class User {
  @field(String) name = 'ada';
  @field(Address, { flatten: true }) address!: Address;
}
const address = make(Address, { city: 'Oslo', postCode: '1' });
const user = make(User, { address });
const flat = { name: 'ada', city: 'Oslo', post_code: '1' };

describe('a flattened class', () => {
  test('has its keys in the parent, under its own options', () => {
    expectRoundTrip(User, user, flat, { unknownKeys: 'error' });
    expectRead(User, { town: 'Oslo', post_code: '1' }, user);
    expect(view(User, flat).address).toEqual(address);
  });

  test('has its issues at those keys', () => {
    expectReadIssues(User, {}, [['missing', 'city']]);
    expectReadIssues(User, { city: '' }, [['hook']]);
    expectWriteIssues(make(User, { address: make(Address, { city: 5 }) }), [['type', 'city']]);
    expect(thrownIssues(() => yaml.decode(User, 'name: x\ncity: []\n'))[0].line).toBe(2);
  });

  test("leaves unknown keys to the parent's rule", () => {
    const data = { ...flat, address: 1, note: 'n' };
    expectReadIssues(
      User,
      data,
      [
        ['unknown_key', 'address'],
        ['unknown_key', 'note'],
      ],
      { unknownKeys: 'error' },
    );
    expectRewrite(User, data, { ...flat, address: 1 }, { unknownKeys: 'keep' });
  });

  test('is missing where it may be and has none of its keys', () => {
    class Guest {
      @field(t.optional(Address), { flatten: true }) home?: Address;
      @field(t.nullable(t.object({ x: t.int })), { flatten: true }) spot!: { x: number } | null;
    }
    expectRoundTrip(Guest, make(Guest, { spot: null }), {});
    expectReadIssues(Guest, { post_code: '1' }, [['missing', 'city']]);
  });

  test('reads exact numbers', () => {
    class Order {
      @field(t.object({ id: BigInt, price: t.decimal }), { flatten: true }) head!: { id: bigint; price: string };
    }
    expect(json.decode(Order, '{"id":9007199254740993,"price":19.90}').head).toEqual({
      id: 9007199254740993n,
      price: '19.90',
    });
  });

  test('tells the members of a union apart', () => {
    class Named {
      @field(String) name = '';
    }
    expectRead(t.union(Named, User), flat, user);
  });
});

describe('a flattened record', () => {
  class Labelled extends User {
    @field(t.record(t.int), { flatten: true }) counts: Record<string, number> = { initial: 1 };
  }

  test('takes all keys that nothing else does', () => {
    expectRoundTrip(
      Labelled,
      make(Labelled, { address, counts: { a: 1, counts: 2 } }),
      { ...flat, a: 1, counts: 2 },
      { unknownKeys: 'error' },
    );
    expectRoundTrip(Labelled, make(Labelled, { address, counts: {} }), flat);
    expectReadIssues(Labelled, { ...flat, a: 'x', note: 'hidden' }, [['type', 'a']]);
  });

  test.each(['name', 'town', 'note'])("cannot be written with another field's key %s", (key) => {
    expectWriteIssues(make(Labelled, { address, counts: { [key]: 1 } }), [['duplicate', key]]);
  });
});

describe('a flattened family', () => {
  @model({ discriminator: 'kind' })
  abstract class Payment {}
  @model({ tag: 'card' })
  class Card extends Payment {
    @field(String) last4 = '';
  }
  @model({ tag: 'bank' })
  class Bank extends Payment {
    @field(String) iban = '';
  }
  @model({ fallback: true })
  class Other extends Payment {}
  @model({ unknownKeys: 'error' })
  class Order {
    @field(t.int) id = 1;
    @field(Payment, { flatten: true }) payment!: Payment;
  }

  test('has the keys of the subclass that its tag names', () => {
    expectRoundTrip(Order, make(Order, { payment: new Bank() }), { id: 1, kind: 'bank', iban: '' });
    expectWrite(make(Order, { payment: new Card() }), { id: 1, kind: 'card', last4: '' });
    expectReadIssues(Order, { kind: 'card', iban: '' }, [['unknown_key', 'iban']]);
    expectReadIssues(Order, {}, [['missing', 'kind']]);
  });

  test('a fallback keeps what nothing else takes', () => {
    const data = { id: 2, kind: 'coupon', code: 'c' };
    expect(unmarshal(Order, data).payment).toBeInstanceOf(Other);
    expectRewrite(Order, data, data);
  });

  test('a tagged class may have a flattened field', () => {
    @model({ tag: 'post' })
    class Post extends Payment {
      @field(Address, { flatten: true }) to!: Address;
    }
    expectRoundTrip(
      Payment,
      make(Post, { to: address }),
      { kind: 'post', city: 'Oslo', post_code: '1' },
      { unknownKeys: 'error' },
    );
  });
});

describe('what cannot be flattened', () => {
  const problemOf = (Class, options?) => thrown(DeclarationError, () => marshal(new Class(), options)).message;

  test('a key that another field has', () => {
    class Clash extends User {
      @field(String) town = '';
    }
    expect(problemOf(Clash)).toContain('town has the key "town" too');
  });

  test('two records', () => {
    class Two {
      @field(t.record(String), { flatten: true }) a = {};
      @field(t.record(String), { flatten: true }) b = {};
    }
    expect(problemOf(Two)).toContain('only one record');
  });

  test('a type without keys, a class inside itself, and one that a hook maps', () => {
    class Scalar {
      @field(String, { flatten: true }) text = '';
    }
    class Loop {
      @field(
        t.optional(() => Loop),
        { flatten: true },
      )
      next?: Loop;
    }
    expect(problemOf(Scalar)).toContain('flatten takes a class');
    expect(problemOf(Loop)).toContain('flattened into itself');
    expect(problemOf(User, { mixins: [hook(Address, { marshal: String })] })).toContain('its keys are not known');
  });
});
