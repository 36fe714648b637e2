import {
  afterUnmarshal,
  createMapper,
  field,
  hook,
  LimitError,
  MappingError,
  marshal,
  model,
  ObjmapError,
  t,
  unmarshal,
  unmarshalInto,
  view,
} from '@objmap/core';
import { json } from '@objmap/json';
import { xml } from '@objmap/xml';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import { codecs, issuesOf, make, thrown } from './support/formats.js';

@model({ discriminator: 'kind' })
class Store {}

@model({ tag: 'disk' })
class Disk extends Store {
  @field(String) path = '/';
  @field(t.int) size = 1;
}

@model({ tag: 'cloud' })
class Cloud extends Store {
  @field(String) bucket!: string;
}

class Server {
  @field(String) host = 'localhost';
  @field(t.int, { min: 1 }) port = 80;
}

@model({ rename: 'snake_case' })
class Config {
  @field(String, { aliases: ['title'] }) appName = 'app';
  @field(Server) server = new Server();
  @field(t.optional(Server)) proxy?: Server;
  @field(t.array(String)) tags = ['a', 'b'];
  @field(t.record(Server), { maxItems: 2 }) mirrors: Record<string, Server> = {};
  @field(t.map(t.int, String)) codes = new Map([[404, 'gone']]);
  @field(t.object({ width: t.int, height: t.optional(t.int) })) window = { width: 1, height: 2 };
  @field(t.nullable(String)) note: string | null = 'note';
  @field(t.optional(t.int)) retries?: number = 3;
  @field(t.optional(t.int), { default: 5 }) workers?: number;
  @field(Store) store: Store = new Disk();
  @field(t.unknown) extra: unknown;
  @field(BigInt, { skip: 'unmarshal' }) id = 1n;
  @field(t.int) accessor level = 0;
  @field(t.int, { skip: 'unmarshal' }) checks = 0;

  @afterUnmarshal() check(ctx) {
    this.checks++;
    if (this.appName === this.server.host) ctx.report('appName', 'must differ from the host');
  }
}

const ways = [
  ['unmarshalInto', unmarshalInto],
  ['a mapper', createMapper({ unknownKeys: 'error' }).unmarshalInto],
  ...codecs.map(({ name, codec }) => [
    name,
    (target, data, options) => codec.decodeInto(target, codec.encode(data), options),
  ]),
];

describe.each(ways)('%s', (_, patch) => {
  const used = () =>
    unmarshal(Config, {
      retries: 9,
      workers: 9,
      proxy: {},
      mirrors: { eu: { port: 1 }, us: {} },
      extra: { a: { b: 1 } },
    });

  test('an absent key changes nothing, and the target is returned', () => {
    const config = used();
    expect(patch(config, { title: 'new', id: 7, level: 2 })).toBe(config);
    expect(marshal(config)).toEqual({ ...marshal(used()), app_name: 'new', level: 2, checks: 2 });
  });

  test('objects, records, maps and untyped data merge, and lists are replaced', () => {
    const config = used();
    const { server } = config;
    patch(config, {
      server: { port: 8 },
      tags: ['c'],
      mirrors: { eu: { host: 'eu' } },
      codes: { 500: 'broken' },
      window: { width: 5 },
      extra: { a: { c: 2 } },
    });
    expect(config.server).toBe(server);
    expect(marshal(config)).toMatchObject({
      server: { host: 'localhost', port: 8 },
      tags: ['c'],
      mirrors: { eu: { host: 'eu', port: 1 }, us: { port: 80 } },
      codes: { 404: 'gone', 500: 'broken' },
      window: { width: 5, height: 2 },
      extra: { a: { b: 1, c: 2 } },
    });
  });

  test('null sets a nullable field, resets an optional one, and deletes an entry', () => {
    const config = patch(used(), {
      note: null,
      retries: null,
      workers: null,
      proxy: null,
      mirrors: { us: null, none: null },
      codes: { 404: null },
      window: { height: null },
    });
    expect(config).toMatchObject({ note: null, retries: 3, workers: 5, proxy: undefined });
    expect([Object.keys(config.mirrors), config.codes.size]).toEqual([['eu'], 0]);
    expect(config.window).toStrictEqual({ width: 1 });
    expect(issuesOf(() => patch(config, { app_name: null, server: null, window: { width: null } }))).toEqual([
      ['type', 'app_name'],
      ['type', 'server'],
      ['type', 'window', 'width'],
    ]);
  });

  test('an object that is not there yet is read as usual', () => {
    expect(patch(new Config(), { proxy: { port: 3 } }).proxy).toStrictEqual(make(Server, { port: 3 }));
  });

  test('another tag replaces a nested object', () => {
    const config = patch(new Config(), { store: { size: 2 } });
    expect(patch(config, { store: { kind: 'disk', path: '/a' } }).store).toStrictEqual(
      make(Disk, { path: '/a', size: 2 }),
    );
    expect(issuesOf(() => patch(config, { store: { kind: 'cloud' } }))).toEqual([['missing', 'store', 'bucket']]);
    expect(issuesOf(() => patch(config, { store: { kind: 'tape' } }))).toEqual([['value', 'store', 'kind']]);
    expect(patch(config, { store: { kind: 'cloud', bucket: 'b' } }).store).toStrictEqual(make(Cloud, { bucket: 'b' }));
  });

  test('but the target cannot change its class', () => {
    expect(issuesOf(() => patch(new Disk(), { kind: 'cloud' }))).toEqual([['value', 'kind']]);
    expect(issuesOf(() => patch(new Disk(), [1]))).toEqual([['type']]);
  });

  test.each([
    ['a wrong value', { mirrors: { eu: { port: 0 } } }, [['value', 'mirrors', 'eu', 'port']]],
    ['a constraint on the merged value', { mirrors: { third: {} } }, [['value', 'mirrors']]],
    ['a check across fields', { app_name: 'h' }, [['value', 'app_name']]],
    ['an unknown key', { other: 1 }, [['unknown_key', 'other']]],
    ['two keys for one field', { title: 'a', app_name: 'b' }, [['duplicate', 'title']]],
  ])('%s restores every field', (_, data, issues) => {
    const config = used();
    const changes = { server: { host: 'h' }, proxy: null, level: 7, codes: { 1: 'a' }, extra: { a: null }, ...data };
    expect(issuesOf(() => patch(config, changes, { unknownKeys: 'error' }))).toEqual(issues);
    expect(config).toStrictEqual(used());
    expect(config.level).toBe(0);
  });

  test('views and frozen targets are refused', () => {
    for (const target of [view(Server, {}), Object.freeze(new Server()), [], null]) {
      expect(thrown(ObjmapError, () => patch(target, { port: 1 })).name).toBe('ObjmapError');
    }
  });
});

describe('the examples of RFC 7396, appendix A', () => {
  const examples = [
    [{ a: 'b' }, { a: 'c' }, { a: 'c' }],
    [{ a: 'b' }, { b: 'c' }, { a: 'b', b: 'c' }],
    [{ a: 'b' }, { a: null }, {}],
    [{ a: 'b', b: 'c' }, { a: null }, { b: 'c' }],
    [{ a: ['b'] }, { a: 'c' }, { a: 'c' }],
    [{ a: 'c' }, { a: ['b'] }, { a: ['b'] }],
    [{ a: { b: 'c' } }, { a: { b: 'd', c: null } }, { a: { b: 'd' } }],
    [{ a: [{ b: 'c' }] }, { a: [1] }, { a: [1] }],
    [
      ['a', 'b'],
      ['c', 'd'],
      ['c', 'd'],
    ],
    [{ a: 'b' }, ['c'], ['c']],
    [{ a: 'foo' }, null, null],
    [{ a: 'foo' }, 'bar', 'bar'],
    [{ e: null }, { a: 1 }, { e: null, a: 1 }],
    [[1, 2], { a: 'b', c: null }, { a: 'b' }],
    [{}, { a: { bb: { ccc: null } } }, { a: { bb: {} } }],
  ];
  const Json = t.nullable(
    t.union(
      String,
      Number,
      t.array(() => Json),
      t.record(() => Json),
    ),
  );
  const isObject = (value) => value?.constructor === Object;

  test.each(examples)('%j and %j give %j', (original, data, result) => {
    // A target cannot become another value, so each example is also tried in a field.
    for (const type of [t.unknown, Json]) {
      const holder = { held: structuredClone(original) };
      expect(unmarshalInto(holder, { held: data }, { type: t.object({ held: type }) })).toStrictEqual({ held: result });
      if (isObject(original) && isObject(data)) {
        expect(json.decodeInto(structuredClone(original), JSON.stringify(data), { type })).toStrictEqual(result);
      }
    }
  });

  test('a plain target needs no type, and its prototype is out of reach', () => {
    const target = json.decodeInto(
      { a: { b: 1 } },
      '{"a":{"__proto__":{"x":1}},"__proto__":{"y":1},"constructor":{"prototype":{"z":1}}}',
    );
    expect(JSON.stringify(target)).toBe(
      '{"a":{"b":1,"__proto__":{"x":1}},"__proto__":{"y":1},"constructor":{"prototype":{"z":1}}}',
    );
    expect([target.y, target.a.x, {}.z]).toEqual([undefined, undefined, undefined]);
  });
});

describe('a union', () => {
  const circle = t.object({ is: t.literal('circle'), r: t.int, fill: t.optional(String) });
  const box = t.object({ is: t.literal('box'), side: t.int });
  const type = t.object({ shape: t.union(String, circle, box, t.object({ points: t.int })) });
  const patched = (shape) => unmarshalInto({ shape: { is: 'circle', r: 1 } }, { shape }, { type }).shape;

  test('merges into the member that it holds', () => {
    expect(patched({ fill: 'red' })).toEqual({ is: 'circle', r: 1, fill: 'red' });
  });

  test('is replaced by what is meant for another member', () => {
    expect(patched({ is: 'box', side: 2 })).toEqual({ is: 'box', side: 2 });
    expect(patched({ points: 3 })).toEqual({ points: 3 });
    expect(patched('none')).toBe('none');
    expect(() => patched({ side: 2 })).toThrow(MappingError);
  });
});

test('a new t.object needs its required keys', () => {
  const type = t.object({ size: t.optional(t.object({ width: t.int, height: t.int })) });
  expect(issuesOf(() => unmarshalInto({}, { size: { width: 1 } }, { type }))).toEqual([['missing', 'size', 'height']]);
});

test('a value that a hook or a converter reads is replaced whole', () => {
  const mixins = [hook(Server, { from: t.object({ at: String }), unmarshal: ({ at }) => make(Server, { host: at }) })];
  const config = unmarshal(Config, { server: { port: 1 } });
  expect(unmarshalInto(config, { server: { at: 'h' } }, { mixins }).server).toEqual({ host: 'h', port: 80 });
});

test('a plain object that a field shares with others is copied, not changed', () => {
  const shared = Object.freeze({ width: 1 });
  expect(unmarshalInto(make(Config, { window: shared }), { window: { width: 2 } }).window).toEqual({ width: 2 });
});

test('a frozen instance inside the target is replaced only by a whole one', () => {
  const config = make(Config, { server: Object.freeze(new Server()) });
  expect(issuesOf(() => unmarshalInto(config, { server: { port: 1 } }))).toEqual([['unsupported', 'server']]);
  expect(unmarshalInto(config, { server: { host: 'h', port: 1 } }).server).toEqual({ host: 'h', port: 1 });
});

test('a field that only construct can set is an issue', () => {
  @model({ construct: ({ code }) => new Country(code) })
  class Country {
    #code;
    constructor(code) {
      this.#code = code;
    }
    @field(String) get code() {
      return this.#code;
    }
  }
  expect(issuesOf(() => unmarshalInto(new Country('a'), { code: 'b' }))).toEqual([['unsupported', 'code']]);
  expect(unmarshalInto(new Country('a'), { code: 'a' }).code).toBe('a');
});

test('kept keys merge, and are restored', () => {
  const { unmarshal: read, unmarshalInto: patch } = createMapper({ unknownKeys: 'keep' });
  const server = patch(read(Server, { a: 1, b: { c: 1 }, d: 1 }), { a: null, b: { e: 2 } });
  expect(() => patch(server, { d: 2, port: 0 })).toThrow(MappingError);
  expect(marshal(server)).toEqual({ host: 'localhost', port: 80, b: { c: 1, e: 2 }, d: 1 });
});

test('an error that is no issue restores the target too', () => {
  const config = new Config();
  const onWarning = () => {
    throw new RangeError('strict');
  };
  thrown(RangeError, () =>
    unmarshalInto(config, { server: { port: 1 }, other: 1 }, { unknownKeys: 'warn', onWarning }),
  );
  thrown(LimitError, () =>
    unmarshalInto(config, { server: { port: 1 }, extra: { a: { b: {} } } }, { limits: { depth: 2 } }),
  );
  thrown(ObjmapError, () => json.decodeInto(config, '{"level":1} {}'));
  expect(marshal(config)).toEqual(marshal(new Config()));
});

test('layers of configuration', () => {
  const config = new Config();
  yaml.decodeInto(config, 'app_name: 1.10\nserver:\n  host: h\n');
  yaml.decodeInto(config, '# nothing yet\n');
  unmarshalInto(config, { server: { port: '8' } }, { coerce: true, immutable: true });
  json.decodeInto(config, '{"extra":{"id":9007199254740993}}');
  expect(config).toMatchObject({ appName: '1.10', server: { host: 'h', port: 8 }, extra: { id: 9007199254740993n } });
  expect(() => yaml.decodeInto(config, 'server:\n  port: x\n', { source: 'b.yaml' })).toThrow('b.yaml:2:9 server.port');
});

test('a field outside the groups of the call cannot be patched', () => {
  class Account {
    @field(String, { groups: ['admin'] }) role = 'user';
  }
  expect(unmarshalInto(new Account(), { role: 'root' }).role).toBe('user');
  expect(unmarshalInto(new Account(), { role: 'root' }, { groups: ['admin'] }).role).toBe('root');
});

test('under nullAsMissing, null changes nothing, and neither does an empty text under coerce', () => {
  const config = make(Config, { retries: 9 });
  unmarshalInto(config, { server: null, retries: null }, { nullAsMissing: true });
  unmarshalInto(config, { retries: '' }, { coerce: true });
  unmarshalInto(config, new URLSearchParams('level=4'), { coerce: true });
  expect(config).toMatchObject({ server: { port: 80 }, retries: 9, level: 4 });
});

describe('flattened fields', () => {
  @model({ unknownKeys: 'error' })
  class Volume {
    @field(Server, { flatten: true }) server = new Server();
    @field(Store, { flatten: true }) store: Store = new Disk();
    @field(t.record(BigInt), { flatten: true }) quotas: Record<string, bigint> = { old: 1n, other: 2n };
  }

  test('merge by their own keys, with or without their tag', () => {
    const volume = json.decodeInto(new Volume(), '{"port":1,"size":2,"old":null,"new":9007199254740993}');
    expect(volume.server).toStrictEqual(make(Server, { port: 1 }));
    expect(volume.store).toStrictEqual(make(Disk, { size: 2 }));
    expect(volume.quotas).toEqual({ other: 2n, new: 9007199254740993n });
  });

  test('are replaced under another tag, and restored after an issue', () => {
    const volume = unmarshalInto(new Volume(), { kind: 'cloud', bucket: 'b' });
    expect(issuesOf(() => unmarshalInto(volume, { bucket: 'c', port: 0 }))).toEqual([['value', 'port']]);
    expect(volume.store).toStrictEqual(make(Cloud, { bucket: 'b' }));
  });
});

test('a class that is written as a list is patched by its keys, and replaced by a list', () => {
  @model({ asArray: true })
  class Pair {
    @field(t.int) left = 0;
    @field(t.int) right = 0;
  }
  const holder = { pair: make(Pair, { left: 1 }) };
  const type = t.object({ pair: Pair });
  expect(marshal(unmarshalInto(holder, { pair: { right: 2 } }, { type }).pair)).toEqual([1, 2]);
  expect(marshal(unmarshalInto(holder, { pair: [3] }, { type }).pair)).toEqual([3, 0]);
});

test('a fallback merges while its tag stays', () => {
  @model({ discriminator: 'kind' })
  class Event {}
  @model({ fallback: true })
  class Other extends Event {}
  const type = t.object({ event: Event });
  const holder = unmarshal(type, { event: { kind: 'a', x: 1 } });
  expect(marshal(unmarshalInto(holder, { event: { kind: 'a', y: 2 } }, { type }))).toEqual({
    event: { kind: 'a', x: 1, y: 2 },
  });
  expect(marshal(unmarshalInto(holder, { event: { kind: 'b' } }, { type }))).toEqual({ event: { kind: 'b' } });
  expect(holder.event).toBeInstanceOf(Other);
});

test('in XML, a list that has no element is not changed', () => {
  class Feed {
    @field(String) title = '';
    @field(t.array(String)) entries!: string[];
  }
  const feed = xml.decodeInto(make(Feed, { entries: ['a'] }), '<Feed><title>007</title></Feed>');
  expect(feed).toEqual({ title: '007', entries: ['a'] });
  expect(xml.decodeInto(feed, '<Feed><entries>b</entries></Feed>').entries).toEqual(['b']);
});
