import { quote } from '@objmap/internal/wording';

const normalize = (word: string): string => word.toLowerCase().replace(/[-_ @]/g, '');

// A typo is at most two edits, and at most one for every three letters. More would suggest unrelated short words.
const MAX_EDITS = 2;
const LETTERS_PER_EDIT = 3;

/** True when at most `edits` insertions, deletions, changes or swaps make one word the other. */
function isWithin(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const matchesAfter = (skipInA: number, skipInB: number): boolean =>
    isWithin(a.slice(same + skipInA), b.slice(same + skipInB), edits - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return matchesAfter(1, 1) || matchesAfter(1, 0) || matchesAfter(0, 1) || (isSwap && matchesAfter(2, 2));
}

/** The candidate that differs from `word` only by letter case, separators or a typo. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = normalize(word);
  const others = [...candidates].filter((candidate) => candidate !== word);
  const maxEdits = Math.min(MAX_EDITS, wanted.length / LETTERS_PER_EDIT);
  for (let edits = 0; edits <= maxEdits; edits++) {
    const found = others.find((candidate) => isWithin(wanted, normalize(candidate), edits));
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The end of a message about a missing key, which names a key of the data that is much like it. */
export function suggestKey(missing: string, present: Iterable<string>): string {
  const near = nearest(missing, present);
  return near === undefined ? '' : `; the data has ${quote(near)}: did you mean ${quote(missing)}?`;
}

/** The end of a message that offers the nearest candidate, or nothing. */
export function suggest(word: string, candidates: Iterable<string>): string {
  const near = nearest(word, candidates);
  return near === undefined ? '' : `; did you mean ${quote(near)}?`;
}
