// Copied to the root of the temporary project, where the packed packages are installed.
import ts from 'ts6';
import { defineConfig } from 'vitest/config';

/** Vite cannot lower standard decorators, so tests go through tsc's emit. */
function tsc(dialect) {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    strict: true,
    sourceMap: true,
    experimentalDecorators: dialect === 'legacy',
    emitDecoratorMetadata: dialect === 'legacy',
  };
  return {
    name: 'tsc',
    enforce: 'pre',
    transform(code, fileName) {
      if (!fileName.endsWith('.ts') || !/^[^*/\n]*(?<![\w'"`])@[a-z]/im.test(code)) return null;
      const { outputText, sourceMapText } = ts.transpileModule(code, { fileName, compilerOptions });
      return { code: outputText, map: sourceMapText };
    },
  };
}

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
