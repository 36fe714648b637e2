// Records with many keys and very short lists are made in ways of their own.
import { marshal, t, unmarshal, unmarshalInto } from '@objmap/core';
import { expect, test } from 'vitest';
import { formats } from '../support/formats.js';

const Points = t.record(t.object({ x: t.int }));

test.each([127, 128, 500])('a record of %i keys is an ordinary object, whatever its keys', (size) => {
  const keys = ['7', '__proto__', 'toString', ...Array.from({ length: size - 3 }, (_, index) => `k${index}`)];
  const value = Object.fromEntries(keys.map((key, x) => [key, { x }]));
  const results = formats.map(({ read, write }) => read(Points, write(value, { type: Points })));
  for (const result of [...results, marshal(value, { type: Points })]) {
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    expect(Object.entries(result)).toEqual(Object.entries(value));
  }
});

test.each([0, 1, 2, 3, 4])('a list of %i strings is copied', (length) => {
  const list = ['a', null, 'c', 'd'].slice(0, length);
  const type = t.array(t.nullable(String));
  for (const copy of [unmarshal(type, list), marshal(list, { type })]) {
    expect(copy).toStrictEqual(list);
    expect(copy).not.toBe(list);
  }
});

test('a patch touches no other key of a record that is watched', () => {
  const touched = [];
  const note =
    (trap) =>
    (object, key, ...rest) =>
      touched.push(key) && Reflect[trap](object, key, ...rest.slice(0, 1));
  const target = new Proxy({ 1: 1 }, { set: note('set'), deleteProperty: note('deleteProperty') });
  unmarshalInto(target, { 7: 2 }, { type: t.record(t.int) });
  expect({ ...target }).toEqual({ 1: 1, 7: 2 });
  expect(touched.filter((key) => key !== '1')).toEqual(['7']);
});
