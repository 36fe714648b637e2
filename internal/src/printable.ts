// Names and values come from strangers. Their control characters could move a terminal's cursor, set its title or
// reorder the text around them, so all that is printed for a person passes through here.

import { unicodeEscape } from './unicode.js';

/** Control characters, halves of surrogate pairs, marks that change the direction of text, and Unicode's line ends. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;

/** Text for one line, such as a file's name, with each control character as an escape: `\u001b`. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, unicodeEscape);
}

/** Like `printable`, but line feeds and tabs stay. JSON keeps its meaning, since it has the same escapes. */
export function printableLines(text: string): string {
  return text.replace(UNPRINTABLE, (character) => ('\n\t'.includes(character) ? character : unicodeEscape(character)));
}

/** A line of an input. An escape would look like part of the source, so a replacement character is shown instead. */
export function printableSource(text: string): string {
  return text.replaceAll('\t', '  ').replace(UNPRINTABLE, '\ufffd');
}
