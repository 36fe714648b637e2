/** A commit that counts as released. */
export interface Release {
  readonly commit: string;
  /** Its libraries that hold no framework's code, each after those that it imports. */
  readonly libraries: readonly string[];
  /** Node's arguments, from the release's root, that build the library in the current folder. */
  readonly build: readonly [script: string, ...args: string[]];
  /** Its tests, and the files that they read. Its `skeleton` prints models that today's packages must accept. */
  readonly tests: readonly string[];
  /** Source files that those tests import, and the entries of today's packages that stand in for them. */
  readonly standIns: Readonly<Record<string, string>>;
}

const TESTS = ['apps/suite/behaviour', 'apps/suite/types', 'apps/cli/test', 'apps/cli/src', 'tsconfig.base.json'];
const FORMATS = ['json', 'msgpack', 'toml', 'xml', 'yaml'];

/** Oldest first. */
export const releases: readonly Release[] = [
  {
    commit: 'd4c89a2',
    libraries: ['core', 'json', 'msgpack', 'yaml'],
    build: ['node_modules/typescript/bin/tsc', '-p', '.', '--noCheck'],
    tests: [...TESTS, 'docs/cli.md'],
    standIns: {},
  },
  {
    commit: '29681f3',
    libraries: ['core', ...FORMATS],
    build: ['scripts/build-package.mjs'],
    tests: [
      ...TESTS,
      ...[...FORMATS, 'nest'].map((name) => `packages/${name}`),
      'packages/core/test',
      'internal/src',
      'apps/suite/property/ajv.ts',
      'docs/guide/command-line.md',
    ],
    standIns: {
      ...Object.fromEntries(FORMATS.map((name) => [`packages/${name}/src/index.ts`, `@objmap/${name}`])),
      'packages/nest/src/index.ts': '@objmap/nest',
      'packages/nest/src/reading/pipe.ts': '@objmap/nest',
      'packages/nest/src/writing/interceptor.ts': '@objmap/nest',
      'packages/nest/src/writing/marshal-with.ts': '@objmap/nest',
      'packages/nest/src/swagger/document.ts': '@objmap/nest/swagger',
    },
  },
];
