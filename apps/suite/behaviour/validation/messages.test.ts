// The options that word an issue: message, messages and quoteValues, and the issue's argument.
import { inspect } from 'node:util';
import {
  afterUnmarshal,
  DeclarationError,
  defineModel,
  field,
  hook,
  invalid,
  MappingError,
  marshal,
  model,
  ParseError,
  t,
  unmarshal,
  unmarshalInto,
  view,
} from '@objmap/core';
import { defineCodec } from '@objmap/core/codec';
import { json } from '@objmap/json';
import { toml } from '@objmap/toml';
import { xml } from '@objmap/xml';
import { yaml } from '@objmap/yaml';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { formats, make, thrown, thrownIssues } from '../support/formats.js';

const holderOf = (type, options = {}) => defineModel(class {}, { fields: { item: { type, ...options } } });
const messagesOf = (run) => thrownIssues(run).map(({ message }) => message);
const blab = (value) => {
  throw new Error(`not ${value}`);
};

class Signup {
  @field(String, { format: 'email', message: 'Enter your email address' }) email!: string;
  @field(String, {
    minLength: 12,
    pattern: /\d/,
    message: { minLength: 'Too short', value: 'Weak', missing: 'Choose' },
  })
  password!: string;
}

describe('message', () => {
  test.each([
    [{}, ['Enter your email address', 'Choose']],
    [{ emial: 'a', email: 1, password: 'a' }, ['Enter your email address', 'Too short']],
    [{ email: 'a', password: 'a'.repeat(12) }, ['Enter your email address', 'Weak']],
    [{ email: 'a@b.org', password: [] }, ['expected a string, got a list']],
  ])('words %j, and the rule wins over the code', (data, messages) => {
    for (const { read, toWire } of formats) expect(messagesOf(() => read(Signup, toWire(data)))).toEqual(messages);
    expect(Object.values(invalid(view(Signup, data)))).toEqual(messages);
  });

  test('holds in patches, in XML and on writing, and the rest of the issue stays', () => {
    expect(messagesOf(() => unmarshalInto(new Signup(), { password: 'a' }))).toEqual(['Too short']);
    expect(
      thrownIssues(() => xml.decode(Signup, '<a><email>a@b.org</email>\n<password>a</password></a>')),
    ).toMatchObject([
      { code: 'value', rule: 'minLength', argument: 12, path: ['password'], line: 2, message: 'Too short' },
    ]);
    for (const { write } of formats) {
      expect(messagesOf(() => write(make(Signup, { email: 'a' })))).toEqual(['Enter your email address', 'Choose']);
    }
  });

  test("is for the value itself, and not for the value's parts", () => {
    const Holder = holderOf(t.array(t.int), { minItems: 1, message: 'Pick one' });
    for (const item of [[], 5]) expect(messagesOf(() => unmarshal(Holder, { item }))).toEqual(['Pick one']);
    expect(messagesOf(() => unmarshal(Holder, { item: ['a'] }))).toEqual(['expected an integer, got "a"']);
    const Nested = holderOf(t.optional(Signup), { message: 'Sign up' });
    expect(messagesOf(() => unmarshal(Nested, { item: 5 }))).toEqual(['Sign up']);
    expect(messagesOf(() => marshal(make(Nested, { item: 5 })))).toEqual(['Sign up']);
  });

  test('of t.refine holds wherever the type stands, and a field can override it', () => {
    const Name = t.refine(String, { minLength: 2, message: 'Enter a name' });
    expect(messagesOf(() => unmarshal(t.array(Name), ['a', 1]))).toEqual(['Enter a name', 'Enter a name']);
    expect(messagesOf(() => unmarshal(t.object({ name: Name }), {}))).toEqual(['Enter a name']);
    expect(messagesOf(() => marshal('a', { type: Name }))).toEqual(['Enter a name']);
    const Holder = holderOf(Name, { message: { missing: 'Required' } });
    expect([{}, { item: 'a' }].flatMap((data) => messagesOf(() => unmarshal(Holder, data)))).toEqual([
      'Required',
      'Enter a name',
    ]);
  });

  test('covers a converter, a predicate and a secret', () => {
    const options = { message: 'No' };
    for (const Holder of [
      holderOf(String, { ...options, unmarshalledBy: blab }),
      holderOf(
        t.refine(String, () => false, 'weak'),
        options,
      ),
      holderOf(String, { ...options, minLength: 9, secret: true }),
    ]) {
      expect(messagesOf(() => unmarshal(Holder, { item: 'abc' }))).toEqual(['No']);
    }
  });

  test.each([
    [{ minLenght: 'a' }, 'did you mean "minLength"?'],
    [{ type: 5 }, 'must be a string'],
    [() => 'a', 'must be a string, or an object'],
  ])('is checked: %j', (message, words) => {
    for (const type of [holderOf(String, { message }), t.refine(String, { message })]) {
      expect(thrown(DeclarationError, () => unmarshal(type, {})).message).toContain(words);
    }
  });
});

describe('argument', () => {
  const day = new Date('2030-05-17');
  test.each([
    [t.refine(String, { minLength: 12 }), 'a', 12],
    [t.refine(String, { format: 'email' }), 'a', 'email'],
    [t.refine(Date, { min: day }), '2020-01-01', day],
    [t.refine(t.int, { min: 0 }), -1, 0],
    [t.literal('a', 1), 'b', ['a', 1]],
    [t.enum({ Low: 0, High: 1, 0: 'Low', 1: 'High' }), true, ['Low', 'High']],
  ])('%#', (type, data, argument) => {
    expect(thrownIssues(() => unmarshal(type, data))[0].argument).toEqual(argument);
  });

  test('that is a bigint does not keep the issues from being sent as JSON', () => {
    const issues = thrownIssues(() => unmarshal(t.refine(BigInt, { min: 5n }), 1, { messages: () => 'Low' }));
    expect(issues[0].argument).toBe(5n);
    expect(JSON.parse(JSON.stringify(issues))).toMatchObject([{ rule: 'min', message: 'Low' }]);
  });
});

describe('messages', () => {
  test('is asked last, and may decline', () => {
    const messages = (issue) => (issue.rule === 'minLength' ? `${issue.message}: ${issue.argument}` : undefined);
    for (const { read, toWire } of formats) {
      const error = thrown(MappingError, () => read(Signup, toWire({ password: 'a' }), { messages }));
      expect(error.issues.map(({ message }) => message)).toEqual(['Enter your email address', 'Too short: 12']);
      expect(error.message).toContain('password: Too short: 12');
    }
  });

  test("is asked once for each warning, and for a format's own issues", () => {
    const warnings = [];
    const options = { messages: ({ code }) => code.toUpperCase(), onWarning: ({ message }) => warnings.push(message) };
    yaml.decode(t.object({ a: String }), 'a: !odd b\nc: 1', { ...options, unknownKeys: 'warn' });
    expect(warnings).toEqual(['UNSUPPORTED', 'UNKNOWN_KEY']);
    expect(messagesOf(() => toml.encode({ a: [null] }, options))).toEqual(['UNSUPPORTED']);
  });

  test('never sees a secret, not even for an error that a hook gets', () => {
    const seen = [];
    const Holder = holderOf(t.object({ pin: t.int }), {
      secret: true,
      unmarshalledBy: (data, ctx) => ctx.unmarshal(t.object({ pin: t.int }), data),
    });
    thrownIssues(() => unmarshal(Holder, { item: { pin: 'hunter2' } }, { messages: (issue) => void seen.push(issue) }));
    expect(seen).toHaveLength(1);
    expect(inspect(seen)).not.toContain('hunter2');
  });

  test.each([
    [() => blab('today'), 'not today'],
    [() => 5, 'it returned 5, not a string'],
    [async () => 'a', 'message functions are synchronous, but this one returned a promise'],
  ])('that fails leaves the issue, and says so: %#', (messages, words) => {
    expect(messagesOf(() => unmarshal(t.int, 'a', { messages }))).toEqual([
      `expected an integer, got "a"; the option messages failed here: ${words}`,
    ]);
  });

  test("gives way to a format's own option of that name", () => {
    const codec = defineCodec({
      name: 'own',
      options: {
        messages: { expected: 'true or false', accepts: (value) => typeof value === 'boolean', default: false },
      },
      encode: (_, { messages }) => String(messages),
      decode: JSON.parse,
    });
    expect(codec.encode(1, { messages: true })).toBe('true');
  });
});

describe('quoteValues: false', () => {
  const options = { quoteValues: false };

  test.each([
    [t.int, 'hunter2', 'expected an integer, got a string'],
    [t.refine(String, { minLength: 12 }), 'hunter2', 'expected at least 12 characters'],
    [t.refine(t.array(String), { minItems: 2 }), ['hunter2'], 'expected at least 2 items, got 1'],
    [t.literal('hunter3'), 'hunter2', 'expected "hunter3"'],
    [t.refine(String, () => false, 'too weak'), 'hunter2', 'too weak'],
    [t.refine(String, v.pipe(v.string(), v.email())), 'hunter2', 'Invalid email: Received "…"'],
    [t.custom({ from: String, marshal: String, unmarshal: blab }), 'hunter2', 'not …'],
    [t.custom({ from: t.int, marshal: Number, unmarshal: blab }), 7, 'not …'],
    [t.union(t.int, Boolean), 'hunter2', 'expected an integer or a boolean, got a string'],
    [
      t.union(URL, t.refine(String, { maxLength: 1 })),
      'hunter2',
      'no member of the union fits: as a URL, expected an absolute URL; as a string, expected at most 1 character',
    ],
  ])('%#', (type, item, message) => {
    for (const { read, toWire } of formats) {
      const error = thrown(MappingError, () => read(holderOf(type), toWire({ item }), options));
      expect(error.issues).toMatchObject([{ path: ['item'], message }]);
      expect(inspect(error, { depth: null })).not.toContain('hunter2');
    }
  });

  test("keeps keys, and the words of the user's code that are not values", () => {
    @model({ unknownKeys: 'error' })
    class Change {
      @field(String) password!: string;
      @afterUnmarshal() check({ report }) {
        report('password', `a password such as ${this.password} is too common`);
      }
    }
    expect(messagesOf(() => unmarshal(Change, { password: 'pass' }, options))).toEqual([
      'a password such as … is too common',
    ]);
    expect(messagesOf(() => unmarshal(Change, { password: 'a', pasword: 'b' }, options))).toEqual([
      'unknown key "pasword"; did you mean "password"?',
    ]);
  });

  test('covers long values, hooks, syntax errors and writing', () => {
    const long = 'hunter2 '.repeat(20);
    const mixins = [hook(Date, { unmarshal: (text) => text })];
    const errors = [
      thrown(MappingError, () => unmarshal(Date, long, { ...options, mixins })),
      thrown(MappingError, () => unmarshal(holderOf(String, { unmarshalledBy: blab }), { item: long }, options)),
      thrown(ParseError, () => json.decode(String, 'hunter2', options)),
      thrown(MappingError, () => marshal('hunter2', { ...options, type: t.int })),
    ];
    expect(inspect(errors, { depth: null })).not.toContain('hunter2');
  });
});

test('a union gives a reason once where several members have it', () => {
  expect(thrown(MappingError, () => unmarshal(t.union(t.int, BigInt), 1.5)).message).toBe(
    'no member of the union fits 1.5: as an integer, expected an integer, got 1.5',
  );
});

test("for a scalar, the message of a union's member stands for the union's", () => {
  const emailOrBlank = t.union(t.literal(''), t.refine(String, { format: 'email', message: 'Enter an address' }));
  expect(() => unmarshal(emailOrBlank, 'x')).toThrow(/^Enter an address$/);
  expect(() => unmarshal(emailOrBlank, [])).toThrow('expected "" or a string');
});
