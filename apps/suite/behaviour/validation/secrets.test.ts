// Nothing that objmap reports quotes a secret field.
import { inspect } from 'node:util';
import {
  afterUnmarshal,
  DeclarationError,
  defineModel,
  describeModel,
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
import { defineCodec, hasSecrets } from '@objmap/core/codec';
import { toJsonSchema } from '@objmap/core/schema';
import { json } from '@objmap/json';
import { toml } from '@objmap/toml';
import { yaml } from '@objmap/yaml';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { formats, make, thrown, thrownIssues } from '../support/formats.js';

const MARK = 'hunter2';
const holderOf = (type, options = {}) =>
  defineModel(class {}, { fields: { token: { type, secret: true, ...options } } });

/** All that a log would show of an error or a warning. */
const expectHidden = (reported) => expect(inspect(reported, { depth: null })).not.toContain(MARK);

const blab = (value) => {
  throw new Error(`not ${value}`);
};

describe.each([
  ['a constraint', holderOf(String, { minLength: 12 }), MARK, 'expected at least 12 characters'],
  ['a wrong type', holderOf(t.int), MARK, 'expected an integer'],
  ['a predicate', holderOf(t.refine(String, () => false, 'too weak')), MARK, 'too weak'],
  ['an enum with a near member', holderOf(t.literal('hunter3', 'other')), MARK, 'expected "hunter3"'],
  ['a union', holderOf(t.union(Date, URL)), MARK, 'secret'],
  ['a Standard Schema', holderOf(t.refine(String, v.pipe(v.string(), v.email()))), MARK, 'secret'],
  ['a converter that throws', holderOf(String, { unmarshalledBy: blab, marshalledBy: blab }), MARK, 'secret'],
  ['an item', holderOf(t.array(t.int)), [MARK], 'expected an integer'],
  ['a key', holderOf(t.record(t.int)), { [MARK]: MARK }, 'expected an integer'],
])('after %s', (_, Holder, token, words) => {
  const expectTold = (run) => {
    const error = thrown(MappingError, run);
    expectHidden(error);
    expect(error.message).toContain(words);
    expect(error.issues[0].path).toContain('token');
  };

  test('on reading, also under a union', () => {
    for (const { read, toWire } of formats) expectTold(() => read(Holder, toWire({ token })));
    expectHidden(thrown(MappingError, () => unmarshal(t.union(Holder, t.object({ other: t.int })), { token })));
  });

  test('on writing', () => {
    for (const { write } of formats) expectHidden(thrown(MappingError, () => write(make(Holder, { token }))));
  });

  test('in a view and in a patch', () => {
    expectTold(() => JSON.stringify(view(Holder, { token }).token));
    expectHidden(invalid(view(Holder, { token })));
    expectTold(() => unmarshalInto(new Holder(), { token }));
  });
});

class Login {
  @field(String, { secret: true, minLength: 3, aliases: ['pass'] }) password = `${MARK}!`;
  @field(t.int) port = 1;
}

test('the issue keeps its code, rule and place, and other fields are still quoted', () => {
  expect(thrownIssues(() => yaml.decode(Login, 'password: ab\nport: many\n'))).toMatchObject([
    {
      code: 'value',
      rule: 'minLength',
      path: ['password'],
      line: 1,
      column: 11,
      message: 'expected at least 3 characters, got a secret value',
    },
    { path: ['port'], message: 'expected an integer, got "many"' },
  ]);
  expect(() => json.decode(Login, '{"pass":"abc","admin":true}', { unknownKeys: 'error' })).toThrow(
    'unknown key "admin"',
  );
  expect(() => unmarshal(holderOf(String), {})).toThrow('token: missing; expected a string');
});

test('an unknown key that is hidden still gets its suggestion', () => {
  class Account {
    @field(String, { secret: true }) password!: string;
    @field(t.optional(String)) nickname?: string;
  }
  const { error } = json.safeDecode(Account, '{"nicknme": "k"}', { unknownKeys: 'error' });
  expect(error.issues.map(({ message }) => message)).toEqual([
    'missing; expected a string',
    'unknown key (not shown, because it may be a secret); did you mean "nickname"?',
  ]);
  expect(JSON.stringify(error.issues)).not.toContain('nicknme');
});

test('a value of the wrong type is named by its kind', () => {
  const hidden = '(not shown, because it may be a secret)';
  expect(() => yaml.decode(Login, 'app.yaml')).toThrow(`expected an object, got a string ${hidden}`);
  expect(() => json.decode(Login, '{"password": 1234}')).toThrow(`expected a string, got a number ${hidden}`);
  expect(() => yaml.decode(Login, `password: [${MARK}]`)).toThrow(/expected a string, got a list$/);
  expect(() => unmarshal(holderOf(Login), { token: { password: 1234 } })).toThrow(`got a number ${hidden}`);
});

test('a setter, a constructor or a check that throws the secret does not show it', () => {
  class Setting {
    @field(String, { secret: true }) set token(value) {
      blab(value);
    }
  }
  @model({ construct: ({ token }) => blab(token) })
  class Constructed {
    @field(String, { secret: true }) token!: string;
  }
  class Checked {
    @field(String, { secret: true }) token!: string;
    @afterUnmarshal() check() {
      blab(this.token);
    }
  }
  for (const Class of [Setting, Constructed, Checked]) {
    expectHidden(thrown(MappingError, () => unmarshal(Class, { token: MARK })));
  }
});

test('warnings hide it', () => {
  const warnings = [];
  const options = { unknownKeys: 'warn', onWarning: (warning) => warnings.push(warning) };
  unmarshal(holderOf(t.object({})), { token: { [MARK]: 1 } }, options);
  yaml.decode(Login, `password: !${MARK} abc`, options);
  yaml.decode(holderOf(t.unknown), `token:\n  ${MARK}: !tag abc`, options);
  expect(warnings.map(({ path }) => path)).toEqual([['token'], ['password'], ['token']]);
  expectHidden(warnings);
});

test.each([
  [json, `{"password": ${MARK}}`, 'expected a value, got …'],
  [json, `{"password": "a"${MARK}"}`, 'expected "," or "}"'],
  [json, `{"password": "${MARK}",}`, 'a trailing comma needs the option jsonc'],
  [yaml, `password: *${MARK}`, 'the alias …'],
  [yaml, `password: !!int ${MARK}`, 'not shown'],
  [yaml, `port: 1\n\tpassword: ${MARK}`, 'a tab is used as indentation'],
])('syntax error %# says what it can without quoting the input', (codec, text, words) => {
  const errors = [
    thrown(ParseError, () => codec.decode(Login, text)),
    thrown(ParseError, () => codec.decodeAll(t.array(Login), text)),
    thrown(ParseError, () => codec.decodeInto(new Login(), text)),
    thrown(ParseError, () => codec.update(text, new Login())),
  ];
  expectHidden(errors);
  expect(errors[0].reason).toContain(words);
  expect(errors[0].column).toBe(thrown(ParseError, () => codec.decode(t.unknown, text)).column);
});

test("the error of a format's library is not passed on", () => {
  for (const binary of [true, false]) {
    const codec = defineCodec({ name: 'leaky', binary, encode: String, decode: (input) => blab(Buffer.from(input)) });
    expectHidden(thrown(ParseError, () => codec.decode(Login, Buffer.from(MARK))));
  }
});

test.each([
  ['no space after the colon', `password:${MARK}`],
  ['a line that runs into the one above', `port: 1\n  password ${MARK}`],
  ['a quote that closes late', `port: "1\n  password: ${MARK}"`],
  ['a key that holds the value', `password:${MARK}: 1`],
  ['a comma in braces', `{password: abc,${MARK}}`],
  ['an alias', `password: &p ${MARK}\nport: *p`],
])('a secret that a syntax mistake has moved stays hidden: %s', (_, text) => {
  expectHidden(thrown(MappingError, () => yaml.decode(Login, text, { unknownKeys: 'error' })));
});

test('it is described, and its default is in no schema', () => {
  expect(describeModel(Login).fields.map(({ secret }) => secret)).toEqual([true, undefined]);
  expectHidden(toJsonSchema(Login));
  expect(marshal(new Login()).password).toBe(`${MARK}!`);
});

test('hasSecrets looks through containers, cycles and subclasses', () => {
  @model({ discriminator: 'kind' })
  class Base {
    @field(t.optional(() => Base)) next?: object;
  }
  expect(hasSecrets(Base)).toBe(false);
  defineModel(class extends Base {}, { tag: 'a', fields: { logins: t.map(String, t.array(Login)) } });
  expect(hasSecrets(t.optional(Base))).toBe(true);
});

test('a wrong value in the place of a class is not quoted on writing, whatever stands around its writer', () => {
  class Key {
    @field(t.int) size = 0;
  }
  const mixins = [hook(Key, { marshal: (key) => key.size })];
  for (const type of [Key, t.nullable(Key), t.optional(Key)]) {
    for (const fieldOptions of [{}, { marshalledBy: blab }]) {
      const Holder = holderOf(type, fieldOptions);
      for (const options of [{}, { mixins }, { structural: true }, { mixins, structural: true }]) {
        expectHidden(thrown(MappingError, () => marshal(make(Holder, { token: MARK }), options)));
      }
    }
  }
});

test('a default that holds a secret is in no schema', () => {
  class Config {
    @field(Login) login = new Login();
    @field(t.array(Login), { example: [new Login()] }) others = [new Login()];
    @field(t.int) workers = 2;
  }
  expectHidden(toJsonSchema(Config));
  expect(toJsonSchema(Config).properties.workers.default).toBe(2);
});

test('a getter, a skipIf or a default that gives it away is hidden', () => {
  class Getting {
    @field(String, { secret: true }) get token() {
      return blab(MARK);
    }
  }
  expectHidden([
    thrown(MappingError, () => marshal(new Getting())),
    thrown(MappingError, () => marshal(make(holderOf(String, { skipIf: blab }), { token: MARK }))),
    thrown(MappingError, () => unmarshal(holderOf(String, { default: () => blab(MARK) }), {})),
    thrown(DeclarationError, () => unmarshal(holderOf(t.int, { default: () => MARK }), {})),
    thrown(DeclarationError, () => unmarshal(holderOf(t.int, { default: MARK }), {})),
  ]);
});

test('a check across fields does not show a secret that the data lacks, or a short one', () => {
  class Card {
    @field(String, { secret: true }) pin = '123';
    @field(t.int) tries = 0;
    @afterUnmarshal() check() {
      blab(this.pin);
    }
  }
  expect(() => unmarshal(Card, {})).toThrow(/^not valid; more is not shown/);
});

test.each([
  [{}, ['token']],
  [{ flatten: true }, []],
])("a format's own issue ends at the secret field: %j", (options, path) => {
  const holder = make(holderOf(t.record(t.nullable(String)), options), { token: { [MARK]: null } });
  const error = thrown(MappingError, () => toml.encode(holder));
  expectHidden(error);
  expect(error.issues[0].path).toEqual(path);
});

test("a word that merely contains a secret's key is quoted", () => {
  class Order {
    @field(String, { secret: true }) pin!: string;
    @field(t.literal('shipping')) status!: string;
  }
  expect(() => yaml.decode(Order, 'pin: "1"\nstatus: shiping')).toThrow('got "shiping"');
});
