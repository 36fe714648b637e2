// The comments and the whitespace around an element, which move and go with it.

import { splitLines } from '@objmap/internal/lines';
import type { Element } from '../syntax/tree.js';
import { gapsOf, lineStartIn, type Span, spaceStart, spanOf, type Token, tokensIn } from './spans.js';

export interface Extent {
  readonly element: Span;
  /** The comments on the lines directly above it. */
  readonly above: readonly Span[];
  /** The element with those comments, and with the ones that end its last line. */
  readonly withComments: Span;
  /** The whitespace before `withComments`. In a parent that has text it is `''`, because there it is content. */
  readonly space: string;
}

const lineBreaksIn = (space: string): number => splitLines(space).length - 1;

/** The extent of each child of an element, by the offset of its content. */
export function extentsIn(text: string, parent: Element): Map<number, Extent> {
  const gaps = gapsOf(text, parent).map((gap) => (parent.hasText ? [] : tokensIn(text, gap)));
  const entries = parent.children.map((child, index): [number, Extent] => {
    const element = spanOf(text, child);
    const above = commentsAbove(text, gaps[index] as Token[], element.start);
    const start = above[0]?.start ?? element.start;
    const withComments = { start, end: endOfCommentsBeside(text, gaps[index + 1] as Token[]) ?? element.end };
    const space = parent.hasText ? '' : text.slice(spaceStart(text, start), start);
    return [child.contentStart, { element, above, withComments, space }];
  });
  return new Map(entries);
}

/** Each of them starts a line, and no blank line parts it from the next. */
function commentsAbove(text: string, gap: readonly Token[], elementStart: number): Span[] {
  const comments: Span[] = [];
  let next = elementStart;
  for (const { kind, start, end } of [...gap].reverse()) {
    if (kind === 'characters') continue;
    const startsLine = lineStartIn(text.slice(spaceStart(text, start), start)) !== '';
    if (kind !== 'comment' || !startsLine || lineBreaksIn(text.slice(end, next)) > 1) break;
    comments.push({ start, end });
    next = start;
  }
  return comments.reverse();
}

function endOfCommentsBeside(text: string, gap: readonly Token[]): number | undefined {
  let commentsEnd: number | undefined;
  for (const { kind, start, end } of gap) {
    if (kind === 'comment') commentsEnd = end;
    else if (kind !== 'characters') break;
    else if (lineBreaksIn(text.slice(start, end)) > 0) return commentsEnd;
  }
  return undefined;
}
