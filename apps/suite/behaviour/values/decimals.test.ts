import { field, hook, marshal, model, t, unmarshal } from '@objmap/core';
import { exactData } from '@objmap/core/codec';
import { toJsonSchema } from '@objmap/core/schema';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { Decimal } from 'decimal.js';
import { describe, expect, test } from 'vitest';
import { expectRead, expectReadIssues, expectWriteIssues, formats, make } from '../support/formats.js';

const LONG = '1.123456789012345678';
const compact = json.with({ pretty: false });

class Line {
  @field(t.decimal) price = '0';
  @field(Number) weight = 0;
}

describe.each([
  '19.90',
  LONG,
  '-0.000000000000000000001',
  '0',
  '-0',
  '5',
  '1.5',
  '100000000000000000000',
  '123456789012345678901234567890',
  '1e+21',
  '1.50E-7',
  '1e400',
])('%s', (text) => {
  test('is bare digits in JSON and YAML, and text elsewhere', () => {
    expect(json.encode(text, { type: t.decimal })).toBe(text);
    expect(yaml.encode(text, { type: t.decimal })).toBe(`${text}\n`);
    expect(marshal(text, { type: t.decimal })).toBe(text);
    expect(msgpack.decode(t.unknown, msgpack.encode(text, { type: t.decimal }))).toBe(text);
  });

  test.each([
    ['the root', t.decimal, text],
    ['a field', Line, make(Line, { price: text })],
    ['a list', t.array(t.nullable(t.decimal)), [null, text]],
    ['a tuple', t.tuple(t.int, t.decimal), [1, text]],
    ['a set', t.set(t.decimal), new Set([text])],
    ['a record', t.record(t.optional(t.decimal)), { a: text }],
    ['a map', t.map(t.decimal, t.decimal), new Map([[text, text]])],
    ['a union', t.array(t.union(Boolean, BigInt, t.object({ a: t.decimal }))), [{ a: text }]],
    ['a union of scalars', t.array(t.union(Boolean, t.decimal)), [text]],
  ])('comes back as %s', (_, type, value) => {
    for (const { name, read, write } of formats) {
      expect(read(type, write(value, { type })), name).toEqual(value);
    }
    for (const codec of [json, yaml]) {
      expect(codec.decode(type, codec.encode(value, { type, sortedKeys: true }))).toEqual(value);
    }
  });
});

test.each([
  ['19.90', '19.90'],
  ['+1.50', '1.50'],
  ['-.5', '-0.5'],
  ['5.', '5'],
  ['007.10', '7.10'],
  [19.9, '19.9'],
  [2n ** 63n, '9223372036854775808'],
])('%s is read as %j', (data, value) => {
  expectRead(t.decimal, data, value);
});

test('what is no decimal number is an issue, in both directions', () => {
  for (const text of ['', '.', '1,5', ' 1', '1\n', '0x10', 'NaN', '1e', '1_0', '1,"admin":true']) {
    expectReadIssues(t.decimal, text, [['value']]);
    expectWriteIssues(text, [['value']], { type: t.decimal });
  }
  expectReadIssues(t.decimal, [1], [['type']]);
  expectReadIssues(t.decimal, true, [['type']]);
  expectReadIssues(t.decimal, Number.NaN, [['value']], { except: ['json'] });
  expectWriteIssues(19.9, [['type']], { type: t.decimal });
  expect(() => unmarshal(t.decimal, 2 ** 63)).toThrow('a double that may have lost digits');
  expect(unmarshal(t.decimal, 1e21)).toBe('1e+21');
});

test('the limit of digits holds in both directions', () => {
  const options = { limits: { digits: 3 } };
  expect(() => json.encode('1234', { type: t.decimal, ...options })).toThrow('limits.digits');
  expect(() => json.decode(t.decimal, '"1234"', options)).toThrow('limits.digits');
});

test("YAML's other spellings of a number give its value", () => {
  const read = (text, version) => yaml.decode(t.array(t.decimal), text, { version });
  expect(read('[+1.50, .5, 0x1F, 0o17, 010, !!float 1.10]', '1.2')).toEqual(['1.50', '0.5', '31', '15', '10', '1.10']);
  expect(read('[1_000.50, 010]', '1.1')).toEqual(['1000.50', '8']);
  expect(() => read('[010]', undefined)).toThrow(expect.objectContaining({ message: expect.stringContaining('010') }));
});

test('the text of a JSON number is found whatever else the document holds', () => {
  const text = `{"a": 1.0, "s": "\\" 2.0 \\\\", "a": 1.10, "__proto__": 3.0, "7": 4.00, "big": 9007199254740993}`;
  const Numbers = t.object({ big: BigInt, a: t.decimal, s: String, 7: t.decimal });
  expect(json.decode(Numbers, text)).toEqual({ big: 9007199254740993n, a: '1.10', s: '" 2.0 \\', 7: '4.00' });
  const commented = '[/* " 1.0 */ 2.50, // "\n 3.50, -Infinity,]';
  const Row = t.tuple(t.decimal, t.decimal, Number);
  expect(json.decode(Row, commented, { jsonc: true, nonFinite: 'literal' })).toEqual(['2.50', '3.50', -Infinity]);
  expect(json.decodeAll(t.decimal, '1.0\n2.00\n')).toEqual(['1.0', '2.00']);
});

test('other fields still get numbers', () => {
  expect(json.decode(Line, '{"price": 1.10, "weight": 1.10}')).toEqual(make(Line, { price: '1.10', weight: 1.1 }));
  expect(json.decode(t.tuple(t.decimal, t.unknown), '[1.10, [1.10]]')).toEqual(['1.10', [1.1]]);
  expect(() => json.decode(t.tuple(t.decimal, String), '[1.10, 1.10]')).toThrow('expected a string, got 1.1');
});

test('an edit changes a decimal whose double stays the same, and leaves the others as they are', () => {
  const Prices = t.array(t.decimal);
  for (const codec of [json, yaml]) {
    const text = `[19.90, "2.50", ${LONG}, 7]`;
    const value = [...codec.decode(Prices, text)];
    expect(codec.update(text, value, { type: Prices })).toBe(text);
    value[0] = '19.900';
    value[2] = `${LONG}9`;
    expect(codec.update(text, value, { type: Prices })).toBe(`[19.900, "2.50", ${LONG}9, 7]`);
  }
});

describe('decimal.js', () => {
  const Decimals = hook(Decimal, {
    from: t.decimal,
    unmarshal: (digits) => new Decimal(digits),
    marshal: (value, ctx) => ctx.marshal(value.toString(), t.decimal),
  });

  @model({ mixins: [Decimals] })
  class Account {
    @field(Decimal) balance = new Decimal(0);
  }

  test('a hook gets every digit, and writes them bare', () => {
    const account = json.decode(Account, `{"balance": ${LONG}}`);
    expect(account.balance.toString()).toBe(LONG);
    expect(yaml.decode(Account, `balance: ${LONG}`)).toEqual(account);
    expect(compact.encode(account)).toBe(`{"balance":${LONG}}`);
    expect(yaml.encode(account)).toBe(`balance: ${LONG}\n`);
    expect(marshal(account)).toEqual({ balance: LONG });
    expect(msgpack.decode(Account, msgpack.encode(account))).toEqual(account);
  });

  test('so does a custom type', () => {
    const Money = t.custom({ from: t.decimal, unmarshal: (text) => new Decimal(text), marshal: String });
    const type = t.array(Money);
    expect(compact.encode(json.decode(type, `[${LONG}]`), { type })).toBe(`[${LONG}]`);
  });
});

describe.each([json, yaml])('a hook that hands its data on keeps the digits', (codec) => {
  test.each([
    ['whole', (data, ctx) => ctx.unmarshal(Line, data)],
    ['in a new object', (data, ctx) => ctx.unmarshal(Line, { ...data })],
    ['as one number', (data, ctx) => make(Line, { price: ctx.unmarshal(t.decimal, data.price) })],
  ])('%s', (_, unmarshal) => {
    const mixins = [hook(Line, { unmarshal })];
    for (const digits of [LONG, '12345678901234567890.5']) {
      expect(codec.decode(t.array(Line), `[{"price": ${digits}}]`, { mixins })[0].price).toBe(digits);
    }
  });

  test('but a number that it changed has its own', () => {
    const unmarshal = (data, ctx) => ctx.unmarshal(Line, Object.assign(data, { price: data.price * 2 }));
    expect(codec.decode(Line, '{"price": 1.250}', { mixins: [hook(Line, { unmarshal })] }).price).toBe('2.5');
  });

  test('and one whose place is lost among others with the same double is an issue', () => {
    const unmarshal = (data, ctx) => make(Line, { price: ctx.unmarshal(t.decimal, data.price) });
    const text = `{"price": ${LONG}, "weight": ${LONG}9}`;
    expect(() => codec.decode(Line, text, { mixins: [hook(Line, { unmarshal })] })).toThrow(`${LONG} or ${LONG}9`);
  });
});

test('a hook that wraps a class leaves its decimals bare', () => {
  const mixins = [hook(Line, { marshal: (line, ctx) => ({ line: ctx.marshal(line) }) })];
  expect(compact.encode(make(Line, { price: '1.10' }), { mixins })).toBe('{"line":{"price":1.10,"weight":0}}');
});

test('t.coerce(String) gives the text of a JSON number that has no exponent', () => {
  const texts = json.decode(t.array(t.coerce(String)), `[19.90, ${LONG}, 1.0, 7, 1e3, 9007199254740993]`);
  expect(texts).toEqual(['19.90', LONG, '1.0', '7', '1000', '9007199254740993']);
  expect(json.decode(t.coerce(t.array(String)), '[19.90]')).toEqual(['19.90']);
  expect(json.decode(t.coerce(String), '19.90', { coerce: true })).toBe('19.90');
  expect(json.decode(String, '19.90', { coerce: true })).toBe('19.9');
});

describe('kept keys', () => {
  @model({ unknownKeys: 'keep' })
  class Open {
    id = 1;
  }
  const asJson = `{"id":1,"a":${LONG},"b":[19.90,{"c":1.0}]}`;

  test('lose no digit between JSON and YAML', () => {
    const asYaml = yaml.encode(json.decode(Open, asJson));
    expect(asYaml).toBe(`id: 1\na: ${LONG}\nb:\n  - 19.90\n  - c: 1.0\n`);
    expect(compact.encode(json.decode(Open, asJson))).toBe(asJson);
    expect(compact.encode(yaml.decode(Open, asYaml))).toBe(asJson);
  });

  test("give JSON a valid number for each of YAML's spellings", () => {
    const value = yaml.decode(Open, 'a: [+1.50, .5, 0x1F, 1e3, "1.0", 1.000000000000000000001e3]');
    expect(compact.encode(value)).toBe('{"id":1,"a":[1.50,0.5,31,1000,"1.0",1.000000000000000000001e3]}');
  });

  test('are numbers in plain data and in MessagePack', () => {
    const numbers = JSON.parse(asJson);
    expect(marshal(json.decode(Open, asJson))).toStrictEqual(numbers);
    expect(msgpack.decode(t.unknown, msgpack.encode(json.decode(Open, asJson)))).toStrictEqual(numbers);
  });
});

test('exactData carries digits from one format to another, and is otherwise as t.unknown', () => {
  const data = yaml.decode(exactData, `[${LONG}, 1.10, 0x1F, yes, {1: 2.50}]`);
  expect(compact.encode(data, { type: exactData })).toBe(`[${LONG},1.10,31,"yes",{"1":2.50}]`);
  expect(yaml.encode(json.decode(exactData, LONG), { type: exactData })).toBe(`${LONG}\n`);
});

test('the schema takes a number, or text that spells one', () => {
  const validate = new Ajv2020().compile(toJsonSchema(t.decimal));
  expect([19.9, '19.90', '-1e5', '1,5', '', true].filter((data) => validate(data))).toEqual([19.9, '19.90', '-1e5']);
});
