/** A test of the release that expects a result which has since been corrected on purpose. */
export interface Correction {
  /** The test's file in the release, from the repository's root. */
  readonly file: string;
  /** The test's full name, as a failed run prints it. */
  readonly test: string;
  /** Why the released result was wrong. */
  readonly reason: string;
}

/**
 * The only tests of the release that may fail, and they must: an entry whose test passes fails the run.
 * The right result belongs in today's version of the test.
 */
export const corrections: readonly Correction[] = [
  {
    file: 'apps/cli/test/command.test.ts',
    test: 'objmap convert --to xml is bad usage, with no stack trace',
    reason: 'The test took xml for a format that does not exist. The command now writes XML.',
  },
  ...['t.coerce', 'coerce: true'].map((group) => ({
    file: 'apps/suite/behaviour/values/modifiers.test.ts',
    test: `${group} makes no number of ""`,
    reason:
      'Under coercion an empty text is a missing key. In a required field it is still an issue, now as `missing`.',
  })),
];
