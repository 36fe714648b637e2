import { field, hook, MappingError, model, ParseError, t } from '@objmap/core';
import { json } from '@objmap/json';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import { make } from '../support/formats.js';
import { Box, Shape } from '../support/shapes.js';

enum Level {
  Quiet,
  Loud,
}

class Server {
  @field(String) host!: string;
  @field(t.int) port = 80;
}

@model({ rename: 'snake_case' })
class Config {
  @field(String, { aliases: ['title'] }) appName!: string;
  @field(t.int) retries = 3;
  @field(t.enum(Level)) level = Level.Quiet;
  @field(Number) ratio = 1;
  @field(t.optional(Date)) since?: Date;
  @field(t.optional(String)) note?: string;
  @field(String, { skip: 'marshal' }) token = '';
  @field(t.int, { skip: true }) pid = 0;
  @field(t.array(Server)) servers: Server[] = [];
  @field(t.optional(Shape)) logo?: Shape;
}

const jsonText = `{
    // the name
    "title": "shop",
    "token": "s3", "pid": 7,
    "level": 1,
    "ratio": 1.50,
    "since": "2031-03-04",
    "note": "old",
    "plugin": { "id": 9007199254740993 },
    "logo": { "kind": "disc", "r": 2 },
    "servers": [
        { "host": "alpha", "rack": 1 }, // main
        { "host": "beta", "rack": 2 }
    ]
}
`;

const yamlText = `# the name
title:   shop
token: s3
pid: 7
level: 1
ratio: 1.50
since: 2031-03-04
note: old
plugin: { id: 9007199254740993 }
logo: { kind: disc, r: 2 }

servers:
  - host: alpha # main
    rack: 1
  - host: beta
    rack: 2
`;

describe.each([
  ['json', json.with({ jsonc: true, onWarning: () => {} }), jsonText],
  ['yaml', yaml.with({ onWarning: () => {} }), yamlText],
])('%s.update', (_, codec, text) => {
  function update(change, source = text, options?) {
    const config = codec.decode(Config, source, options);
    change(config);
    const updated = codec.update(source, config, options);
    expect(codec.decode(Config, updated, options)).toStrictEqual(config);
    return updated;
  }
  const dataOf = (source) => codec.decode(t.unknown, source);

  test('with no change gives the text back, byte for byte', () => {
    for (const source of [text, `\ufeff${text.replaceAll('\n', '\r\n')}`, text.trimEnd()])
      expect(update(() => {}, source)).toBe(source);
  });

  test("edits only the value that differs, and keeps an alias's spelling", () => {
    expect(update((config) => Object.assign(config, { appName: 'store' }))).toBe(text.replace('shop', 'store'));
    expect(update((config) => Object.assign(config.servers[1], { host: 'gamma' }))).toBe(text.replace('beta', 'gamma'));
  });

  test('adds a default that was changed, and no other', () => {
    const updated = update((config) => Object.assign(config, { retries: 5 }));
    expect(dataOf(updated)).toStrictEqual({ ...dataOf(text), retries: 5 });
    expect(updated).toContain('the name');
  });

  test('writes a value that was set back to its default', () => {
    expect(update((config) => Object.assign(config, { ratio: 1 }))).toBe(text.replace('1.50', '1'));
  });

  test('removes the key of a value that is gone', () => {
    expect(update((config) => Object.assign(config, { note: undefined }))).toBe(text.replace(/.*note.*\n/, ''));
  });

  test('neither deletes nor writes a skipped key', () => {
    expect(codec.update(text, Object.assign(codec.decode(Config, text), { token: 'new', pid: 1 }))).toBe(text);
  });

  test.each([
    ['removed', (servers) => servers.shift(), [{ host: 'beta', rack: 2 }]],
    [
      'inserted',
      (servers) => servers.unshift(make(Server, { host: 'new', port: 1 })),
      [
        { host: 'new', port: 1 },
        { host: 'alpha', rack: 1 },
        { host: 'beta', rack: 2 },
      ],
    ],
    [
      'moved',
      (servers) => servers.reverse(),
      [
        { host: 'beta', rack: 2 },
        { host: 'alpha', rack: 1 },
      ],
    ],
  ])('leaves unmapped keys with their own item when one is %s', (_, change, servers) => {
    expect(dataOf(update((config) => change(config.servers))).servers).toStrictEqual(servers);
  });

  test('replaces one subclass by another', () => {
    expect(dataOf(update((config) => Object.assign(config, { logo: make(Box, { side: 1 }) }))).logo).toStrictEqual({
      kind: 'box',
      side: 1,
    });
  });

  test('goes through hooks', () => {
    const mixins = [
      hook(String, { from: String, marshal: (word) => word.toLowerCase(), unmarshal: (word) => word.toUpperCase() }),
    ];
    expect(update((config) => Object.assign(config, { note: 'NEW' }), text, { mixins })).toBe(
      text.replace('old', 'new'),
    );
  });

  test('takes the type of a root that is no instance', () => {
    expect(codec.update('[1,  2]', new Set([1, 3]), { type: t.set(t.int) })).toBe('[1,  3]');
  });

  test('asks for the type of a list of instances, whose unmapped keys it could not tell otherwise', () => {
    const servers = [make(Server, { host: 'beta' })];
    for (const [source, value] of [
      ['[{"host": "alpha", "rack": 1}]', servers],
      ['{"all": [{"host": "alpha", "rack": 1}]}', { all: servers }],
    ]) {
      expect(() => codec.update(source, value)).toThrow(/option.* type/);
    }
  });

  test('knows the type that a root without a class was read as', () => {
    const source = '{"name": "app", "version": "1.0.0"}';
    const manifest = codec.decode(t.object({ version: String }), source);
    expect(codec.update(source, manifest)).toBe(source);
    manifest.version = '1.0.1';
    expect(codec.update(source, manifest)).toBe('{"name": "app", "version": "1.0.1"}');
  });

  test('takes the old text as bytes, and keeps their byte-order mark', () => {
    const bytes = Buffer.from('\ufeff{"host": "å"}');
    expect(codec.update(bytes, make(Server, { host: 'ö' }))).toBe('\ufeff{"host": "ö"}');
    expect(() => codec.update(Buffer.from('{"host": "å"}', 'latin1'), make(Server, { host: 'ö' }))).toThrow('encoding');
  });

  test.each([
    ['one is removed and the other renamed', ['c:80'], [{ host: 'c', port: 80 }]],
    [
      'the first is removed and a new one added',
      ['b:80', 'c:81'],
      [
        { host: 'b', rack: 2 },
        { host: 'c', port: 81 },
      ],
    ],
    [
      'both change in place',
      ['c:80', 'd:80'],
      [
        { host: 'c', rack: 1 },
        { host: 'd', rack: 2 },
      ],
    ],
    [
      'one moves and changes a value',
      ['b:80', 'a:81'],
      [
        { host: 'b', rack: 2 },
        { host: 'a', rack: 1, port: 81 },
      ],
    ],
  ])('gives no item the unmapped keys of another where %s', (_, addresses, expected) => {
    const servers = addresses.map((address) => make(Server, { host: address[0], port: Number(address.slice(2)) }));
    const updated = codec.update('[{"host": "a", "rack": 1}, {"host": "b", "rack": 2}]', servers, {
      type: t.array(Server),
    });
    expect(codec.decode(t.unknown, updated)).toEqual(expected);
  });

  test('refuses a faulty value, and text that is not well formed', () => {
    expect(() => codec.update(text, make(Config, { appName: 1 }))).toThrow(MappingError);
    expect(() => codec.update('{ "title": ', make(Config, { appName: 'a' }))).toThrow(ParseError);
  });
});

test('a merged value is overridden in place, and the anchor is left alone', () => {
  const text = 'a: &base\n  host: alpha\n  port: 1\nb:\n  <<: *base\n';
  const type = t.record(Server);
  const servers = yaml.decode(type, text);
  servers.b.port = 2;
  expect(yaml.update(text, servers, { type })).toBe(`${text}  port: 2\n`);
});
