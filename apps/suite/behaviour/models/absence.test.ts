import { field, model, t, unmarshal } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import {
  expectRead,
  expectReadIssues,
  expectRoundTrip,
  expectWrite,
  expectWriteIssues,
  make,
} from '../support/formats.js';

/** A class whose one field `v` has this type, these options and this initializer. */
function holder(type, options = {}, initial = () => undefined) {
  class Holder {
    @field(type, options) v = initial();
  }
  return Holder;
}

const { int, optional, nullable } = t;
const seven = () => 7;

test.each([
  ['the initializer', holder(int, {}, seven), 7],
  ['the default', holder(int, { default: 8 }), 8],
  ['the default that a function makes', holder(int, { default: () => 9 }), 9],
  ['a falsy default', holder(int, { default: 0 }), 0],
  ['a null default', holder(optional(nullable(int)), { default: null }), null],
  ['the default, before the initializer', holder(int, { default: 8 }, seven), 8],
  ['the initializer, before undefined', holder(optional(int), {}, seven), 7],
  ['the initializer, before null', holder(nullable(int), {}, seven), 7],
  ['undefined if optional', holder(optional(int)), undefined],
  ['undefined, before null', holder(nullable(optional(int))), undefined],
  ['null if nullable', holder(nullable(int)), null],
  ['null, before an empty list', holder(nullable(t.array(int)), { skipNull: true }), null],
  ['an empty list under skipNull', holder(t.array(int), { skipNull: true }), []],
  ['an empty set under skipNull', holder(t.set(int), { skipNull: true }), new Set()],
  ['an empty map under skipNull', holder(t.map(int, int), { skipNull: true }), new Map()],
  ['an empty record under skipNull', holder(t.record(int), { skipNull: true }), {}],
])('a missing key gives %s', (_, Class, v) => {
  expectRead(Class, {}, make(Class, { v }));
});

test.each([
  ['has no default', holder(int), {}],
  ['is a list', holder(t.array(int)), {}],
  ['is a list, and only the call has skipNull', holder(t.array(int)), { skipNull: true }],
  ['is a scalar under skipNull', holder(int, { skipNull: true }), {}],
  ['is required despite its initializer', holder(int, { required: true }, seven), {}],
  ['is required though nullable', holder(nullable(int), { required: true }), {}],
])('a missing key is an issue when the field %s', (_, Class, options) => {
  expectReadIssues(Class, {}, [['missing', 'v']], options);
});

test.each([
  ['is kept if nullable, even over a default', holder(nullable(int), { default: 8 }), null],
  ['is kept if both nullable and optional', holder(optional(nullable(int)), {}, seven), null],
  ['is a missing key if optional', holder(optional(int)), undefined],
  ['brings the default if optional', holder(optional(int), {}, seven), 7],
])('null %s', (_, Class, v) => {
  expectRead(Class, { v: null }, make(Class, { v }));
});

test('null is otherwise an issue, even with a default', () => {
  expectReadIssues(holder(int, {}, seven), { v: null }, [['type', 'v']]);
  expectWriteIssues(make(holder(int), { v: null }), [['type', 'v']]);
});

test('undefined in plain input is a missing key', () => {
  expect(unmarshal(holder(int, {}, seven), { v: undefined }).v).toBe(7);
});

test('undefined is left out on writing if optional, and is otherwise missing', () => {
  expectWrite(make(holder(optional(int))), {});
  expectWriteIssues(make(holder(int)), [['missing', 'v']]);
  expectWriteIssues(make(holder(nullable(int))), [['missing', 'v']]);
});

test('instances do not share a default', () => {
  for (const value of [[[1]], () => [[1]]]) {
    const Class = holder(t.array(t.array(int)), { default: value });
    unmarshal(Class, {}).v[0].push(2);
    expect(unmarshal(Class, {}).v).toEqual([[1]]);
  }
  const Timed = holder(Date, { default: new Date(0) });
  unmarshal(Timed, {}).v.setTime(5);
  expect(unmarshal(Timed, {}).v).toEqual(new Date(0));
});

test('a default function runs for each instance', () => {
  let last = 0;
  const [first, second] = unmarshal(t.array(holder(int, { default: () => ++last })), [{}, {}]);
  expect(second.v - first.v).toBe(1);
});

describe('skipNull', () => {
  const skipping = (type, initial?, more = {}) => holder(type, { skipNull: true, ...more }, initial);

  test.each([
    ['null', skipping(nullable(int)), null],
    ['null that is the initial value', skipping(nullable(int), () => null), null],
    ['an empty list', skipping(t.array(int)), []],
    ['an empty list that is the initial value', skipping(t.array(int), () => []), []],
    ['an empty set', skipping(t.set(int)), new Set()],
    ['an empty map', skipping(t.map(String, int)), new Map()],
    ['an empty record', skipping(t.record(int)), {}],
  ])('leaves out %s, which reads back', (_, Class, v) => {
    expectRoundTrip(Class, make(Class, { v }), {});
  });

  test.each([
    ['zero', skipping(nullable(int)), 0],
    ['an empty string', skipping(nullable(String)), ''],
    ['false', skipping(nullable(Boolean)), false],
    ['null over an initializer', skipping(nullable(int), seven), null],
    ['null over a default', skipping(nullable(int), undefined, { default: 8 }), null],
    ['an empty list over a full one', skipping(t.array(int), () => [1]), []],
    ['an empty list that would read as null', skipping(nullable(t.array(int))), []],
    ['null in a required field', skipping(nullable(int), undefined, { required: true }), null],
    ['null inside a list', skipping(t.array(nullable(int))), [null]],
  ])('keeps %s', (_, Class, v) => {
    expectRoundTrip(Class, make(Class, { v }), { v });
  });

  test('on a call keeps a list whose absence would be an issue', () => {
    expectWrite(make(holder(t.array(int)), { v: [] }), { v: [] }, { skipNull: true });
    expectWrite(make(holder(t.array(int), {}, () => [])), {}, { skipNull: true });
  });

  test("on a field beats its class's, which beats the call's", () => {
    @model({ skipNull: true })
    class Terse {
      @field(t.array(int)) list!: number[];
      @field(nullable(int), { skipNull: false }) shown: number | null = null;
    }
    expectRoundTrip(Terse, make(Terse, { list: [] }), { shown: null }, { skipNull: false });
  });

  test('hides no wrong value', () => {
    expectWriteIssues(make(skipping(int), { v: null }), [['type', 'v']]);
    expectWriteIssues(make(skipping(t.set(int)), { v: [] }), [['type', 'v']]);
  });
});
