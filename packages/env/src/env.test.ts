import { DeclarationError, field, hook, MappingError, model, ObjmapError, omitClass, t } from '@objmap/core';
import { describe, expect, test, vi } from 'vitest';
import { readEnv, readEnvInto } from './index.js';

class Database {
  @field(URL) url!: URL;
  @field(t.int, { min: 1 }) poolSize = 5;
  @field(t.optional(t.int), { secret: true }) pin?: number;
}

class Settings {
  @field(Database) database!: Database;
  @field(Boolean) debugHTTPCalls = false;
  @field(t.array(t.int)) ports = [80];
  @field(t.record(t.int)) quotas: Record<string, number> = {};
  @field(t.array(t.object({ hostName: String }))) peers = [];
  @field(String, { groups: ['admin'] }) role = 'guest';
}

const prefix = 'APP_';
const base = { APP_DATABASE_URL: 'postgres://db/app' };

function errorOf(call): MappingError {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(MappingError);
    return error;
  }
  throw new Error('nothing was thrown');
}

function warningsOf(type, env, options = {}): string[] {
  const messages = [];
  readEnv(type, env, { prefix, ...options, onWarning: ({ message }) => messages.push(message) });
  return messages;
}

/** The value of one field of a type. */
const readOne = (type, env, options?) => readEnv(t.object({ value: type }), env, options).value;

describe('names', () => {
  test("a name is the field's path", () => {
    const env = {
      ...base,
      APP_DATABASE_POOL_SIZE: '20',
      APP_DEBUG_HTTP_CALLS: 'yes',
      PATH: '/bin',
      APP_PORTS: undefined,
    };
    const settings = readEnv(Settings, env, { prefix });
    expect(settings).toMatchObject({
      database: { url: new URL(base.APP_DATABASE_URL), poolSize: 20 },
      debugHTTPCalls: true,
      ports: [80],
    });
    expect(settings.database).toBeInstanceOf(Database);
  });

  test('the separator joins the steps, and not the words', () => {
    const env = { DATABASE__URL: 'a:b', DATABASE__POOL_SIZE: '2', DATABASE_POOL_SIZE: '3' };
    expect(readEnv(Settings, env, { separator: '__' }).database.poolSize).toBe(2);
  });

  test('follow `name`, `byFormat`, `aliases`, `flatten` and `rename`', () => {
    @model({ rename: 'kebab-case' })
    class Named {
      @field(String, { name: 'x-key' }) a;
      @field(String, { byFormat: { env: { name: 'PGHOST' } } }) b;
      @field(String, { aliases: ['max_age', 'ttl'] }) maxAge;
      @field(t.object({ logLevel: String }), { flatten: true }) logging;
    }
    const env = { X_KEY: 'a', PGHOST: 'b', LOG_LEVEL: 'd' };
    const expected = { a: 'a', b: 'b', maxAge: 'c', logging: { logLevel: 'd' } };
    expect(readEnv(Named, { ...env, MAX_AGE: 'c' })).toEqual(expected);
    expect(readEnv(Named, { ...env, TTL: 'c' })).toEqual(expected);
  });

  test('two fields with one name are a DeclarationError, whatever is set', () => {
    const Clash = t.object({ db: t.object({ poolSize: Number }), dbPool: t.object({ size: Number }) });
    expect(() => readEnv(Clash, {})).toThrow(DeclarationError);
    expect(() => readEnv(Clash, {})).toThrow('db.poolSize and dbPool.size both take DB_POOL_SIZE');
    expect(() => readEnv(t.object({ maxAge: Number, max_age: Number }), {})).toThrow(DeclarationError);
    const env = { DB__POOL_SIZE: '1', DB_POOL__SIZE: '2' };
    expect(readEnv(Clash, env, { separator: '__' })).toEqual({ db: { poolSize: 1 }, dbPool: { size: 2 } });
  });

  test("a variable of the shell that is named like a section is not the section's", () => {
    const env = { USER: 'root', USER_ID: '1' };
    expect(readEnv(t.object({ user: t.object({ id: t.int }) }), env)).toEqual({ user: { id: 1 } });
  });
});

describe('values', () => {
  test.each([
    [String, ' a,b ', ' a,b '],
    [String, '{"a":1}', '{"a":1}'],
    [String, '', ''],
    [t.optional(t.int), '', undefined],
    [BigInt, '12345678901234567890', 12345678901234567890n],
    [t.literal(1, 'auto'), '1', 1],
    [t.array(t.int), '1, 2,3', [1, 2, 3]],
    [t.array(String), '', []],
    [t.array(String), '["a,b", "n1"]', ['a,b', 'n1']],
    [t.array(String), '[::1],[::2]', ['[::1]', '[::2]']],
    [t.set(Date), '2030-01-02T00:00:00Z', new Set([new Date('2030-01-02')])],
    [t.tuple(Number, Boolean), '1.5,off', [1.5, false]],
    [t.array(t.array(t.int)), '[[1], [2]]', [[1], [2]]],
    [t.record(t.array(t.int)), '{"a": [1]}', { a: [1] }],
    [t.union(String, t.array(String)), 'a', 'a'],
    [t.unknown, '{"a": [1, "1", null]}', { a: [1, '1', null] }],
    [
      t.array(t.object({ a: t.decimal, b: BigInt })),
      '[{"a": 0.10000000000000000001, "b": 9007199254740993}]',
      [{ a: '0.10000000000000000001', b: 9007199254740993n }],
    ],
  ])('%#: reads %j from %j', (type, text, value) => {
    expect(readOne(type, { VALUE: text })).toEqual(value);
  });

  test('a record takes the variables below its name that no field has', () => {
    const Limits = t.object({ quota: t.record(t.int), quotaUnit: String });
    const env = { QUOTA_DISK: '1', QUOTA_open_files: '2', QUOTA_UNIT: 'GB' };
    expect(readEnv(Limits, env)).toEqual({ quota: { DISK: 1, open_files: 2 }, quotaUnit: 'GB' });
    expect(readOne(t.map(t.int, Boolean), { VALUE_1: 'on' })).toEqual(new Map([[1, true]]));
    expect(readOne(t.record(String), {})).toEqual({});
  });

  test('an optional section is there only if one of its variables is set', () => {
    expect(readOne(t.optional(Database), { VALUE_POOL_SIZE: '' })).toBeUndefined();
    expect(errorOf(() => readOne(t.optional(Database), { VALUE_POOL_SIZE: '1' })).issues[0].path).toEqual([
      'VALUE_URL',
    ]);
  });

  test('a family is chosen by its tag, in a variable or in JSON text', () => {
    @model({ discriminator: 'type' })
    class Storage {}
    @model({ tag: 'disk' })
    class Disk extends Storage {
      @field(t.object({ path: String })) root;
    }
    @model({ tag: 's3' })
    class Bucket extends Storage {
      @field(String) name;
      @field(t.int) retries = 1;
    }
    const bucket = Object.assign(new Bucket(), { name: 'b', retries: 2 });
    expect(
      readOne(Storage, { VALUE_TYPE: 's3', VALUE_NAME: 'b', VALUE_RETRIES: '2' }, { unknownKeys: 'error' }),
    ).toStrictEqual(bucket);
    expect(readOne(Storage, { VALUE: '{"type":"s3","name":"b"}', VALUE_RETRIES: '2' })).toStrictEqual(bucket);
    expect(readOne(Storage, { VALUE_TYPE: 'disk', VALUE_ROOT_PATH: '/' })).toBeInstanceOf(Disk);
    expect(errorOf(() => readOne(Storage, {})).issues[0].path).toEqual(['VALUE_TYPE']);
    expect(errorOf(() => readOne(Storage, { VALUE_TYPE: 'disk' })).issues[0].path).toEqual(['VALUE_ROOT_PATH']);
  });

  test('a class that contains itself takes JSON from there on', () => {
    class Route {
      @field(String) to;
      @field(t.optional(() => Route)) next;
    }
    expect(readEnv(Route, { TO: 'a', NEXT: '{"to":"b"}' }).next.to).toBe('b');
  });

  test('an unmarked field goes by its initial value', () => {
    @model()
    class Plain {
      port = 80;
      hosts = ['localhost'];
    }
    expect(readEnv(Plain, { PORT: '1', HOSTS: 'a,b' })).toEqual({ port: 1, hosts: ['a', 'b'] });
  });

  test("hooks see the format 'env'", () => {
    const seconds = hook(Date, { format: 'env', from: String, unmarshal: (text) => new Date(Number(text) * 1000) });
    expect(readOne(Date, { VALUE: '2' }, { mixins: [seconds] })).toEqual(new Date(2000));
  });
});

describe('issues', () => {
  test('each names its variable, a missing one too', () => {
    const env = {
      APP_DATABASE_POOL_SIZE: '0',
      APP_PORTS: '1,x',
      APP_QUOTAS_DISK: 'big',
      APP_PEERS: '[{"hostName": []}]',
    };
    const { issues, message } = errorOf(() => readEnv(Settings, env, { prefix }));
    expect(issues.map(({ code, path }) => [code, ...path])).toEqual([
      ['missing', 'APP_DATABASE_URL'],
      ['value', 'APP_DATABASE_POOL_SIZE'],
      ['type', 'APP_PORTS', 1],
      ['type', 'APP_QUOTAS_DISK'],
      ['type', 'APP_PEERS', 0, 'hostName'],
    ]);
    expect(message).toContain('APP_PORTS[1]: expected an integer, got "x"');
  });

  test('a required section with no variable at all names those that it lacks', () => {
    expect(errorOf(() => readEnv(Settings, {}, { prefix })).message).toMatch(/^APP_DATABASE_URL: missing/);
  });

  test('text that is not JSON says so', () => {
    const { message } = errorOf(() => readEnv(Settings, { ...base, APP_PEERS: '[{hostName: a}]' }, { prefix }));
    expect(message).toMatch(/^APP_PEERS.*, got text that is not JSON$/);
  });

  test('an unknown variable gives a warning with a suggestion, but only under a prefix', () => {
    const env = { ...base, APP_DATABASE_POOLSIZE: '1', HOME: '/' };
    expect(warningsOf(Settings, env)).toEqual([
      'unknown key "APP_DATABASE_POOLSIZE"; did you mean "APP_DATABASE_POOL_SIZE"?',
    ]);
    expect(warningsOf(Settings, env, { unknownKeys: 'ignore' })).toEqual([]);
    expect(
      warningsOf(Settings, { DATABASE_URL: 'a:b', HOME: '/' }, { prefix: undefined, unknownKeys: 'error' }),
    ).toEqual([]);
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    readEnv(Settings, env, { prefix });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/^APP_DATABASE_POOLSIZE: unknown key/)]]);
    warn.mockRestore();
  });

  test('an unknown variable is an error if the call or the class says so', () => {
    const { issues } = errorOf(() => readEnv(Settings, { APP_X: '1' }, { prefix, unknownKeys: 'error' }));
    expect(issues.map(({ path }) => path)).toEqual([['APP_X'], ['APP_DATABASE_URL']]);
    @model({ unknownKeys: 'error' })
    class Strict {}
    expect(errorOf(() => readEnv(Strict, { APP_X: '1' }, { prefix })).issues[0].code).toBe('unknown_key');
  });

  test('no secret is quoted, nor the value of an unknown variable', () => {
    class Vault {
      @field(Database) database;
      @field(t.record(t.int), { secret: true }) tokens;
      @field(t.array(t.object({ key: t.int })), { secret: true }) keys;
      @field(t.array(Database)) replicas;
    }
    const env = {
      ...base,
      APP_DATABASE_PIN: 'hunter2',
      APP_DATABASE_PINN: 'hunter2',
      APP_TOKENS_hunter2: 'hunter2',
      APP_KEYS: '[{"key": hunter2',
      APP_REPLICAS: '[{hunter2}]',
    };
    const { issues, message } = errorOf(() => readEnv(Vault, env, { prefix, unknownKeys: 'error' }));
    expect(issues.map(({ path }) => path[0])).toEqual([
      'APP_DATABASE_PINN',
      'APP_DATABASE_PIN',
      'APP_TOKENS',
      'APP_KEYS',
      'APP_REPLICAS',
    ]);
    expect(JSON.stringify([issues, message])).not.toContain('hunter');
  });

  test('`message`, `messages` and `quoteValues` hold', () => {
    class Port {
      @field(t.int, { message: 'Give a port' }) port;
      @field(t.int) maxAge;
    }
    const env = { APP_PORT: 'x', APP_MAX_AGE: 'forever', APP_OTHER: '1' };
    const options = { prefix, unknownKeys: 'error' };
    const quiet = errorOf(() => readEnv(Port, env, { ...options, quoteValues: false })).message;
    expect([quiet.includes('APP_PORT: Give a port\n'), quiet.includes('forever')]).toEqual([true, false]);
    const { issues } = errorOf(() => readEnv(Port, env, { ...options, messages: ({ path }) => `fix ${path}` }));
    expect(issues.map(({ message }) => message)).toEqual(['fix APP_OTHER', 'fix APP_PORT', 'fix APP_MAX_AGE']);
  });

  test('a protected field has no variable', () => {
    const env = { ...base, APP_ROLE: 'admin' };
    const onWarning = vi.fn();
    expect(readEnv(Settings, env, { prefix, unknownKeys: 'keep', onWarning }).role).toBe('guest');
    expect(readEnvInto(new Settings(), env, { prefix, onWarning }).role).toBe('guest');
    expect(readEnv(omitClass(Settings, ['role']), env, { prefix, groups: ['admin'], onWarning }).role).toBeUndefined();
    expect(onWarning).toHaveBeenCalledTimes(3);
    expect(readEnv(Settings, env, { prefix, groups: ['admin'] }).role).toBe('admin');
  });

  test.each([
    () => readEnv(Settings, undefined),
    () => readEnv(Settings, {}, { separator: '' }),
    () => readEnv(Settings, {}, { prefx: 'A_' }),
    () => readEnv(String, {}),
    () => readEnvInto({}, {}),
  ])('%s is a wrong call', (call) => {
    expect(call).toThrow(expect.objectContaining({ constructor: ObjmapError }));
  });
});

describe('readEnvInto', () => {
  const loaded = () => readEnv(Settings, { ...base, APP_QUOTAS_A: '1', APP_PORTS: '1,2' }, { prefix });

  test('changes only what is set', () => {
    const settings = loaded();
    const { database } = settings;
    const env = { APP_DATABASE_POOL_SIZE: '9', APP_QUOTAS_B: '2', APP_DEBUG_HTTP_CALLS: '' };
    expect(readEnvInto(settings, env, { prefix })).toBe(settings);
    expect(settings.database).toBe(database);
    expect(settings).toEqual({ ...loaded(), database: { ...loaded().database, poolSize: 9 }, quotas: { A: 1, B: 2 } });
  });

  test.each([{ APP_PORTS: 'x' }, { APP_PORT: '1' }])('changes nothing if %j is wrong', (wrong) => {
    const settings = loaded();
    const env = { APP_DATABASE_POOL_SIZE: '9', ...wrong };
    const { issues } = errorOf(() => readEnvInto(settings, env, { prefix, unknownKeys: 'error' }));
    expect([issues[0].path[0]]).toEqual(Object.keys(wrong));
    expect(settings).toEqual(loaded());
  });

  test('takes a plain object with its type', () => {
    expect(readEnvInto({ a: 1, b: 2 }, { A: '3' }, { type: t.object({ a: t.int, b: t.int }) })).toEqual({ a: 3, b: 2 });
  });
});
