// The text around the items is checked by the ordinary parser, a piece at a time. A piece may start and end anywhere,
// even inside a string, so it is first completed to a document.

import { LimitError, ParseError } from '@objmap/core';
import { COLON, COMMA, OPEN_BRACE } from '@objmap/internal/characters';
import { decode } from '../decode.js';
import type { Settings } from '../options.js';
import { AFTER_BACKSLASH, AFTER_STAR, IN_BLOCK_COMMENT, IN_LINE_COMMENT, IN_STRING, VALUE } from './structure.js';

/** The shortest JSON that leads up to a place in a document, and the shortest that goes on from there to its end. */
export interface Context {
  readonly before: string;
  readonly after: string;
}

export const AT_START: Context = { before: '', after: '' };

/** For a piece that is known to be wrong. */
export const AT_FAULT: Context = AT_START;

/** Inside the innermost bracket, without the bracket itself. Every value and key is `""`. */
function contextInside(bracket: number | undefined, lastToken: number, isKey: boolean): [string, string] {
  if (bracket === undefined) return ['""', ''];
  if (bracket !== OPEN_BRACE) {
    if (lastToken === COMMA) return ['"",', '""'];
    return [lastToken === VALUE ? '""' : '', ''];
  }
  if (lastToken === COMMA) return ['"":"",', '"":""'];
  if (lastToken === COLON) return ['"":', '""'];
  if (lastToken === VALUE) return isKey ? ['""', ':""'] : ['"":""', ''];
  return ['', ''];
}

const IN_COMMENT: Readonly<Record<number, readonly [string, string]>> = {
  [IN_LINE_COMMENT]: ['//', '\n'],
  [IN_BLOCK_COMMENT]: ['/* ', '*/'],
  [AFTER_STAR]: ['/**', '*/'],
};

/** The context of a place after the first token, as a `StructureScanner` knows it. */
export function contextOf(brackets: readonly number[], lastToken: number, isKey: boolean, state: number): Context {
  const innermost = brackets.length - 1;
  const openings = brackets.map((code, depth) => (code !== OPEN_BRACE ? '[' : depth < innermost ? '{"":' : '{'));
  const closings = brackets.map((code) => (code === OPEN_BRACE ? '}' : ']')).reverse();
  const [lead, trail] = contextInside(brackets[innermost], lastToken, isKey);
  const [before, after] = [openings.join('') + lead, trail + closings.join('')];
  if (state === IN_STRING || state === AFTER_BACKSLASH) return { before: before.slice(0, -1), after: `"${after}` };
  return inComment({ before, after }, state);
}

/** The same place, inside a comment if `state` says so. */
export function inComment(context: Context, state: number): Context {
  const [start, end] = IN_COMMENT[state] ?? ['', ''];
  return { before: context.before + start, after: end + context.after };
}

/** Checks the syntax of a text that lies between two places. Offsets in its errors count from the text's start. */
export function checkBetween(from: Context, text: string, to: Context, settings: Settings): void {
  try {
    const { rest } = decode(from.before + text + to.after, settings).details;
    if (rest !== undefined) {
      throw new ParseError('more content follows the document; decodeStream reads several', { offset: rest });
    }
  } catch (error) {
    if (!(error instanceof ParseError || error instanceof LimitError)) throw error;
    const place = { offset: Math.min(Math.max((error.offset ?? 0) - from.before.length, 0), text.length) };
    throw error instanceof ParseError
      ? new ParseError(error.reason, place)
      : new LimitError(error.limit, error.maximum, place, error.reason);
  }
}
