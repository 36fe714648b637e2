// What a hook returns is checked against its type. A failed predicate speaks with its own message.
import { defineModel, hook, t, unmarshal } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { thrownIssues } from '../support/formats.js';

const Long = t.refine(String, (text) => text.length > 2, 'too short');
const trim = (text) => text.trim();
const holderOf = (value) => defineModel(class {}, { fields: { value } });
const issuesFor = (type, value, options?) => thrownIssues(() => unmarshal(type, { value }, options));
const tooShort = [{ code: 'value', path: ['value'], message: expect.stringMatching(/^too short/) }];

describe.each([
  ['alone', Long],
  ['under t.optional', t.optional(Long)],
  ['under t.nullable', t.nullable(Long)],
  ['under t.coerce', t.coerce(Long)],
  ['under another refinement', t.refine(Long, (text) => text.length < 9, 'too long')],
  ['over another refinement', t.refine(t.refine(String, Boolean, 'empty'), (text) => text.length > 2, 'too short')],
])('a refinement %s', (_, type) => {
  test("checks a converter's result", () => {
    const Holder = holderOf({ type, unmarshalledBy: trim });
    expect(issuesFor(Holder, ' x ')).toMatchObject(tooShort);
    expect(unmarshal(Holder, { value: ' xyz ' }).value).toBe('xyz');
  });

  test.each([
    ['the refined type', type],
    ['the type inside', String],
  ])('checks the result of a hook for %s', (_, target) => {
    const mixins = [hook(target, { from: t.string, unmarshal: trim })];
    expect(issuesFor(holderOf(type), ' x ', { mixins })).toMatchObject(tooShort);
  });

  test('still tells a result of another type apart', () => {
    const [issue] = issuesFor(holderOf({ type, unmarshalledBy: () => 7 }), 'xyz');
    expect(issue).toMatchObject({ code: 'hook', message: expect.stringContaining('returned 7') });
  });
});

test.each([
  ['a number', t.refine(t.int, (count) => count > 0, 'too few'), Number, '0'],
  ['a list', t.refine(t.array(String), (list) => list.length > 1, 'too few'), (text) => text.split(','), 'a'],
  ['a date', t.refine(Date, (date) => date.getTime() > 0, 'too few'), (time) => new Date(time), 0],
])('the same holds for %s', (_, type, convert, data) => {
  const Holder = holderOf({ type, unmarshalledBy: (given) => convert(given) });
  expect(issuesFor(Holder, data)).toMatchObject([{ code: 'value', message: expect.stringMatching(/^too few/) }]);
});
