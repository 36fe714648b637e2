import ts from 'ts6';

export type Dialect = 'standard' | 'legacy';

/** Vite cannot lower standard decorators, so tests go through tsc's own emit, as most users' code does. */
export function tsc(dialect: Dialect) {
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
