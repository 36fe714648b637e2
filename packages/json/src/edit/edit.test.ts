import { field, t } from '@objmap/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { json } from '../index.js';

const jsonc = json.with({ jsonc: true });
const update = (text, value) => jsonc.update(text, value, { type: t.unknown });

test('a model changes only what differs, and keeps what it does not map', () => {
  class Server {
    @field(t.int, { aliases: ['p'] }) port!: number;
    @field(t.number) load!: number;
    @field(BigInt) id!: bigint;
    @field(t.int) retries = 3;
  }
  const text =
    '\ufeff// top\r\n{\r\n\t"extra": [ 1 ],\r\n\t"p" : 80, // http\r\n\t"load": 1.50,\r\n\t"id": 9007199254740993\r\n}\r\n';
  const server = jsonc.decode(Server, text);
  expect(jsonc.update(text, server)).toBe(text);
  server.port = 8080;
  server.id += 2n;
  expect(jsonc.update(text, server)).toBe(text.replace('80', '8080').replace('993', '995'));
});

test('an item that moves takes its unmapped numbers along unchanged', () => {
  const type = t.array(t.object({ a: t.int }));
  const moved = '{"a":1,"x":[9007199254740993,-0,1.50,1e400,NaN]}';
  const text = json.update(`[${moved},{"a":2},{"a":3}]`, [{ a: 2 }, { a: 3 }, { a: 1 }], {
    type,
    nonFinite: 'literal',
  });
  expect(text).toBe(`[{"a":2},{"a":3},${moved}]`);
});

describe('layout', () => {
  test.each([
    ['a key after a comment', '{\n  "a": 1 // one\n}', { a: 1, b: 2 }, '{\n  "a": 1, // one\n  "b": 2\n}'],
    ['a trailing comma stays', '{\n  "a": 1,\n}', { a: 1, b: 2 }, '{\n  "a": 1,\n  "b": 2,\n}'],
    ['tabs and CRLF', '{\r\n\t"a": 1\r\n}', { a: 1, b: [2] }, '{\r\n\t"a": 1,\r\n\t"b": [\r\n\t\t2\r\n\t]\r\n}'],
    ['compact text', '{"a":1}', { a: 1, b: { c: [2, 3] } }, '{"a":1,"b":{"c":[2,3]}}'],
    ['one spaced line', '{ "a": 1 }', { a: 1, b: { c: [2, 3] } }, '{ "a": 1, "b": {"c": [2, 3]} }'],
    ['an inline list', '{\n  "a": [1, 2]\n}', { a: [0, 1, 2, 3] }, '{\n  "a": [0, 1, 2, 3]\n}'],
    ['an empty object', '{}\n', { a: 1 }, '{\n  "a": 1\n}\n'],
    ['an object with only a comment', '{ // none\n}', { a: 1 }, '{ // none\n  "a": 1\n}'],
    ['the first key goes', '{ "a": 1, "b": 2 }', { b: 2 }, '{ "b": 2 }'],
    ['the last key goes', '{\n  "a": 1, // one\n  "b": 2\n}', { a: 1 }, '{\n  "a": 1 // one\n}'],
    ['every key goes', '{\n  "a": 1\n}', {}, '{}'],
    [
      'comments outlive their key',
      '{\n  // above\n  "a": 1, // beside\n  "b": 2\n}',
      { b: 2 },
      '{\n  // above\n  // beside\n  "b": 2\n}',
    ],
    ['a line comment never swallows an item', '[1, // one\n 2, 3]', [1, 3], '[1, // one\n 3]'],
    [
      'comments move with their item',
      '[\n  // above\n  1, // beside\n  2,\n  3\n]',
      [2, 3, 1],
      '[\n  2,\n  3,\n  // above\n  1 // beside\n]',
    ],
    ['a repeated key is set at the last', '{"a":1,"b":0,"a":2}', { a: 3, b: 0 }, '{"a":1,"b":0,"a":3}'],
    ['a repeated key goes everywhere', '{"a":1,"b":0,"a":2}', { b: 0 }, '{"b":0}'],
    ['the whole document', '/* c */ 1 // d\n', 'x', '/* c */ "x" // d\n'],
    ['text that looks like a pattern', '{\n  "a": 1\n}', { a: "$& $'\t\n" }, '{\n  "a": "$& $\'\\t\\n"\n}'],
  ])('%s', (_, text, value, expected) => {
    expect(update(text, value)).toBe(expected);
  });
});

describe('any change', () => {
  const key = fc.constantFrom('a', 'b', 'c', '__proto__', '//');
  const { tree } = fc.letrec((tie) => ({
    leaf: fc.constantFrom(null, true, 1, 2, 'x', '/* , */'),
    list: fc.array(tie('any'), { maxLength: 4 }),
    record: fc.array(fc.tuple(key, tie('any')), { maxLength: 4 }).map(Object.fromEntries),
    any: fc.oneof({ maxDepth: 3 }, tie('leaf'), tie('list'), tie('record')),
    tree: fc.oneof(tie('list'), tie('record')),
  }));
  const settings = { seed: 7, numRuns: Number(process.env.OBJMAP_FUZZ ?? 300) };

  test('reads back, whatever lies between the tokens', () => {
    const gap = fc.constantFrom(
      '',
      '',
      ' ',
      '\n',
      '\r\n\t',
      '\n\n  ',
      ' // ] "\n',
      '/* , */',
      '/*\n*/ ',
      '\n  // x\n  ',
    );
    const property = fc.property(
      tree,
      tree,
      fc.array(gap, { minLength: 7, maxLength: 30 }),
      fc.boolean(),
      (old, next, gaps, trailing) => {
        const plain = JSON.stringify(old).replace(/(?<![[{])[\]}]/g, trailing ? ',$&' : '$&');
        const tokens = plain.match(/"[^"]*"|\w+|./g);
        const text = tokens.map((token, at) => token + gaps[at % gaps.length]).join('');
        expect(update(text, old)).toBe(text);
        expect(jsonc.decode(t.unknown, update(text, next))).toEqual(next);
      },
    );
    fc.assert(property, settings);
  });

  test('of order reads back, whatever lies between the items', () => {
    const gap = fc.constantFrom('', ' ', '\n  ', ' // c\n', '/* c */', '\n// c\n');
    const order = fc.shuffledSubarray([0, 1, 2, 3, 4]);
    const property = fc.property(order, order, fc.array(gap, { minLength: 12, maxLength: 12 }), (old, next, gaps) => {
      const text = [...JSON.stringify(old)].map((token, at) => token + gaps[at]).join('');
      const updated = update(text, next);
      expect(jsonc.decode(t.unknown, updated)).toEqual(next);
      expect(updated.split('c')).toHaveLength(text.split('c').length);
    });
    fc.assert(property, settings);
  });

  test('leaves an evenly indented file evenly indented', () => {
    const property = fc.property(
      tree,
      tree,
      fc.constantFrom('  ', '    ', '\t'),
      fc.constantFrom('\n', '\r\n'),
      (old, next, step, lineEnd) => {
        const print = (value) => `${JSON.stringify(value, null, step)}\n`.replaceAll('\n', lineEnd);
        const updated = update(print({ value: old }), { value: next });
        expect(JSON.parse(updated)).toEqual({ value: next });
        expect(updated).toBe(print(JSON.parse(updated)));
      },
    );
    fc.assert(property, settings);
  });

  test('of a list keeps the comments between its items', () => {
    const items = fc.array(fc.nat(5), { maxLength: 6 });
    const property = fc.property(items, items, (old, next) => {
      const text = `[ // open\n${old.map((item, at) => `  // above ${at}\n  ${item} /* in ${at} */, // by ${at}\n`).join('')}]`;
      const comments = (source) => source.match(/open|(above|in|by) \d/g).sort();
      const updated = update(text, next);
      expect(jsonc.decode(t.unknown, updated)).toEqual(next);
      expect(comments(updated)).toEqual(comments(text));
    });
    fc.assert(property, settings);
  });
});

describe('edit', () => {
  test.each([
    [
      'an object moves to another depth with its comments',
      '{\n  "a": [\n    // above\n    {\n      "k": 1.0\n    } // beside\n  ]\n}',
      (d) => (d.b = d.a.pop()),
      '{\n  "a": [],\n  // above\n  "b": {\n    "k": 1.0\n  } // beside\n}',
    ],
    [
      'a renamed key stays in its place',
      '{\n  // above\n  "a" : {"k": 1}, // beside\n  "b": 2\n}',
      (d) => Object.assign(d, { z: d.a }) && delete d.a,
      '{\n  // above\n  "z" : {"k": 1}, // beside\n  "b": 2\n}',
    ],
    ['a removed object takes its comments', '[\n  // above\n  {}, // beside\n  2\n]', (d) => d.shift(), '[\n  2\n]'],
    [
      'a moved line comment swallows nothing',
      '{"a": [\n  {} // c\n], "b": [1]}',
      (d) => d.b.unshift(d.a.pop()),
      '{"a": [], "b": [{}, // c\n1]}',
    ],
  ])('%s', (_, text, change, expected) => {
    expect(jsonc.edit(t.unknown, text, change)).toBe(expected);
  });
});

describe('editAll', () => {
  test.each([
    ['changes one line', '{"a": 1.0}\n{"a":2}\n', (d) => d[1].a++, '{"a": 1.0}\n{"a":3}\n'],
    ['keeps a document on its line', '{}\n', (d) => (d[0].a = [1]), '{"a":[1]}\n'],
    ['removes the first line', '{"a":1}\r\n{"a":2}\r\n', (d) => d.shift(), '{"a":2}\r\n'],
    ['adds a line', '{"a":1}\r\n{"a":2}', (d) => d.push({ a: 3 }), '{"a":1}\r\n{"a":2}\r\n{"a":3}'],
    ['adds the first line', '', (d) => d.push(1), '1\n'],
    ['moves comments along', '// c\n{"a":1} // d\n{"a":2}\n', (d) => d.reverse(), '{"a":2}\n// c\n{"a":1} // d\n'],
    ['parts documents that share a line', '1 2 3\n', (d) => d.reverse(), ' 3\n 2\n1\n'],
  ])('%s', (_, text, change, expected) => {
    expect(jsonc.editAll(t.unknown, text, change)).toBe(expected);
  });
});
