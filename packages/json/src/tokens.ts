import { CARRIAGE_RETURN, DOUBLE_QUOTE, LINE_FEED, SPACE, TAB } from '@objmap/internal/characters';
import type { JSONScanner } from 'jsonc-parser';
// The package's entry is a UMD file whose inner `require` calls bundlers cannot follow. The scanner's file has none.
// @ts-expect-error: only the entry comes with types
import { createScanner } from 'jsonc-parser/lib/umd/impl/scanner.js';
import { endOfString } from './skim.js';

// The values of jsonc-parser's `SyntaxKind`, a const enum that does not exist in that file.
export const OPEN_OBJECT = 1;
export const CLOSE_OBJECT = 2;
export const OPEN_LIST = 3;
export const CLOSE_LIST = 4;
export const COMMA = 5;
export const COLON = 6;
export const NULL = 7;
export const TRUE = 8;
export const FALSE = 9;
export const STRING = 10;
export const NUMBER = 11;
export const LINE_COMMENT = 12;
export const BLOCK_COMMENT = 13;
export const WORD = 16;
export const END = 17;

/** A cursor over the tokens of a text, comments among them. It skips white space. */
export interface Tokens {
  /** Moves to the first token at or after `from`, by default the next one, and gives its kind. */
  next(from?: number): number;
  start: number;
  end: number;
  /** A string's content, or the spelling of a number or word. */
  value: string;
  /** True for a string or comment that is malformed. */
  broken: boolean;
}

/** jsonc-parser's `ScanError.None`. */
const NO_ERROR: number = 0;

const LONG_STRING = 1024;

const WORD_TAIL = /[\w.+-]*/y;

export function tokenize(text: string): Tokens {
  const scanner: JSONScanner = createScanner(text);
  /** After a broken token, each quote could be searched to the end of the text. */
  let isSound = true;

  const tokens: Tokens = {
    start: 0,
    end: 0,
    value: '',
    broken: false,
    next(from = tokens.end) {
      // The scanner would build a string of each run of white space.
      let start = from;
      while (isWhiteSpace(text.charCodeAt(start))) start++;
      tokens.start = start;
      tokens.end = isSound && text.charCodeAt(start) === DOUBLE_QUOTE ? endOfString(text, start) : start;
      try {
        // It would also join a string from one piece for each escape, and very many pieces are slow to collect.
        if (tokens.end - start > LONG_STRING) {
          tokens.value = JSON.parse(text.slice(start, tokens.end));
          return STRING;
        }
      } catch {
        // The scanner tells where a broken string ends.
      }
      scanner.setPosition(start);
      let kind: number = scanner.scan();
      tokens.end = scanner.getPosition();
      tokens.value = scanner.getTokenValue();
      tokens.broken = scanner.getTokenError() !== NO_ERROR;
      isSound &&= !tokens.broken;
      // The scanner makes two tokens of `007`, `12px` and `-Infinity`.
      if (kind === NUMBER || kind === WORD) {
        WORD_TAIL.lastIndex = tokens.end;
        WORD_TAIL.test(text);
        if (tokens.broken || WORD_TAIL.lastIndex > tokens.end) {
          kind = WORD;
          tokens.end = WORD_TAIL.lastIndex;
          tokens.value = text.slice(start, tokens.end);
        }
      }
      return kind;
    },
  };
  return tokens;
}

function isWhiteSpace(code: number): boolean {
  return code === SPACE || code === LINE_FEED || code === CARRIAGE_RETURN || code === TAB;
}
