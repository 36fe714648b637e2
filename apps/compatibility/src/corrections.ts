/** A test of a release that expects a result which has since been corrected on purpose. */
export interface Correction {
  /** The commits of the releases that have the test. */
  readonly releases: readonly string[];
  /** The test's file in the release, from the repository's root. */
  readonly file: string;
  /** The test's full name, as a failed run prints it. */
  readonly test: string;
  /** Why the released result was wrong. */
  readonly reason: string;
}

/**
 * The only tests of the releases that may fail, and they must: an entry whose test passes fails the run.
 * The right result belongs in today's version of the test.
 */
export const corrections: readonly Correction[] = [
  ...['decorators', 'view'].map((style) => ({
    releases: ['29681f3'],
    file: 'apps/cli/test/xml-toml.test.ts',
    test: `a skeleton writes its sample back or says why not, in the style ${style}`,
    reason: 'The skeleton of mixed content moved the text, with a warning. It now keeps the markup under `#xml`.',
  })),
  {
    releases: ['29681f3'],
    file: 'apps/suite/behaviour/values/dates-of-other-systems.test.ts',
    test: 'the issue of Tue, 04 Mar 2031 05:06:07 CST says why it has several meanings',
    reason: 'RFC 5322 fixes CST, CDT and PST in the layout of mail. A feed was read for only half of the year.',
  },
  {
    releases: ['29681f3'],
    file: 'packages/yaml/src/read/structure.test.ts',
    test: 'keys "<<: {}\\n<<: {}" repeats a key',
    reason: 'GitLab CI files repeat <<. It is refused only where two merges disagree.',
  },
  {
    releases: ['29681f3'],
    file: 'packages/nest/src/writing/interceptor.test.ts',
    test: 'what would leak is an error a row that @SerializeOptions would have made an instance of',
    reason: "The route answered 500 where Nest's serializer works. The row is now made an instance, as Nest makes it.",
  },
  {
    releases: ['d4c89a2'],
    file: 'apps/cli/test/command.test.ts',
    test: 'objmap convert --to xml is bad usage, with no stack trace',
    reason: 'The test took xml for a format that does not exist. The command now writes XML.',
  },
  ...['t.coerce', 'coerce: true'].map((group) => ({
    releases: ['d4c89a2'],
    file: 'apps/suite/behaviour/values/modifiers.test.ts',
    test: `${group} makes no number of ""`,
    reason:
      'Under coercion an empty text is a missing key. In a required field it is still an issue, now as `missing`.',
  })),
];
