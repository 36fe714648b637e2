import type { Edit } from '@objmap/core/codec';
import type { Trail } from './locator.js';

/** An edit that writes a value. */
export type WritingEdit = Extract<Edit, { op: 'set' | 'insert' }>;

/** What the document was read as at the end of a path. Undefined for the root. */
export function dataAt({ path, parents }: Trail): unknown {
  return (parents?.at(-1) as Record<string | number, unknown> | undefined)?.[path.at(-1) as string | number];
}
