import { LimitError, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { yaml } from '../index.js';

const read = (type, text, options?) => yaml.decode(t.object({ v: type }), `v: ${text}\n`, options).v;

describe('the declared type settles a plain scalar', () => {
  test.each(
    '1.10 08901 0755 NO yes true FALSE 1e3 1e999 0x1F 0o17 +1 -0 .5 .inf .nan 1_000 12:30 2024-01-02 9007199254740993'.split(
      ' ',
    ),
  )('%s is that very string in a string field', (text) => {
    for (const version of [null, '1.1', '1.2']) expect(read(t.string, text, { version })).toBe(text);
  });

  test('yes, on and y are booleans in a boolean field only', () => {
    expect(read(t.array(t.boolean), '[yes, On, Y, TRUE, no, OFF, n, False]')).toEqual([
      ...[true, true, true, true],
      ...[false, false, false, false],
    ]);
    expect(read(t.unknown, '[yes, off, y, True]')).toEqual(['yes', 'off', 'y', true]);
    expect(read(t.unknown, '[yes, off, y, True]', { version: '1.1' })).toEqual([true, false, 'y', true]);
    for (const text of ['"yes"', 'yEs', '1']) expect(() => read(t.boolean, text)).toThrow('expected');
  });

  test.each([
    ['12', 12, 12, 12],
    ['-0', -0, -0, -0],
    ['1.10', 1.1, 1.1, 1.1],
    ['007', 7, 7, 7],
    ['0x1F', 31, 31, 31],
    ['-.inf', -Infinity, -Infinity, -Infinity],
    ['.NaN', Number.NaN, Number.NaN, Number.NaN],
    ['08901', 8901, 8901, '08901'],
    ['0o17', 15, 15, '0o17'],
    ['1e3', 1000, 1000, '1e3'],
    ['1_000', 1000, '1_000', 1000],
    ['1_0.5', 10.5, '1_0.5', 10.5],
    ['-0b101', -5, '-0b101', -5],
  ])('%s in a number field, untyped, and untyped in 1.1', (text, number, untyped, old) => {
    expect(read(t.number, text)).toBe(number);
    expect(read(t.unknown, text)).toBe(untyped);
    expect(read(t.unknown, text, { version: '1.1' })).toBe(old);
  });

  test('a quoted number is a string', () => {
    expect(() => read(t.number, '"12"')).toThrow('expected');
  });

  test('null is null in a string field too', () => {
    for (const text of ['', '~', 'null', 'NULL']) {
      expect(read(t.nullable(t.string), text)).toBe(null);
      expect(() => read(t.string, text)).toThrow('null');
    }
    expect(read(t.string, '"null"')).toBe('null');
  });

  test('a union takes the scalar as what it is by default', () => {
    expect(read(t.array(t.union(t.string, t.int)), '[80, http, "80", 22:22]')).toEqual([80, 'http', '80', '22:22']);
    expect(read(t.array(t.union(t.literal('1.10'), t.literal('NO'))), '[1.10, NO]')).toEqual(['1.10', 'NO']);
  });

  test('a date is text until a type asks for it', () => {
    expect(read(t.unknown, '2024-01-02')).toBe('2024-01-02');
    expect(read(t.date, '2024-01-02 03:04:05')).toEqual(new Date('2024-01-02T03:04:05Z'));
    expect(() => read(t.date, '2024-02-30')).toThrow('2024-02-30');
    expect(read(t.date, '2024-1-2 3:04:05.5 -5', { version: '1.1' })).toEqual(new Date('2024-01-02T08:04:05.5Z'));
  });
});

describe('numbers that the versions read differently', () => {
  test('0755 is an issue that names both readings', () => {
    for (const type of [t.int, t.number, t.bigint, t.unknown]) {
      const { error } = yaml.safeDecode(t.object({ mode: type }), 'mode: 0755');
      expect(error.issues).toMatchObject([{ code: 'ambiguous', path: ['mode'], line: 1, column: 7 }]);
      expect(error.message).toContain('493 (octal) in YAML 1.1 and 755 in YAML 1.2');
    }
    for (const text of ['-010', '0_755', '!!int 0755']) expect(() => read(t.int, text)).toThrow('octal');
  });

  test('the option or a %YAML line settles it, and the line wins', () => {
    expect(read(t.int, '0755', { version: '1.1' })).toBe(493);
    expect(read(t.int, '0755', { version: '1.2' })).toBe(755);
    expect(yaml.decode(t.int, '%YAML 1.1\n--- 0755', { version: '1.2' })).toBe(493);
    expect(yaml.decode(t.int, '%YAML 1.2\n--- 0755')).toBe(755);
    expect(() => read(t.int, '1', { version: 1.1 })).toThrow("'1.1'");
  });

  test('12:30 is a number only in 1.1', () => {
    expect(read(t.unknown, '12:30')).toBe('12:30');
    expect(() => read(t.int, '12:30')).toThrow('750 (base 60) in YAML 1.1 and text in YAML 1.2');
    expect(() => read(t.int, '12:30', { version: '1.2' })).toThrow('expected');
    expect(read(t.array(t.number), '[12:30, -1:00:01.5]', { version: '1.1' })).toEqual([750, -3601.5]);
  });
});

describe('large numbers', () => {
  test('an integer beyond 2^53 is exact', () => {
    expect(read(t.bigint, '9007199254740993')).toBe(9007199254740993n);
    expect(read(t.unknown, '[-9007199254740993, 0x20000000000001]')).toEqual([-9007199254740993n, 2n ** 53n + 1n]);
    expect(read(t.number, '9007199254740993')).toBe(2 ** 53);
    expect(() => read(t.int, '9007199254740993')).toThrow('9007199254740993');
  });

  test('a float never overflows to infinity', () => {
    for (const type of [t.number, t.unknown]) expect(() => read(type, '12e4567')).toThrow('too large');
  });

  test('limits.digits bounds an integer', () => {
    expect(read(t.bigint, '9'.repeat(4096))).toBe(10n ** 4096n - 1n);
    expect(() => read(t.bigint, '9'.repeat(4097))).toThrow(LimitError);
    expect(() => read(t.int, '0x123', { limits: { digits: 2 } })).toThrow('limits.digits');
  });
});

describe('tags', () => {
  test('a standard tag settles the type', () => {
    const text = '[!!str 1, ! 1, !!int "1", !!float 1, !!bool "yes", !!null "", !!str ]';
    expect(read(t.unknown, text)).toEqual(['1', '1', 1, 1, true, null, '']);
    expect(() => read(t.string, '!!int 1')).toThrow('expected');
    expect(() => read(t.int, '!!str 1')).toThrow('expected');
  });

  test('!!binary, !!timestamp, !!set, !!omap and !!pairs', () => {
    expect(read(t.bytes, '!!binary |\n  aG\n  k=')).toEqual(Uint8Array.of(104, 105));
    expect(read(t.date, '!!timestamp 0001-2-3t4:05:06.7899 +1:30')).toEqual(new Date('0001-02-03T02:35:06.789Z'));
    expect(read(t.set(t.string), '!!set {a, 1.10}')).toEqual(new Set(['a', '1.10']));
    expect([...read(t.map(t.int, t.string), '!!omap [2: b, 1: a]')].flat()).toEqual([2, 'b', 1, 'a']);
    expect(read(t.unknown, '!!pairs [a: 1, a: 2]')).toEqual([{ a: 1 }, { a: 2 }]);
  });

  test.each([
    ['!!int 1.5', 'does not fit the tag !!int'],
    ['!!bool maybe', 'does not fit the tag !!bool'],
    ['!!null x', 'does not fit the tag !!null'],
    ['!!binary a*Gk=', 'does not fit the tag !!binary'],
    ['!!timestamp 2024-02-30', 'does not fit the tag !!timestamp'],
    ['!!str [a]', 'needs a scalar, not a list'],
    ['!!set [a]', 'needs a map, not a list'],
    ['!!set {a: 1}', 'take no values'],
    ['!!omap [{a: 1, b: 2}]', 'a map with one key'],
    ['!!omap [a: 1, a: 2]', 'the key "a" is repeated'],
  ])('%s is refused', (text, message) => {
    expect(() => read(t.unknown, text)).toThrow(message);
  });

  test('an unknown tag or directive is reported, and the value read without it', () => {
    const warnings = [];
    const text = '%NEW thing\n---\na: !Ref 12\nb:\n  - !!python/tuple [x]\n';
    expect(yaml.decode(t.unknown, text, { onWarning: (issue) => warnings.push(issue) })).toEqual({ a: 12, b: [['x']] });
    expect(warnings).toMatchObject([
      { path: [], line: 1, message: expect.stringContaining('%NEW') },
      { path: ['a'], line: 3, message: expect.stringContaining('!Ref') },
      { path: ['b', 0], line: 5, message: expect.stringContaining('!!python/tuple') },
    ]);
  });
});
