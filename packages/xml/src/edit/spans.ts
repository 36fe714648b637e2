// Where the parts of an element are in the text. The parser has accepted that text, so patterns suffice to find them.

import { qualified } from '../namespaces.js';
import { tagStart } from '../syntax/offsets.js';
import type { Element } from '../syntax/tree.js';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** An attribute or a namespace declaration, from the whitespace before it to the end of its closing quote. */
export interface AttributeSpan extends Span {
  readonly space: string;
  readonly name: string;
  /** The offset after its opening quote. */
  readonly valueStart: number;
}

export function isSelfClosing(text: string, { contentStart }: Element): boolean {
  return text[contentStart - 2] === '/';
}

/** From the start of its start tag to the end of its end tag. */
export function spanOf(text: string, element: Element): Span {
  const end = isSelfClosing(text, element) ? element.contentStart : text.indexOf('>', element.contentEnd) + 1;
  return { start: tagStart(text, element.contentStart), end };
}

/** The name in its start tag, and in its end tag if it has one. */
export function nameSpansOf(text: string, element: Element): [Span, ...Span[]] {
  const { length } = qualified(element.prefix, element.local);
  const spanAt = (start: number): Span => ({ start, end: start + length });
  const first = spanAt(tagStart(text, element.contentStart) + '<'.length);
  return isSelfClosing(text, element) ? [first] : [first, spanAt(element.contentEnd + '</'.length)];
}

/** By their names as they are spelled. */
export function attributeSpansOf(text: string, element: Element): Map<string, AttributeSpan> {
  const pattern = /([ \t\r\n]+)([^ \t\r\n=/>]+)[ \t\r\n]*=[ \t\r\n]*("[^"]*"|'[^']*')/y;
  const spans = new Map<string, AttributeSpan>();
  pattern.lastIndex = nameSpansOf(text, element)[0].end;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [, space = '', name = '', quoted = ''] = match;
    const end = pattern.lastIndex;
    spans.set(name, { start: match.index, end, space, name, valueStart: end - quoted.length + 1 });
  }
  return spans;
}

/** The content before, between and after its child elements. */
export function gapsOf(text: string, element: Element): Span[] {
  const gaps: Span[] = [];
  let start = element.contentStart;
  for (const child of element.children) {
    const span = spanOf(text, child);
    gaps.push({ start, end: span.start });
    start = span.end;
  }
  return [...gaps, { start, end: element.contentEnd }];
}

/** A part of a gap. Character data is one token up to the next markup, with its references. */
export interface Token extends Span {
  readonly kind: 'comment' | 'instruction' | 'cdata' | 'characters';
}

const DELIMITERS = [
  ['comment', '<!--', '-->'],
  ['instruction', '<?', '?>'],
  ['cdata', '<![CDATA[', ']]>'],
] as const;

export function tokensIn(text: string, gap: Span): Token[] {
  const tokens: Token[] = [];
  for (let start = gap.start; start < gap.end; ) {
    const [kind = 'characters', opener, closer] = DELIMITERS.find(([, opener]) => text.startsWith(opener, start)) ?? [];
    const end = opener ? text.indexOf(closer, start + opener.length) + closer.length : text.indexOf('<', start);
    tokens.push({ kind, start, end });
    start = end;
  }
  return tokens;
}

/** The offset at which the whitespace before `end` starts. */
export function spaceStart(text: string, end: number): number {
  let start = end;
  while (start > 0 && text.charCodeAt(start - 1) <= 0x20) start--;
  return start;
}

/** New lines repeat no more whitespace than this. */
export const MAX_SPACE = 200;

/** The last line break in some whitespace, with the indentation after it. `''` if there is none. */
export function lineStartIn(space: string): string {
  const at = Math.max(space.lastIndexOf('\n'), space.lastIndexOf('\r'));
  return at < 0 ? '' : space.slice(at > 0 && space.startsWith('\r\n', at - 1) ? at - 1 : at, at + MAX_SPACE);
}

/** The line break and the indentation before an offset. `''` if something else precedes it on its line. */
export function lineStartBefore(text: string, offset: number): string {
  return lineStartIn(text.slice(spaceStart(text, offset), offset));
}
