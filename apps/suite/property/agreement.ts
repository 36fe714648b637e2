import type { Issue, MapOptions } from '@objmap/core';
import { expect } from 'vitest';
import { outcomeOf } from '../behaviour/support/outcome.js';
import { printed } from './generator/snapshot.js';

type Call = (options: MapOptions) => unknown;

/** All that a call shows of itself, in a form that can be compared. */
interface Report {
  readonly value: string;
  readonly issues: readonly Issue[] | undefined;
  readonly warnings: readonly Issue[];
}

export function reportOf(options: MapOptions, call: Call): Report {
  const warnings: Issue[] = [];
  const { value, issues } = outcomeOf(() => call({ ...options, onWarning: (warning) => warnings.push(warning) }));
  return { value: printed(value), issues, warnings };
}

/** Runs a call on both engines, and expects one result and the same issues and warnings. Returns those. */
export function expectAgreement(options: MapOptions, call: Call): Report {
  const generated = reportOf({ ...options, jit: true }, call);
  const closures = reportOf({ ...options, jit: false }, call);
  expect(generated).toEqual(closures);
  return closures;
}
