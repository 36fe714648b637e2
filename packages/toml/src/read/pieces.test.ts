import { t } from '@objmap/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toml } from '../index.js';
import { readInPieces } from './pieces.js';

const limits = { depth: 256, bytes: Infinity, digits: 4096, aliasNodes: 1, issues: 1 };

test('a document that is read in pieces is valid, and has the data that it has whole', () => {
  const name = fc
    .array(fc.constantFrom('a', 'b', '"a"'), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.join('.'));
  const value = fc.constantFrom('1', '1 # \u2028[b]', '{}', '[]', '[{}]', '{ b = 1 }', '"""\n[a]\n"""', '[\n[1]]');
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
