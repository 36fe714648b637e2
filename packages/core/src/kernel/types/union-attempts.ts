// Keeps recursive unions linear in time: a member that fails leaves the parts that it converted for the next one.

import { addToGroup } from '@objmap/internal/maps';
import { isObject } from '@objmap/internal/plain-object';
import type { Key } from '../data/walk.js';
import { FAIL, type Failure } from '../step/fault.js';
import { type Run, statePart } from '../step/run.js';
import type { Reader, Step } from '../step/step.js';
import { dropWarningsSince, type Warning } from '../step/warnings.js';
import { type Width, widthIn } from '../step/wider-readings.js';

/** What a union made of one object. */
interface Attempt {
  readonly step: Reader;
  readonly input: unknown;
  readonly width: Width;
  readonly result: unknown;
  readonly failure: Failure;
  readonly warnings: readonly Warning[];
}

interface Attempts {
  /** How many unions the current value lies in. */
  nesting: number;
  /** The attempts whose results are part of a member that is still being tried. */
  readonly inUse: Attempt[];
  /** By input, the attempts that a failed member left behind. */
  readonly spare: Map<unknown, Attempt[]>;
}

const attemptsOf = statePart((): Attempts => ({ nesting: 0, inUse: [], spare: new Map() }));

/** Runs a step whose failure is not final. If it fails, its warnings are dropped, and what it converted becomes spare. */
export function tentatively(
  step: Reader,
  input: unknown,
  run: Run,
  depth: number,
  parent: object | undefined,
  key: Key | undefined,
): unknown {
  const { warningCount } = run;
  const { inUse, spare } = attemptsOf(run);
  const attemptCount = inUse.length;
  const result = step(input, run, depth, parent, key);
  if (result !== FAIL) return result;
  dropWarningsSince(warningCount, run);
  if (inUse.length > attemptCount) {
    for (const attempt of inUse.splice(attemptCount)) addToGroup(spare, attempt.input, attempt);
  }
  return FAIL;
}

/** An attempt is taken, not shared, so that an object that stands twice in the input gives two results. */
function takeSpare(step: Reader, input: unknown, run: Run): Attempt | undefined {
  const candidates = attemptsOf(run).spare.get(input) ?? [];
  const index = candidates.findIndex((attempt) => attempt.step === step && attempt.width === widthIn(run));
  const [attempt] = index < 0 ? [] : candidates.splice(index, 1);
  if (!attempt) return undefined;
  run.state.failure = attempt.failure;
  for (const warning of attempt.warnings) run.state.warnings.push(warning);
  return attempt;
}

/**
 * Makes a union convert an object at most once for each width of reading,
 * however many members of the unions around it ask.
 */
export function remembering(step: Reader): Step {
  const makeAttempt = (input: unknown, run: Run, depth: number, parent?: object, key?: Key): Attempt => {
    const { warnings } = run.state;
    const warningCount = warnings.length;
    const result = step(input, run, depth, parent, key);
    const { failure } = run;
    return { step, input, width: widthIn(run), result, failure, warnings: warnings.slice(warningCount) };
  };

  return (input, run, depth, parent, key) => {
    if (!isObject(input)) return step(input, run, depth, parent, key);
    const attempts = attemptsOf(run);
    const isOutermost = attempts.nesting++ === 0;
    try {
      if (isOutermost) return step(input, run, depth, parent, key);
      const attempt = takeSpare(step, input, run) ?? makeAttempt(input, run, depth, parent, key);
      attempts.inUse.push(attempt);
      return attempt.result;
    } finally {
      attempts.nesting--;
      if (isOutermost && attempts.inUse.length > 0) attempts.inUse.length = 0;
      if (isOutermost && attempts.spare.size > 0) attempts.spare.clear();
    }
  };
}
