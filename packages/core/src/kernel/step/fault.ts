import type { Key, Path } from '../data/walk.js';
import type { ConstraintName } from '../declare/constraints.js';
import type { IssueCode } from '../errors/issue.js';
import type { Run } from './run.js';

/** What a step returns when it has failed. `run.failure` then says why. */
export const FAIL = Symbol('FAIL');

/** How a fault is put into words. */
export interface Wording {
  /** False where no message may quote a value of the input. */
  readonly quoteValues: boolean;
  /** True inside the message of a union. */
  readonly brief?: boolean;
  /** True where the model that was read has a secret field. */
  readonly hasSecrets?: boolean;
  /** Takes out of a member's fault what the message of its union must not repeat. */
  readonly redactMember?: (fault: Fault) => Fault;
}

/** One thing that is wrong with a value. It is put into words only if it is reported, which most in a union are not. */
export interface Fault {
  readonly code: IssueCode;
  /** Makes the message "expected ..., got <value>". */
  readonly expected?: string;
  /** Makes the message "<reason>, got <value>". */
  readonly reason?: string;
  /** What the fault is about. A `message` that is text may quote it, or a part of it. */
  readonly value?: unknown;
  /** Stands for the value in that message. */
  readonly received?: string;
  /** The constraint that the value breaks. */
  readonly rule?: ConstraintName;
  readonly argument?: unknown;
  /** Ends the message that `expected` makes. For an unknown key, it is the part of `message` that names no input. */
  readonly hint?: string | (() => string);
  /** The whole message, where there is no `expected` or `reason`. */
  readonly message?: string | ((wording: Wording) => string);
  readonly cause?: unknown;
  /** The model's own words, from the option `message`. They take the place of all others. */
  readonly ownMessage?: string;
  /** For a warning that is given only once. It is asked at each delivery, and is false the first time. */
  readonly isRepeat?: () => boolean;
  /** Set once a fault is concealed: the end of its path, which is not shown, and serves only to find the line. */
  readonly hiddenPath?: Path;
}

/** The failures inside a container, each under its key. One without a key is about the container itself. */
export interface FaultGroup {
  readonly code?: undefined;
  /** How many faults it holds, at any depth. */
  size: number;
  readonly entries: [key: Key | undefined, failure: Failure][];
}

export type Failure = Fault | FaultGroup;

/** The faults of an object so far. */
export type Faults = FaultGroup | undefined;

export function fail(run: Run, failure: Failure): typeof FAIL {
  run.state.failure = failure;
  return FAIL;
}

/** Fails for a value of the wrong type, or for none. */
export function wrongType(run: Run, expected: string, value: unknown): typeof FAIL {
  return fail(run, { code: value === undefined ? 'missing' : 'type', expected, value });
}

/** Fails for a wrong value of the right type. */
export function wrongValue(run: Run, expected: string, value: unknown, hint?: Fault['hint']): typeof FAIL {
  return fail(run, { code: 'value', expected, value, hint });
}

/** Adds a failure to those of a container, and returns them all. The group is made with the first. */
export function addFault(faults: FaultGroup | undefined, key: Key | undefined, failure: Failure): FaultGroup {
  const group = faults ?? { size: 0, entries: [] };
  group.size += failure.code ? 1 : failure.size;
  group.entries.push([key, failure]);
  return group;
}

/** Some failures of one value, as one. There must be at least one. */
export function groupOf(failures: readonly Failure[]): FaultGroup {
  return failures.reduce<Faults>((faults, failure) => addFault(faults, undefined, failure), undefined) as FaultGroup;
}

/** The same failure, at a path below the current value. */
export function faultAt(path: Path, failure: Failure): Failure {
  return path.reduceRight<Failure>((inner, key) => addFault(undefined, key, inner), failure);
}

/** True when there are more faults than will be listed, so that there is no use in looking for more. */
export function isFull(faults: FaultGroup, run: Run): boolean {
  return faults.size > run.settings.limits.issues;
}

/** Each single fault with its path, in order. */
export function faultsIn(failure: Failure, path: Path = [], found: [Fault, Path][] = []): [Fault, Path][] {
  if (failure.code) found.push([failure, path]);
  else
    for (const [key, inner] of failure.entries)
      faultsIn(inner, key === undefined ? path.slice() : [...path, key], found);
  return found;
}
