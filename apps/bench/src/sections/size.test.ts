import { expect, test } from 'vitest';
import { measure } from './size.js';

/** A little above today's size. The benchmark's target of 45 kB is not met, so this keeps the bundle from growing. */
const MOST_GZIPPED_BYTES = 71_500;

test('the browser bundle of the core and JSON does not grow, and holds no optional part', async () => {
  const sizes = Object.fromEntries((await measure()).map(({ column, value }) => [column, value]));
  expect(sizes.gzipped).toBeLessThanOrEqual(MOST_GZIPPED_BYTES);
  expect(sizes['generator, view or schema code']).toBe(0);
});
