// Calling the user's functions: hooks, predicates, getters, constructors. What they throw becomes a fault.

import { DeclarationError, isStackOverflow, LimitError, messageOf } from '../errors/errors.js';
import { Restart } from './cycles.js';
import { type FAIL, type Failure, fail } from './fault.js';
import type { Run } from './run.js';

/** The failures behind the errors that `ctx.marshal` and `ctx.unmarshal` throw. */
export const nestedFailures = new WeakMap<object, Failure>();

function endsTheCall(thrown: unknown): boolean {
  return (
    thrown instanceof LimitError ||
    thrown instanceof DeclarationError ||
    thrown instanceof Restart ||
    isStackOverflow(thrown)
  );
}

/** Fails with what the user's code threw when it was given `value`. An error that is not about one value is thrown on. */
export function failWithThrown(run: Run, thrown: unknown, value?: unknown): typeof FAIL {
  if (endsTheCall(thrown)) throw thrown;
  return fail(
    run,
    nestedFailures.get(thrown as object) ?? { code: 'hook', value, message: messageOf(thrown), cause: thrown },
  );
}

/** Passes on what the user's code returned, and throws if that is a promise. `kind` names such code. */
export function synchronous<T>(result: T, kind = 'hook'): T {
  if (!(result instanceof Promise)) return result;
  // Nobody will wait for it, and an unhandled rejection would end the process.
  result.catch(() => {});
  throw new Error(`${kind}s are synchronous, but this one returned a promise`);
}

/** Calls the user's code with one value. Returns its result, or `FAIL` if it throws. */
export function callUser(run: Run, code: (value: never) => unknown, value?: unknown): unknown {
  try {
    return synchronous(code(value as never));
  } catch (thrown) {
    return failWithThrown(run, thrown, value);
  }
}

/** Runs a check that calls the user's code. Returns false, with `run.failure` set, if it finds a fault or throws. */
export function passesCheck(run: Run, check: (value: unknown) => Failure | undefined, value: unknown): boolean {
  try {
    const failure = check(value);
    if (!failure) return true;
    fail(run, failure);
  } catch (thrown) {
    failWithThrown(run, thrown, value);
  }
  return false;
}
