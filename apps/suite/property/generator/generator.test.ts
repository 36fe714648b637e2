import { t } from '@objmap/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { caseOf } from './cases.js';
import { mutate } from './mutate.js';
import { Token } from './scalars.js';
import { printed } from './snapshot.js';
import { modelSpecs } from './spec.js';

const specs = fc.sample(modelSpecs, { seed: 1, numRuns: 100, unbiased: true });

test('the models use every member of t', () => {
  const used = new Set();
  const spies = Object.entries(t).map(([name, member]) =>
    vi.spyOn(t, name, 'get').mockImplementation(() => used.add(name) && member),
  );
  try {
    for (const spec of specs) caseOf(spec);
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
  expect(used).toEqual(new Set(Object.keys(t)));
});

test('a seed gives one value, and most mutations change it', () => {
  const changed = specs.map((spec) => {
    const { value } = caseOf(spec);
    expect(printed(value(1))).toBe(printed(value(1)));
    return printed(mutate(value(1), spec.seed)) !== printed(value(1));
  });
  expect(changed.filter(Boolean).length).toBeGreaterThan(specs.length / 2);
});

test('values that differ are printed differently', () => {
  const values = [
    ...[0, -0, 0n, '0', null, undefined, [], [undefined], [null], {}, { a: null }, new Set(), new Map()],
    ...[new Date(0), new Date(1), new Uint8Array(), new Uint8Array(1), new Token('a'), new Token('b'), new URL('a:b')],
    ...[new Map([[1, 1]]), new Map([['1', 1]]), new (class {})(), new (class {})(), JSON.parse('{"__proto__":1}')],
  ];
  expect(new Set(values.map(printed)).size).toBe(values.length);
});
