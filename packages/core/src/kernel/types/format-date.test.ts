import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDate } from './format-date.js';

test('any valid date is written as toISOString writes it', () => {
  const between = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
  const dates = fc.oneof(fc.date({ noInvalidDate: true }), between('0000-01-01', '9999-12-31'), between(-1e8, 1e8));
  const edges = ['0000-01-01T00:00:00.000Z', '9999-12-31T23:59:59.999Z'].flatMap((text) =>
    [-1, 0, 1].map((offset) => [new Date(Date.parse(text) + offset)]),
  );
  fc.assert(
    fc.property(dates, (date) => formatDate(date) === date.toISOString()),
    { seed: 1, numRuns: 10_000, examples: edges },
  );
});

test('a subclass writes itself', () => {
  class Short extends Date {
    override toISOString() {
      return 'short';
    }
  }
  expect(formatDate(new Short(0))).toBe('short');
});
