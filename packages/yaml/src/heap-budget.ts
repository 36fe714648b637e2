import { LimitError } from '@objmap/core';
import { heapLimitReason } from '@objmap/internal/wording';
import type { Settings } from './options.js';

/** The default of `limits.bytes`. */
export const MAX_BYTES: number = 64 * 2 ** 20;

/** Up to this length, even the costliest document fits the default heap. docs/reference/limits.md has the measurement. */
export const SAFE_BYTES: number = 2 * 2 ** 20;

/** Unlike other limits, this one is no reason for the scanner to hand a document to the library, which takes more memory. */
export class HeapLimitError extends LimitError {
  constructor(maximum: number, place?: { readonly offset: number }, cause?: string) {
    super('bytes', maximum, place, heapLimitReason(cause));
  }
}

/** Adds up the memory that reading one document is expected to take, and refuses it before the heap is full. */
export class HeapBudget {
  private remaining: number;

  constructor(
    text: string,
    private readonly settings: Settings,
  ) {
    const { heapBudget = Infinity } = settings;
    this.remaining = text.length > SAFE_BYTES ? heapBudget : Infinity;
  }

  get isUnlimited(): boolean {
    return this.remaining === Infinity;
  }

  spend(bytes: number): void {
    this.remaining -= bytes;
    if (this.remaining < 0) throw new HeapLimitError(this.settings.limits.bytes);
  }
}
