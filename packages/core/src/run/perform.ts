import { pathFinder } from '../data/walk.js';
import { InputError, isStackOverflow, LimitError, MappingError, type ParseError } from '../errors/errors.js';
import type { Place } from '../errors/issue.js';
import { FAIL, type Fault, RESTART } from './fault.js';
import { deliver, errorOf } from './report.js';
import { Run, type Step } from './run.js';

/** What the `safe` forms return. */
export type Result<T, E = MappingError | ParseError | LimitError> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: E };

/** Runs a step as a whole call: returns its result, delivers its warnings, and throws its faults as one error. */
export function perform(step: Step, input: unknown, run: Run, depth = 0): unknown {
  let result: unknown;
  try {
    result = step(input, run, depth);
  } catch (error) {
    return recover(error, step, input, run, depth);
  }
  if (run.warnings) deliver(run.warnings, input, run.settings, run.origin);
  if (result === FAIL) throw errorOf(run.failure as Fault, run.settings, run.origin);
  return result;
}

function recover(error: unknown, step: Step, input: unknown, run: Run, depth: number): unknown {
  const { settings, origin, makeExact } = run;
  const overflow = isStackOverflow(error);
  if (run.watch && (overflow || error === RESTART)) {
    return perform(step, input, Object.assign(new Run(settings, origin), { watch: 0, makeExact }), depth);
  }
  if (overflow) throw stackLimit(settings.limits.depth, origin?.place);
  if (!(error instanceof LimitError) || !origin || error.offset !== undefined) throw error;
  const below = error.limit === 'depth' && origin.locate && pathFinder(input)(run.rare.containers.at(-1));
  const line = below && origin.locate?.([...(origin.path ?? []), ...below], 'value');
  throw new LimitError(error.limit, error.maximum, { ...origin.place, ...line }, error.reason);
}

/** The error that stands for a stack overflow. */
export function stackLimit(maximum: number, place?: Place): LimitError {
  const reason = 'the call stack ran out: limits.depth is too high for this nesting, or a hook calls itself';
  return new LimitError('depth', maximum, place, reason);
}

/** Returns errors about the data. Errors in the program, such as a wrong declaration, are still thrown. */
export function safely<T, E>(call: () => T): Result<T, E> {
  try {
    return { ok: true, value: call() };
  } catch (error) {
    if (error instanceof MappingError || error instanceof InputError) return { ok: false, error: error as E };
    throw error;
  }
}
