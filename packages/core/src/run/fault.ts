import { DeclarationError, isStackOverflow, LimitError, messageOf } from '../errors/errors.js';
import type { IssueCode } from '../errors/issue.js';
import type { Run } from './run.js';

/** What a step returns when it has failed. */
export const FAIL = Symbol();
/** Thrown to start a call again with every container watched, which finds where a cycle begins. */
export const RESTART = Symbol();

/** One fault. Words are put to it only if it is reported: unions and guards make many that never are. */
export interface Leaf {
  readonly code: IssueCode;
  readonly expected?: string;
  readonly value?: unknown;
  /** The whole message or, beside `expected`, its end. */
  readonly say?: string | ((brief: boolean) => string);
  readonly cause?: unknown;
}

/** The faults inside a container. A step without a key stays at the container. */
export interface Branch {
  readonly code?: undefined;
  size: number;
  readonly steps: [key: string | number | undefined, fault: Fault][];
}

export type Fault = Leaf | Branch;

export function fail(run: Run, fault: Fault): typeof FAIL {
  run.failure = fault;
  return FAIL;
}

/** Fails for a value of the wrong type. */
export function mismatch(run: Run, expected: string, value: unknown): typeof FAIL {
  return fail(run, { code: value === undefined ? 'missing' : 'type', expected, value });
}

/** Fails for a wrong value of the right type. */
export function refuse(run: Run, expected: string, value: unknown, say?: Leaf['say']): typeof FAIL {
  return fail(run, { code: 'value', expected, value, say });
}

/** Adds a fault, by default the latest, to a container's. */
export function note(
  faults: Branch | undefined,
  run: Run,
  key?: string | number,
  fault = run.failure as Fault,
): Branch {
  const branch = faults ?? { size: 0, steps: [] };
  branch.size += fault.code ? 1 : fault.size;
  branch.steps.push([key, fault]);
  return branch;
}

/** True when there are more faults than will be listed, so that looking on is of no use. */
export function isFull(faults: Branch, run: Run): boolean {
  return faults.size > run.settings.limits.issues;
}

/** The faults behind the errors that `ctx.marshal` and `ctx.unmarshal` throw. */
export const nestedFaults = new WeakMap<object, Fault>();

/** Fails with what the user's code threw, unless it is something that ends the whole call. */
export function thrown(run: Run, cause: unknown): typeof FAIL {
  if (cause === RESTART || cause instanceof LimitError || cause instanceof DeclarationError || isStackOverflow(cause)) {
    throw cause;
  }
  return fail(run, nestedFaults.get(cause as object) ?? { code: 'hook', say: messageOf(cause), cause });
}

/** Passes on what the user's code returned, and throws for a promise. */
export function synchronous<T>(result: T): T {
  if (!(result instanceof Promise)) return result;
  result.catch(() => {});
  throw new Error('hooks are synchronous, but this one returned a promise');
}

/** Calls the user's code with one value. */
export function attempt(run: Run, code: (value: never) => unknown, value?: unknown): unknown {
  try {
    return synchronous(code(value as never));
  } catch (error) {
    return thrown(run, error);
  }
}

/** Checks the depth, and that `value` is not on the way to itself. Called from `run.watch` on; false is a failure. */
export function enter(run: Run, value: unknown, depth: number, trail = run.rare.containers): boolean {
  const { depth: maximum, issues } = run.settings.limits;
  trail.length = depth;
  // Past the issue limit everything fails, or a dense graph would be walked along all its paths.
  if (run.rare.cycles > issues || trail.includes(value)) {
    if (run.watch) throw RESTART;
    run.rare.cycles++;
    fail(run, { code: 'cycle', say: 'this value contains itself' });
    return false;
  }
  if (depth >= maximum && trail === run.rare.containers) throw run.watch ? RESTART : new LimitError('depth', maximum);
  trail.push(value);
  return true;
}
