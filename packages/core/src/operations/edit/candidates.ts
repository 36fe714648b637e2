// Finds the old items that a changed item may come from, without comparing it with all of them.

import { membersOf } from './containers.js';
import type { Fingerprints } from './fingerprint.js';
import { indexesByKey } from './matching.js';

/** Up to this many pairs of changed items, all that have anything in common are compared. It takes under 0.1 s. */
const ALL_PAIRS = 100_000;

/** In longer lists, each item is compared with about this many, which keeps the time linear. */
const CANDIDATES_PER_ITEM = 16;

/** The items that have no equal in the other list, by their indexes. */
export interface Unmatched {
  readonly before: readonly unknown[];
  readonly after: readonly unknown[];
  readonly gone: readonly number[];
  readonly added: readonly number[];
}

/** An old and a new item that have something in common. */
export interface Candidate {
  readonly from: number;
  readonly to: number;
  /** How many values they share, and a half more if one of those is in no other old item. */
  readonly score: number;
  readonly differsInOneValue: boolean;
  /** False where it was tried only for its place, so that there may be rivals that were not. */
  readonly isFromIndex: boolean;
}

/** Hashes that are the same for two items that differ in one value: of all parts, and of all but each one. */
function nearHashes(parts: readonly number[]): number[] {
  // The sine scatters consecutive numbers. A collision only costs a comparison.
  const hashes = parts.map((part) => Math.round(Math.sin(part + 1) * 2 ** 32));
  const sum = hashes.reduce((total, hash) => total + hash, 0);
  return parts.length > 1 ? [sum, ...hashes.map((hash) => sum - hash)] : [sum];
}

export function findCandidates({ before, after, gone, added }: Unmatched, fingerprints: Fingerprints): Candidate[] {
  const partsOf = (item: unknown): number[] => [...membersOf(item)].map((entry) => fingerprints.ofEntry(entry));
  const oldParts = gone.map((from) => partsOf(before[from]));
  const indexOf = (keysOf: (parts: number[]) => number[]): Map<number, number[]> =>
    indexesByKey(oldParts.flatMap((parts, old) => keysOf(parts).map((key): [number, number] => [old, key])));
  const byPart = indexOf((parts) => parts);
  const byNearHash = indexOf(nearHashes);
  const budget = Math.max(CANDIDATES_PER_ITEM, ALL_PAIRS / added.length);

  const candidates: Candidate[] = [];
  let previousBest = -1;
  for (const [position, to] of added.entries()) {
    const parts = new Set(partsOf(after[to]));
    // Items with the same near hash are equally good, so two show the tie.
    const found = new Set(nearHashes([...parts]).flatMap((hash) => byNearHash.get(hash)?.slice(0, 2) ?? []));
    const rarestFirst = [...parts].map((part) => byPart.get(part) ?? []).sort((a, b) => a.length - b.length);
    for (const holders of rarestFirst) {
      if (found.size + holders.length > budget && gone.length > budget) break;
      for (const old of holders) found.add(old);
    }
    const inPlace = [previousBest + 1, previousBest + 2, position, position + gone.length - added.length];

    let bestScore = 0;
    for (const old of new Set([...inPlace, ...found])) {
      const own = oldParts[old] ?? [];
      const shared = own.filter((part) => parts.has(part));
      const score = shared.length + (shared.some((part) => byPart.get(part)?.length === 1) ? 0.5 : 0);
      if (score === 0) continue;
      const differsInOneValue = shared.length + 1 >= Math.max(own.length, parts.size);
      candidates.push({ from: gone[old] as number, to, score, differsInOneValue, isFromIndex: found.has(old) });
      if (score > bestScore) [bestScore, previousBest] = [score, old];
    }
  }
  return candidates;
}
