import { ObjmapError } from '@objmap/core';
import type { CostlyInput } from './input.js';

/** Runs an input at one size. Returns `'done'`, or the name of the error. What it gives is added to `kept`. */
export function resultOf(input: CostlyInput, size: number, kept: unknown[] = []): string {
  try {
    kept.push(input.run(Math.floor(size)));
    return 'done';
  } catch (error) {
    // An error with a cause wraps a crash inside a format, such as a Map that grew too large.
    if (error instanceof ObjmapError && !error.cause) return error.name;
    throw error;
  }
}
