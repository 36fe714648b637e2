import {
  ASTERISK,
  BACKSLASH,
  CARRIAGE_RETURN,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  DOUBLE_QUOTE,
  LINE_FEED,
  OPEN_BRACE,
  OPEN_BRACKET,
  SLASH,
  SPACE,
} from '@objmap/internal/characters';
import type { Settings } from './options.js';

// What the scanner is in the middle of.
const BETWEEN_TOKENS = 0;
const IN_WORD = 1;
const IN_STRING = 2;
const AFTER_BACKSLASH = 3;
const IN_BROKEN_LINE = 4;
const AFTER_SLASH = 5;
const IN_LINE_COMMENT = 6;
const IN_BLOCK_COMMENT = 7;
const AFTER_STAR = 8;

/** Stands for any whole value, where other tokens are known by their character. */
const VALUE = -1;

/** Deeper nesting than any call stack can map. It bounds the scanner's memory on an input of nothing but brackets. */
const MAX_TRACKED_DEPTH = 1_000_000;
/** How much of a word is kept to judge it. Only a number can be longer, and its start is a number too. */
const MAX_WORD_LENGTH = 65_536;

const LITERAL = /^(true|false|null|NaN|-?(Inf(inity)?|\d+(\.\d+)?([eE][-+]?\d+)?))$/;

/**
 * Finds where the documents of JSON Lines or concatenated JSON end. It follows just enough of the grammar to see that
 * a line has left a string or a bracket open, so that the fault is reported without waiting for the stream's end.
 */
export function split({ jsonc }: Settings): (chunk: string) => number[] {
  const openBrackets: number[] = [];
  let state = BETWEEN_TOKENS;
  /** An opening bracket, a comma, a colon or `VALUE`. */
  let lastToken = VALUE;
  /** The last character of the chunk before. */
  let codeBeforeChunk = 0;
  /** Where a value last started a line inside brackets. If the line above is broken, a new document started there. */
  let lastLineStart = 0;
  /** The word that starts a document, as in `INFO up` or `[INFO] up`. Unless it is JSON, its line is one fault. */
  let firstWord = '';
  let chunkOffset = 0;
  let cuts: number[];

  function cut(at: number): void {
    cuts.push(chunkOffset + at);
    openBrackets.length = 0;
    lastLineStart = 0;
    state = BETWEEN_TOKENS;
  }

  function endValue(end: number): void {
    state = BETWEEN_TOKENS;
    if (openBrackets.length === 0) cut(end);
  }

  function scanStructure(code: number, at: number, chunk: string): void {
    const opens = code === OPEN_BRACE || code === OPEN_BRACKET;
    const closes = code === CLOSE_BRACE || code === CLOSE_BRACKET;
    const startsComment = code === SLASH && jsonc;
    // Outside brackets, punctuation stays with its word, so that `name:` can be recognized as YAML.
    const separates = (code === COMMA || code === COLON) && openBrackets.length > 0;
    if (state === IN_WORD) {
      const endsWord = code <= SPACE || opens || closes || startsComment || separates || code === DOUBLE_QUOTE;
      if (!endsWord) {
        if (firstWord && firstWord.length < MAX_WORD_LENGTH) firstWord += chunk[at];
        return;
      }
      if (firstWord && !LITERAL.test(firstWord)) {
        state = IN_BROKEN_LINE;
        scanText(code, at);
        return;
      }
      endValue(at);
    }
    if (startsComment) state = AFTER_SLASH;
    else if (separates) lastToken = code;
    else if (closes) {
      lastToken = VALUE;
      openBrackets.pop();
      endValue(at + 1);
    } else if (code > SPACE) startValue(code, at, chunk, opens);
  }

  /** A value cannot follow a value, and only a string can be a key. */
  function isMisplaced(code: number): boolean {
    if (openBrackets.length === 0) return false;
    if (lastToken === VALUE) return true;
    return code !== DOUBLE_QUOTE && lastToken !== COLON && openBrackets.at(-1) === OPEN_BRACE;
  }

  function startValue(code: number, at: number, chunk: string, opens: boolean): void {
    const previous = at > 0 ? chunk.charCodeAt(at - 1) : codeBeforeChunk;
    const startsLine = previous === LINE_FEED;
    if (isMisplaced(code)) {
      if (!startsLine) {
        state = IN_BROKEN_LINE;
        return;
      }
      // At the start of a line, the fault lies above, and this is a new document.
      if (lastLineStart) cuts.push(lastLineStart);
      cut(at);
    }
    if (startsLine && openBrackets.length > 0) lastLineStart = chunkOffset + at;
    lastToken = opens ? code : VALUE;
    if (opens) {
      if (openBrackets.push(code) > MAX_TRACKED_DEPTH) state = IN_BROKEN_LINE;
    } else if (code === DOUBLE_QUOTE) state = IN_STRING;
    else {
      state = IN_WORD;
      const startsDocument = openBrackets.length === 0 || (openBrackets.length === 1 && previous === OPEN_BRACKET);
      firstWord = startsDocument ? chunk.charAt(at) : '';
    }
  }

  /** Takes a character of a string, a comment or a broken line. */
  function scanText(code: number, at: number): void {
    if (state === AFTER_SLASH) {
      if (code === ASTERISK) state = IN_BLOCK_COMMENT;
      else state = code === SLASH ? IN_LINE_COMMENT : IN_BROKEN_LINE;
    } else if (state === IN_BLOCK_COMMENT || state === AFTER_STAR) {
      if (code === SLASH && state === AFTER_STAR) state = BETWEEN_TOKENS;
      else state = code === ASTERISK ? AFTER_STAR : IN_BLOCK_COMMENT;
    } else if (code === LINE_FEED || code === CARRIAGE_RETURN) {
      if (state === IN_LINE_COMMENT) state = BETWEEN_TOKENS;
      // The document keeps its line end, which shows that the input was not cut short.
      else if (code === LINE_FEED) cut(at + 1);
    } else if (state === AFTER_BACKSLASH) state = IN_STRING;
    else if (state === IN_STRING && code === BACKSLASH) state = AFTER_BACKSLASH;
    else if (state === IN_STRING && code === DOUBLE_QUOTE) endValue(at + 1);
  }

  return (chunk) => {
    cuts = [];
    for (let at = 0; at < chunk.length; at++) {
      const code = chunk.charCodeAt(at);
      // Most of a document is the inside of strings, where few characters matter.
      if (state === IN_STRING && code > CARRIAGE_RETURN && code !== DOUBLE_QUOTE && code !== BACKSLASH) continue;
      if (state === BETWEEN_TOKENS || state === IN_WORD) scanStructure(code, at, chunk);
      else scanText(code, at);
    }
    if (chunk) codeBeforeChunk = chunk.charCodeAt(chunk.length - 1);
    chunkOffset += chunk.length;
    return cuts;
  };
}
