import type { Settings } from './options.js';

// What the scanner is in the middle of.
const BETWEEN = 0;
const WORD = 1;
const STRING = 2;
const ESCAPE = 3;
const BROKEN_LINE = 4;
const SLASH = 5;
const LINE_COMMENT = 6;
const BLOCK_COMMENT = 7;
const BLOCK_STAR = 8;

const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const STAR = 42;
const COMMA = 44;
const SOLIDUS = 47;
const COLON = 58;
const OPEN_BRACKET = 91;
const BACKSLASH = 92;
// With the bit 32 set, the codes of `[` and `]` are those of the braces.
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;

const LITERAL = /^(true|false|null|NaN|-?(Inf(inity)?|\d+(\.\d+)?([eE][-+]?\d+)?))$/;

/**
 * Finds where the documents of JSON Lines or concatenated JSON end. It follows just enough of the grammar to see that
 * a line has left a string or a bracket open, so that the fault is reported without waiting for the stream's end.
 */
export function split({ jsonc }: Settings): (chunk: string) => number[] {
  const open: number[] = [];
  let state = BETWEEN;
  /** The last token: its opening bracket or punctuation, or `QUOTE` for any whole value. */
  let last = 0;
  /** The code before this chunk. */
  let before = 0;
  /** Where a value last started a line inside brackets: a good line, if a broken one has taken it for its own. */
  let taken = 0;
  /** The word that starts a document, as in `INFO up` or `[INFO] up`. Unless it is JSON, its line is one fault. */
  let word = '';
  let offset = 0;
  let cuts: number[];

  function cut(at: number): void {
    cuts.push(offset + at);
    open.length = taken = 0;
    state = BETWEEN;
  }

  function outside(code: number, at: number, chunk: string): void {
    const opens = (code | 32) === OPEN_BRACE;
    const closes = (code | 32) === CLOSE_BRACE;
    const slash = code === SOLIDUS && jsonc;
    // Outside brackets, punctuation stays with its word, so that `name:` can be told for YAML.
    const parts = (code === COMMA || code === COLON) && open.length > 0;
    if (state === WORD) {
      if (code > SPACE && !(opens || closes || slash || parts || code === QUOTE)) {
        if (word) word += chunk[at];
        return;
      }
      if (word && !LITERAL.test(word)) {
        state = BROKEN_LINE;
        inside(code, at);
        return;
      }
      state = BETWEEN;
      if (!open.length) cut(at);
    }
    if (slash) state = SLASH;
    else if (parts) last = code;
    else if (closes) {
      last = QUOTE;
      open.pop();
      if (!open.length) cut(at + 1);
    } else if (code > SPACE) {
      const previous = at ? chunk.charCodeAt(at - 1) : before;
      const startsLine = previous === LF;
      // A value cannot follow a value, and only a string can be a key. At the start of a line, the fault lies before.
      if (open.length && (last === QUOTE || (code !== QUOTE && last !== COLON && open.at(-1) === OPEN_BRACE))) {
        if (!startsLine) {
          state = BROKEN_LINE;
          return;
        }
        if (taken) cuts.push(taken);
        cut(at);
      }
      if (startsLine && open.length) taken = offset + at;
      last = opens ? code : QUOTE;
      if (opens) open.push(code);
      else if (code === QUOTE) state = STRING;
      else {
        state = WORD;
        word = open.length > +(previous === OPEN_BRACKET) ? '' : chunk.charAt(at);
      }
    }
  }

  function inside(code: number, at: number): void {
    const lineEnd = code === LF || code === CR;
    if (state === SLASH) state = code === STAR ? BLOCK_COMMENT : code === SOLIDUS ? LINE_COMMENT : BROKEN_LINE;
    else if (state >= BLOCK_COMMENT) {
      state = code === STAR ? BLOCK_STAR : code === SOLIDUS && state === BLOCK_STAR ? BETWEEN : BLOCK_COMMENT;
    } else if (lineEnd) {
      if (state === LINE_COMMENT) state = BETWEEN;
      // The piece keeps its line end, which shows that the input was not cut short.
      else if (code === LF) cut(at + 1);
    } else if (state === ESCAPE) state = STRING;
    else if (state === STRING && code === BACKSLASH) state = ESCAPE;
    else if (state === STRING && code === QUOTE) {
      state = BETWEEN;
      if (!open.length) cut(at + 1);
    }
  }

  return (chunk) => {
    cuts = [];
    for (let at = 0; at < chunk.length; at++) {
      const code = chunk.charCodeAt(at);
      if (state < STRING) outside(code, at, chunk);
      else if (state > STRING || code <= CR || code === QUOTE || code === BACKSLASH) inside(code, at);
    }
    if (chunk) before = chunk.charCodeAt(chunk.length - 1);
    offset += chunk.length;
    return cuts;
  };
}
