// A secret stays out of every report.
import { inspect } from 'node:util';
import { afterUnmarshal, field, hook, marshal, model, safeUnmarshal, t, unmarshalInto } from '@objmap/core';
import { json } from '@objmap/json';
import { xml } from '@objmap/xml';
import { describe, expect, test } from 'vitest';
import { issuesOf } from '../support/formats.js';

test("the path ends at a secret field where the format refuses a part of a hook's result", () => {
  class Vault {
    @field(t.record(Number), { secret: true }) keys = { sk_1: Number.NaN };
  }
  const mixins = [hook(Vault, { marshal: (vault, ctx) => ({ vault: ctx.marshal(vault) }) })];
  expect(issuesOf(() => json.encode(new Vault(), { mixins }))).toEqual([['unsupported', 'vault', 'keys']]);
  expect(issuesOf(() => json.update('{}', new Vault(), { mixins }))).toEqual([['unsupported', 'vault', 'keys']]);
});

const untyped = t.record(t.unknown);
const mixed = '<sk_1>a<b/>c</sk_1>';
test.for([
  ['a record', untyped, false, `<keys>${mixed}</keys>`],
  ['a record of strings', t.record(String), false, '<keys><sk_1 sk_2="x">a</sk_1></keys>'],
  ['unknown keys', t.object({}), false, `<keys>${mixed}</keys>`],
  ['a flattened record', t.record(String), true, '<sk_1 sk_2="x">a</sk_1>'],
  ['a flattened object', t.object({ inner: untyped }), true, `<inner>${mixed}</inner>`],
])("XML's warnings name no key inside a secret: %s", ([, type, flatten, content]) => {
  class Vault {
    @field(type, { secret: true, flatten }) keys;
  }
  const warnings = [];
  xml.decode(Vault, `<Vault>${content}</Vault>`, { unknownKeys: 'warn', onWarning: (each) => warnings.push(each) });
  expect(warnings).toHaveLength(1);
  expect(JSON.stringify(warnings)).not.toContain('sk_');
});

test.for(['<r><key>abc</key></r>', '<r><key>sk_live_1</key></r>'])(
  "a union does not quote an element's text that one of its members takes as a secret: %s",
  (text) => {
    const messageWith = (secret) => {
      class Key {
        @field(String, { name: '@id' }) id!: string;
        @field(String, { name: '#text', secret }) value!: string;
      }
      return xml.safeDecode(t.object({ key: t.union(Key, t.int) }), text).error.message;
    };
    expect(messageWith(true)).toContain('missing');
    expect(messageWith(true)).not.toMatch(/abc|sk_/);
    expect(messageWith(false)).toMatch(/abc|sk_/);
  },
);

test("under structural, what a row's getter throws for a secret field is not shown", () => {
  class Account {
    @field(String, { secret: true }) token!: string;
  }
  const row = {
    get token() {
      throw new Error('cannot decrypt sk_1');
    },
  };
  expect(() => marshal(row, { type: Account, structural: true })).toThrow(/^not valid; more is not shown/);
});

test('nor is it shown where a union looks at the row to choose a member', () => {
  class Account {
    @field(String, { secret: true }) token!: string;
  }
  class Guest {
    @field(String) name!: string;
  }
  const row = {
    get token() {
      throw new Error('cannot decrypt sk_1');
    },
  };
  const write = () => marshal(row, { type: t.union(Guest, Account), structural: true });
  expect(issuesOf(write)).toEqual([['union']]);
  expect(write).not.toThrow(/sk_1/);
});

test.each([{}, { skip: true }])(
  "a patch that copies a frozen object shows no error of a secret's setter: %o",
  (options) => {
    const tokens = new WeakMap();
    class Login {
      @field(String) user = 'ada';
      @field(t.optional(String), { secret: true, ...options })
      get token() {
        return tokens.get(this);
      }
      set token(value) {
        throw new Error(`cannot store ${value}`);
      }
    }
    class Host {
      @field(Login) login = Object.freeze(new Login());
    }
    const host = new Host();
    tokens.set(host.login, 'sk_1');
    expect(() => unmarshalInto(host, { login: { user: 'bob', token: 'sk_2' } })).toThrow(
      /^login: not valid; more is not shown/,
    );
  },
);

describe.each([
  [
    'construct',
    (check) => {
      @model({ construct: ({ dsn }) => check(dsn) })
      class Database {
        @field(String, { secret: true, name: 'database_url' }) dsn!: string;
      }
      return Database;
    },
  ],
  [
    'a method that runs after reading',
    (check) => {
      class Database {
        @field(String, { secret: true, name: 'database_url' }) dsn!: string;
        @afterUnmarshal() connect() {
          check(this.dsn);
        }
      }
      return Database;
    },
  ],
  [
    'the normalizer of the object around it',
    (check) => {
      class Database {
        @field(String, { secret: true, name: 'database_url' }) dsn!: string;
      }
      return t.refine(Database, { normalize: ({ dsn }) => check(dsn) });
    },
  ],
])('a secret in an error of %s', (_, typeWith) => {
  function issueOf(secret, errorFor) {
    const check = (given) => {
      throw errorFor(given);
    };
    return safeUnmarshal(typeWith(check), { database_url: secret }).error.issues[0];
  }

  test.each(['sk_live_1', 'xyz', '421'])('hides a message that quotes %s', (secret) => {
    expect(inspect(issueOf(secret, (given) => new Error(`cannot open "${given}"`)))).not.toContain(secret);
  });

  test.each([
    ['a property', (input) => Object.assign(new TypeError('no connection'), { input })],
    ['its cause', (given) => new Error('no connection', { cause: new Error(`no host in ${given}`) })],
    ['one of its errors', (given) => new AggregateError([new Error(`no host in ${given}`)], 'no connection')],
  ])('keeps the message, and drops an error that has the secret in %s', (_, errorFor) => {
    expect(issueOf('sk_live_1', errorFor)).toEqual({ code: 'hook', path: [], message: 'no connection' });
  });

  test("hides it in the message of a union, which keeps the other members' reasons", () => {
    const Database = typeWith((given) => {
      throw new Error(`cannot open ${given}`);
    });
    const Other = t.refine(t.record(String), { maxItems: 0 });
    const type = t.union(t.object({ db: t.union(Database, Other) }), t.record(Number));
    const { message } = safeUnmarshal(type, { db: { database_url: 'sk_1'.repeat(100) } }).error;
    expect(message).toMatch(/^no member of the union fits .* more is not shown.* expected a number/);
    expect(message).not.toContain('sk_1');
  });

  test('keeps an error that has no secret', () => {
    const cause = new Error('no connection', { cause: 'timeout' });
    expect(issueOf('sk_live_1', () => cause)).toEqual({ code: 'hook', path: [], message: 'no connection', cause });
  });
});

test('a key inside a secret stays out of an error of the code around it', () => {
  class Vault {
    @field(t.record(Boolean), { secret: true }) tokens!: Record<string, boolean>;
    @field(t.array(String), { secret: true }) codes!: string[];
  }
  function issueOf(errorFor) {
    const normalize = (vault) => {
      throw errorFor(vault);
    };
    return safeUnmarshal(t.refine(Vault, { normalize }), { tokens: { sk_1: true }, codes: ['a', 'b'] }).error.issues[0];
  }
  expect(inspect(issueOf(({ tokens }) => new Error(`${Object.keys(tokens)} has expired`)))).not.toContain('sk_1');
  expect(inspect(issueOf(({ tokens }) => new Error('expired', { cause: tokens })))).not.toContain('sk_1');
  expect(issueOf(() => new Error('tokens has 1 entry, not 0')).message).toBe('tokens has 1 entry, not 0');
});

test('with quoteValues: false, an error that has the value in a property is dropped', () => {
  const type = t.refine(String, { normalize: (text) => new URL(text).href });
  const [issue] = safeUnmarshal(type, 'no address', { quoteValues: false }).error.issues;
  expect(issue.code).toBe('hook');
  expect(inspect(issue)).not.toContain('no address');
});
