import { fileURLToPath } from 'node:url';
import ts from 'ts6';
import { defineConfig } from 'vitest/config';

type Dialect = 'standard' | 'legacy';
type Engine = 'generated' | 'closures';

const source = (path: string) => fileURLToPath(new URL(`packages/${path}.ts`, import.meta.url));

/** Vite cannot lower standard decorators, so tests go through tsc's own emit, as most users' code does. */
function tsc(dialect: Dialect) {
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
    enforce: 'pre' as const,
    transform(code: string, fileName: string) {
      if (!fileName.endsWith('.ts') || !/^[^*/\n]*(?<![\w'"`])@[a-z]/im.test(code)) return null;
      const { outputText, sourceMapText } = ts.transpileModule(code, { fileName, compilerOptions });
      return { code: outputText, map: sourceMapText };
    },
  };
}

/** Tests run on the sources. The engine is picked as a bundler picks it: by the entry that stands for the core. */
function project(name: string, dialect: Dialect, engine: Engine, include: string[], exclude: string[] = []) {
  const entry = engine === 'generated' ? 'node' : 'index';
  const alias = [
    { find: /^@objmap\/core$/, replacement: source(`core/src/${entry}`) },
    { find: /^@objmap\/core\/codec$/, replacement: source(`core/src/codec/${entry}`) },
    { find: /^@objmap\/(\w+)\/(\w+)$/, replacement: source('$1/src/$2/index') },
    { find: /^@objmap\/(\w+)$/, replacement: source('$1/src/index') },
  ];
  return {
    plugins: [tsc(dialect)],
    resolve: { alias },
    test: {
      name,
      include,
      exclude: ['**/node_modules/**', '**/dist/**', ...exclude],
      provide: { dialect, engine },
      isolate: false,
      testTimeout: 60_000,
    },
  };
}

const behaviour = 'apps/suite/behaviour/**/*.test.ts';
const nest = 'packages/nest/**/*.test.ts';

export default defineConfig({
  test: {
    projects: [
      project(
        'unit',
        'standard',
        'generated',
        ['{packages,apps}/**/*.test.ts'],
        [behaviour, nest, 'apps/e2e/slow/**', 'apps/compatibility/test/**'],
      ),
      // Nest needs legacy decorators and their metadata.
      project('nest', 'legacy', 'generated', [nest]),
      ...(['standard', 'legacy'] as const).flatMap((dialect) =>
        (['generated', 'closures'] as const).map((engine) =>
          project(
            `${dialect}-${engine}`,
            dialect,
            engine,
            [behaviour],
            [`**/*.${dialect === 'legacy' ? 'standard' : 'legacy'}.test.ts`],
          ),
        ),
      ),
    ],
  },
});
