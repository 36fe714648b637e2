/** How much of the input a message repeats. The core cuts values to about the same length. */
const LONGEST_EXCERPT = 48;

/** The start of a text, for a message. */
export function excerpt(text: string): string {
  return text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text;
}

/** The start of a text in quotes, for a message. */
export function quote(text: string): string {
  return JSON.stringify(excerpt(text));
}
