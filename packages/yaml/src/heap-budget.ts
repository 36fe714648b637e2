import { LimitError } from '@objmap/core';
import type { Settings } from './options.js';

/** The default of `limits.bytes`. */
export const MAX_BYTES: number = 64 * 2 ** 20;

/** Up to this length, even the costliest document fits the default heap. docs/reference/limits.md has the measurement. */
const ALWAYS_FITS = 2 * 2 ** 20;

/** Most of Node's default heap of 4 GiB. */
const DEFAULT_HEAP_BYTES = 3.5 * 2 ** 30;

/** Adds up the memory that reading one document is expected to take, and refuses it before the heap is full. */
export class HeapBudget {
  private remaining: number;

  constructor(
    text: string,
    private readonly settings: Settings,
  ) {
    const applies = text.length > ALWAYS_FITS && settings.limits.bytes === MAX_BYTES;
    this.remaining = applies ? DEFAULT_HEAP_BYTES : Infinity;
  }

  get isUnlimited(): boolean {
    return this.remaining === Infinity;
  }

  spend(bytes: number): void {
    this.remaining -= bytes;
    if (this.remaining < 0) throw new TooManyValues(this.settings);
  }
}

/** The refusal of a document that would fill the heap. */
export class TooManyValues extends LimitError {
  constructor({ limits }: Settings, offset?: number, cause = 'this document has so many values') {
    const reason = `${cause} that reading it could fill the memory; set the option limits.bytes to read it anyway`;
    super('bytes', limits.bytes, offset === undefined ? undefined : { offset }, reason);
  }
}
