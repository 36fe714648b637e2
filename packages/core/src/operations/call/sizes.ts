// How large a document may be: the default of `limits.bytes`, and the heap that reading it may take.

import { DEFAULT_HEAP_SIZE } from '@objmap/internal/heap';

/** What a format says of its documents' sizes, and what the caller has said so far. */
export interface Sizes {
  /** The format's default of `limits.bytes` in the default heap. */
  readonly maxBytes: number;
  /** Up to this size, any document of the format fits the default heap. The default limit is never lower. */
  readonly safeBytes: number;
  /** The option `heapSize`. */
  readonly heapSize?: number;
  /** The option `limits.bytes`. */
  readonly givenBytes?: number;
}

/** The rest of the heap is left to the program and to the garbage collector. */
const SHARE_OF_HEAP = 7 / 8;

/** A little less than the longest string that V8 can hold, which is 512 Mi characters. */
const LONGEST_TEXT = 500 * 2 ** 20;

export function byteLimitOf({ maxBytes, safeBytes, heapSize = DEFAULT_HEAP_SIZE, givenBytes }: Sizes): number {
  const inProportion = Math.floor(maxBytes * (heapSize / DEFAULT_HEAP_SIZE));
  return givenBytes ?? Math.max(safeBytes, Math.min(inProportion, Math.max(maxBytes, LONGEST_TEXT)));
}

/** The bytes of heap that reading one document may take. A caller who sets only `limits.bytes` has judged that. */
export function heapBudgetOf({ heapSize, givenBytes }: Sizes): number {
  return (heapSize ?? (givenBytes ? Number.POSITIVE_INFINITY : DEFAULT_HEAP_SIZE)) * SHARE_OF_HEAP;
}
