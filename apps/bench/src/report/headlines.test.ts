import { expect, test } from 'vitest';
import { meanOf, rangeOf } from './headlines.js';
import { withFigures } from './page.js';
import { rowsOf } from './table.js';
import { ratio } from './targets.js';

const rows = rowsOf(
  Object.entries({ read: 5, write: 1805 }).flatMap(([job, value]) => [
    { row: { job }, column: 'base', value: 10 },
    { row: { job }, column: 'other', value },
  ]),
);

test('a headline has two significant digits', () => {
  expect(rangeOf(ratio('other', 'base'))(rows)).toBe('0.50 to 180');
  expect(meanOf(ratio('other', 'base'))(rows)).toBe('9.5');
});

test('a headline about what was not measured is an error', () => {
  expect(() => meanOf(ratio('absent', 'base'))(rows)).toThrow('No row');
});

test('only the given figures are rewritten', () => {
  const figure = (name, text) => `<!--figure:${name}-->${text}<!--/figure-->`;
  const page = `From ${figure('a', 1)} to ${figure('b', 2)}, and ${figure('a', 1)}.`;
  expect(withFigures(page, new Map([['a', '3']]))).toBe(page.replaceAll('>1<', '>3<'));
});
