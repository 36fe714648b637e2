// A step converts one value, which lies inside `depth` containers. It returns the result, or else `FAIL`.

import type { Key } from '../data/walk.js';
import type { Run } from './run.js';

/**
 * A step from data to a value. `parent` and `key` say where the data stands in the input, so that a number's exact value
 * can be looked up there. A reader that hands its data to another passes them on.
 *
 * `mayShare` lets a step return its input in place of an equal copy. Only generated steps heed it and pass it on, so
 * it never reaches data that a hook is given or that a union may read again.
 */
export type Reader = (
  data: unknown,
  run: Run,
  depth: number,
  parent: object | undefined,
  key: Key | undefined,
  mayShare?: boolean,
) => unknown;

/** A step from a value to data. */
export type Writer = (value: unknown, run: Run, depth: number) => unknown;

/** Wraps a step of one field, to change what it reports. */
export type Guard = (step: Reader) => Step;

/** A step that serves in both directions, such as the loop over a list's items. */
export type Step = (input: unknown, run: Run, depth: number, parent?: object, key?: Key, mayShare?: boolean) => unknown;
