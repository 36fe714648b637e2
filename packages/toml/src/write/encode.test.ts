import { field, MappingError, model, t } from '@objmap/core';
import { expect, test } from 'vitest';
import { toml } from '../index.js';

function issuesOf(value, options?) {
  try {
    return toml.encode(value, options);
  } catch (error) {
    expect(error).toBeInstanceOf(MappingError);
    return error.issues.map(({ code, path }) => [code, ...path]);
  }
}

test('tables and arrays of tables are written as a person would', () => {
  const value = {
    tool: { lint: { strict: true }, empty: {} },
    name: 'demo',
    bin: [{ name: 'a', env: { 'a b': 1 } }, {}],
    mixed: [1, { x: [] }, {}],
    long: ['a'.repeat(40), 'b'.repeat(40)],
  };
  expect(toml.encode(value)).toBe(`name = "demo"
mixed = [1, { x = [] }, {}]
long = [
  "${'a'.repeat(40)}",
  "${'b'.repeat(40)}",
]

[tool.lint]
strict = true

[tool.empty]

[[bin]]
name = "a"

[bin.env]
"a b" = 1

[[bin]]
`);
});

test.for([
  ['C:\\temp', "'C:\\temp'"],
  ['it\'s "so"', '"it\'s \\"so\\""'],
  ['\x1b\x7f', '"\\u001B\\u007F"'],
  ['one\r\n"two"', '"""\none\\r\n"two\\""""'],
  [-0, '-0.0'],
  [1e20, '1e+20'],
  [Number.NaN, 'nan'],
  [-Infinity, '-inf'],
  [-(2n ** 63n), '-9223372036854775808'],
  [new Date('2030-05-17T09:30:00Z'), '2030-05-17T09:30:00Z'],
  [new Date(5), '1970-01-01T00:00:00.005Z'],
])('%o is written as %s', ([a, literal]) => {
  expect(toml.encode({ a })).toBe(`a = ${literal}\n`);
  expect(toml.decode(t.unknown, `a = ${literal}`)).toEqual({ a });
});

test('an integer past 64 bits and a year past 9999 are text, and read back in their types', () => {
  const type = t.object({ id: BigInt, at: Date });
  const value = { id: 2n ** 63n, at: new Date('+010000-01-01T00:00:00Z') };
  const text = toml.encode(value, { type });
  expect(text).toBe('id = "9223372036854775808"\nat = "+010000-01-01T00:00:00.000Z"\n');
  expect(toml.decode(type, text)).toEqual(value);
});

test('a null in a class with construct is left out only where no initializer can take its place', () => {
  @model({ construct: () => new Made() })
  class Made {
    @field(t.nullable(String)) label: string | null = 'x';
    @field(t.nullable(String), { default: null }) owner: string | null = null;
    @field(t.nullable(String), { skipNull: true }) note: string | null = null;
  }
  expect(issuesOf(Object.assign(new Made(), { label: null }))).toEqual([['unsupported', 'label']]);
  expect(toml.encode(new Made())).toBe('label = "x"\n');
  expect(toml.decode(Made, 'label = "x"')).toEqual(new Made());
});

test('a null is left out where that reads back as null', () => {
  class Job {
    @field(t.nullable(String)) owner: string | null = null;
    @field(t.nullable(t.int)) retries: number | null = 3;
    @field(t.optional(t.nullable(Date))) until?: Date | null;
    @field(t.nullable(t.array(String))) tags: string[] | null = [];
  }
  expect(toml.encode(new Job())).toBe('retries = 3\ntags = []\n');
  expect(toml.decode(Job, toml.encode(new Job()))).toEqual(new Job());
  expect(issuesOf(Object.assign(new Job(), { retries: null, until: null }))).toEqual([
    ['unsupported', 'retries'],
    ['unsupported', 'until'],
  ]);
});

test('a kept float keeps its digits', () => {
  const text = 'one = 1.0\nprice = 19.90\n';
  expect(toml.encode(toml.decode(t.object({}), text, { unknownKeys: 'keep' }), { type: t.object({}) })).toBe(text);
});

test('a day is a local date', () => {
  const type = t.object({ day: t.dateOnly, far: t.dateOnly, either: t.array(t.union(String, t.dateOnly)) });
  const day = new Date('2030-05-17');
  const value = { day, far: new Date('+010000-01-01'), either: [day, '2030-05-17'] };
  const text = toml.encode(value, { type });
  expect(text).toBe('day = 2030-05-17\nfar = "+010000-01-01"\neither = [2030-05-17, "2030-05-17"]\n');
  expect(toml.decode(type, text)).toEqual(value);
});

test('an untyped date that is unchanged keeps its kind, offset and microseconds', () => {
  const text = 'day = 2030-05-17\nlocal = 2030-05-17T09:30:00\nat = 2030-05-17T09:30:00.123456+02:00\n';
  const value = toml.decode(t.unknown, text);
  expect(toml.encode(value)).toBe(text);
  value.at.setTime(0);
  expect(toml.encode(value)).toContain('at = 1970-01-01T00:00:00Z');
});

test('what TOML cannot hold is an issue at its path', () => {
  expect(issuesOf({ a: null, b: [{ c: [1, null] }], '\ud83d': 1, d: '\ude00' })).toEqual([
    ['unsupported', 'a'],
    ['unsupported', '\ud83d'],
    ['unsupported', 'd'],
    ['unsupported', 'b', 0, 'c', 1],
  ]);
  for (const root of [[{}], 'text', null, new Date(0)]) expect(issuesOf(root)).toEqual([['unsupported']]);
});
