// Which item of a changed list is which of the old one.

import { isObject } from '@objmap/internal/plain-object';
import { isContainer } from './containers.js';
import { guessChanged } from './guess.js';
import { indexesByKey, matchEqual, type Sources } from './matching.js';
import type { KnownValues } from './old-value.js';
import type { Tracker } from './tracker.js';

/** How the items of two lists correspond. */
export interface Alignment {
  readonly sources: Sources;
  /** The new items whose match had an equally good rival. */
  readonly contested: ReadonlySet<number>;
}

/** Matches items by identity where it is known, then by equal values, and the rest by likeness and place. */
export function align(
  before: readonly unknown[],
  after: readonly unknown[],
  tracker: Tracker,
  known: KnownValues,
): Alignment {
  const keyOf = (item: unknown): unknown => known.get(tracker.identityOf(item)) ?? tracker.fingerprints.of(item);
  const [oldKeys, newKeys] = [before.map(keyOf), after.map(keyOf)];
  const sources = matchEqual(oldKeys, newKeys);
  const taken = new Set(sources);
  const gone = [...before.keys()].filter((from) => !taken.has(from) && !isObject(oldKeys[from]));
  // Where identities are known, a new object takes the place of no scalar.
  const takesObjects = known.size === 0 || gone.some((from) => isContainer(before[from]));
  const mayHaveChanged = (to: number): boolean => !isObject(newKeys[to]) && (takesObjects || !isContainer(after[to]));
  const added = [...after.keys()].filter((to) => sources[to] === undefined && mayHaveChanged(to));
  const contested = guessChanged({ before, after, gone, added }, sources, tracker.fingerprints);

  // Of several equal items, it is not known which has come, gone or changed.
  const goneByKey = indexesByKey(gone.map((from) => [from, oldKeys[from]]));
  const addedKeys = new Set(added.map((to) => newKeys[to]));
  const matchedKeys = new Set([...taken].map((from) => oldKeys[from ?? -1]).filter((key) => goneByKey.has(key)));
  const hasTwin = (key: unknown): boolean =>
    addedKeys.has(key) || matchedKeys.has(key) || (goneByKey.get(key)?.length ?? 0) > 1;
  for (const [to, from] of sources.entries()) if (from !== undefined && hasTwin(oldKeys[from])) contested.add(to);
  return { sources, contested };
}
