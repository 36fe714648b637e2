import { model, safeUnmarshal } from '@objmap/core';
import { expect, test } from 'vitest';

@model({ discriminator: 'kind' })
class Shape {}
@model({ tag: 'circle' })
class Circle extends Shape {}
@model({ tag: 'square' })
class Square extends Shape {}

@model({ discriminator: 'kind' })
class Animal {}

const messageFor = (type, kind, options?) => safeUnmarshal(type, { kind }, options).error.issues[0].message;
const hint = '; is its subclass not imported, or dropped by a bundler?';

test('a tag that no loaded class has may belong to one that was dropped', () => {
  expect(messageFor(Shape, 'star')).toBe(`expected "circle" or "square", got "star"${hint}`);
  expect(messageFor(Animal, 'cat')).toBe(
    `expected a tag, but no subclass of Animal with one has been loaded, got "cat"${hint}`,
  );
});

test('a misspelled tag, the tag of a sibling and a value of another type get no such hint', () => {
  expect(messageFor(Shape, 'circel')).toContain('did you mean "circle"?');
  for (const message of [messageFor(Shape, 'circel'), messageFor(Circle, 'square'), messageFor(Square, true)])
    expect(message).not.toContain('bundler');
});

test("nor does a public API's answer", () => {
  expect(messageFor(Shape, 'star', { quoteValues: false })).toBe('expected "circle" or "square"');
});
