// Which item of a changed list is which of the old one.
import { isMap } from '../data/built-ins.js';
import { isObject } from '../data/record.js';
import { keyText } from '../data/text.js';
import { childrenOf } from '../data/walk.js';

/** Text that is the same for equal data, whatever the order of its keys. */
export function fingerprint(data: unknown): string {
  if (!isObject(data)) return `${typeof data}${JSON.stringify(Object.is(data, -0) ? '-0' : String(data))}`;
  if (Array.isArray(data)) return `[${data.map(fingerprint)}]`;
  const text = keyText(data);
  return text === undefined
    ? `{${[...(isMap(data) ? data : Object.entries(data))].map(fingerprint).sort()}}`
    : `<${text}>`;
}

/** Beyond this many pairs of changed items, they are paired in order and not compared. */
const MAX_COMPARISONS = 1e5;

/** Pairs changed items by how many values they share, the most alike first. */
function pairAlike(
  before: readonly unknown[],
  after: readonly unknown[],
  gone: Set<number>,
  sources: (number | undefined)[],
): void {
  const fresh = [...sources.keys()].filter((to) => sources[to] === undefined);
  const partsOf = (item: unknown): string[] => childrenOf(item).map(fingerprint);
  const pairs: [shared: number, from: number, to: number][] = [];
  const olds =
    gone.size * fresh.length > MAX_COMPARISONS
      ? []
      : [...gone].map((from) => [from, new Set(partsOf(before[from]))] as const);
  for (const to of olds.length ? fresh : []) {
    const parts = partsOf(after[to]);
    for (const [from, old] of olds) pairs.push([parts.filter((part) => old.has(part)).length, from, to]);
  }
  pairs.sort((a, b) => b[0] - a[0] || Math.abs(a[1] - a[2]) - Math.abs(b[1] - b[2]));
  for (const [shared, from, to] of pairs)
    if (shared && sources[to] === undefined && gone.delete(from)) sources[to] = from;
  // What shares nothing is the same item only if it stands in the same place.
  for (const to of fresh) {
    const from = to ? (sources[to - 1] ?? Number.NaN) + 1 : 0;
    if (sources[to] === undefined && gone.delete(from)) sources[to] = from;
  }
}

/** For each item of `after`, the index in `before` that it comes from, if any. */
export function align(before: readonly unknown[], after: readonly unknown[]): (number | undefined)[] {
  const [olds, news] = [before.map(fingerprint), after.map(fingerprint)];
  const gone = new Set(before.keys());
  const sources: (number | undefined)[] = after.map(() => undefined);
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
  pairAlike(before, after, gone, sources);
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
