import { LimitError, ParseError } from '@objmap/core';
import { SourceScalar } from '@objmap/core/codec';
import { hasMoreDigits } from '@objmap/internal/decimal-text';
import { setKey } from '@objmap/internal/plain-object';
import { escapeInvisible } from '@objmap/internal/unicode';
import type { Settings } from './options.js';
import { recognizeText } from './recognize.js';
import {
  BLOCK_COMMENT,
  CLOSE_LIST,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  END,
  FALSE,
  LINE_COMMENT,
  NULL,
  NUMBER,
  OPEN_LIST,
  OPEN_OBJECT,
  STRING,
  TRUE,
  tokenize,
  WORD,
} from './tokens.js';
import { findSurplus, findUnclosed } from './unpaired.js';

/** Stands for the offset of the enclosing bracket where there is none. */
const TOP_LEVEL = -1;
/** How much of an unexpected token a message quotes. */
const MAX_QUOTED = 24;

const CUT_SHORT = 'the input is cut short: ';
/** A single quote, a backtick that starts no code fence, or a typographic quote. */
const WRONG_QUOTE = /^(['‘-„]|`(?!``))/;
/** A valid escape, or the start of one at the very end of the text. */
const ESCAPE = /\\(["\\/bfnrt]|u(?=[\da-fA-F]{4})|(u\w*)?$)/g;
const BACKSLASH_OR_CONTROL = /[^ -[\]-\uffff]/;
const NON_FINITE = /^(NaN|-?Inf(inity)?)$/;

/**
 * Does what `JSON.parse` cannot: keeps large integers exact, reads comments and non-finite words, stops after the first
 * document, and says where and why a text is malformed. Gives the data, and the offset of any further content.
 */
export function parse(text: string, { jsonc, nonFinite, limits }: Settings): [data: unknown, rest?: number] {
  const tokens = tokenize(text);
  let kind: number = END;

  function fail(reason: string, offset = tokens.start): never {
    throw new ParseError(reason + recognizeText(text), { offset });
  }

  /** Reports the current token. `open` is the offset of the bracket around it. */
  function unexpected(expected: string, open: number): never {
    const endsInWord = kind === WORD && tokens.end === text.length && open !== TOP_LEVEL;
    if (kind === END || endsInWord) unclosed(open);
    const got = escapeInvisible(text.slice(tokens.start, Math.min(tokens.end, tokens.start + MAX_QUOTED)));
    // A stream has delivered the document that the extra bracket closed, so its place is no longer known.
    const isFirstToken = text.slice(0, tokens.start).trim() === '';
    if (isFirstToken && /^[,\]}]/.test(got)) fail(`no document starts with ${got}; is a bracket above one too many?`);
    const hint = WRONG_QUOTE.test(got) ? '; a string takes straight double quotes' : '';
    fail(`expected ${expected}, got ${got}${hint}`);
  }

  /** An early end is reported at the bracket left open: in JSON Lines, that is the broken line. */
  function unclosed(innermost: number): never {
    const byIndentation = findUnclosed(text);
    if (byIndentation) fail(`this ${text[byIndentation]} is never closed`, byIndentation);
    const offset = byIndentation ?? innermost;
    fail(`${CUT_SHORT}this ${text[offset]} is never closed`, offset);
  }

  /** Moves to the next token that is not a comment. */
  function advance(): number {
    for (kind = tokens.next(); kind === LINE_COMMENT || kind === BLOCK_COMMENT; kind = tokens.next()) {
      if (!jsonc) fail('a comment needs the option jsonc');
      if (tokens.broken) fail(`${CUT_SHORT}this comment is never closed`);
    }
    return kind;
  }

  function readString(): string {
    if (!tokens.broken) return tokens.value;
    // Blanking the valid escapes leaves the first fault where it was.
    const fault = text.slice(tokens.start, tokens.end).replace(ESCAPE, '__').search(BACKSLASH_OR_CONTROL);
    if (fault >= 0) fail('a backslash or control character in a string must be escaped', tokens.start + fault);
    fail(`${tokens.end < text.length ? '' : CUT_SHORT}this string is not closed on its line`);
  }

  function readNumber(spelling: string): unknown {
    const value = Number(spelling);
    const isInteger = !/[.e]/i.test(spelling);
    if (!isInteger) {
      if (Number.isFinite(value)) return value;
      return new SourceScalar(undefined, { doubt: 'the number is too large for a double' });
    }
    if (hasMoreDigits(spelling, limits.digits)) throw new LimitError('digits', limits.digits, { offset: tokens.start });
    return Number.isSafeInteger(value) ? value : BigInt(spelling);
  }

  /** Moves past the comma after an item or an entry, to the next one or to the closing bracket. */
  function passSeparator(close: number, open: number): void {
    if (advance() === COMMA) {
      const comma = tokens.start;
      if (advance() === close && !jsonc) fail('a trailing comma needs the option jsonc', comma);
    } else if (kind !== close) unexpected(close === CLOSE_LIST ? '"," or "]"' : '"," or "}"', open);
  }

  function readList(depth: number): unknown[] {
    const open = tokens.start;
    const items: unknown[] = [];
    advance();
    while (kind !== CLOSE_LIST) {
      items.push(readValue(depth, open));
      passSeparator(CLOSE_LIST, open);
    }
    // The copy sheds the spare room that `push` leaves.
    return items.slice();
  }

  function readObject(depth: number): Record<string, unknown> {
    const open = tokens.start;
    const record: Record<string, unknown> = {};
    advance();
    while (kind !== CLOSE_OBJECT) {
      if (kind !== STRING) unexpected('a key in double quotes', open);
      const key = readString();
      if (advance() !== COLON) unexpected('":"', open);
      advance();
      setKey(record, key, readValue(depth, open));
      passSeparator(CLOSE_OBJECT, open);
    }
    return record;
  }

  /** Reads the value at the current token. `depth` counts the brackets around it, and `open` is the innermost. */
  function readValue(depth: number, open: number): unknown {
    if (kind === STRING) return readString();
    if (kind === NUMBER) return readNumber(tokens.value);
    if (kind === OPEN_LIST || kind === OPEN_OBJECT) {
      if (depth >= limits.depth) throw new LimitError('depth', limits.depth, { offset: tokens.start });
      return kind === OPEN_LIST ? readList(depth + 1) : readObject(depth + 1);
    }
    if (kind === NULL) return null;
    if (kind === TRUE || kind === FALSE) return kind === TRUE;
    if (!NON_FINITE.test(tokens.value)) unexpected('a value', open);
    if (nonFinite !== 'literal') fail(`${tokens.value} needs the option nonFinite: "literal"`);
    return Number(tokens.value.replace(/Inf$/, 'Infinity'));
  }

  /** No document starts with a key, a closing bracket or punctuation. */
  function startsDocument(): boolean {
    if (kind === STRING) return tokens.next() !== COLON;
    return !',:]}'.includes(text.charAt(tokens.start));
  }

  if (advance() === END) return [undefined];
  const data = readValue(0, TOP_LEVEL);
  if (advance() === END) return [data];
  const rest = tokens.start;
  if (startsDocument()) return [data, rest];
  const surplus = findSurplus(text);
  if (surplus) fail(`this ${text[surplus]} is one too many, going by the indentation`, surplus);
  return unexpected('the end', TOP_LEVEL);
}
