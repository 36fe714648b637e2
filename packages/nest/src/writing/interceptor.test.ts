import 'reflect-metadata';
import { Readable } from 'node:stream';
import { ClassSerializerInterceptor, SerializeOptions, StreamableFile, UseInterceptors } from '@nestjs/common';
import { field, model, t } from '@objmap/core';
import { Exclude, Expose, instanceToPlain, Transform, Type } from 'class-transformer';
import { lastValueFrom, of } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { ObjmapInterceptor } from './interceptor.js';
import { MarshalWith } from './marshal-with.js';

class Account {
  login = 'kit';
  @Exclude() password = 'hidden';
}

@model({ rename: 'snake_case' })
class Card {
  @field(String) lastDigits = '42';
  @field(String, { skip: 'marshal' }) number = 'hidden';
  @field(String, { groups: ['admin'] }) issuer = 'bank';
  unmarked = 'hidden';
}

const [account, card] = [{ login: 'kit' }, { last_digits: '42' }];
const withFallback = new ObjmapInterceptor({ fallback: instanceToPlain });

/** What the interceptor makes of a response, on a route and a controller with the given decorators. */
async function respond(interceptor, response, onRoute = [], onController = []) {
  class Shop {
    find() {}
  }
  const descriptor = Object.getOwnPropertyDescriptor(Shop.prototype, 'find');
  for (const decorator of onRoute) decorator(Shop.prototype, 'find', descriptor);
  for (const decorator of onController) decorator(Shop);
  const context = { getClass: () => Shop, getHandler: () => Shop.prototype.find };
  return lastValueFrom(await interceptor.intercept(context, { handle: () => of(response) }));
}

describe('without a fallback', () => {
  const interceptor = new ObjmapInterceptor();

  test('declared classes and built-in types are written at any depth', async () => {
    const response = { cards: new Map([['a', [new Card()]]]), at: new Date(0), id: 7n, none: undefined };
    const expected = { cards: { a: [card] }, at: '1970-01-01T00:00:00.000Z', id: '7' };
    expect(await respond(interceptor, response)).toStrictEqual(expected);
  });

  test.each([
    ['nothing', undefined],
    ['null', null],
    ['text', 'text'],
    ['bytes', Buffer.from('a')],
    ['a file', new StreamableFile(Buffer.from('a'))],
    ['a stream of bytes', Readable.from([], { objectMode: false })],
  ])('%s is sent as it is', async (_, response) => {
    expect(await respond(interceptor, response)).toBe(response);
  });

  test.each([
    ["Node's", () => Readable.from([new Card(), 'text'])],
    ["the web's", () => ReadableStream.from([new Card(), 'text'])],
    ['a generator', () => Readable.from([new Card(), 'text'])[Symbol.asyncIterator]()],
  ])('each object of a stream is written: %s', async (_, stream) => {
    expect(await Readable.from(await respond(interceptor, stream())).toArray()).toStrictEqual([card, 'text']);
  });

  test('an undeclared class is an error that names it', async () => {
    await expect(respond(interceptor, { all: [new Account()] })).rejects.toThrow(/Account: .* no fallback/);
  });

  test("a route's options go before its controller's", async () => {
    const onController = [MarshalWith({ groups: ['admin'], type: String })];
    const written = await respond(interceptor, new Card(), [MarshalWith({ type: Card })], onController);
    expect(written).toEqual({ ...card, issuer: 'bank' });
    expect(await respond(interceptor, written, [MarshalWith({ type: Card })])).toBe(written);
  });

  test('a row is written as a class under `structural`', async () => {
    const onRoute = [MarshalWith({ type: Card, structural: true })];
    expect(await respond(interceptor, { ...new Card() }, onRoute)).toEqual(card);
  });
});

describe('an undeclared instance', () => {
  test('goes to the fallback from every place in a declared class', async () => {
    const Boxed = t.custom({ from: t.unknown, marshal: (value) => [value], unmarshal: (data) => data });
    class Wallet {
      @field(Account) typed = new Account();
      @field(t.unknown) untyped: unknown = { inner: new Account() };
      @field(t.union(String, Account)) chosen: unknown = new Account();
      @field(Boxed) custom: unknown = new Account();
      @field({ marshalledBy: () => new Account() }) converted = 0;
    }
    expect(await respond(withFallback, new Wallet())).toStrictEqual({
      typed: account,
      untyped: { inner: account },
      chosen: account,
      custom: [account],
      converted: account,
    });
  });

  test('is not made from a row under `structural`, which knows none of its fields', async () => {
    const onRoute = [MarshalWith({ type: Account, structural: true })];
    await expect(respond(withFallback, { ...new Account() }, onRoute)).rejects.toThrow('an instance of Account');
  });

  test('is an error if the fallback leaves it as it is', async () => {
    const interceptor = new ObjmapInterceptor({ fallback: (instance) => instance });
    await expect(respond(interceptor, new Account())).rejects.toThrow('not plain data');
  });

  test("is written under the route's groups and @SerializeOptions", async () => {
    class Report {
      @Expose({ groups: ['admin'] }) total = 1;
      _draft = true;
    }
    const admin = MarshalWith({ groups: ['admin'] });
    const unprefixed = SerializeOptions({ excludePrefixes: ['_'] });
    expect(await respond(withFallback, new Report(), [admin])).toEqual({ total: 1, _draft: true });
    expect(await respond(withFallback, { _page: 1, report: new Report(), card: new Card() }, [unprefixed])).toEqual({
      report: {},
      card,
    });
  });
});

describe('a declared instance inside an undeclared one', () => {
  class Owner {
    direct = Object.freeze(new Card());
    @Type(() => Card) listed = [new Card()];
    nested = { deep: [{ card: new Card(), account: new Account() }] };
  }
  const owner = { direct: card, listed: [card] };

  test('is written by objmap, however the fallback reaches it', async () => {
    class Holder extends Owner {
      #private = new Card();
      set = new Set([new Card()]);
      map = new Map([['a', new Card()]]);
      @Transform(({ value }) => value.lastDigits) picked = new Card();
      @Transform(({ value }) => instanceToPlain(value)) copied = new Card();
      @Expose() get fromGetter() {
        return this.#private;
      }
      @Expose() fromMethod() {
        return [new Card()];
      }
    }
    expect(await respond(withFallback, Object.freeze(new Holder()))).toStrictEqual({
      ...owner,
      nested: { deep: [{ card, account }] },
      ...{ set: [card], map: { a: card }, picked: '42', copied: card, fromGetter: card, fromMethod: [card] },
    });
  });

  test.each([
    ['a spread', (instance) => ({ ...instance })],
    ['JSON', (instance) => JSON.parse(JSON.stringify(instance))],
  ])('is written by objmap when the fallback is %s', async (_, fallback) => {
    expect(await respond(new ObjmapInterceptor({ fallback }), new Owner())).toMatchObject(owner);
    expect(JSON.stringify(await respond(new ObjmapInterceptor({ fallback }), new Owner()))).not.toMatch(/number|unm/);
  });

  test.each([{ strategy: 'excludeAll' }, { excludeExtraneousValues: true }])('is written under %j', async (options) => {
    class Strict {
      @Expose() @Type(() => Card) card = new Card();
    }
    expect(await respond(withFallback, new Strict(), [SerializeOptions(options)])).toStrictEqual({ card });
  });

  test('is an error where a @Transform adds to a copy of it', async () => {
    class Extended {
      @Transform(({ value }) => ({ ...value, valid: true })) card = new Card();
    }
    await expect(respond(withFallback, new Extended())).rejects.toThrow('added valid to a copy of a Card');
  });

  test('is written by objmap when a getter or a method copies it', async () => {
    const ADMIN = new Account();
    class Profile {
      @Exclude() card = new Card();
      @Exclude() role = ADMIN;
      @Expose() get copy() {
        return { ...this.card };
      }
      @Expose() get rights() {
        return this.role === ADMIN ? ['all'] : [];
      }
      toJSON() {
        return instanceToPlain(this);
      }
    }
    for (const interceptor of [withFallback, new ObjmapInterceptor({ fallback: (instance) => instance.toJSON() })]) {
      expect(await respond(interceptor, new Profile())).toStrictEqual({ copy: card, rights: ['all'] });
    }
  });

  test('is an error in a cycle through both libraries', async () => {
    class Node {
      @field(t.unknown) next: unknown;
    }
    const node = new Node();
    node.next = Object.assign(new Account(), { node });
    await expect(respond(withFallback, node)).rejects.toMatchObject({ issues: [{ code: 'cycle' }] });
  });
});

describe('what would leak is an error', () => {
  test('a subclass with the decorators of both libraries', async () => {
    class GoldCard extends Card {
      @Exclude() @field(String) pin = 'hidden';
    }
    await expect(respond(withFallback, [new GoldCard()])).rejects.toThrow(/GoldCard: .* @Exclude on GoldCard.pin/);
  });

  test('ClassSerializerInterceptor, where it gets the response first', async () => {
    const [theirs, ours] = [UseInterceptors(ClassSerializerInterceptor), UseInterceptors(withFallback)];
    await expect(respond(withFallback, {}, [], [theirs])).rejects.toThrow('Shop.find: ClassSerializerInterceptor');
    expect(await respond(withFallback, new Card(), [ours], [theirs])).toEqual(card);
  });
});
