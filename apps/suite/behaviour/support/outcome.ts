import { type Issue, MappingError } from '@objmap/core';

/** What a call returns, or its issues. Any other error fails the test. */
export function outcomeOf(call: () => unknown): { value?: unknown; issues?: readonly Issue[] } {
  try {
    return { value: call() };
  } catch (error) {
    if (error instanceof MappingError) return { issues: error.issues };
    throw error;
  }
}

/** Each issue as `[code, ...path]`. */
export const codesAndPaths = (issues: readonly Issue[]) => issues.map(({ code, path }) => [code, ...path]);
