// A common first mistake is told its fix.
import { defineModel, field, marshal, t, unmarshal } from '@objmap/core';
import { expect, test } from 'vitest';

class User {
  @field(String) name = '';
}

test('a plain object in the place of an instance is told of the option structural', () => {
  const advice = 'expected an instance of User, got an object; a plain object needs the option structural: true';
  expect(() => marshal({ name: 'Al' }, { type: User })).toThrow(advice);
  expect(() => marshal([{ name: 'Al' }], { type: t.array(t.nullable(User)) })).toThrow(advice);
  expect(() => marshal('Al', { type: User })).toThrow(/got "Al"$/);
});

test.each([
  [Array, 't.array(T)'],
  [Set, 't.set(T)'],
  [Map, 't.map(K, V)'],
  [Object, 't.object({ ... })'],
])('%o as a type is told what to write', (type, advice) => {
  expect(() => unmarshal(defineModel(class {}, { fields: { value: { type } } }), {})).toThrow(advice);
});

test('a list in t.enum is told of t.literal', () => {
  expect(() => unmarshal(t.enum(['a', 'b']), 'a')).toThrow('t.literal');
});
