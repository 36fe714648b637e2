/**
 * Bytes of heap in V8, rounded up, for the syntax tree of a whole document. That is built for a document that has a fault
 * or cannot be cut into pieces, beside the data. `npm run bench:limits -- toml` checks these.
 */
const COST = {
  /** The text, a copy of each string, and the code points from which the parser makes a string. */
  character: 16,
  /** A value, a key or a table, with its tokens and their places. */
  part: 1800,
};

/** At least one of these comes with every part. They are counted inside strings too, which errs on the safe side. */
const PART_MARKS = /[,=[{.#]/g;

/** The bytes of heap that reading a text takes, at most. It stops counting once it has passed `budget`. */
export function estimateHeap(text: string, budget: number): number {
  const marks = new RegExp(PART_MARKS);
  let total = text.length * COST.character;
  while (total <= budget && marks.test(text)) {
    // An equals sign comes with two parts: a key and its value.
    total += text[marks.lastIndex - 1] === '=' ? 2 * COST.part : COST.part;
  }
  return total;
}
