// A wider reading takes data that a type would otherwise refuse: a date that is not RFC 3339, `on` for a boolean, a URL
// object for a URL. It must never change which member of a union, or which hook, gets a value. So those choose in a
// strict run first, and try again with the wider readings only if nothing fits. For the same reason, the readings that
// a release adds wait until those of the releases before it have been tried.

import { FAIL } from './fault.js';
import { type Run, statePart } from './run.js';
import type { Reader, Step } from './step.js';
import { dropWarningsSince } from './warnings.js';

/** How wide a reading is: 0 is strict, 1 came with version 0.1.0, and 2 with 0.1.1. */
export type Width = 0 | 1 | 2;

interface WiderReadings {
  /** The widest reading that a run which is not strict may use now. */
  allowed: Width;
  /** The widest reading that was found and could not be used. */
  heldBack: Width;
}

const widerReadings = statePart((): WiderReadings => ({ allowed: 2, heldBack: 0 }));

/** The widest reading that may be used here. */
export const widthIn = (run: Run): Width => (run.around.isStrict ? 0 : widerReadings(run).allowed);

/** To be asked once a wider reading has been found for some data. True if it may be used here. */
export function mayWiden(run: Run, width: Width = 1): boolean {
  if (width === 1 && !run.around.isStrict) return true;
  if (width <= widthIn(run)) return true;
  const state = widerReadings(run);
  if (width > state.heldBack) state.heldBack = width;
  return false;
}

/** Runs a step that chooses: strictly, and again with ever wider readings while that fails and they could help. */
export function strictFirst(choose: Reader): Step {
  return (input, run, depth, parent, key) => {
    if (run.around.isStrict) return choose(input, run, depth, parent, key);
    const { warningCount } = run;
    let result = choose(input, run.strict, depth, parent, key);
    if (result !== FAIL) return result;
    const state = widerReadings(run);
    const { allowed } = state;
    try {
      for (let width = 1; result === FAIL && width <= Math.min(allowed, state.heldBack); width++) {
        dropWarningsSince(warningCount, run);
        state.allowed = width as Width;
        result = choose(input, run, depth, parent, key);
      }
    } finally {
      state.allowed = allowed;
    }
    return result;
  };
}
