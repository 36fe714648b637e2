// Pairs the items that have changed. A wrong guess gives an item the comments and unmapped keys of another, so an item
// is taken to have moved only if it differs in a single value, and one that has nothing in common only if it is in place.

import { addToGroup } from '@objmap/internal/maps';
import { type Candidate, findCandidates, type Unmatched } from './candidates.js';
import type { Fingerprints } from './fingerprint.js';
import { indexesByKey, type Sources, staying } from './matching.js';

/** For each place in a list, how many of the items that stay come before it. Items with the same count share a gap. */
function gapsOf(indexes: Sources, stay: ReadonlySet<number | undefined>): number[] {
  let gap = 0;
  return indexes.map((index) => (stay.has(index) ? gap++ : gap));
}

function groupBy(candidates: readonly Candidate[], side: 'from' | 'to'): Map<number, Candidate[]> {
  const groups = new Map<number, Candidate[]>();
  for (const candidate of candidates) addToGroup(groups, candidate[side], candidate);
  return groups;
}

/** Adds its guesses to `sources`. Returns the new items whose match had an equally good rival. */
export function guessChanged(unmatched: Unmatched, sources: Sources, fingerprints: Fingerprints): Set<number> {
  const { before, gone, added } = unmatched;
  const stay = staying(sources);
  const [oldGaps, newGaps] = [gapsOf([...before.keys()], stay), gapsOf(sources, stay)];
  const distance = ({ from, to }: Candidate): number => Math.abs(from - to);
  const candidates = findCandidates(unmatched, fingerprints)
    .filter(({ from, to, differsInOneValue }) => differsInOneValue || oldGaps[from] === newGaps[to])
    .sort((a, b) => b.score - a.score || distance(a) - distance(b));
  const [ofOld, ofNew] = [groupBy(candidates, 'from'), groupBy(candidates, 'to')];
  const free = new Set(gone);
  const chosen = new Map<number, Candidate>();
  const choose = (candidate: Candidate): void => {
    if (sources[candidate.to] !== undefined || !free.delete(candidate.from)) return;
    sources[candidate.to] = candidate.from;
    chosen.set(candidate.to, candidate);
  };

  // The best matches go first, unless the new item has another that is just as good.
  const ties = indexesByKey(candidates.map(({ from, to, score }) => [from, `${to} ${score}`]));
  for (const candidate of candidates) {
    if (ties.get(`${candidate.to} ${candidate.score}`)?.length === 1) choose(candidate);
  }

  // The rest go by their order, in each gap that has as many old items as new ones.
  const unpaired = added.filter((to) => sources[to] === undefined);
  const oldByGap = indexesByKey([...free].map((from) => [from, oldGaps[from]]));
  for (const [gap, newItems] of indexesByKey(unpaired.map((to) => [to, newGaps[to]]))) {
    const oldItems = oldByGap.get(gap);
    if (oldItems?.length !== newItems.length) continue;
    for (const [index, to] of newItems.entries()) {
      choose({ from: oldItems[index] as number, to, score: 0, differsInOneValue: false, isFromIndex: true });
    }
  }

  // A tie is over once the rivals are taken. If a counter rises in every item, that frees one item after another.
  for (const to of [...unpaired, ...[...unpaired].reverse()]) {
    const [only, rival] = ofNew.get(to)?.filter(({ from, score }) => free.has(from) && !Number.isInteger(score)) ?? [];
    if (only && !rival) choose(only);
  }

  const scores = new Map([...chosen.values()].map(({ from, score }) => [from, score]));
  const isContested = ({ from, to, score, isFromIndex }: Candidate): boolean => {
    const isRival = (other: Candidate, ownMatch = 0): boolean => other.score >= Math.max(score, ownMatch);
    const oldRival = ofNew.get(to)?.some((other) => other.from !== from && isRival(other, scores.get(other.from)));
    const newRival = ofOld.get(from)?.some((other) => other.to !== to && isRival(other, chosen.get(other.to)?.score));
    return Boolean(oldRival || newRival) || !isFromIndex;
  };
  return new Set([...chosen.values()].filter(isContested).map(({ to }) => to));
}
