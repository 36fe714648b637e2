import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Project, ts } from 'ts-morph';
import { compilerOptionsOf, hasStrictNulls } from './tsconfig.js';

/** The module that the printed code imports. */
export const CORE = '@objmap/core';

const RESOLUTION = { module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler };

/** A class with an unresolved base lacks its members, and those errors would hide the ones that a new base adds. */
const MAPPED_TYPES = "declare module '@nestjs/swagger'; declare module '@nestjs/mapped-types';";

/**
 * Finds a module among the project's own sources. Installed packages stay unresolved, so the result is the same whether
 * or not they are there. objmap's declarations are those that are installed beside this command.
 */
function resolve(name: string, importer: string, host: ts.ModuleResolutionHost): ts.ResolvedModule | undefined {
  if (name === CORE) return ts.resolveModuleName(name, fileURLToPath(import.meta.url), RESOLUTION, host).resolvedModule;
  const options = { ...compilerOptionsOf(dirname(importer)), ...RESOLUTION, allowJs: false };
  const found = ts.resolveModuleName(name, importer, options, host).resolvedModule;
  if (!found || !/\.[cm]?tsx?$/.test(found.resolvedFileName)) return undefined;
  const isInstalled = !name.startsWith('.') && found.resolvedFileName.includes('/node_modules/');
  return isInstalled ? undefined : { ...found, isExternalLibraryImport: false };
}

/** A compiler for these texts, by path, under the options of `folder`. It is never asked to save a file. */
export function createCompiler(folder: string, texts: ReadonlyMap<string, string>): Project {
  const options = compilerOptionsOf(folder);
  const project = new Project({
    compilerOptions: {
      ...options,
      strict: options.strict ?? false,
      strictNullChecks: hasStrictNulls(options),
      target: Math.max(options.target ?? 0, ts.ScriptTarget.ES2021),
      lib: ['lib.esnext.d.ts'],
      types: [],
      experimentalDecorators: true,
      importHelpers: false,
      skipLibCheck: true,
    },
    resolutionHost: (host) => ({
      resolveModuleNames: (names, importer) => names.map((name) => resolve(name, importer, host)),
    }),
  });
  for (const [path, text] of texts) project.createSourceFile(path, text, { overwrite: true });
  project.createSourceFile(join(folder, 'objmap-migrate.d.ts'), MAPPED_TYPES, { overwrite: true });
  return project;
}
