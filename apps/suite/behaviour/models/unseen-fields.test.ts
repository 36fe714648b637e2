// `declare` gives a field that the compiler emits nothing for, as a target below ES2022 does.
import { defineModel, field, marshal } from '@objmap/core';
import { msgpack } from '@objmap/msgpack';
import { expect, test } from 'vitest';
import { make } from '../support/formats.js';

function warningsOf(values, write = marshal, options = {}) {
  const messages: string[] = [];
  for (const value of values) write(value, { ...options, onWarning: ({ message }) => messages.push(message) });
  return messages;
}

test.each([
  ['plain data', marshal],
  ['MessagePack', msgpack.encode],
])('a class that writes no field warns once, in %s', (_name, write) => {
  class Entity {
    declare id: number;
    @field({ skip: true }) cache = 0;
  }
  const entity = make(Entity, { id: 1 });
  expect(warningsOf([new Entity(), entity, entity], write)).toEqual([
    expect.stringMatching(/^Entity .*: id; .*@field.*ES2022/),
  ]);
});

test('so does a class whose marked fields are missing from a new instance', () => {
  class Entity {
    declare name: string;
    declare id: number;
  }
  defineModel(Entity, { fields: { name: String } });
  expect(warningsOf([[make(Entity, { name: 'n', id: 1 })]])).toEqual([expect.stringContaining(': id;')]);
});

test('not under optIn, and not for a property that was added to an ordinary class', () => {
  class Hidden {
    declare id: number;
    @field({ skip: true }) cache = 0;
  }
  class Ordinary {
    @field(String) name = '';
  }
  expect(warningsOf([make(Hidden, { id: 1 })], marshal, { optIn: true })).toEqual([]);
  expect(warningsOf([make(Ordinary, { extra: 1 })])).toEqual([]);
});
