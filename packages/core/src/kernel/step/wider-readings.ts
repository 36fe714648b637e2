// A wider reading takes data that a type would otherwise refuse: a date that is not RFC 3339, `on` for a boolean, a URL
// object for a URL. It must never change which member of a union, or which hook, gets a value. So those choose in a
// strict run first, and try again with the wider readings only if nothing fits.

import { FAIL } from './fault.js';
import { type Run, statePart } from './run.js';
import type { Reader, Step } from './step.js';

const widerReadings = statePart(() => ({ wereHeldBack: false }));

/** To be asked once a wider reading has been found for some data. True if it may be used here. */
export function mayWiden(run: Run): boolean {
  if (run.around.isStrict) widerReadings(run).wereHeldBack = true;
  return !run.around.isStrict;
}

/** Runs a step that chooses: strictly, and again with the wider readings if that fails and they could help. */
export function strictFirst(choose: Reader): Step {
  return (input, run, depth, parent, key) => {
    if (run.around.isStrict) return choose(input, run, depth, parent, key);
    const { warnings } = run.state;
    const warningCount = warnings.length;
    const result = choose(input, run.strict, depth, parent, key);
    if (result !== FAIL || !widerReadings(run).wereHeldBack) return result;
    warnings.length = warningCount;
    return choose(input, run, depth, parent, key);
  };
}
