// Any word may name a format, so a wrong name can only be told by its likeness to the format that is running.

import { nearest } from '../errors/suggest.js';

/** The names that codecs and calls have used so far. */
export const formatsInUse: Set<string> = new Set();

/** True for a name that differs from the running format's only by letter case. That is surely a mistake. */
export function isMisspelledFormat(name: string, format: string): boolean {
  return name !== format && name.toLowerCase() === format.toLowerCase();
}

/** True for a name that nothing uses, and that is a typo of `format` or spells it out, as `messagepack` does. */
export function mayMeanFormat(name: string, format: string): boolean {
  if (formatsInUse.has(name)) return false;
  let matched = 0;
  for (const letter of name.toLowerCase()) if (letter === format[matched]) matched++;
  const spellsItOut = matched === format.length && name[0] === format[0] && !name.includes(format);
  return spellsItOut || nearest(format, [name]) !== undefined;
}
