// Copied to the root of the temporary project, where the packed packages are installed, beside a copy of the
// workspace's vitest.tsc.ts.
import { defineConfig } from 'vitest/config';
import { tsc } from './vitest.tsc.js';

/** The core's `worker` export is the one that generates no code. */
function project(name, include, { dialect = 'standard', engine = 'generated' } = {}) {
  const conditions = engine === 'closures' ? ['worker', 'node'] : ['node'];
  return {
    plugins: [tsc(dialect)],
    ssr: { resolve: { conditions, externalConditions: conditions } },
    test: {
      name,
      include: [include],
      exclude: ['**/node_modules/**', `**/*.${dialect === 'legacy' ? 'standard' : 'legacy'}.test.ts`],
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

export default defineConfig({
  test: {
    projects: [
      ...behaviour,
      project('types', 'apps/suite/types/*.test.ts'),
      project('command', 'apps/cli/test/*.test.ts'),
      project('documents', 'apps/compatibility/test/documents.test.ts'),
      project('choices', 'apps/compatibility/test/choices.test.ts'),
      project('copies', 'apps/compatibility/test/copies.test.ts'),
    ],
  },
});
