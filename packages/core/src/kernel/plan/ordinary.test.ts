import { expect, test } from 'vitest';
import { areOrdinary } from './ordinary.js';

test.each(['call', 'class', 'field'])('an option of a %s that is not listed is left to the closures', (level) => {
  expect(areOrdinary({ skipNull: true }, level)).toBe(true);
  expect(areOrdinary({ skipNull: true, brandNew: undefined }, level)).toBe(true);
  expect(areOrdinary({ skipNull: true, brandNew: true }, level)).toBe(false);
});
