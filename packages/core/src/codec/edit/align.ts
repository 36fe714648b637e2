// Which item of a changed list is which of the old one.

import { childrenOf } from '../../data/walk.js';
import { fingerprint } from './fingerprint.js';

/** Beyond this many pairs of changed items, they are not compared. */
const MAX_COMPARISONS = 1e5;

type Sources = (number | undefined)[];

/** For each place in a list, how many of the items that stay come before it. */
function gapsOf(indexes: readonly (number | undefined)[], stay: ReadonlySet<number | undefined>): number[] {
  let gap = 0;
  return indexes.map((index) => (stay.has(index) ? gap++ : gap));
}

/**
 * Pairs changed items, which is a guess. A wrong one gives an item the comments and unmapped keys of another, so an item
 * is taken to have moved only if it differs in a single value, and one that has nothing in common only if it is in place.
 */
function pairChanged(before: readonly unknown[], after: readonly unknown[], gone: Set<number>, sources: Sources): void {
  const stay = staying(sources);
  const [oldGaps, newGaps] = [gapsOf([...before.keys()], stay), gapsOf(sources, stay)];
  const fresh = (): number[] => [...sources.keys()].filter((to) => sources[to] === undefined);
  const partsOf = (item: unknown): string[] => childrenOf(item).map(fingerprint);
  const compared = gone.size * fresh().length > MAX_COMPARISONS ? [] : [...gone];
  const olds = compared.map((from) => [from, new Set(partsOf(before[from]))] as const);
  const pairs: [shared: number, from: number, to: number][] = [];
  for (const to of olds.length ? fresh() : []) {
    const parts = partsOf(after[to]);
    for (const [from, old] of olds) {
      const shared = parts.filter((part) => old.has(part)).length;
      const near = oldGaps[from] === newGaps[to] || shared + 1 >= Math.max(old.size, parts.length);
      if (shared && near) pairs.push([shared, from, to]);
    }
  }
  pairs.sort((a, b) => b[0] - a[0] || Math.abs(a[1] - a[2]) - Math.abs(b[1] - b[2]));
  const rivals = countBy(pairs.map(([shared, , to]) => `${shared} ${to}`));
  for (const [shared, from, to] of pairs) {
    if (rivals.get(`${shared} ${to}`) === 1 && sources[to] === undefined && gone.delete(from)) sources[to] = from;
  }

  // The rest go by their order, between neighbours that have as many old items as new ones between them.
  const left = new Map<unknown, number[]>();
  for (const from of [...gone].reverse()) left.get(oldGaps[from])?.push(from) ?? left.set(oldGaps[from], [from]);
  const wanted = countBy(fresh().map((to) => newGaps[to]));
  for (const [gap, items] of left) if (items.length !== wanted.get(gap)) left.delete(gap);
  for (const to of fresh()) sources[to] = left.get(newGaps[to])?.pop();
}

function countBy(keys: readonly unknown[]): Map<unknown, number> {
  const counts = new Map<unknown, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** For each item of `after`, the index in `before` that it comes from, if any. */
export function align(before: readonly unknown[], after: readonly unknown[]): Sources {
  const [olds, news] = [before.map(fingerprint), after.map(fingerprint)];
  const gone = new Set(before.keys());
  const sources: Sources = after.map(() => undefined);
  const take = (from: number, to: number): boolean => {
    const free = to in news && sources[to] === undefined && olds[from] === news[to] && gone.delete(from);
    if (free) sources[to] = from;
    return free;
  };
  // The common start and end first, so that equal items stay where they are.
  for (let at = 0; take(at, at); at++);
  for (let back = 1; take(olds.length - back, news.length - back); back++);
  if (olds.length === news.length) for (const at of news.keys()) take(at, at);
  const unused = new Map<unknown, number[]>();
  for (const from of [...gone].reverse()) unused.get(olds[from])?.push(from) ?? unused.set(olds[from], [from]);
  for (const [to, print] of news.entries()) if (sources[to] === undefined) take(unused.get(print)?.pop() ?? -1, to);
  pairChanged(before, after, gone, sources);
  return sources;
}

/** The most old items that can stay in place: the longest rising run among `sources`. */
export function staying(sources: readonly (number | undefined)[]): Set<number> {
  const ends: number[] = [];
  const previous = new Map<number | undefined, number | undefined>();
  for (const from of sources) {
    if (from === undefined) continue;
    let at = 0;
    for (let high = ends.length; at < high; ) {
      const middle = (at + high) >> 1;
      if ((ends[middle] as number) < from) at = middle + 1;
      else high = middle;
    }
    previous.set(from, ends[at - 1]);
    ends[at] = from;
  }
  const run = new Set<number>();
  for (let from = ends.at(-1); from !== undefined; from = previous.get(from)) run.add(from);
  return run;
}
