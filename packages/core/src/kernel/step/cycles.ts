// Finds cycles and too deep nesting. To cost ordinary data nothing, the search begins only at `run.cycleCheckDepth`.
// By then the start of a cycle has been missed, so the call is run once more, with the search on from the root.

import { isObject } from '@objmap/internal/plain-object';
import { LimitError, MappingError } from '../errors/errors.js';
import { FAIL, type Fault, fail } from './fault.js';
import { type Run, statePart } from './run.js';
import type { Writer } from './step.js';

const cycleFault = { code: 'cycle', message: 'this value contains itself' } as const satisfies Fault;

/** Thrown to run the call once more. It never leaves the call, but a hook around `ctx.marshal` may see it pass. */
export class Restart extends MappingError {
  constructor() {
    super([{ ...cycleFault, path: [] }]);
  }
}

/** The values on the way to the current one, by depth. */
interface Ancestors {
  readonly containers: unknown[];
  /** A hook returns new containers, so a cycle through hooks shows only in the values that they are given. */
  readonly hookInputs: unknown[];
  cyclesFound: number;
}

export const ancestors = statePart((): Ancestors => ({ containers: [], hookInputs: [], cyclesFound: 0 }));

/** True once a call has met data so deep that the search has begun. */
export function hasGoneDeep(run: Run): boolean {
  return run.hasState && ancestors(run).containers.length > 0;
}

const isFirstPass = (run: Run): boolean => run.cycleCheckDepth > 0;

function enter(trail: unknown[], value: unknown, run: Run, depth: number): boolean {
  const state = ancestors(run);
  trail.length = depth;
  // Past the limit of issues everything fails, or a dense graph would be walked along all its paths.
  const hasGivenUp = state.cyclesFound > run.settings.limits.issues;
  if (!hasGivenUp && !trail.includes(value)) {
    trail.push(value);
    return true;
  }
  if (isFirstPass(run)) throw new Restart();
  state.cyclesFound++;
  fail(run, cycleFault);
  return false;
}

/** Checks the depth, and that a container is not inside itself. Returns false, with `run.failure` set, if it is. */
export function enterContainer(container: unknown, run: Run, depth: number): boolean {
  if (depth < run.cycleCheckDepth) return true;
  const { containers } = ancestors(run);
  if (!enter(containers, container, run, depth)) return false;
  const maximum = run.settings.limits.depth;
  if (depth < maximum) return true;
  // The last container that was allowed stays on top, where the error's line is looked up.
  containers.pop();
  throw isFirstPass(run) ? new Restart() : new LimitError('depth', maximum);
}

/** Puts the check for a cycle before a writer that hands values to hooks. */
export function checkingHookInputs(write: Writer): Writer {
  return (value, run, depth) => {
    if (depth < run.cycleCheckDepth || !isObject(value)) return write(value, run, depth);
    const { hookInputs } = ancestors(run);
    if (!enter(hookInputs, value, run, depth)) return FAIL;
    const data = write(value, run, depth);
    hookInputs.length = depth;
    return data;
  };
}
