import type { Correction } from './corrections.js';

/** One run of one test. A file that could not be loaded counts as a failed test with no name. */
export interface Outcome {
  readonly file: string;
  readonly test: string;
  readonly status: string;
  readonly message: string;
}

const concerns = (correction: Correction, outcome: Outcome): boolean =>
  correction.file === outcome.file && correction.test === outcome.test;

const label = ({ file, test }: Correction | Outcome): string =>
  `  file: ${JSON.stringify(file)},\n  test: ${JSON.stringify(test)},`;

/** All that is wrong with a run. Only after a `complete` run must every correction have met its test. */
export function problemsOf(
  outcomes: readonly Outcome[],
  corrections: readonly Correction[],
  complete: boolean,
): string[] {
  const ran = outcomes.filter(({ status }) => status === 'passed' || status === 'failed');
  if (ran.length === 0) return ['No test ran.'];

  const problems = new Set<string>();
  for (const outcome of ran) {
    const isCorrected = corrections.some((correction) => concerns(correction, outcome));
    if (outcome.status === 'failed' && !isCorrected) problems.add(`Failed:\n${label(outcome)}\n${outcome.message}`);
  }
  for (const correction of corrections) {
    const own = ran.filter((outcome) => concerns(correction, outcome));
    if (own.length === 0) {
      if (complete) problems.add(`A correction names no test:\n${label(correction)}`);
    } else if (own.every(({ status }) => status === 'passed')) {
      problems.add(`A correction is not needed, because its test passes:\n${label(correction)}`);
    }
  }
  return [...problems];
}
