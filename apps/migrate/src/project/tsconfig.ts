import { getOrCreate } from '@objmap/internal/maps';
import { getCompilerOptionsFromTsConfig, type ts } from 'ts-morph';
import { UsageError } from '../usage-error.js';
import { nearestFile } from './nearest-file.js';

const optionsByFile = new Map<string, ts.CompilerOptions>();

/** The compiler options for a folder's files. A base configuration that is not installed is ignored. */
export function compilerOptionsOf(folder: string): ts.CompilerOptions {
  const file = nearestFile(folder, 'tsconfig.json', 'tsconfig.base.json');
  if (!file) return {};
  return getOrCreate(optionsByFile, file, () => {
    try {
      return getCompilerOptionsFromTsConfig(file).options;
    } catch (error) {
      throw new UsageError(`cannot read ${file}: ${(error as Error).message}`);
    }
  });
}

/** Compilers differ in their default. Code that is printed for strict null checks also compiles without them. */
export function hasStrictNulls(options: ts.CompilerOptions): boolean {
  return options.strictNullChecks ?? options.strict ?? true;
}
