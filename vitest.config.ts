import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { type Dialect, tsc } from './vitest.tsc.js';

type Engine = 'generated' | 'closures';

const source = (path: string) => fileURLToPath(new URL(`${path}.ts`, import.meta.url));

/** Tests run on the sources. The engine is picked as a bundler picks it: by the entry that stands for the core. */
function project(name: string, dialect: Dialect, engine: Engine, include: string[], exclude: string[] = []) {
  const entry = engine === 'generated' ? 'node' : 'index';
  const alias = [
    { find: /^@objmap\/core$/, replacement: source(`packages/core/src/${entry}`) },
    { find: /^@objmap\/core\/codec$/, replacement: source(`packages/core/src/codec/${entry}`) },
    { find: /^@objmap\/internal\/(.+)$/, replacement: source('internal/src/$1') },
    { find: /^@objmap\/(\w+)\/(\w+)$/, replacement: source('packages/$1/src/$2/index') },
    { find: /^@objmap\/(\w+)$/, replacement: source('packages/$1/src/index') },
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

/** The same on the built modules that bundlers take, in which the build has shortened the internal names. */
function onBuiltModules({ resolve, ...rest }: ReturnType<typeof project>) {
  const alias = resolve.alias.map(({ find, replacement }) => ({
    find,
    replacement: replacement.replace(/(packages[\\/][^\\/]+[\\/])src(.*)\.ts$/, '$1dist$2.js'),
  }));
  return { ...rest, resolve: { alias } };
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
        ['{packages,internal,apps}/**/*.test.ts'],
        [behaviour, nest, 'apps/e2e/slow/**', 'apps/compatibility/test/**'],
      ),
      // Nest needs legacy decorators and their metadata.
      project('nest', 'legacy', 'generated', [nest]),
      onBuiltModules(project('built-modules', 'standard', 'generated', [behaviour], ['**/*.legacy.test.ts'])),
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
