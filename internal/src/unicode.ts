/** The most bytes that one UTF-16 code unit takes in UTF-8. */
export const MAX_BYTES_PER_UNIT = 3;

const LONE_SURROGATE = /\p{Surrogate}/u;

/** The index of the first half of a surrogate pair that stands alone, or -1. UTF-8 has no form for one. */
export function findLoneSurrogate(text: string): number {
  // The built-in check is far quicker than the search, but older browsers lack it.
  return (text as { isWellFormed?(): boolean }).isWellFormed?.() ? -1 : text.search(LONE_SURROGATE);
}

/** One UTF-16 code unit as JSON and YAML escape it, such as `\u001b`. */
export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Writes control characters, unusual spaces and the like as JavaScript escapes them, such as `\u{a0}`. */
export function escapeInvisible(text: string): string {
  return text.replace(/(?! )[\p{C}\p{Z}]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
}
