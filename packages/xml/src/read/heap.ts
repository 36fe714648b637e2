/** Bytes of heap in V8, rounded up, for the tree, its nodes and the data. `npm run bench:limits -- xml` checks them. */
const COST = {
  /** The text, and the strings in it. */
  character: 8,
  element: 1000,
  attribute: 500,
  /** The parser builds a string from a piece for each reference, carriage return, or line break in an attribute. */
  piece: 80,
};

/** The bytes of heap that reading a text takes, at most. It stops counting once it has passed `budget`. */
export function estimateHeap(text: string, budget: number): number {
  let total = text.length * COST.character;
  for (let at = 0; at < text.length && total <= budget; at++) {
    const character = text[at] as string;
    if (character === '<' && text[at + 1] !== '/') total += COST.element;
    else if (character === '=') total += COST.attribute;
    else if (character === '&' || character < ' ') total += COST.piece;
  }
  return total;
}
