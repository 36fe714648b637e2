// Generated code saves copies of what `JSON.parse` made and of what `JSON.stringify` only reads. None of it may show.
import { afterUnmarshal, field, marshal, t, unmarshal } from '@objmap/core';
import { defineCodec } from '@objmap/core/codec';
import { expect, test } from 'vitest';
import { format } from './format.js';
import { json } from './index.js';

const compact = json.with({ pretty: false });
const Bag = t.object({ list: t.array(t.int), pair: t.tuple(Number, String), names: t.record(String), any: t.unknown });
const bag = () => ({ list: [1], pair: [1.5, 'a'], names: { a: 'b' }, any: { deep: [{ n: 1 }] } });
const sharedKeys = (one, other) => Object.keys(one).filter((key) => one[key] === other[key]);

test('only a format that allows it is spared the copies', () => {
  for (const sharesData of [true, false]) {
    const original = bag();
    let written = {};
    const encode = (data) => {
      written = data;
      return '';
    };
    const codec = defineCodec({ ...format, sharesData, encode, decode: () => original });
    codec.encode(original, { type: Bag });
    const expected = sharesData ? Object.keys(original) : [];
    expect(sharedKeys(written, original)).toEqual(expected);
    expect(sharedKeys(codec.decode(Bag, '{}'), original)).toEqual(expected);
  }
  const original = bag();
  expect(sharedKeys(marshal(original, { type: Bag }), original)).toEqual([]);
  expect(sharedKeys(unmarshal(Bag, original), original)).toEqual([]);
});

test('an exact integer that a later field needs does not appear in an earlier list of doubles', () => {
  const Row = t.object({ list: t.array(Number), pair: t.tuple(Number), byName: t.record(Number), id: BigInt });
  const big = '9007199254740993';
  expect(json.decode(Row, `{"list":[${big}],"pair":[${big}],"byName":{"a":${big}},"id":${big}}`)).toEqual({
    list: [2 ** 53],
    pair: [2 ** 53],
    byName: { a: 2 ** 53 },
    id: BigInt(big),
  });
});

class Emptied {
  @field(t.array(t.int)) list = [];
  @field(t.unknown) any = [];

  @afterUnmarshal() empty() {
    this.list.length = 0;
    this.any.length = 0;
  }
}

test("what the user's code does to one result changes nothing that is read later", () => {
  const text = '{"first":{"list":[1],"any":[[{"a":1}]]},"id":9007199254740993,"price":1.10}';
  const row = json.decode(t.object({ first: Emptied, id: BigInt, price: t.decimal }), text);
  expect(row).toMatchObject({ id: 9007199254740993n, price: '1.10' });

  const Kept = t.object({ list: t.array(t.int), any: t.unknown });
  const either = t.union(t.tuple(Emptied, t.int), t.tuple(Kept, String));
  expect(json.decode(either, '[{"list":[1],"any":[2]},"a"]')).toEqual([{ list: [1], any: [2] }, 'a']);
});

test('a toJSON on a list or a record is not called', () => {
  const hidden = (value) => Object.defineProperty(value, 'toJSON', { value: () => 'wrong' });
  const value = { list: hidden([1]), pair: hidden([1.5, 'a']), names: hidden({ a: 'b' }), any: [hidden({ n: 1 })] };
  expect(compact.encode(value, { type: Bag })).toBe('{"list":[1],"pair":[1.5,"a"],"names":{"a":"b"},"any":[{"n":1}]}');
});

test('a getter may fill one list for every instance', () => {
  const scratch = [0];
  class Point {
    constructor(readonly x = 0) {}
    @field(t.array(t.int), { skip: 'unmarshal' }) get position() {
      scratch[0] = this.x;
      return scratch;
    }
  }
  const type = t.array(Point);
  expect(compact.encode([new Point(1), new Point(2)], { type })).toBe(
    '[{"x":1,"position":[1]},{"x":2,"position":[2]}]',
  );
});
