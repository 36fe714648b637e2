import { SourceScalar } from '../data/source-scalar.js';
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
