import { CLOSE_LIST, CLOSE_OBJECT, END, OPEN_LIST, OPEN_OBJECT, tokenize } from './tokens.js';

// In a text with one bracket too few or too many, the indentation shows which. The first pair of brackets whose lines
// are indented differently is not the pair that the writer meant.

/** A bracket, and the indentation of the line that it is on. */
interface Bracket {
  readonly offset: number;
  readonly indent: number;
}

/** The offset of the opening bracket whose partner is missing, if the indentation shows it. */
export function findUnclosed(text: string): number | undefined {
  for (const [opening, closing] of pairsOf(text)) {
    if (closing.indent < opening.indent) return opening.offset;
  }
  return undefined;
}

/** The offset of the closing bracket that is one too many, if the indentation shows it. */
export function findSurplus(text: string): number | undefined {
  for (const [opening, closing] of pairsOf(text)) {
    if (closing.indent > opening.indent) return closing.offset;
  }
  return undefined;
}

/** The pairs of brackets in the first document, in the order in which they close. */
function* pairsOf(text: string): Generator<[opening: Bracket, closing: Bracket]> {
  const tokens = tokenize(text);
  const open: Bracket[] = [];
  let indent = 0;
  let previousEnd = 0;
  for (let kind = tokens.next(); kind !== END; kind = tokens.next()) {
    const gap = text.slice(previousEnd, tokens.start);
    const lineStart = gap.lastIndexOf('\n') + 1;
    if (lineStart > 0 || previousEnd === 0) indent = gap.length - lineStart;
    previousEnd = tokens.end;

    if (kind === OPEN_LIST || kind === OPEN_OBJECT) open.push({ offset: tokens.start, indent });
    else if (kind === CLOSE_LIST || kind === CLOSE_OBJECT) {
      const opening = open.pop();
      if (opening) yield [opening, { offset: tokens.start, indent }];
      if (open.length === 0) return;
    }
  }
}
