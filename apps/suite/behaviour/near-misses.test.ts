import { DeclarationError, defineModel, hook, marshal, t, unmarshal } from '@objmap/core';
import { json } from '@objmap/json';
import { expect, test } from 'vitest';
import { expectRead, expectReadIssues, expectRoundTrip, thrown } from './support/formats.js';
import { Shape } from './support/shapes.js';

class Duration {
  constructor(readonly seconds: number) {}
}

test('data that fits no `from` does not build a class that needs its constructor', () => {
  const mixins = [hook(Duration, { from: String, unmarshal: (text) => new Duration(Number.parseInt(text, 10)) })];
  expectRead(Duration, '5s', new Duration(5), { mixins });
  expectReadIssues(Duration, { minutes: 5 }, [['type']], { mixins });
  expect(() => unmarshal(Duration, 300, { mixins })).toThrow('expected a string, got 300');
});

test('a hook that declines still reaches the fields of such a class', () => {
  const mixins = [
    hook(Duration, { from: String, unmarshal: () => new Duration(0) }),
    hook(Duration, { unmarshal: (_, ctx) => ctx.decline() }),
  ];
  expectRead(Duration, { seconds: 5 }, new Duration(5), { mixins });
});

test('a hook for an enum matches wherever that enum stands, and no other', () => {
  const [Size, Other] = [{ Small: 's' }, { Small: 's' }];
  const mixins = [
    hook(t.enum(Size), { marshal: (size) => size.toUpperCase(), unmarshal: (text) => text.toLowerCase() }),
  ];
  expectRoundTrip(t.tuple(t.enum(Size), t.enum(Other)), ['s', 's'], ['S', 's'], { mixins });
});

test("a format's name in the wrong letter case is refused, not ignored", () => {
  const mixins = [hook(Date, { format: 'JSON', marshal: Number })];
  expect(thrown(DeclarationError, () => json.encode(new Date(0), { mixins })).message).toContain("as 'json'");
  expect(marshal(new Date(0), { mixins })).toBe('1970-01-01T00:00:00.000Z');
});

test.each([
  ['a tag under a near key', () => unmarshal(Shape, { Kind: 'disc' }), 'the data has "Kind": did you mean "kind"?'],
  [
    'required: false',
    () => unmarshal(defineModel(class Nut {}, { fields: { n: { type: t.int, required: false } } }), {}),
    't.optional(T)',
  ],
  ['a list for a class', () => unmarshal(Shape, []), 't.array(Type)'],
  ['fields beside the options', () => defineModel(class Bolt {}, { id: t.int }), 'Bolt.id: fields go under fields'],
])('%s gets its mend', (_, mistake, mend) => {
  expect(mistake).toThrow(mend);
});
