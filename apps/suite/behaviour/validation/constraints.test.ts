import {
  DeclarationError,
  defineModel,
  field,
  hook,
  invalid,
  MappingError,
  marshal,
  model,
  t,
  unmarshal,
  view,
} from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { expectRead, expectReadIssues, expectWrite, formats, make, thrown, thrownIssues } from '../support/formats.js';

class Point {
  @field(t.int) x = 0;
  @field(t.unknown, { skip: true }) owner: unknown = Math.random();
}

const day = (text) => new Date(text);
const holderOf = (type, options = {}) => defineModel(class {}, { fields: { value: { type, ...options } } });

/** A type, one constraint, the nearest value that passes, one that fails, and the message for that. */
const cases = [
  [t.int, { min: 1 }, 1, 0, 'expected at least 1, got 0'],
  [Number, { max: 1.5 }, 1.5, 1.75, 'expected at most 1.5, got 1.75'],
  [Number, { exclusiveMin: 0 }, 5e-324, 0, 'expected more than 0, got 0'],
  [Number, { exclusiveMax: 0 }, -1, 0, 'expected less than 0, got 0'],
  [t.int, { multipleOf: 5 }, -10, 12, 'expected a multiple of 5, got 12'],
  [Number, { multipleOf: 0.01 }, 0.07, 0.075, 'expected a multiple of 0.01, got 0.075'],
  [Number, { multipleOf: 1e-7 }, 1e21, 1e-8, 'expected a multiple of 1e-7, got 1e-8'],
  [BigInt, { max: 2n ** 60n }, 2n ** 60n, 2n ** 60n + 1n, 'got 1152921504606846977'],
  [BigInt, { min: 0 }, 0n, -1n, 'expected at least 0, got -1'],
  [BigInt, { multipleOf: 10n }, 10n ** 18n, 10n ** 18n + 1n, 'expected a multiple of 10'],
  [Date, { min: day('2030-01-01') }, day('2030-01-01'), day('2029-12-31T23:59:59.999Z'), 'no earlier than 2030-01-01'],
  [t.dateOnly, { exclusiveMax: day('2030-01-02') }, day('2030-01-01'), day('2030-01-02'), 'a date before 2030-01-02'],
  [String, { minLength: 2 }, 'ab', '😀', 'expected at least 2 characters, got "😀"'],
  [String, { maxLength: 1 }, '😀', 'ab', 'expected at most 1 character, got "ab"'],
  [String, { pattern: /^[a-z]+$/g }, 'abc', 'a1', 'expected a string that matches /^[a-z]+$/, got "a1"'],
  [String, { pattern: '\\p{Lu}' }, 'aÉ', 'aé', 'expected a string that matches /\\p{Lu}/'],
  [String, { format: 'email' }, 'kit@example.org', 'kit', 'expected an email address, got "kit"'],
  [t.literal('a', 'bb'), { maxLength: 1 }, 'a', 'bb', 'at most 1 character'],
  [t.union(t.int, t.literal(0.5, null)), { min: 1 }, null, 0.5, 'at least 1'],
  [t.array(t.int), { minItems: 1 }, [1], [], 'expected at least 1 item, got 0'],
  [t.set(t.int), { maxItems: 1 }, new Set([1]), new Set([1, 2]), 'expected at most 1 item, got 2'],
  [t.map(String, t.int), { minItems: 1 }, new Map([['a', 1]]), new Map(), 'expected at least 1 key, got 0'],
  [t.record(t.int), { maxItems: 1 }, { a: 1 }, { a: 1, b: 2 }, 'expected at most 1 key, got 2'],
  [t.array(t.unknown), { uniqueItems: true }, [1, '1', [1]], [1, 2, 1], 'got equal items at 0 and 2'],
].map(([type, constraint, good, bad, message]) => ({
  rule: Object.keys(constraint)[0],
  type,
  constraint,
  good,
  bad,
  message,
}));

describe.each(cases)('$rule: $message', ({ rule, type, constraint, good, bad, message }) => {
  const failure = [{ code: 'value', rule, path: ['value'], message: expect.stringContaining(message) }];

  test.each([
    ["as a field's option", holderOf(type, constraint)],
    ['in t.refine', holderOf(t.refine(type, constraint))],
    ['through t.optional and t.nullable', holderOf(t.optional(t.nullable(type)), constraint)],
  ])('%s, on reading and on writing', (_, Holder) => {
    for (const { name, read, write } of formats) {
      for (const value of [good, good]) expect(read(Holder, write(make(Holder, { value }))).value, name).toEqual(value);
      const unchecked = write({ value: bad }, { type: t.object({ value: type }) });
      expect(
        thrownIssues(() => read(Holder, unchecked)),
        name,
      ).toMatchObject(failure);
      expect(
        thrownIssues(() => write(make(Holder, { value: bad }))),
        name,
      ).toMatchObject(failure);
    }
  });

  test('in a view', () => {
    const lazy = view(holderOf(type, constraint), { value: marshal(bad, { type }) });
    expect(invalid(lazy)).toEqual({ value: expect.stringContaining(message) });
    expect(thrownIssues(() => lazy.value)).toMatchObject(failure);
  });
});

test('null and a missing key are not checked', () => {
  const Holder = holderOf(t.optional(t.nullable(String)), { minLength: 3 });
  expectRead(Holder, { value: null }, make(Holder, { value: null }));
  expectRead(Holder, {}, new Holder());
  expectRead(t.array(t.refine(t.optional(t.int), { min: 1 })), [null], [undefined]);
});

test('a wrong type is told as such, and a value only by its first failure', () => {
  const Code = t.refine(String, { pattern: /^\d+$/, maxLength: 3 });
  const { issues } = thrown(MappingError, () => unmarshal(t.array(Code), [1, 'long', 'a', '1']));
  expect(issues.map(({ code, rule }) => rule ?? code)).toEqual(['type', 'maxLength', 'pattern']);
});

test('NaN is within no bound', () => {
  for (const rule of ['min', 'max', 'exclusiveMin', 'exclusiveMax', 'multipleOf']) {
    expect(thrownIssues(() => unmarshal(t.refine(Number, { [rule]: 1 }), Number.NaN))).toMatchObject([{ rule }]);
  }
});

test('a field with no type is checked by the type of its initial value', () => {
  class Counter {
    @field({ min: 0 }) count = 0;
  }
  expectReadIssues(Counter, { count: -1 }, [['value', 'count']]);
});

describe('uniqueItems', () => {
  const unique = (item) => t.refine(t.array(item), { uniqueItems: true });

  test('compares instances that have a field named toString', () => {
    const Named = defineModel(class {}, { fields: { toString: String } });
    expect(unmarshal(unique(Named), [{ toString: 'a' }, { toString: 'b' }])).toHaveLength(2);
    expect(() => unmarshal(unique(Named), [{ toString: 'a' }, { toString: 'a' }])).toThrow('no repeated item');
  });

  test.each([
    ['dates', Date, ['2030-01-01T01:00:00+01:00', '2030-01-01T00:00:00Z'], ['2030-01-01', '2030-01-02']],
    ['URLs', URL, ['https://example.org', 'https://example.org/'], ['https://example.org/a', 'https://example.org/b']],
    ['bytes', Uint8Array, ['AQ==', 'AQ'], ['AQ==', 'Ag==']],
    [
      'records',
      t.record(t.int),
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
      [
        { a: 1, b: 2 },
        { a: 2, b: 1 },
      ],
    ],
    ['lists', t.array(String), [['a'], ['a']], [['a,b'], ['a', 'b']]],
    ['instances', Point, [{ x: 0 }, {}], [{ x: 0 }, { x: 1 }]],
  ])('compares %s by their contents', (_, item, equal, different) => {
    expect(thrownIssues(() => unmarshal(unique(item), equal))).toMatchObject([{ rule: 'uniqueItems' }]);
    expect(unmarshal(unique(item), different)).toHaveLength(2);
  });

  test('ends at a reference back to the list', () => {
    @model({ optIn: true })
    class Child {
      @field(t.int) id = 0;
      siblings = [];
    }
    const siblings = [];
    siblings.push(make(Child, { id: 1, siblings }), make(Child, { id: 2, siblings }));
    expect(marshal(siblings, { type: unique(Child) })).toEqual([{ id: 1 }, { id: 2 }]);
  });
});

describe("constraints check the program's value", () => {
  test('after a converter reads it, and before one writes it', () => {
    const Holder = holderOf(String, {
      minLength: 2,
      unmarshalledBy: (text) => text.trim(),
      marshalledBy: (text) => ` ${text} `,
    });
    expect(thrownIssues(() => unmarshal(Holder, { value: ' x ' }))).toMatchObject([{ rule: 'minLength' }]);
    expect(thrownIssues(() => marshal(make(Holder, { value: 'x' })))).toMatchObject([{ rule: 'minLength' }]);
    expect(marshal(unmarshal(Holder, { value: 'xy' }))).toEqual({ value: ' xy ' });
  });

  test('after a hook', () => {
    const mixins = [hook(Date, { from: t.int, unmarshal: (seconds) => new Date(seconds * 1000) })];
    expectReadIssues(holderOf(Date, { min: new Date(2000) }), { value: 1 }, [['value', 'value']], { mixins });
  });

  test('after coercion', () => {
    expectReadIssues(holderOf(t.int, { max: 9 }), { value: '10' }, [['value', 'value']], { coerce: true });
  });

  test('of t.custom', () => {
    const Words = t.custom({ from: String, unmarshal: (text) => text.split(' '), marshal: (words) => words.join(' ') });
    expect(thrownIssues(() => unmarshal(t.refine(Words, { maxItems: 1 }), 'a b'))).toMatchObject([
      { rule: 'maxItems' },
    ]);
    expect(unmarshal(t.refine(Words, { maxItems: 1 }), 'word')).toEqual(['word']);
    expect(thrown(DeclarationError, () => unmarshal(t.refine(Words, { min: 1 }), 'a')).message).toContain('min');
  });
});

describe('a missing key never gives a value that breaks a constraint', () => {
  class Post {
    @field(String, { minLength: 1 }) title = '';
    @field(t.refine(t.array(String), { minItems: 1 })) tags: string[] = [];
    @field(t.array(String), { minItems: 1, skipNull: true }) authors!: string[];
    @field(t.int, { min: 0 }) likes = 0;
  }

  test('such an initial value makes the key required', () => {
    expectReadIssues(Post, {}, [
      ['missing', 'title'],
      ['missing', 'tags'],
      ['missing', 'authors'],
    ]);
  });

  test('and it is not left out on writing', () => {
    const issues = thrownIssues(() => marshal(new Post(), { skipNull: true }));
    expect(issues.map(({ rule, code }) => rule ?? code)).toEqual(['minLength', 'minItems', 'missing']);
    const data = { title: 'a', tags: ['b'], authors: ['c'], likes: 0 };
    expectWrite(unmarshal(Post, data), data);
  });

  test.each([0, () => 0])('such a default is a wrong declaration', (given) => {
    const Holder = holderOf(t.int, { min: 1, default: given });
    expect(thrown(DeclarationError, () => unmarshal(Holder, {})).message).toMatch(/value: the default breaks .*min/);
  });
});

test.each([
  [t.int, { minLength: 1 }, /minLength does not suit an integer; .*min, max/],
  [String, { min: 1 }, /min does not suit a string; .*minLength/],
  [Boolean, { max: 1 }, /max does not suit a boolean/],
  [t.unknown, { min: 1 }, /min does not suit/],
  [t.union(String, t.int), { min: 1 }, /min does not suit a string or an integer/],
  [t.tuple(String), { minItems: 1 }, /minItems does not suit/],
  [t.set(String), { uniqueItems: true }, /uniqueItems does not suit/],
  [t.array(String), { maxLength: 1 }, /maxLength does not suit a list; .*maxItems/],
  [Date, { multipleOf: 1 }, /multipleOf does not suit a date/],
  [Date, { min: 0 }, /min must be a valid Date, got 0/],
  [t.int, { min: '1' }, /min must be a finite number/],
  [t.int, { multipleOf: 0 }, /multipleOf must be a number above 0/],
  [String, { minLength: -1 }, /minLength must be an integer of 0 or more/],
  [String, { format: 'e-mail' }, /format must be "email", "uuid"/],
  [String, { pattern: '(' }, /pattern must be a regular expression/],
  [String, { minlength: 1 }, /did you mean "minLength"/],
  [t.int, { min: 2, max: 1 }, /no value meets both min and max/],
  [Number, { exclusiveMin: 1, max: 1 }, /no value meets both exclusiveMin and max/],
  [String, { minLength: 2, maxLength: 1 }, /no value meets both minLength and maxLength/],
])('wrong declaration %# is refused before any data is read', (type, constraints, message) => {
  for (const Holder of [holderOf(type, constraints), holderOf(t.optional(t.refine(type, constraints)))]) {
    expect(thrown(DeclarationError, () => unmarshal(Holder, {})).message).toMatch(message);
  }
});
