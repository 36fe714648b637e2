import { t } from '@objmap/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toml } from '../index.js';
import { outlineOf } from './outline.js';
import { readInPieces } from './pieces.js';

const limits = { depth: 256, bytes: Infinity, digits: 4096, aliasNodes: 1, issues: 1 };

test('a document that is read in pieces is valid, and has the data and the outline that it has whole', () => {
  const name = fc
    .array(fc.constantFrom('a', 'b', '"a"'), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.join('.'));
  const value = fc.constantFrom(
    '1',
    '1 # \u2028[b]',
    '{}',
    '[]',
    '[{}]',
    '{ b = 1 }',
    '"""\n[a]\n"""',
    '[\n[1]]',
    '{\nb = 1 }',
    '"""\na = 1\n"""',
  );
  const line = fc.oneof(
    name.map((each) => `[${each}]`),
    name.map((each) => `[[${each}]]`),
    fc.tuple(name, value).map((pair) => pair.join(' = ')),
  );
  const numRuns = Number(process.env.OBJMAP_FUZZ ?? 4000);
  let inPieces = 0;
  const property = fc.property(
    fc.array(line, { minLength: 2, maxLength: 5 }),
    fc.integer({ min: 1, max: 12 }),
    (lines, length) => {
      const text = lines.join('\n');
      const data = readInPieces(text, limits, length);
      if (!data) return;
      inPieces++;
      expect(data).toEqual(toml.decode(t.unknown, text));
      expect(outlineOf(text, limits, length)).toEqual(outlineOf(text, limits));
    },
  );
  fc.assert(property, { seed: 15, numRuns });
  expect(inPieces).toBeGreaterThan(numRuns / 10);
});

test('a large document is read in pieces, and a fault in it has its line', () => {
  const value = { item: Array.from({ length: 1000 }, (_, id) => ({ id, owner: { name: 'Kit' }, part: [{ id }] })) };
  const text = toml.encode(value);
  expect(readInPieces(text, limits)).toEqual(value);
  const line = text.split('\n').length;
  expect(toml.safeDecode(t.unknown, `${text}[item]`).error).toMatchObject({ name: 'ParseError', line });
});

describe.each(['', '[table]\n'])('very many pairs after %j', (header) => {
  const pairs = Array.from({ length: 5000 }, (_, id) => `size.k${id} = ${id}\n`);
  const text = header + pairs.join('');
  const Sizes = t.object({ size: t.record(t.int) });
  const Model = header ? t.object({ table: Sizes }) : Sizes;
  const line = text.split('\n').length;

  test('are read in pieces', () => {
    const size = Object.fromEntries(pairs.map((_, id) => [`k${id}`, id]));
    expect(readInPieces(text, limits)).toEqual(header ? { table: { size } } : { size });
  });

  test.each(['size.k0 = 1', 'size = {}', 'size.k0.a = 1'])('refuse %s, which an earlier piece has defined', (last) => {
    const message = expect.stringContaining('already defined');
    expect(toml.safeDecode(Model, text + last).error).toMatchObject({ name: 'ParseError', line, message });
  });

  test('give an issue its line', () => {
    expect(toml.safeDecode(Model, `${text}size.last = "x"`).error.issues).toMatchObject([{ line }]);
  });

  test('are edited in place', () => {
    const edited = toml.edit(Model, text, (value) => {
      Object.assign((value.table ?? value).size, { k4999: 0, last: 1 });
    });
    expect(edited).toBe(`${text.replace('= 4999', '= 0')}size.last = 1\n`);
  });
});
