// The white space and comments between the members of a list or an object.
import type { Outline, Span } from '../outline.js';

/** What stands between two members, or between a member and a bracket. */
export interface Gap {
  /** The comments that end the line of what comes before the gap, and belong to that. */
  readonly trailing: string;
  /** The rest, which leads up to what comes after the gap. */
  readonly leading: string;
}

const COMMENTS_ON_ONE_LINE = /^([ \t]*(\/\/[^\r\n]*|\/\*.*?\*\/))*/s;
const COMMENT_OR_BLANK_LINE = /\/\/[^\r\n]*|\/\*.*?\*\/|(?:\r\n|\r(?!\n)|\n)[ \t]*(?=[\r\n])/gs;

export function hasLineBreak(text: string): boolean {
  return /[\r\n]/.test(text);
}

/** The white space at the end of a text, from its last line break on. */
export function finalSpace(text: string): string {
  const space = text.slice(text.trimEnd().length);
  return space.slice(Math.max(0, space.search(/(\r\n?|\n)[ \t]*$/)));
}

/** The gap before the member at `index`; past the last member, the gap before the closing bracket. */
export function gapBefore(outline: Outline, parent: Span, index: number): Gap {
  const members = outline.members(parent);
  const previous = members[index - 1];
  const next = members[index];
  let start = parent.start + 1;
  if (previous) start = previous.comma === undefined ? previous.end : previous.comma + 1;
  const gap = outline.text.slice(start, next ? next.from : parent.end - 1);

  const trailing = COMMENTS_ON_ONE_LINE.exec(gap)?.[0] ?? '';
  const leading = gap.slice(trailing.length);
  const nextIsOnSameLine = next !== undefined && !hasLineBreak(leading);
  return nextIsOnSameLine ? { trailing: '', leading: gap } : { trailing, leading };
}

/** What stands between a member and its comma. */
export function textBeforeComma({ text }: Outline, member: Span): string {
  return member.comma === undefined ? '' : text.slice(member.end, member.comma);
}

/**
 * Cuts the text that leads up to a member in two. `own` starts at the first comment directly above the member, and
 * `other` holds all before that: white space, and comments that a blank line sets apart.
 */
export function splitLeading(leading: string): { other: string; own: string } {
  let ownStart: number | undefined;
  for (const match of leading.matchAll(COMMENT_OR_BLANK_LINE)) {
    const isComment = match[0].startsWith('/');
    ownStart = isComment ? (ownStart ?? match.index) : undefined;
  }
  const cut = ownStart ?? leading.length;
  return { other: leading.slice(0, cut), own: leading.slice(cut) };
}
