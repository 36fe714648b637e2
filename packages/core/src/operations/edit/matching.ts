// The parts of matching two lists that know nothing of their items.

import { addToGroup } from '@objmap/internal/maps';

/** For each new item, the index of the old item that it comes from, if any. */
export type Sources = (number | undefined)[];

/** The indexes of the items that have each key, in order. */
export function indexesByKey<T>(keys: Iterable<[index: number, key: T]>): Map<T, number[]> {
  const groups = new Map<T, number[]>();
  for (const [index, key] of keys) addToGroup(groups, key, index);
  return groups;
}

/** Pairs the items whose keys are the same. */
export function matchEqual(oldKeys: readonly unknown[], newKeys: readonly unknown[]): Sources {
  const free = new Set(oldKeys.keys());
  const sources: Sources = newKeys.map(() => undefined);
  const take = (from: number, to: number): boolean => {
    const matches = to in newKeys && sources[to] === undefined && oldKeys[from] === newKeys[to] && free.delete(from);
    if (matches) sources[to] = from;
    return matches;
  };
  // The common start and end come first, so that equal items stay where they are.
  let start = 0;
  while (take(start, start)) start++;
  let fromEnd = 1;
  while (take(oldKeys.length - fromEnd, newKeys.length - fromEnd)) fromEnd++;
  if (oldKeys.length === newKeys.length) for (const index of newKeys.keys()) take(index, index);

  const unused = indexesByKey([...free].reverse().map((from) => [from, oldKeys[from]]));
  return sources.map((from, to) => from ?? unused.get(newKeys[to])?.pop());
}

/** The most old items that can stay in place: the longest increasing subsequence of `sources`. */
export function staying(sources: Sources): Set<number | undefined> {
  const ends: number[] = [];
  const previous = new Map<number, number | undefined>();
  for (const from of sources) {
    if (from === undefined) continue;
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] as number) < from) low = middle + 1;
      else high = middle;
    }
    previous.set(from, ends[low - 1]);
    ends[low] = from;
  }
  const run = new Set<number>();
  for (let from = ends.at(-1); from !== undefined; from = previous.get(from)) run.add(from);
  return run;
}
