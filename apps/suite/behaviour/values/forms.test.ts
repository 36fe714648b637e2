import { field, model, t, unmarshal, view } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { expectRead, expectReadIssues, issuesOf, make } from '../support/formats.js';

const coerce = true;

class Search {
  @field(String) q = 'all';
  @field(t.optional(t.int)) age?: number;
  @field(t.int) page = 1;
  @field(Boolean) exact = false;
  @field(t.array(String)) tag: string[] = [];
  @field(t.optional(Date)) since?: Date;
  @field(t.optional(t.literal('asc', 'desc'))) order?: 'asc' | 'desc';
}

describe('an empty text', () => {
  const empty = { q: '', age: '', page: '', exact: '', tag: '', since: '', order: '' };

  test('is a missing key where reading it would be an issue', () => {
    expectRead(Search, empty, make(Search, { q: '' }), { coerce });
    expect({ ...view(Search, empty, { coerce }) }).toEqual({ ...make(Search, { q: '' }) });
  });

  test('leaves a required key missing', () => {
    expectReadIssues(t.object({ n: t.int }), { n: '' }, [['missing', 'n']], { coerce });
  });

  test('is a missing entry of a record, but no missing item of a list', () => {
    expectRead(t.record(t.int), { a: '', b: '2' }, { b: 2 }, { coerce });
    expectReadIssues(t.array(t.int), [''], [['type', 0]], { coerce });
  });

  test('is missing under t.coerce too', () => {
    const type = t.object({ a: t.optional(t.coerce(t.int)), b: t.coerce(t.optional(t.int)) });
    expect(unmarshal(type, { a: '', b: '' })).toEqual({});
    expect(unmarshal(t.coerce(t.object({ a: t.optional(t.int) })), { a: '' })).toEqual({});
  });

  test('is missing where a refinement fails, and for a constructor', () => {
    @model({ construct: ({ code }) => new Coupon(code) })
    class Coupon {
      @field(t.optional(t.refine(String, (text) => text.length === 4, 'expected 4 letters'))) code?: string;
      constructor(code = 'none') {
        this.code = code;
      }
    }
    expectRead(Coupon, { code: '' }, new Coupon(), { coerce });
  });

  test('is an issue without coercion', () => {
    expectReadIssues(Search, { age: '' }, [['type', 'age']]);
  });
});

test.each([
  ['on', true],
  ['OFF', false],
  ['Yes', true],
  ['no', false],
  ['True', true],
  ['FALSE', false],
])('%s is a boolean under coercion only', (text, value) => {
  expectRead(Boolean, text, value, { coerce });
  expectRead(t.coerce(t.literal(value)), text, value);
  expectRead(String, text, text, { coerce });
  expectReadIssues(t.literal(!value), text, [['type']], { coerce });
  expectReadIssues(Boolean, text, [['type']]);
});

test.each(['y', 'n', 'enabled', ' on', '2'])('%j is no boolean', (text) => {
  expectReadIssues(Boolean, text, [['type']], { coerce });
});

test('one scalar is a list of one', () => {
  expectRead(Search, { tag: 'a' }, make(Search, { tag: ['a'] }), { coerce });
  expectRead(t.coerce(t.set(t.int)), '7', new Set([7]));
  expectRead(t.tuple(t.int), 7, [7], { coerce });
  expect([...view(Search, { tag: 'a' }, { coerce }).tag]).toEqual(['a']);
  expectReadIssues(t.object({ n: t.array(t.int) }), { n: 'x' }, [['type', 'n']], { coerce });
  expectReadIssues(t.array(t.unknown), { a: 1 }, [['type']], { coerce });
  expectReadIssues(t.array(t.unknown), null, [['type']], { coerce });
  expectReadIssues(Search, { tag: 'a' }, [['type', 'tag']]);
});

test('a list that holds itself does not wrap a scalar for ever', () => {
  const Nested = t.union(
    t.int,
    t.array(() => Nested),
  );
  const Endless = t.array(() => Endless);
  expectReadIssues(Nested, 'x', [['union']], { coerce });
  expectReadIssues(Endless, 'x', [['type']], { coerce });
});

describe.each([
  ['URLSearchParams', (query) => new URLSearchParams(query)],
  [
    'FormData',
    (query) => {
      const form = new FormData();
      for (const [key, value] of new URLSearchParams(query)) form.append(key, value);
      return form;
    },
  ],
])('%s', (_, parse) => {
  test('is read as an object, with a repeated key as a list', () => {
    const search = make(Search, { q: 'a b', page: 2, exact: true, tag: ['x', 'y', 'z'] });
    const form = parse('q=a+b&age=&page=2&exact=on&tag=x&tag=y&tag=z');
    expect(unmarshal(Search, form, { coerce })).toStrictEqual(search);
    expect(view(Search, form, { coerce }).page).toBe(2);
    expect(unmarshal(Search, parse('tag=x'), { coerce }).tag).toEqual(['x']);
    expect(unmarshal(t.map(String, t.int), parse('a=1'), { coerce })).toEqual(new Map([['a', 1]]));
    expect(unmarshal(t.record(String), parse('a=1'))).toEqual({ a: '1' });
  });

  test('does not choose among the values of a repeated key', () => {
    expect(issuesOf(() => unmarshal(Search, parse('page=1&page=2'), { coerce }))).toEqual([['type', 'page']]);
  });

  test('has keys such as __proto__ like any other', () => {
    const record = unmarshal(t.record(t.unknown), parse('__proto__=a&__proto__=b&toString=c'));
    expect(Object.entries(record)).toEqual([
      ['__proto__', ['a', 'b']],
      ['toString', 'c'],
    ]);
  });

  test('chooses a member of a union by its keys, and a subclass by its tag', () => {
    const Either = t.union(t.object({ a: t.optional(t.int) }), t.object({ b: t.int }));
    expect(unmarshal(Either, parse('b=1'), { coerce })).toEqual({ b: 1 });
    @model({ discriminator: 'kind' })
    class Action {}
    @model({ tag: 'stop' })
    class Stop extends Action {
      now = false;
    }
    expect(unmarshal(Action, parse('kind=stop&now=on'), { coerce })).toStrictEqual(make(Stop, { now: true }));
  });
});

test('a file of a form reaches an untyped field as it is', () => {
  const form = new FormData();
  form.append('upload', new Blob(['abc']), 'a.txt');
  expect(unmarshal(t.object({ upload: t.unknown }), form).upload).toMatchObject({ name: 'a.txt', size: 3 });
});

test('t.nullish keeps absent and null apart', () => {
  const type = t.object({ a: t.nullish(t.int) });
  expectRead(type, { a: null }, { a: null });
  expectRead(type, { a: 1 }, { a: 1 });
  expect(unmarshal(type, {}).a).toBeUndefined();
  expectReadIssues(type, { a: 'x' }, [['type', 'a']]);
});
