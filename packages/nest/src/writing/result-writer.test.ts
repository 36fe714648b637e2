import 'reflect-metadata';
import { ClassSerializerInterceptor, ForbiddenException, Render, SerializeOptions, SetMetadata } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { field, hook, t } from '@objmap/core';
import { Exclude, Expose, instanceToPlain, Transform, Type } from 'class-transformer';
import { describe, expect, test } from 'vitest';
import { respond } from '../../test/respond.js';
import { ObjmapInterceptor } from './interceptor.js';
import { MarshalWith } from './marshal-with.js';

const at = new Date(0);
const ours = new ObjmapInterceptor({ fallback: instanceToPlain });
const nests = new ClassSerializerInterceptor(new Reflector());

class Plan {}
const FREE = new Plan();

class Account {
  login = 'kit';
  createdAt = at;
  @Exclude() password = 'hidden';
  @Transform(({ value }) => value === FREE) plan = FREE;
  @Expose() get initial() {
    return this.login[0];
  }
}

class Card {
  @field(Date) expires = at;
  @field(String, { groups: ['admin'] }) issuer = 'bank';
  @field(String, { skip: 'marshal' }) number = 'hidden';
}
const card = { expires: at.toISOString() };

const routes = {
  HTTP: {},
  'a template': { decorators: [Render('page')] },
  GraphQL: { transport: 'graphql' },
  'a gateway': { transport: 'ws' },
  'a microservice': { transport: 'rpc' },
};

describe("a result with no declared instance is as from Nest's serializer", () => {
  const results = [
    at,
    new Account(),
    [new Account(), null, undefined, 'text'],
    { at, never: new Date(Number.NaN), none: undefined, ratio: Number.NaN, total: () => 3 },
    { set: new Set([new Account()]), map: new Map([[1, at]]), pattern: /a/, error: new Error('a') },
    { inherited: Object.assign(Object.create({ kind: 'a' }), { own: 1 }) },
  ];

  test.each(Object.entries(routes))('in %s', async (_, route) => {
    for (const result of results) {
      expect(await respond(ours, () => result, route)).toStrictEqual(await respond(nests, () => result, route));
    }
  });

  test('but for bytes, URLs and bigints in an HTTP response', async () => {
    const result = () => ({ bytes: Buffer.from('ab'), link: new URL('https://example.org/'), id: 7n });
    expect(await respond(ours, result)).toEqual({ bytes: 'YWI=', link: 'https://example.org/', id: '7' });
    expect(await respond(ours, result, routes.GraphQL)).toEqual(await respond(nests, result, routes.GraphQL));
    expect((await respond(ours, result, routes['a gateway'])).bytes).toEqual(Buffer.from('ab'));
  });

  test('an object that can also be iterated is sent whole where Nest does not stream it', async () => {
    const page = { items: [new Card()], async *[Symbol.asyncIterator]() {} };
    expect(await respond(ours, () => page, routes['a microservice'])).toEqual({ items: [card] });
  });
});

describe('a declared instance', () => {
  test.each(['a template', 'GraphQL'])('keeps its dates in %s, with a fallback or without', async (name) => {
    for (const interceptor of [ours, new ObjmapInterceptor()]) {
      const written = await respond(interceptor, () => ({ at, card: new Card() }), routes[name]);
      expect(written).toStrictEqual({ at, card: { expires: at } });
    }
  });

  test('is written in the events of a subscription, of which all else stays', async () => {
    const account = new Account();
    const decorators = [SetMetadata('graphql:resolver_type', 'Subscription')];
    let isClosed = false;
    const source = {
      [Symbol.asyncIterator]: () => ({
        next: async () => ({ done: false, value: { account, cards: [new Card()] } }),
        return: async () => {
          isClosed = true;
        },
      }),
    };
    const events = await respond(ours, () => source, { transport: 'graphql', decorators });
    expect((await events.next()).value).toStrictEqual({ account, cards: [{ expires: at }] });
    await events.return();
    expect(isClosed).toBe(true);
  });

  test('is no stream just because it has a method named pipe', async () => {
    expect(await respond(ours, () => Object.assign(new Card(), { pipe() {} }))).toEqual(card);
  });

  test('has its place in the result in an issue', async () => {
    const broken = Object.assign(new Card(), { expires: 7 });
    await expect(respond(ours, () => ({ cards: [null, broken] }))).rejects.toThrow('cards[1].expires: ');
  });

  test("is written with the route's hooks and the interceptor's, as is the plain data around it", async () => {
    const mixins = [hook(Date, { marshal: (date) => date.getTime() })];
    const interceptor = new ObjmapInterceptor({ fallback: instanceToPlain, mixins });
    const decorators = [MarshalWith({ mixins: [hook(String, { marshal: (text) => text.toUpperCase() })] })];
    const written = await respond(interceptor, () => ({ at, text: 'a', card: new Card() }), { decorators });
    expect(written).toEqual({ at: 0, text: 'A', card: { expires: 0 } });
  });
});

describe('a promise', () => {
  class Photo {
    @Transform(async ({ value }) => `signed ${value}`) path = 'a.png';
    owner = Promise.resolve(new Card());
  }
  class Album {
    @field(Photo) cover = new Photo();
  }

  test('stays for an outer interceptor, and its value is written when it arrives', async () => {
    const written = await respond(ours, () => ({
      photo: new Photo(),
      album: new Album(),
      card: Promise.resolve(new Card()),
    }));
    for (const photo of [written.photo, written.album.cover]) {
      expect([await photo.path, await photo.owner]).toStrictEqual(['signed a.png', card]);
    }
    expect(await written.card).toStrictEqual(card);
  });

  test('is an error in a declared field, where nothing would write its value', async () => {
    class Box {
      @field(t.unknown) content = Promise.resolve(new Card());
    }
    await expect(respond(ours, () => new Box())).rejects.toThrow('cannot be written');
  });
});

describe('a declared instance that a @Transform makes', () => {
  const made = (make) => {
    class Holder {
      @Transform(make) content = 1;
    }
    return new Holder();
  };

  test.each([
    ['alone', () => new Card(), card],
    ['in a list, in an object', () => ({ cards: [new Card()] }), { cards: [card] }],
    ['in a Map', () => new Map([['a', new Card()]]), { a: card }],
    ['in an undeclared instance', () => Object.assign(new Plan(), { card: new Card() }), { card }],
    ['in the result of another @Transform', () => made(() => new Card()), { content: card }],
    ['and copies with class-transformer', () => instanceToPlain(made(() => new Card())), { content: card }],
    ['later', async () => new Card(), card],
    ['in the result of one that is asynchronous', async () => made(() => new Card()), { content: card }],
  ])('%s shows no hidden field', async (_, make, expected) => {
    for (const route of Object.values(routes).filter((each) => each !== routes.GraphQL && !each.decorators)) {
      expect(await (await respond(ours, () => made(make), route)).content).toStrictEqual(expected);
    }
  });

  test("has the route's groups", async () => {
    const decorators = [MarshalWith({ groups: ['admin'] })];
    expect(await respond(ours, () => made(() => new Card()), { decorators })).toEqual({
      content: { ...card, issuer: 'bank' },
    });
  });

  test('may be a row under @Type, also inside another row', async () => {
    class Inner {
      @Type(() => Card) card: Card;
    }
    class Outer {
      @Type(() => Card) @Transform(() => [{ ...new Card() }]) cards = 1;
      @Type(() => Inner) inner = { card: { ...new Card() } };
    }
    expect(await respond(ours, () => new Outer())).toEqual({ cards: [card], inner: { card } });
  });

  test("is left alone in the program's own calls of class-transformer", async () => {
    await respond(ours, () => made(() => new Card()));
    expect(instanceToPlain(made(() => new Card())).content).toEqual({ ...new Card() });
  });
});

test('an HTTP exception from a @Transform keeps its status, inside a declared instance too', async () => {
  const refusal = new ForbiddenException();
  class Locked {
    @Transform(() => {
      throw refusal;
    })
    text = '';
  }
  class Safe {
    @field(Locked) content = new Locked();
  }
  for (const result of [new Locked(), new Safe()]) await expect(respond(ours, () => result)).rejects.toBe(refusal);
});

describe('@SerializeOptions', () => {
  const under = (options, result, ...others) =>
    respond(ours, () => result, { decorators: [SerializeOptions(options), ...others] });

  test('gives its groups to declared classes, unless @MarshalWith has some', async () => {
    expect(await under({ groups: ['admin'] }, [new Card()])).toEqual([{ ...card, issuer: 'bank' }]);
    expect(await under({ groups: ['admin'] }, new Card(), MarshalWith({ groups: [] }))).toEqual(card);
  });

  test('leaves out their keys with an excluded prefix', async () => {
    expect(await under({ groups: ['admin'], excludePrefixes: ['exp'] }, new Card())).toEqual({ issuer: 'bank' });
  });

  test('writes a row as its `type`, which may be of either kind', async () => {
    expect(await under({ type: Card }, [{ ...new Card() }, null])).toEqual([card, null]);
    expect(await under({ type: Account }, { login: 'kim', password: 'hidden' })).toEqual(
      await respond(nests, () => ({ login: 'kim', password: 'hidden' }), {
        decorators: [SerializeOptions({ type: Account })],
      }),
    );
  });

  test('copies no skipped field of a declared instance into an undeclared `type`', async () => {
    class Summary {
      @Exclude() expires: unknown;
    }
    expect(await under({ type: Summary }, new Card())).toEqual({});
  });
});

describe("an ORM's entity", () => {
  class CardEntity {
    expires = at;
    number = 'hidden';
  }
  class Wallet {
    @field(t.array(Card)) cards = [];
  }
  const wallet = Object.assign(new Wallet(), { cards: [new CardEntity()] });

  test('is written as the declared class that @Type names in an undeclared one, as is a plain row', async () => {
    class Purse {
      @Type(() => Card) main = new CardEntity();
      @Type(() => Card) others = [{ ...new CardEntity() }, null];
      @Type(() => Card) byName = new Map([['a', new CardEntity()]]);
    }
    class Bag {
      @Expose() @Type(() => Card) get spare() {
        return { ...new CardEntity() };
      }
    }
    expect(await respond(ours, () => [new Purse(), new Bag()])).toEqual([
      { main: card, others: [card, null], byName: { a: card } },
      { spare: card },
    ]);
  });

  test('is written as the declared class under `structural`, which the error names', async () => {
    await expect(respond(ours, () => wallet)).rejects.toThrow(/cards\[0\]: .*ObjmapInterceptor structural: true/);
    const structural = new ObjmapInterceptor({ fallback: instanceToPlain, structural: true });
    expect(await respond(structural, () => wallet)).toEqual({ cards: [card] });
  });
});

test('an old or partly loaded row is written under `lenientWrite`, which the error names', async () => {
  class Member {
    @field(String, { minLength: 2 }) name!: string;
    @field(String, { skip: 'marshal' }) password = 'hidden';
  }
  const rows = [Object.assign(new Member(), { name: 'K' }), new Member()];
  for (const row of rows) await expect(respond(ours, () => row)).rejects.toThrow('lenientWrite: true');
  const lenient = new ObjmapInterceptor({ fallback: instanceToPlain, lenientWrite: true });
  expect(await respond(lenient, () => rows)).toStrictEqual([{ name: 'K' }, {}]);
});
