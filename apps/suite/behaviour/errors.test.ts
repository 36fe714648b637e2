import {
  AdditionalContentError,
  DeclarationError,
  field,
  LimitError,
  MappingError,
  marshal,
  ObjmapError,
  ParseError,
  safeUnmarshal,
  t,
  unmarshal,
} from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import { codecs, expectWords, formats, thrown, thrownIssues } from './support/formats.js';

class Line {
  @field(String) sku!: string;
  @field(t.int) quantity!: number;
}
class Order {
  @field(t.array(Line)) lines!: Line[];
}

test.each([MappingError, ParseError, AdditionalContentError, LimitError, DeclarationError])(
  '%o is an ObjmapError',
  (Class) => {
    expect(Class.prototype).toBeInstanceOf(ObjmapError);
    expect(Class.prototype.name).toBe(Class.name);
  },
);

describe('an issue', () => {
  const issue = {
    code: 'type',
    path: ['lines', 0, 'quantity'],
    message: 'expected an integer, got "three"',
    expected: 'an integer',
    received: '"three"',
  };
  const data = { lines: [{ sku: 'a', quantity: 'three' }] };

  test('has a code, a path, a message, and what was expected and received', () => {
    expect(thrownIssues(() => unmarshal(Order, data))).toStrictEqual([issue]);
    expect(thrownIssues(() => msgpack.decode(Order, msgpack.encode(data)))).toStrictEqual([issue]);
  });

  test.each([
    ['json', json, '{\n  "lines": [\n    { "sku": "😀", "quantity": "three" }\n  ]\n}', 3, 32],
    ['yaml', yaml, '# an order\nlines:\n  - sku: a\n    quantity: three\n', 4, 15],
  ])('has a line and a column in %s, whatever the line ends', (name, codec, text, line, column) => {
    for (const input of [text, text.replaceAll('\n', '\r\n'), Buffer.from(`\ufeff${text}`, 'utf16le')]) {
      const error = thrown(MappingError, () => codec.decode(Order, input, { source: `orders.${name}` }));
      expect(error.issues).toEqual([{ ...issue, line, column }]);
      expect(error.message).toBe(
        `orders.${name}:${line}:${column} lines[0].quantity: expected an integer, got "three"`,
      );
    }
  });

  test.each([
    ['json', json, '{"lines": [\n  {"sku": "a",\n   "colour": 1}]}', [2, 3], [3, 4]],
    ['yaml', yaml, 'lines:\n  - sku: a\n    colour: 1\n', [2, 5], [3, 5]],
  ])(
    'in %s points at the object that lacks a key, and at a key that is unknown',
    (_, codec, text, missing, unknown) => {
      const { issues } = thrown(MappingError, () => codec.decode(Order, text, { unknownKeys: 'error' }));
      expect(issues.map(({ code, line, column }) => [code, line, column])).toEqual([
        ['missing', ...missing],
        ['unknown_key', ...unknown],
      ]);
      const warnings = [];
      codec.safeDecode(Order, text, {
        unknownKeys: 'warn',
        onWarning: ({ line, column }) => warnings.push([line, column]),
      });
      expect(warnings).toEqual([unknown]);
    },
  );
});

test('a message shortens long values and escapes control characters', () => {
  for (const data of ['x'.repeat(1e5), Array(1e4).fill(1), { ['k'.repeat(1e4)]: 1 }, 10n ** 900n, '\u001b[2J\n']) {
    const { message } = thrown(MappingError, () => unmarshal(Boolean, data));
    expect(message).toMatch(/^expected a boolean, got [ -~…]{1,80}$/);
  }
});

test.each(['quantiy', 'Quantity', 'QUANTITY'])('a missing key points out the near key %s', (key) => {
  expect(thrown(MappingError, () => unmarshal(Line, { sku: 'a', [key]: 1 })).message).toContain(`"${key}"`);
});

test.each([
  ['json', json, '{\n  "lines": [,]\n}', { line: 2, column: 13 }],
  ['yaml', yaml, 'lines: []\n  x: : 1\n', { line: 2 }],
  ['msgpack', msgpack, new Uint8Array([0x92, 1, 0xc1]), { offset: 2 }],
])('a ParseError in %s has the position and the source', (_, codec, input, place) => {
  const { error } = codec.safeDecode(Order, input, { source: 'inbox' });
  expect(error).toBeInstanceOf(ParseError);
  expect(error).toMatchObject(place);
  expect(error.message).toMatch(/^inbox/);
});

test.each([
  ['json', json, '{"a": 1, "a": 2}', { ok: true, value: { a: 2 } }],
  ['yaml', yaml, 'a: 1\na: 2\n', { ok: false, error: expect.any(ObjmapError) }],
])('a key that is repeated in %s text follows that format', (_, codec, text, result) => {
  expect(codec.safeDecode(t.record(t.int), text)).toEqual(result);
});

test('a scalar with two readings is an `ambiguous` issue that names both', () => {
  const { issues } = thrown(MappingError, () => yaml.decode(Line, 'sku: 0755\nquantity: 0755\n'));
  expect(issues).toMatchObject([{ code: 'ambiguous', path: ['quantity'], line: 2 }]);
  expectWords(issues[0].message, '493', '755');
});

describe('limits', () => {
  const nest = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 1);
  const Nest = t.union(
    t.int,
    t.array(() => Nest),
  );
  const expectLimit = (run, limit, maximum) => {
    const error = thrown(LimitError, run);
    expect(error).toMatchObject({ limit, maximum });
    expectWords(error.message, `limits.${limit}`, `${maximum}`);
  };

  test.each(formats)('depth is 256 in both directions in $name', ({ read, write }) => {
    for (const type of [t.unknown, Nest]) {
      expect(read(type, write(nest(256), { type }))).toEqual(nest(256));
      expectLimit(() => write(nest(257), { type }), 'depth', 256);
      const deep = write(nest(257), { type, limits: { depth: 257 } });
      expectLimit(() => read(type, deep), 'depth', 256);
      expect(read(type, deep, { limits: { depth: 257 } })).toEqual(nest(257));
    }
  });

  test.each(formats)('depth counts the lists and objects of a model in $name', ({ read, write, toWire }) => {
    const wire = toWire({ lines: [{ sku: 'a', quantity: 1 }] });
    const order = read(Order, wire, { limits: { depth: 3 } });
    expect(write(order, { limits: { depth: 3 } })).toEqual(wire);
    expectLimit(() => read(Order, wire, { limits: { depth: 2 } }), 'depth', 2);
    expectLimit(() => write(order, { limits: { depth: 2 } }), 'depth', 2);
  });

  test('no stack overflow gets out bare, even with no limit', () => {
    const options = { limits: { depth: Infinity } };
    expect(() => unmarshal(Nest, nest(3e4), options)).toThrow(ObjmapError);
    expect(() => marshal(nest(3e4), options)).toThrow(ObjmapError);
    expect(() => json.decode(Nest, `${'['.repeat(3e4)}${']'.repeat(3e4)}`, options)).toThrow(ObjmapError);
    expect(() => yaml.decode(Nest, `${'['.repeat(8000)}${']'.repeat(8000)}`, options)).toThrow(ObjmapError);
    expect(() => msgpack.decode(Nest, new Uint8Array(3e4).fill(0x91, 0, -1), options)).toThrow(ObjmapError);
  });

  test.each(codecs)('bytes counts bytes, not characters, in $name', ({ codec }) => {
    const wire = codec.encode('é'.repeat(20));
    const bytes = Buffer.from(wire).length;
    expect(codec.decode(String, wire, { limits: { bytes } })).toBe('é'.repeat(20));
    expectLimit(() => codec.decode(String, wire, { limits: { bytes: bytes - 1 } }), 'bytes', bytes - 1);
  });

  test.each(formats)('digits is 4,096 in $name', ({ read, write }) => {
    const most = 10n ** 4096n - 1n;
    expect(read(BigInt, write(-most))).toBe(-most);
    const wire = write(most + 1n, { limits: { digits: 5000 } });
    expectLimit(() => read(BigInt, wire), 'digits', 4096);
    expect(read(BigInt, wire, { limits: { digits: 5000 } })).toBe(most + 1n);
  });

  test('aliasNodes bounds what aliases expand to', () => {
    const levels = Array.from({ length: 7 }, (_, i) => `- &a${i + 1} [${Array(10).fill(`*a${i}`)}]\n`);
    expectLimit(() => yaml.decode(t.unknown, `- &a0 1\n${levels.join('')}`), 'aliasNodes', 1e6);
    expectLimit(() => yaml.decode(t.unknown, `- &a0 1\n${levels[0]}`, { limits: { aliasNodes: 5 } }), 'aliasNodes', 5);
  });

  test.each(formats)('issues is 100 in $name, and the error says when there are more', ({ read, toWire }) => {
    const failing = (count, options?) =>
      thrown(MappingError, () => read(t.array(t.int), toWire(Array(count).fill('x')), options));
    expect(failing(100)).toMatchObject({ issues: { length: 100 }, truncated: false });
    expect(failing(101)).toMatchObject({
      issues: { length: 100 },
      truncated: true,
      message: expect.stringContaining('limits.issues'),
    });
    expect(failing(9, { limits: { issues: 2 } }).issues.map(({ path }) => path)).toEqual([[0], [1]]);
  });

  test('a low limit on issues does not upset the trial of a union', () => {
    expect(unmarshal(t.union(t.array(t.int), t.array(String)), ['a', 'b', 'c'], { limits: { issues: 1 } })).toEqual([
      'a',
      'b',
      'c',
    ]);
  });

  test('limits add up over defaults and the call', () => {
    expectLimit(
      () => json.with({ limits: { depth: 1 } }).decode(t.unknown, '[[1]]', { limits: { issues: 5 } }),
      'depth',
      1,
    );
  });
});

describe('the error of a safe call', () => {
  const frames = (error) => error.stack.split('\n').filter((line) => /^\s+at /.test(line));

  test.each([
    ['safeUnmarshal', () => safeUnmarshal(t.int, 'x')],
    ['safeDecode', () => json.safeDecode(t.int, '"x"')],
  ])('is a MappingError with no stack trace, from %s', (_name, call) => {
    const limit = Error.stackTraceLimit;
    const { error } = call();
    expect(error).toBeInstanceOf(MappingError);
    expect(error.stack).toContain('expected an integer');
    expect(frames(error)).toEqual([]);
    expect(Error.stackTraceLimit).toBe(limit);
  });

  test("leaves their stack traces to the errors that are thrown, and to those of the user's code", () => {
    const made = [];
    const messages = () => void made.push(new Error('from messages'));
    const nested = t.custom({ from: String, unmarshal: (text) => unmarshal(t.int, text), marshal: String });
    made.push(safeUnmarshal(nested, 'x', { messages }).error.cause);
    expect(made.map((error) => frames(error).length > 0)).toEqual([true, true]);
  });
});
