// Copied to the root of the temporary project, where the packed packages are installed, beside a copy of the
// workspace's vitest.tsc.ts.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { tsc } from './vitest.tsc.js';

/** The core's `worker` export is the one that generates no code. */
function project(name, include, { dialect = 'standard', engine = 'generated', exclude = [] } = {}) {
  const conditions = engine === 'closures' ? ['worker', 'node'] : ['node'];
  return {
    plugins: [tsc(dialect)],
    resolve: { alias: [{ find: /^@objmap\/internal\/(.+)$/, replacement: resolve('internal/src/$1.ts') }] },
    ssr: { resolve: { conditions, externalConditions: conditions } },
    test: {
      name,
      include: [include],
      exclude: ['**/node_modules/**', `**/*.${dialect === 'legacy' ? 'standard' : 'legacy'}.test.ts`, ...exclude],
      provide: { dialect, engine },
      execArgv: engine === 'closures' ? ['--conditions=worker'] : [],
      server: { deps: { external: [/node_modules/] } },
      isolate: false,
      testTimeout: 120_000,
    },
  };
}

const behaviour = ['standard', 'legacy'].flatMap((dialect) =>
  ['generated', 'closures'].map((engine) =>
    project(`${dialect}-${engine}`, 'apps/suite/behaviour/**/*.test.ts', { dialect, engine }),
  ),
);

/** These test the inside of a package, which is free to change. */
const inside = [
  'packages/json/src/{bundle,heap,sharing}.test.ts',
  'packages/msgpack/src/{direct,read/heap}.test.ts',
  'packages/toml/src/read/pieces.test.ts',
  'packages/yaml/src/{scan/scan,write/block-writer}.test.ts',
];

const packages = existsSync('packages/nest')
  ? [
      project('formats', 'packages/{json,msgpack,toml,xml,yaml}/**/*.test.ts', { exclude: inside }),
      project('nest', 'packages/nest/**/*.test.ts', { dialect: 'legacy' }),
    ]
  : [];

export default defineConfig({
  test: {
    projects: [
      ...behaviour,
      ...packages,
      project('types', 'apps/suite/types/*.test.ts'),
      project('command', 'apps/cli/test/*.test.ts'),
      project('documents', 'apps/compatibility/test/documents.test.ts'),
      project('choices', 'apps/compatibility/test/choices.test.ts'),
      project('copies', 'apps/compatibility/test/copies.test.ts'),
    ],
  },
});
