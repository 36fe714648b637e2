import { afterAll, beforeAll, test } from 'vitest';
import { manual } from './manual.js';
import { type CompiledPages, compilePages } from './run-pages.js';

let compiled: CompiledPages;
beforeAll(() => {
  compiled = compilePages(manual);
}, 60_000);
afterAll(() => compiled.remove());

test.each(Object.keys(manual))('the examples of %s compile and run', (name) => {
  const faults = compiled.faultsOf(name);
  // Thrown whole, because a comparison would shorten them.
  if (faults.length) throw new Error(`\n${faults.join('\n')}`);
});
