import { LimitError } from '@objmap/core';
import { DEFAULT_HEAP_SIZE, heapLimitReason, uncheckedBytes } from '@objmap/internal/heap';
import type { Settings } from './options.js';

/** The default of `limits.bytes`. */
export const MAX_BYTES: number = 64 * 2 ** 20;

/** Up to this length, even the costliest document fits the default heap. docs/reference/limits.md has the measurement. */
export const SAFE_BYTES: number = 2 * 2 ** 20;

/** Unlike other limits, this one is no reason for the scanner to hand a document to the library, which takes more memory. */
export class HeapLimitError extends LimitError {
  constructor(
    { limits, givenHeapSize }: Settings,
    place?: { readonly offset: number },
    cause = 'this document has so many values that reading it',
  ) {
    super('bytes', limits.bytes, place, heapLimitReason(cause, givenHeapSize !== undefined));
  }
}

/** The bytes of heap that aliases may expand to. In the default heap, `limits.aliasNodes` is enough of a bound. */
export function aliasBudgetOf({ givenHeapSize = Infinity, heapBudget = Infinity }: Settings): number {
  return givenHeapSize < DEFAULT_HEAP_SIZE ? heapBudget : Infinity;
}

/** Adds up the memory that reading one document is expected to take, and refuses it before the heap is full. */
export class HeapBudget {
  private remaining: number;

  constructor(
    text: string,
    private readonly settings: Settings,
  ) {
    const { heapBudget = Infinity } = settings;
    this.remaining = text.length > uncheckedBytes(SAFE_BYTES, settings.givenHeapSize) ? heapBudget : Infinity;
  }

  get isUnlimited(): boolean {
    return this.remaining === Infinity;
  }

  spend(bytes: number): void {
    this.remaining -= bytes;
    if (this.remaining < 0) throw new HeapLimitError(this.settings);
  }
}
