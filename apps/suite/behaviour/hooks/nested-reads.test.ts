// A hook may read through its context and then decline. The read around it must not notice.
import { field, hook, t, unmarshal, view } from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import { issuesOf } from '../support/formats.js';

/** 2^53 + 1, the first integer that a double cannot hold. */
const BIG = 9007199254740993n;

class Other {
  @field(BigInt) id!: bigint;
}

const reads = {
  'the same data as text': (ctx, data) => ctx.unmarshal(t.string, data),
  'the same data as a number': (ctx, data) => ctx.unmarshal(Number, data),
  'the same data untyped': (ctx, data) => ctx.unmarshal(t.unknown, data),
  'another list': (ctx) => ctx.unmarshal(t.array(t.int), [7]),
  'another object with the same key': (ctx) => ctx.unmarshal(Other, { id: 7 }),
  'another record': (ctx) => ctx.unmarshal(t.record(t.int), { id: 7, 0: 8 }),
  'another map': (ctx) => ctx.unmarshal(t.map(t.int, t.int), { 0: 7 }),
  'a faulty list': (ctx) => ctx.unmarshal(t.array(t.int), [7, 'x']),
  'a union': (ctx) => ctx.unmarshal(t.union(t.array(String), t.array(t.int)), [7]),
  'another document': () => json.decode(Other, '{"id":9007199254740995}'),
  'a view': () => view(Other, { id: 7 }).id,
};

const declinerOf = (type, read) =>
  hook(type, {
    unmarshal(data, ctx) {
      try {
        read(ctx, data);
      } catch {}
      return ctx.decline();
    },
  });

describe.each(Object.entries(reads))('after a hook reads %s and declines', (_, read) => {
  const options = { mixins: [declinerOf(BigInt, read)] };

  class Row {
    @field(BigInt) id!: bigint;
  }

  test.each([
    ['a field', Row, `{"id":${BIG}}`, { id: BIG }],
    ['a key of t.object', t.object({ id: t.optional(BigInt) }), `{"id":${BIG}}`, { id: BIG }],
    ['the root', BigInt, `${BIG}`, BIG],
    ['a list', t.array(BigInt), `[${BIG},1,${-BIG}]`, [BIG, 1n, -BIG]],
    ['a tuple', t.tuple(BigInt, BigInt), `[${BIG},${BIG + 2n}]`, [BIG, BIG + 2n]],
    ['a record', t.record(BigInt), `{"id":${BIG}}`, { id: BIG }],
    ['a map', t.map(String, BigInt), `{"id":${BIG}}`, new Map([['id', BIG]])],
    ['a union', t.array(t.union(Boolean, BigInt)), `[${BIG}]`, [BIG]],
  ])('a big integer in %s is exact', (_, type, text, value) => {
    expect(json.decode(type, text, options)).toEqual(value);
    expect(yaml.decode(type, text, options)).toEqual(value);
    expect(msgpack.decode(type, msgpack.encode(json.decode(t.unknown, text)), options)).toEqual(value);
  });

  test('a container that it declined is still exact', () => {
    const Ids = t.array(BigInt);
    const mixins = [declinerOf(Ids, read), declinerOf(Row, read)];
    const text = `{"ids":[${BIG}],"row":{"id":${BIG}}}`;
    expect(json.decode(t.object({ ids: Ids, row: Row }), text, { mixins })).toEqual({ ids: [BIG], row: { id: BIG } });
  });

  test('the issues are those of the outer read alone', () => {
    expect(issuesOf(() => unmarshal(t.array(Row), [{ id: 'x' }, { id: 1 }, { id: true }], options))).toEqual([
      ['value', 0, 'id'],
      ['type', 2, 'id'],
    ]);
  });
});

test('a hook that reads other data first can still read its own exactly', () => {
  const wrapping = hook(BigInt, {
    unmarshal(data, ctx) {
      ctx.unmarshal(t.array(t.int), [7]);
      return ctx.unmarshal(BigInt, data);
    },
  });
  expect(json.decode(t.object({ id: BigInt }), `{"id":${BIG}}`, { mixins: [wrapping] })).toEqual({ id: BIG });
});
