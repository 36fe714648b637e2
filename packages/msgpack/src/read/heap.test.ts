import { expect, test } from 'vitest';
import { msgpack } from '../index.js';
import { estimateHeap } from './heap.js';

const GIB = 2 ** 30;
const list = (make) => msgpack.encode(Array.from({ length: 20_000 }, (_, index) => make(index)));
const scaledTo100MB = (bytes) => (estimateHeap(bytes) * 1e8) / bytes.length;

test.each([
  ['short records', (id) => ({ id, name: `user ${id}` })],
  ['points', (index) => [index + 0.5, index + 0.25]],
  ['small integers', (index) => index % 100],
  ['dates', (index) => new Date(index * 1000)],
  ['text', () => 'é'.repeat(200)],
])('100 MB of %s are within the default heap', (_, make) => {
  expect(scaledTo100MB(list(make))).toBeLessThan(3.5 * GIB);
});

test.each([
  ['empty lists', () => []],
  ['empty maps', () => ({})],
  ['Maps', () => new Map([[1, 1]])],
  ['objects with an index', () => ({ 9: 1 })],
  ['objects with keys of their own', (index) => ({ [`k${index}`]: 1 })],
  ['empty binary values', () => new Uint8Array()],
])('100 MB of %s are not', (_, make) => {
  expect(scaledTo100MB(list(make))).toBeGreaterThan(4 * GIB);
});

test('damaged input has an estimate too', () => {
  expect(estimateHeap(Uint8Array.of(0x92, 0x90, 0xdd, 0xff))).toBeGreaterThan(0);
  expect(estimateHeap(new Uint8Array(1e6).fill(0x91))).toBeLessThan(GIB);
});

test.each([
  ['lists', []],
  ['maps', {}],
])('20 million empty %s are not within the default heap, because each may become a Set or a Map', (_, empty) => {
  expect(estimateHeap(list(() => empty)) * 1000).toBeGreaterThan(4 * GIB);
});
