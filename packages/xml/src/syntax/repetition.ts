// A document spells a namespace's URI once, but its data may need it for every name in it, as in the key `{uri}x`.
// In the same way, data spells a list's key once, and a document has it in every item.

import { LimitError } from '@objmap/core';

/** A name or a URI up to this length may be repeated freely. No vocabulary in common use has a longer one. */
export const LONG = 256;

export const isLong = (text: string): boolean => text.length > LONG;

/** In characters, for one document. */
export const REPETITION_BUDGET = 20_000_000;

/** A key is copied and compared far more often than a value. */
const KEY_WEIGHT = 8;

/** A URI that many items share takes no memory, until another format writes it for each. */
const SHARED_WEIGHT = 1 / 25;

/** Bounds how much text the long names and URIs of one document are repeated into. */
export class Repetition {
  private spent = 0;
  /** A union reads a part several times, and each is to count once. */
  private counted: WeakSet<object> | undefined;

  /** A program that gives `heapSize` wants even that to be cheap, so there a shared URI counts in full. */
  constructor(private readonly heapSize?: number) {}

  /** `part` is the element or attribute that needs `length` more characters. */
  count(part: object, length: number): void {
    this.counted ??= new WeakSet();
    if (this.counted.has(part)) return;
    this.counted.add(part);
    this.spend(length);
  }

  spend(length: number): void {
    this.spent += length;
    if (this.spent <= REPETITION_BUDGET) return;
    const reason = `long names or namespace declarations would be repeated too often; shorten them, or give the namespaces prefixes in XML's option namespaces`;
    throw new LimitError('bytes', REPETITION_BUDGET, undefined, reason);
  }

  countShared(part: object, length: number): void {
    this.count(part, this.heapSize ? length : length * SHARED_WEIGHT);
  }

  countKey(part: object, length: number): void {
    this.count(part, length * KEY_WEIGHT);
  }
}
