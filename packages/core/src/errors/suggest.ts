import { quote } from './issue.js';

const fold = (word: string): string => word.toLowerCase().replace(/[-_ ]/g, '');

/** True when at most `edits` insertions, deletions, changes or swaps make one word the other. */
function within(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (!edits || Math.abs(a.length - b.length) > edits) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const rest = (x: number, y: number): boolean => within(a.slice(same + x), b.slice(same + y), edits - 1);
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || (a[same] === b[same + 1] && a[same + 1] === b[same] && rest(2, 2));
}

/** The candidate that differs from `word` only by letter case, separators or a typo. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const folded = fold(word);
  const others = [...candidates].filter((candidate) => candidate !== word);
  for (let edits = 0; edits <= Math.min(2, folded.length / 3); edits++) {
    const found = others.find((candidate) => within(folded, fold(candidate), edits));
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
