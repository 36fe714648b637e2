import { LimitError, t } from '@objmap/core';
import { expect, test } from 'vitest';
import { estimateHeap } from './heap.js';
import { json } from './index.js';

const MIB = 2 ** 20;
const GIB = 2 ** 30;
const list = (make) => `[${Array.from({ length: 20_000 }, (_, index) => make(index))}]`;
const scaledTo100MB = (text) => (estimateHeap(text, Infinity) * 1e8) / text.length;

test.each([
  ['short records', (id) => `{"id":${id},"name":"user ${id}"}`],
  ['records of flags', (id) => `{"id":${id},"a":true,"b":null}`],
  ['points', (index) => `[${index}.5,${index}.25]`],
  ['integers', (index) => `${index}`],
  ['decimals', (index) => `${index % 1000}.90`],
  ['dates', (index) => JSON.stringify(new Date(index))],
  ['text that looks like brackets', () => JSON.stringify('[{,:"\\ '.repeat(3) + '[{'.repeat(50))],
])('100 MB of %s are within the default heap', (_, make) => {
  expect(scaledTo100MB(list(make))).toBeLessThan(3.5 * GIB);
});

test.each([
  ['empty lists', () => '[]'],
  ['empty objects', () => '{}'],
  ['objects with an index', () => '{"9":1}'],
  ['objects with an escaped index', () => '{"\\u0039":1}'],
  ['objects with keys of their own', (index) => `{"k${index}":1}`],
  ['lists after a quote in a comment', (index) => (index ? '[]' : '/* " */ []')],
])('100 MB of %s are not', (_, make) => {
  expect(scaledTo100MB(list(make))).toBeGreaterThan(4 * GIB);
});

test('a document that would fill the heap is refused, unless the caller sets limits.bytes', () => {
  const text = `${'['.repeat(30 * MIB)}`;
  expect(() => json.decode(t.unknown, text)).toThrow(LimitError);
  expect(() => json.decode(t.unknown, text)).toThrow('so many values that reading it could fill the memory');
  const padded = `[${'{},'.repeat(MIB / 2)}0]`.padEnd(21 * MIB);
  const small = json.with({ heapSize: 340 * MIB });
  expect(() => small.decode(t.object({}), `{"a":[${'{},'.repeat(MIB)}0]}`.padEnd(21 * MIB))).toThrow('so many values');
  expect(small.decode(t.array(t.unknown), padded, { limits: { bytes: 256 * MIB } })).toHaveLength(MIB / 2 + 1);
});

test('an edit is refused at a smaller size than a reading', () => {
  const text = `[${'{},'.repeat(2 * MIB)}0]`;
  const refusal = 'so many values that editing it could fill the memory';
  expect(() => json.update(`[${'{},'.repeat(6 * MIB)}0]`, [])).toThrow(refusal);
  expect(() => json.edit(t.unknown, text, () => {})).toThrow(refusal);
  expect(() => json.editAll(t.unknown, '{}\n'.repeat(6 * MIB), () => {})).toThrow(refusal);
  expect(json.edit(t.array(t.int), '[1]'.padEnd(6 * MIB), (list) => list.push(2)).trimEnd()).toMatch(/^\[1, ?2\]$/);
});

test('update is refused for how much has changed, and not for the size of what has not', () => {
  const small = json.with({ heapSize: 100 * MIB });
  const Tiles = t.object({ version: t.int, tiles: t.array(t.int) });
  const tiles = Array.from({ length: 150_000 }, (_, index) => index % 7);
  const textOf = (value) => JSON.stringify(value).padEnd(4 * MIB);
  const text = textOf({ version: 1, tiles });
  const updated = (value) => small.update(text, value, { type: Tiles });
  const changes = [tiles, tiles.with(75_000, 9), tiles.toSpliced(5, 2, 8, 8, 8), tiles.slice(0, -3), [9, ...tiles]];
  for (const changed of changes) {
    const value = { version: 2, tiles: changed };
    expect(updated(value).trimEnd() === JSON.stringify(value)).toBe(true);
  }
  expect(() => updated({ version: 1, tiles: tiles.toReversed() })).toThrow('editing it could fill the memory');
}, 60_000);

test('in a very long list, update keeps unmapped keys, and warns where equal neighbours make it guess', () => {
  const Items = t.array(t.object({ n: t.int }));
  const items = Array.from({ length: 100_010 }, (_, index) => ({ n: index === 6 ? 5 : index, note: index }));
  const text = JSON.stringify(items);
  const updated = (change) => {
    const warnings = [];
    const value = change(json.decode(Items, text));
    const result = json.update(text, value, { type: Items, onWarning: ({ path }) => warnings.push(path) });
    return {
      start: JSON.parse(result)
        .slice(0, 8)
        .map(({ n, note }) => `${n}:${note}`),
      warnings,
    };
  };
  expect(updated((list) => list.with(2, { n: -1 }).toSpliced(0, 1)).start.slice(2, 4)).toEqual(['3:3', '4:4']);
  expect(updated((list) => list.with(6, { n: -1 }))).toMatchObject({ warnings: [[5], [6]] });
}, 60_000);

test('the default of limits.bytes follows heapSize, and is never below the safe size', () => {
  const limitWith = (options) => {
    const bytes = Object.defineProperty(new Uint8Array(), 'length', { value: 2 * GIB });
    return json.safeDecode(t.unknown, bytes, options).error.maximum / MIB;
  };
  const heaps = [undefined, GIB, 6 * GIB, 64 * GIB, 64 * MIB];
  expect(heaps.map((heapSize) => limitWith({ heapSize }))).toEqual([256, 64, 384, 500, 20]);
  expect(limitWith({ limits: { bytes: MIB }, heapSize: GIB })).toBe(1);
  expect(limitWith({ heapSize: GIB, limits: { depth: 9 } })).toBe(64);
  expect(() => limitWith({ heapSize: '1g' })).toThrow('heapSize');
});
