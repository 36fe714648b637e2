import { SourceScalar, sourceOf, untypedValue } from '../data/source-scalar.js';
import type { Key } from '../data/walk.js';
import type { Run } from './run.js';

/** The data itself, unless it is a number that the format may have rounded: then its exact value. */
export function exactValue(data: unknown, run: Run, parent: object | undefined, key: Key | undefined): unknown {
  if (typeof data !== 'number' || Math.abs(data) <= Number.MAX_SAFE_INTEGER) return data;
  if (!run.document?.loadExactNumbers || parent === undefined || key === undefined) return data;
  run.document.loadExactNumbers();
  const exact: unknown = Reflect.get(parent, key);
  return typeof exact === 'bigint' || exact instanceof SourceScalar ? exact : data;
}

/**
 * The texts that a number may have had. There are several only where a hook has moved or made it, and its data held
 * the same double in another spelling. Where none is known, it is the text that JavaScript prints.
 */
export function numberTexts(data: unknown, run: Run, parent: object | undefined, key: Key | undefined): string[] {
  return run.document?.textsOf?.(data, run, parent, key) ?? [sourceOf(data) ?? String(untypedValue(data))];
}
