import { ENTITY_BUDGET } from '../syntax/entities.js';
import { LONG, REPETITION_BUDGET } from '../syntax/repetition.js';

/** Bytes of heap in V8, rounded up, for the tree, its nodes and the data. `npm run bench:limits -- xml` checks them. */
const COST = {
  /** The text, and the strings in it. */
  character: 8,
  element: 1000,
  attribute: 500,
  /** The parser builds a string from a piece for each reference, carriage return, or line break in an attribute. */
  piece: 80,
  /** A character that an entity stands for, or that a key repeats from a URI. */
  added: 6,
};

/** The cost of an element or an attribute has room for a key with a URI of this length. */
const USUAL_URI_LENGTH = 64;

/** The length of the longest namespace URI. One with a reference in it may have any. */
function longestUriIn(text: string): number {
  let longest = 0;
  for (const [, double, single] of text.matchAll(/\sxmlns(?::[^\s=]*)?\s*=\s*(?:"([^"<]*)|'([^'<]*))/g)) {
    const uri = double ?? single ?? '';
    longest = Math.max(longest, /&(?!amp;)/.test(uri) ? Infinity : uri.length);
  }
  return longest;
}

/** The bytes of heap that reading a text takes, at most. It stops counting once it has passed `budget`. */
export function estimateHeap(text: string, budget: number): number {
  const longestUri = longestUriIn(text);
  const perName = Math.max(Math.min(longestUri, LONG) - USUAL_URI_LENGTH, 0) * COST.added;
  let total = text.length * COST.character;
  if (longestUri > LONG) total += REPETITION_BUDGET * COST.added;
  if (text.includes('<!ENTITY')) total += (ENTITY_BUDGET.least + ENTITY_BUDGET.timesLength * text.length) * COST.added;
  for (let at = 0; at < text.length && total <= budget; at++) {
    const character = text[at] as string;
    if (character === '<' && text[at + 1] !== '/') total += COST.element + perName;
    else if (character === '=') total += COST.attribute + perName;
    else if (character === '&' || character < ' ') total += COST.piece;
  }
  return total;
}
