/** V8 copies a shorter part of a string. A longer one only points into the whole, and so keeps it in memory. */
const MIN_SLICE_LENGTH = 13;

/** The same text, in a string that holds no larger one in memory. */
export function detach(text: string): string {
  // To slice a joined string, the engine has to copy its pieces first.
  return text.length < MIN_SLICE_LENGTH ? text : ` ${text}`.slice(1);
}
