// Pieces of messages.

/** How much of a value or a key a message quotes. Enough for a UUID or a timestamp, and short enough for one line. */
export const MAX_QUOTED_LENGTH = 48;

/** Cuts text short, but not between the two halves of a surrogate pair. */
export function shorten(text: string, length = MAX_QUOTED_LENGTH): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** Quotes text for a message, shortened, with control characters escaped. */
export function quote(text: string): string {
  return JSON.stringify(shorten(text));
}

/** A count with its noun, such as "1 item" or "3 items". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function capitalize(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}
