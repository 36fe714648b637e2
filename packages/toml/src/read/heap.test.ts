import { t } from '@objmap/core';
import { expect, test } from 'vitest';
import { toml } from '../index.js';

test.each([
  ['pairs', 'a=1\n'.repeat(1_500_000)],
  ['items', `a=[${'1,'.repeat(2_500_000)}]`],
])('so many %s that they could fill the heap are refused before they are parsed', (_, text) => {
  expect(() => toml.decode(t.unknown, text)).toThrow('so many values');
});
