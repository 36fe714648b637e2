// Changes a text or an attribute's value only from its first changed character to its last. The references, CDATA
// sections, comments and child elements in it stay where they are.

import type { Entities } from '../syntax/entities.js';
import type { Element, Tree } from '../syntax/tree.js';
import { gapsOf, type Span, tokensIn } from './spans.js';
import type { Splices } from './splices.js';

/** A part of the source that stands for `length` characters of the value. */
export interface Piece extends Span {
  readonly length: number;
  /** False for a reference and for a line break of two characters, which can only be replaced whole. */
  readonly isLiteral: boolean;
  readonly isCdata: boolean;
}

/** The pieces of a CDATA section's inside, or with `entities` those of character data or of an attribute's value. */
function piecesIn(text: string, { start, end }: Span, entities?: Entities): Piece[] {
  const isCdata = !entities;
  if (start === end) return [{ start, end, length: 0, isLiteral: true, isCdata }];
  const pattern = entities ? /(\r\n)|&([^;]+);|[^&\r]+|\r/g : /(\r\n)|[^\r]+|\r/g;
  return Array.from(text.slice(start, end).matchAll(pattern), ({ 0: source, 1: lineBreak, 2: name, index }) => ({
    start: start + index,
    end: start + index + source.length,
    length: lineBreak ? 1 : ((name && entities?.textOf(name, false)) ?? source).length,
    isLiteral: !lineBreak && !name,
    isCdata,
  }));
}

export function piecesOfAttribute({ text, entities }: Tree, value: Span): Piece[] {
  return piecesIn(text, value, entities);
}

/** The pieces of the text that stands directly in an element. */
export function piecesOfText({ text, entities }: Tree, element: Element): Piece[] {
  const pieces = gapsOf(text, element)
    .flatMap((gap) => tokensIn(text, gap))
    .flatMap(({ kind, start, end }) => {
      if (kind === 'cdata') return piecesIn(text, { start: start + '<![CDATA['.length, end: end - ']]>'.length });
      return kind === 'characters' ? piecesIn(text, { start, end }, entities) : [];
    });
  const start = element.contentStart;
  return pieces.length > 0 ? pieces : piecesIn(text, { start, end: start }, entities);
}

const isSecondHalf = (text: string, at: number): boolean => /[\udc00-\udfff]/.test(text.charAt(at));

/** The part of `before` that differs from `after`. */
function changedSpan(before: string, after: string): Span {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, before.length];
  while (start < shorter && before[start] === after[start]) start++;
  while (before.length - end < shorter - start && before[end - 1] === after.at(end - 1 - before.length)) end--;
  if (isSecondHalf(before, start)) start--;
  if (isSecondHalf(before, end)) end++;
  // Old and new characters must not make a "]]>" together, which has to be escaped as a whole.
  if (after.includes(']]>')) {
    while (before[start - 1] === ']') start--;
    while (before[end] === ']' || before[end] === '>') end++;
  }
  return { start, end };
}

/** `pieces` spell `before`. `spell` gives the source for new characters in one of them. */
export function changeCharacters(
  pieces: readonly Piece[],
  before: string,
  after: string,
  splices: Splices,
  spell: (characters: string, piece: Piece) => string,
): void {
  if (before === after) return;
  const changed = changedSpan(before, after);
  /** The changed part of each piece that touches the change: in the source, and in the value. */
  const parts: { piece: Piece; source: Span; value: Span }[] = [];
  let pieceStart = 0;
  for (const piece of pieces) {
    const [from, to] = [pieceStart, pieceStart + piece.length];
    pieceStart = to;
    if (to < changed.start || from > changed.end) continue;
    const [start, end] = [Math.max(changed.start, from), Math.min(changed.end, to)];
    const offsetOf = (at: number): number => (at === to && at > from ? piece.end : piece.start + at - from);
    const isTakenWhole = !piece.isLiteral && start < to && end > from;
    if (isTakenWhole) parts.push({ piece, source: piece, value: { start: from, end: to } });
    else parts.push({ piece, source: { start: offsetOf(start), end: offsetOf(end) }, value: { start, end } });
  }
  const [start, end] = [parts[0]?.value.start as number, parts.at(-1)?.value.end as number];
  const characters = after.slice(start, after.length - (before.length - end));
  const taker =
    parts.find(({ piece }) => piece.isCdata) ?? parts.find(({ value }) => value.start < value.end) ?? parts[0];
  for (const part of parts) {
    splices.replace(part.source.start, part.source.end, part === taker ? spell(characters, part.piece) : '');
  }
}
