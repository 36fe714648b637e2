import type { Span } from '../outline.js';

/**
 * The white space and comments before a member or a closing bracket. `note` is the comments that end the line of what
 * came before, and stays with that; `lead` is the rest.
 */
export type Gap = readonly [note: string, lead: string];

const SAME_LINE_COMMENTS = /^([ \t]*(\/\/[^\r\n]*|\/\*.*?\*\/))*/s;

export function breaks(gap: string): boolean {
  return /[\r\n]/.test(gap);
}

/** The white space that ends a gap, from its last line break on. */
export function spaceOf(gap: string): string {
  const space = gap.slice(gap.trimEnd().length);
  return space.slice(Math.max(0, space.search(/(\r\n?|\n)[ \t]*$/)));
}

/** The gap before the member of `parent` at `index`, or, past the last, before the closing bracket. */
export function gapAt(text: string, parent: Span, members: readonly Span[], index: number): Gap {
  const before = members[index - 1];
  const after = members[index];
  const start = before ? (before.comma ? before.comma + 1 : before.end) : parent.start + 1;
  const gap = text.slice(start, after ? after.from : parent.end - 1);
  const note = SAME_LINE_COMMENTS.exec(gap)?.[0] ?? '';
  const lead = gap.slice(note.length);
  return !after || breaks(lead) ? [note, lead] : ['', gap];
}
