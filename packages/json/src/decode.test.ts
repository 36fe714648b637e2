import { AdditionalContentError, field, LimitError, MappingError, ParseError, t } from '@objmap/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { json } from './index.js';

const failure = (input, options = {}, type = t.unknown) => {
  const result = json.safeDecode(type, input, options);
  if (result.ok) throw new Error('the input was read');
  return result.error;
};

afterEach(() => vi.restoreAllMocks());

describe('plain data', () => {
  test('lists, objects and scalars are read untyped', () => {
    expect(json.decode(t.unknown, '["oak", "ash", {"elm": "yew"}]')).toEqual(['oak', 'ash', { elm: 'yew' }]);
  });

  test.each(['', '/* */'])('the last of a repeated key wins, and __proto__ is a key (%j)', (lead) => {
    const data = json.decode(t.unknown, `${lead}{"a":1,"__proto__":{"x":1},"a":2}`, { jsonc: true });
    expect(Object.entries(data)).toEqual([
      ['a', 2],
      ['__proto__', { x: 1 }],
    ]);
    expect(Object.getPrototypeOf(data)).toBe(Object.prototype);
  });

  test('the careful reader keeps every integer-like key', () => {
    const text = '{"4294967294":1,"404":2,"toString":3}';
    expect(json.decode(t.unknown, `/**/${text}`, { jsonc: true })).toEqual(JSON.parse(text));
  });

  test('immutable freezes at every depth, by call or by default', () => {
    const text = '{"tools":["awl"]}';
    for (const data of [
      json.decode(t.unknown, text, { immutable: true }),
      json.with({ immutable: true }).decode(t.unknown, text),
    ]) {
      expect([Object.isFrozen(data), Object.isFrozen(data.tools)]).toEqual([true, true]);
    }
    expect(Object.isFrozen(json.decode(t.unknown, text))).toBe(false);
  });

  test('bytes are read as UTF-8 or UTF-16, with or without a mark', () => {
    const text = '{"s":"\ufeffé𝄞"}\r\n';
    for (const encoding of ['utf8', 'utf16le']) {
      for (const mark of ['', '\ufeff']) {
        expect(json.decode(t.unknown, Buffer.from(mark + text, encoding))).toEqual({ s: '\ufeffé𝄞' });
      }
    }
  });
});

describe('numbers', () => {
  test('the declared type settles an integer beyond 2^53', () => {
    expect(json.decode(t.bigint, '9007199254740993')).toBe(9007199254740993n);
    expect(json.decode(t.unknown, '[-9007199254740993, 7, 1e20]')).toEqual([-9007199254740993n, 7, 1e20]);
    expect(json.decode(t.number, '9007199254740993')).toBe(9007199254740992);
    expect(failure('9007199254740993', {}, t.int)).toBeInstanceOf(MappingError);
    expect(json.decode(t.bigint, '1'.repeat(400))).toBe(BigInt('1'.repeat(400)));
  });

  test.each(['9007199254740993.0', '9.007199254740993e15'])('t.bigint never rounds %s', (text) => {
    expect(failure(text, {}, t.bigint)).toBeInstanceOf(MappingError);
  });

  test('long floats and large ids in a t.number field stay with JSON.parse', () => {
    const Row = t.object({ id: t.number, x: t.number, small: t.bigint });
    const bigints = vi.spyOn(globalThis, 'BigInt');
    const row = json.decode(Row, '{"id":505874924095815681,"x":-65.613616999999977,"small":1}');
    expect(row).toEqual({ id: Number('505874924095815681'), x: Number('-65.613616999999977'), small: 1n });
    expect(bigints).not.toHaveBeenCalledWith('505874924095815681');
    json.decode(t.bigint, '505874924095815681');
    expect(bigints).toHaveBeenCalledWith('505874924095815681');
  });

  test.each([
    ['unknown', '1e400'],
    ['number', '-1e400'],
    ['int', '1e400'],
    ['bigint', '1e400'],
    ['number', '9'.repeat(400)],
  ])('t.%s never makes Infinity of a literal that overflows (%#)', (name, literal) => {
    for (const lead of ['', '/**/']) {
      const { issues } = failure(`${lead}[\n${literal}]`, { jsonc: true }, t.array(t[name]));
      expect(issues).toMatchObject([{ path: [0], line: 2, column: 1 }]);
    }
  });

  test('nonFinite "literal" reads the words', () => {
    const numbers = json.decode(t.array(Number), '[NaN,Infinity,-Infinity,Inf,-Inf]', { nonFinite: 'literal' });
    expect(numbers).toEqual([Number.NaN, Infinity, -Infinity, Infinity, -Infinity]);
  });
});

describe('jsonc', () => {
  test('reads comments and trailing commas, and leaves strings alone', () => {
    const text = '// head\r\n{ /* a\n b */ "url": "a//b/*c*/", // tail\n "list": [1, 2,], }/* end */';
    expect(json.decode(t.unknown, text, { jsonc: true })).toEqual({ url: 'a//b/*c*/', list: [1, 2] });
  });

  test.each(['[,]', '[1,,]', '{,}', '[1] /* open', '// only this'])('still refuses %s', (text) => {
    expect(failure(text, { jsonc: true })).toBeInstanceOf(ParseError);
  });
});

describe('syntax errors', () => {
  test.each([
    ['{\n  // why\n  "a": 1}', 2, 3, 'a comment needs the option jsonc'],
    ['{"a": 1} /* c */', 1, 10, 'a comment needs the option jsonc'],
    ['[1,\r\n 2,\r\n]', 2, 3, 'a trailing comma needs the option jsonc'],
    ['[1, NaN]', 1, 5, 'NaN needs the option nonFinite'],
    ['[-Infinity]', 1, 2, '-Infinity needs the option nonFinite'],
    ['{"a": [1,\n 2', 1, 7, 'cut short: this [ is never closed'],
    ['{"a": tr', 1, 1, 'cut short: this { is never closed'],
    ['{"a": 1.', 1, 1, 'cut short'],
    ['{"a": "b', 1, 7, 'cut short: this string'],
    ['{"a": "b\\u00', 1, 7, 'cut short: this string'],
    ['["a\nb"]', 1, 2, 'not closed on its line'],
    ['["\\\\ C:\\Users"]', 1, 8, 'a backslash or control character'],
    ['["a\tb"]', 1, 4, 'a backslash or control character'],
    ['{a: 1}', 1, 2, 'expected a key in double quotes, got a'],
    ["{'a': 1}", 1, 2, "expected a key in double quotes, got 'a'"],
    ["['a']", 1, 2, 'a string takes straight double quotes'],
    ['{"a": “b”}', 1, 7, 'a string takes straight double quotes'],
    ['{"a": 1}}', 1, 9, 'expected the end, got }'],
    ['{"a": 1}, {"a": 2}', 1, 9, 'expected the end, got ,'],
    ['{"a" 1}', 1, 6, 'expected ":", got 1'],
    ['{"a": 1\n "b": 2}', 2, 2, 'expected "," or "}", got "b"'],
    ['[1}', 1, 3, 'expected "," or "]", got }'],
    ['[007]', 1, 2, 'expected a value, got 007'],
    ['007', 1, 1, 'expected a value, got 007'],
    ['[12px]', 1, 2, 'got 12px'],
    ['[1.e3]', 1, 2, 'got 1.e3'],
    ['[True]', 1, 2, 'got True'],
    ['[\u00a01]', 1, 2, 'got \\u{a0}1'],
    ['name: kiln\nport: 80\n', 1, 1, 'looks like YAML'],
    ['"name": "kiln"\n', 1, 7, 'looks like YAML'],
    ['---\n- a\n', 1, 1, 'looks like YAML'],
    ['- a\n- b\n', 1, 1, 'looks like YAML'],
    ['```json\n{"a": 1}\n```\n', 1, 1, 'got ```json; the input looks like Markdown; remove the code fence'],
    ['\r\n  ~~~\r\n[1]\r\n~~~', 2, 3, 'looks like Markdown'],
    ['Result:\n\n```\n{"a": 1}\n```', 1, 1, 'looks like Markdown'],
    ['{"a": `b`}', 1, 7, 'a string takes straight double quotes'],
    ['<!DOCTYPE html>', 1, 1, 'looks like XML or HTML'],
    ['[server]\nport = 80\n', 1, 2, 'looks like TOML or INI'],
  ])('%j', (text, line, column, cause) => {
    const error = failure(text);
    expect(error).toBeInstanceOf(ParseError);
    expect(error).toMatchObject({ line, column, message: expect.stringContaining(cause) });
  });

  test.each([
    [5, '', '3:12: this { is never closed'],
    [5, '    }}', '5:6: this } is one too many, going by the indentation'],
    [4, '      "id": 1 }', '4:15: this } is one too many, going by the indentation'],
    [7, '  "name": "shop', '7:11: this string is not closed on its line'],
  ])('a mistake in line %i of an indented file is found there: %j', (line, text, message) => {
    const lines = json.encode({ people: { ana: { id: 1 } }, name: 'shop' }).split('\n');
    lines[line - 1] = text;
    for (const eol of ['\n', '\r\n']) expect(failure(lines.join(eol) + eol).message).toBe(message);
  });

  test('every beginning of a document is said to be cut short', () => {
    const text = '{"a": [true, -1.5e+3, "x\\u00e9\\n", null], "b": {}}';
    for (let end = 1; end < text.length; end++) expect(failure(text.slice(0, end)).message).toContain('cut short');
  });

  test('empty input and other formats are named', () => {
    expect(failure(' \n').message).toContain('empty');
    expect(failure(Uint8Array.of(0x81, 0xa1, 0x61, 0x01)).message).toContain('MessagePack');
    expect(failure(Uint8Array.of(0x1f, 0x8b, 0x08, 0x00, 0xff)).message).toContain('gzip');
  });

  test('a caller can go on from restPosition', () => {
    const found = [];
    let text = '{"n": 1} ["é"]\n"last"';
    for (let result = json.safeDecode(t.unknown, text); !result.ok; result = json.safeDecode(t.unknown, text)) {
      expect(result.error).toBeInstanceOf(AdditionalContentError);
      found.push(result.error.parsed);
      text = text.slice(result.error.restPosition);
    }
    expect([...found, text]).toEqual([{ n: 1 }, ['é'], '"last"']);
  });
});

describe('limits', () => {
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);

  test.each(['', '/**/'])('depth (%j)', (lead) => {
    expect(json.safeDecode(t.unknown, lead + nested(256), { jsonc: true }).ok).toBe(true);
    for (const depth of [257, 100_000]) {
      expect(failure(lead + nested(depth), { jsonc: true })).toMatchObject({ limit: 'depth', maximum: 256 });
    }
    expect(failure(lead + nested(100_000), { jsonc: true, limits: { depth: Infinity } })).toBeInstanceOf(LimitError);
  });

  test('digits', () => {
    expect(json.decode(t.bigint, `-${'9'.repeat(4096)}`)).toBe(1n - 10n ** 4096n);
    expect(failure(`[\n${'9'.repeat(4097)}]`)).toMatchObject({ limit: 'digits', line: 2, column: 1 });
    expect(failure('123456', { limits: { digits: 5 } })).toMatchObject({ limit: 'digits', maximum: 5 });
    expect(json.decode(t.number, '1.23456789', { limits: { digits: 5 } })).toBe(1.23456789);
  });

  test('bytes', () => {
    expect(failure('[1, 2, 3]', { limits: { bytes: 8 } })).toMatchObject({ limit: 'bytes' });
  });
});

describe('the places of issues', () => {
  class Part {
    @field(String) sku!: string;
    @field(t.int) count = 1;
  }
  const places = (text, type, options = {}) =>
    failure(text, options, type).issues.map((issue) => [issue.code, issue.line, issue.column]);

  test('a value, an unknown key, and the object that lacks a key', () => {
    const text = '[\r\n  {"sku": "a]", /* { */ "count": "x"},\r\n  {"sku": "b", "size": 1},\r\n  {},\r\n]';
    expect(places(text, t.array(Part), { jsonc: true, unknownKeys: 'error' })).toEqual([
      ['type', 2, 34],
      ['unknown_key', 3, 16],
      ['missing', 4, 3],
    ]);
  });

  test('a repeated key, an escaped key, an integer key and the root', () => {
    expect(places('{"sku": "a",\n"s\\u006bu": 1}', Part)).toEqual([['type', 2, 13]]);
    expect(places('{"7": true}', t.map(t.int, String))).toEqual([['type', 1, 7]]);
    expect(places('\n 5', Part)).toEqual([['type', 2, 2]]);
  });

  test('a hundred issues at the end of a large text', () => {
    const rows = Array.from({ length: 50_000 }, (_, at) => `{"sku": ${at < 49_900 ? '"a"' : at}}`);
    expect(places(`[${rows.join(',\n')}]`, t.array(Part))).toEqual(
      Array.from({ length: 100 }, (_, at) => ['type', 49_901 + at, 9]),
    );
  });
});

describe('a long string in a text that JSON.parse refuses', () => {
  const value = 'a\n"\\😀'.repeat(1000);
  const literal = JSON.stringify(value);

  test('is read whole, as a key too', () => {
    expect(json.decode(t.unknown, `{${literal}: ${literal},}`, { jsonc: true })).toEqual({ [value]: value });
  });

  test('has its mistake located', () => {
    expect(failure(`[${literal.slice(0, -1)}\\x"]`)).toMatchObject({ offset: literal.length });
    expect(failure(`[${literal.slice(0, -1)}\n"]`).reason).toMatch(/not closed on its line/);
  });
});
