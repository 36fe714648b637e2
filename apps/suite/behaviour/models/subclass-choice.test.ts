// Eager reading, views, unions and edits all choose the same subclass.
import { field, invalid, marshal, model, t, unmarshal, view } from '@objmap/core';
import { json } from '@objmap/json';
import { yaml } from '@objmap/yaml';
import { describe, expect, inject, test } from 'vitest';
import { formats } from '../support/formats.js';

@model({ discriminator: 'v' })
class Message {}

@model({ tag: 1 })
class First extends Message {
  @field(t.int) count = 0;
}

@model({ tag: '2' })
class Second extends Message {}

@model({ tag: -0.5 })
class Fraction extends Message {}

@model({ fallback: true })
class Other extends Message {}

describe.each([
  [1, false, First],
  ['1', true, First],
  ['1', false, Other],
  ['2', false, Second],
  [2, true, Second],
  ['-0.5', true, Fraction],
  ['3', true, Other],
  [3, false, Other],
])('the tag %j with coerce: %s', (v, coerce, Class) => {
  const data = { v };

  test.each([
    ['at the root', Message, data, (value) => value],
    ['in a list', t.array(Message), [data], (value) => value[0]],
    ['in a record', t.record(t.optional(Message)), { key: data }, (value) => value.key],
    ['in a union', t.union(String, Message, t.object({ other: String })), data, (value) => value],
  ])(`gives ${Class.name} %s`, (_, type, given, pick) => {
    for (const { name, read, toWire } of formats) {
      expect(pick(read(type, toWire(given), { coerce })), name).toBeInstanceOf(Class);
    }
    expect(pick(view(type, given, { coerce }))).toBeInstanceOf(Class);
  });
});

test('t.coerce chooses as the option does', () => {
  expect(unmarshal(t.coerce(Message), { v: '1' }).constructor).toBe(view(t.coerce(Message), { v: '1' }).constructor);
});

test("a view has the chosen subclass's issues", () => {
  expect(invalid(view(Message, { v: '1', count: 'many' }, { coerce: true }))).toEqual({ count: expect.any(String) });
});

test.each([json, yaml])('an edit sees the same subclass', (codec) => {
  const text = '{"v": "1", "count": 1, "unmapped": true}';
  const message = codec.decode(Message, text, { coerce: true });
  message.count = 2;
  expect(codec.update(text, message, { type: Message, coerce: true })).toBe(text.replace('"count": 1', '"count": 2'));
});

describe('under a class decorator that returns a subclass', () => {
  const wrapped = (Base) =>
    class extends Base {
      get wrapped() {
        return true;
      }
    };

  @model({ discriminator: 'kind' })
  class Shape {}

  @wrapped
  @model({ tag: 'above' })
  class Above extends Shape {
    @field(Number) size = 1;
  }

  @model({ tag: 'below' })
  @wrapped
  class Below extends Shape {
    @field(Number) size = 1;
  }

  @wrapped
  @wrapped
  @model({ tag: 'twice' })
  class Twice extends Shape {
    @field(Number) size = 1;
  }

  @wrapped
  @model({ fallback: true })
  class Unknown extends Shape {
    @field(Number) size = 1;
  }

  test.each([
    ['above', Above],
    ['below', Below],
    ['twice', Twice],
    ['anything else', Unknown],
  ])('the class that the program sees is built for the tag "%s"', (kind, Class) => {
    // A legacy decorator never learns what the decorators above it return, so the base knows only the class inside.
    const isOutOfSight = inject('dialect') === 'legacy' && Class !== Below;
    if (isOutOfSight) expect(marshal(unmarshal(Shape, { kind, size: 2 }))).toEqual({ kind, size: 2 });
    for (const type of isOutOfSight ? [Class] : [Shape, Class]) {
      const shape = unmarshal(type, { kind, size: 2 });
      expect(Object.getPrototypeOf(shape)).toBe(Class.prototype);
      expect(marshal(shape)).toEqual({ kind, size: 2 });
      expect(view(type, { kind })).toBeInstanceOf(Class);
    }
  });
});
