import { runInNewContext } from 'node:vm';
import { t, unmarshal } from '@objmap/core';
import { expect, test } from 'vitest';
import { formats } from '../support/formats.js';

// Frames, node:vm and some test runners hand out values whose classes are not this realm's.
test.each([
  ['({ a: [1] })', t.record(t.array(t.int)), { a: [1] }],
  ['new Date(5)', Date, new Date(5)],
  ['new Uint8Array([1])', t.bytes, new Uint8Array([1])],
  ['new Map([["a", 1]])', t.map(String, t.int), new Map([['a', 1]])],
  ['new Set([1])', t.set(t.int), new Set([1])],
])('%s of another realm is written like one of ours', (code, type, ours) => {
  const foreign = runInNewContext(code);
  for (const { name, write } of formats) {
    expect(write(foreign, { type }), name).toStrictEqual(write(ours, { type }));
    expect(write(foreign), `${name}, with no type`).toStrictEqual(write(ours));
  }
});

test('data of another realm is read', () => {
  const data = runInNewContext('({ list: [1], at: new Date(5), loose: { a: [] } })');
  const type = t.object({ list: t.array(t.int), at: Date, loose: t.unknown });
  expect(unmarshal(type, data)).toEqual({ list: [1], at: new Date(5), loose: { a: [] } });
});
