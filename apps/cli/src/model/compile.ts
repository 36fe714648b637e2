// SWC is the compiler here because it has both dialects of decorators and `emitDecoratorMetadata`, which esbuild lacks.
// Its WebAssembly build needs no install script and no binary for the platform.

import { printable } from '@objmap/internal/printable';
import swc from '@swc/wasm';
import { UsageError } from '../usage-error.js';
import { tsconfigOf } from './tsconfig.js';

/** Strips a file's types and lowers its decorators as its tsconfig says. Imports and exports are left as they are. */
export function compile(source: string, filename: string): string {
  const options = tsconfigOf(filename)?.config.compilerOptions ?? {};
  const legacy = options.experimentalDecorators === true;
  const isOldTarget = /^es([356]|201\d|202[01])$/i.test(options.target ?? '');
  const isTypeScript = /\.[cm]?tsx?$/.test(filename);
  const parser = isTypeScript
    ? ({ syntax: 'typescript', decorators: true, tsx: filename.endsWith('x') } as const)
    : ({ syntax: 'ecmascript', decorators: true, autoAccessors: true } as const);
  const transform = {
    ...(legacy ? { legacyDecorator: true } : { decoratorVersion: '2023-11' as const }),
    decoratorMetadata: legacy && options.emitDecoratorMetadata === true,
    useDefineForClassFields: options.useDefineForClassFields ?? !isOldTarget,
    verbatimModuleSyntax: options.verbatimModuleSyntax === true,
  };
  try {
    return swc.transformSync(source, {
      filename,
      isModule: 'unknown',
      jsc: {
        target: 'es2022',
        keepClassNames: true,
        parser,
        transform,
      },
    }).code;
  } catch (thrown) {
    // SWC throws a string: an excerpt of the source, and then its own chain of causes.
    const [excerpt = ''] = String(thrown).split('\nCaused by:');
    throw new UsageError(`cannot compile ${printable(filename)}\n${excerpt.trimEnd()}`);
  }
}
