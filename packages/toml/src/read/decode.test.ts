import { field, LimitError, ParseError, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { TomlClass, toml } from '../index.js';

const read = (text, options?) => toml.decode(t.unknown, text, options);
const readAs = (type, literal) => toml.decode(t.object({ a: type }), `a = ${literal}`).a;
const errorOf = (text, options?) => toml.safeDecode(t.unknown, text, options).error;

describe('values', () => {
  test('integers are exact', () => {
    expect(readAs(BigInt, '9_223_372_036_854_775_807')).toBe(2n ** 63n - 1n);
    expect(readAs(t.unknown, '-9007199254740993')).toBe(-9007199254740993n);
    expect(readAs(t.unknown, '0xff')).toBe(255);
    expect(() => readAs(t.int, '9007199254740993')).toThrow('1:5 a:');
  });

  test('a date without an offset is in UTC, and a local time is text', () => {
    expect(readAs(Date, '2030-05-17 09:30+02:00')).toEqual(new Date('2030-05-17T07:30:00Z'));
    expect(readAs(Date, '2030-05-17t09:30:00.9999')).toEqual(new Date('2030-05-17T09:30:00.999Z'));
    expect(readAs(t.dateOnly, '2030-05-17')).toEqual(new Date('2030-05-17'));
    expect(readAs(String, '2030-05-17')).toBe('2030-05-17');
    expect(readAs(t.unknown, '09:30:00.5')).toBe('09:30:00.5');
    expect(() => readAs(Date, '2016-12-31T23:59:60Z')).toThrow('expected a date');
  });

  test('a decimal keeps its digits, and a day is never read as another', () => {
    expect(readAs(t.decimal, '1_019.90')).toBe('1019.90');
    expect(readAs(t.decimal, '0.12345678901234567890123')).toBe('0.12345678901234567890123');
    expect(readAs(Number, '19.90')).toBe(19.9);
    expect(() => readAs(t.dateOnly, '2024-03-03T19:00:00-05:00')).toThrow('expected a day');
  });

  test('a string is never another type', () => {
    expect(() => readAs(t.int, '"5"')).toThrow('expected an integer');
    expect(() => readAs(String, '1.10')).toThrow('expected a string');
  });

  test('__proto__ and constructor are keys like any other', () => {
    const value = read('[__proto__]\nx = 1\n[constructor.prototype]\ny = 2\n[[a.__proto__]]');
    expect(JSON.stringify(value)).toBe(
      '{"__proto__":{"x":1},"constructor":{"prototype":{"y":2}},"a":{"__proto__":[{}]}}',
    );
    expect(Object.keys(Object.prototype)).toEqual([]);
  });

  test('an empty document is an empty table', () => {
    class Config extends TomlClass() {
      @field(t.int) port = 80;
    }
    expect(Config.fromToml('# nothing yet\n').toToml()).toBe('port = 80\n');
  });
});

test('every issue has the line and column of its value, key or table', () => {
  const Server = t.object({ host: String, tls: t.optional(t.object({ ports: t.array(t.int) })) });
  const text = `title = 1
[[server]]
host = "a"
tls.ports = [1, "x"]

[[server]]
tls = { ports = [], colour = 1 }
`;
  const { error } = toml.safeDecode(t.object({ title: String, server: t.array(Server) }), text, {
    unknownKeys: 'error',
  });
  expect(error.issues.map(({ line, column, path }) => `${line}:${column} ${path.join('.')}`).sort()).toEqual([
    '1:9 title',
    '4:17 server.0.tls.ports.1',
    '6:1 server.1.host',
    '7:21 server.1.tls.colour',
  ]);
});

test.for([
  ['a = hunter2', '1:5: expected a value; text goes in quotes'],
  ['a = "hunter2\nb = 1', '1:13: a string is never closed'],
  ['a = "hunter2" x', '1:15: expected the end of the line'],
  ['a = "C:\\hunter2"', '1:9: unknown escape'],
  ['a = "hunter2\\ud800"', 'this escape is no Unicode character'],
  ['a = 1\na = "hunter2"', '2:1: this key or table is already defined'],
  ['a: "hunter2"', '1:2: expected "=" after the key, not ":"'],
  ['a = “hunter2”', '1:5: a typographic quote'],
  ['a\u00a0= "hunter2"', '1:2: a no-break'],
  ['age =\nname = "hunter2"', '1:6: the value is missing'],
  ['age = # hunter2\r\n\r\n# c\r\n[t]', '1:6: the value is missing'],
  ['[t]\n"a=b" =\ntitle = 1', '2:8: the value is missing'],
  ['age =\n"hunter2" = 1', '1:6: the value is missing'],
  ['a = 1\nage =', '2:6: the value is missing'],
  ['a = { b =, c = 1 }', '1:10: the value is missing'],
  ['a = 1\nage\nb = 1', '2:1: expected "=" and a value after this key'],
  ['a = 1\nb c = 1', '2:3: expected "=" after the key'],
  ['a = """\nb =\n\\q"""', '3:2: unknown escape'],
  ['a = 1\n}', '2:1:'],
  ['a = null', 'TOML has no null'],
  ['a = 2030-02-30', 'this day does not exist'],
  ['a = 1\rb = 2', '1:6: a carriage return'],
  ['{"a": "hunter2"}', '1:1: expected a key or a [table]'],
  ['```toml\na = 1\n```', '1:1: the input has a Markdown fence'],
])('%j is a ParseError that names the cause, and quotes no value', ([text, message]) => {
  const error = errorOf(text);
  expect(error).toBeInstanceOf(ParseError);
  expect(error.message).toContain(message);
  expect(error.message).not.toMatch(/hunter2|d800/);
  expect(error.cause).toBeUndefined();
});

describe('limits', () => {
  test.for([
    ['arrays', (depth) => `a = ${'['.repeat(depth)}${']'.repeat(depth)}`],
    ['inline tables', (depth) => `a = ${'{a='.repeat(depth)}1${'}'.repeat(depth)}`],
    ['a dotted key', (depth) => `${'a.'.repeat(depth)}a = 1`],
    ['a header', (depth) => `[${'a.'.repeat(depth - 1)}a]`],
  ])('deep nesting by %s is a LimitError', ([, nested]) => {
    expect(errorOf(nested(255))).toBeUndefined();
    for (const depth of [256, 20_000]) expect(errorOf(nested(depth))).toMatchObject({ limit: 'depth', line: 1 });
  });

  test('nesting beyond the call stack is a LimitError too', () => {
    const text = `a = ${'['.repeat(20_000)}${']'.repeat(20_000)}`;
    expect(errorOf(text, { limits: { depth: Infinity } })).toBeInstanceOf(LimitError);
  });

  test.for([5000, 300_000])('an integer of %i digits is a LimitError', (digits) => {
    expect(errorOf(`\na = ${'7'.repeat(digits)}`)).toMatchObject({ limit: 'digits', line: 2, column: 5 });
  });

  test.for([
    ['"', 'ab\\"\\\\\\u00e9𝄞#[', 'ab"\\é𝄞#['],
    ["'", 'a\\"𝄞', 'a\\"𝄞'],
    ['"""', 'a""b\r\n\n\\\n   \\t"', 'a""b\n\n\t"'],
    ["'''", "a''\r\n\n\\'", "a''\n\n\\'"],
  ])('a very long string in %s is read whole', ([quote, source, value]) => {
    const text = `# it's\nshort = "]'"\na = ${quote}${source.repeat(50_000)}${quote}\nb = 1`;
    const { a, ...rest } = read(text);
    expect(a === value.repeat(50_000)).toBe(true);
    expect(rest).toEqual({ short: "]'", b: 1 });
  });

  test('a very long key is read, and places after it are right', () => {
    const key = 'k'.repeat(200_000);
    const text = `["${key}"]\n"${key}" = 1`;
    expect(read(text)[key][key]).toBe(1);
    expect(toml.safeDecode(t.record(t.record(String)), text).error.issues).toMatchObject([
      { line: 2, column: 200_006 },
    ]);
    expect(errorOf(`${text}\n"${key}" = 2`)).toMatchObject({ line: 3, reason: 'this key or table is already defined' });
    expect(errorOf(`a = "${key}"\nb = "${key}\\q"`)).toMatchObject({ line: 2, column: 200_007 });
  });
});
