// Matching the items of a list takes about 500 bytes for each. Of a very long list, only the changed part is matched.

import type { OldValue } from './old-value.js';

/** How many items must be unchanged at the two ends together. In a shorter list, all items are matched. */
const MANY_ITEMS = 100_000;

/** The part of a list from its first changed item to its last. */
export interface Stretch {
  /** The number of items before it. */
  readonly start: number;
  /** Where it ends in the old list, and in the new one. */
  readonly oldEnd: number;
  readonly newEnd: number;
}

/** Undefined unless both are very long lists with the same items at their ends, and no identity has to be followed. */
export function changedStretch(
  { data: before, raw, document: { tracker } }: OldValue,
  after: unknown,
): Stretch | undefined {
  if (!Array.isArray(before) || !Array.isArray(raw) || !Array.isArray(after)) return undefined;
  const shorter = Math.min(before.length, after.length);
  if (shorter < MANY_ITEMS || before.length !== raw.length || tracker.origins.size > 0) return undefined;

  let atStart = 0;
  while (atStart < shorter && tracker.areEqual(before[atStart], after[atStart])) atStart++;
  let atEnd = 0;
  while (atStart + atEnd < shorter && tracker.areEqual(before.at(-1 - atEnd), after.at(-1 - atEnd))) atEnd++;
  if (atStart + atEnd < MANY_ITEMS) return undefined;

  // One unchanged item on each side stays in. If it equals a changed one, the match is a guess, and the user is told.
  const [start, rest] = [Math.max(atStart - 1, 0), Math.max(atEnd - 1, 0)];
  return { start, oldEnd: before.length - rest, newEnd: after.length - rest };
}
