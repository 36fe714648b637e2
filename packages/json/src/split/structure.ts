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

// What the scanner is in the middle of.
export const BETWEEN_TOKENS = 0;
export const IN_WORD = 1;
export const IN_STRING = 2;
export const AFTER_BACKSLASH = 3;
export const IN_BROKEN_LINE = 4;
export const AFTER_SLASH = 5;
export const IN_LINE_COMMENT = 6;
export const IN_BLOCK_COMMENT = 7;
export const AFTER_STAR = 8;

/** Stands for any whole value or key, where other tokens are known by their character. */
export const VALUE = -1;

/** Deeper nesting than any call stack can map. It bounds the scanner's memory on an input of nothing but brackets. */
const MAX_TRACKED_DEPTH = 1_000_000;
/** How much of a token is recorded. */
const MAX_RECORDED_LENGTH = 65_536;
/** An offset that is far from every other. */
const NO_ESCAPE = -(2 ** 30);

/**
 * Follows the brackets, strings and comments of JSON through chunks that end anywhere. It knows just enough of the
 * grammar to see that a string or a bracket was left open, and leaves the rest to the parser. Offsets count from the
 * start of the input.
 */
export abstract class StructureScanner {
  protected readonly openBrackets: number[] = [];
  protected state: number = BETWEEN_TOKENS;
  /** An opening bracket, a comma, a colon or `VALUE`. */
  protected lastToken: number = VALUE;
  /** The offset of the latest escape in the current string. */
  protected lastEscape: number = NO_ESCAPE;
  /** The offset after all chunks so far. */
  protected end = 0;
  private chunk = '';
  private chunkOffset = 0;
  private codeBeforeChunk = 0;
  /** The start of the token that is being recorded, and its text in earlier chunks. */
  private recordingFrom: number | undefined = undefined;
  private recorded = '';

  constructor(private readonly allowsComments: boolean) {}

  /** A value or a key is about to start. False takes the rest of the line for broken. */
  protected abstract onStart(code: number, offset: number): boolean;
  /** A value or a key has ended with `code`, which is 0 for a word. `opening` is the bracket that it started with. */
  protected abstract onEnd(end: number, code: number, opening?: number): void;
  /** A comma or a colon is about to be taken. */
  protected abstract onSeparator(code: number, offset: number): void;
  /** A line feed has ended a broken line, or a string that was not closed. */
  protected abstract onBrokenLine(end: number): void;

  protected scanChunk(chunk: string): void {
    const { length } = chunk;
    this.chunk = chunk;
    this.end += length;
    for (let at = 0; at < length; at++) {
      const { state } = this;
      let code = chunk.charCodeAt(at);
      if (state === BETWEEN_TOKENS) {
        if (code > SPACE) this.scanToken(code, this.chunkOffset + at);
      } else if (state === IN_STRING) {
        // Most of a document is the inside of strings, where few characters matter.
        while (code !== DOUBLE_QUOTE && code !== BACKSLASH && code !== LINE_FEED && ++at < length) {
          code = chunk.charCodeAt(at);
        }
        if (at < length) this.scanString(code, this.chunkOffset + at);
      } else if (state === IN_WORD) {
        while (!this.endsWord(code) && ++at < length) code = chunk.charCodeAt(at);
        if (at === length) break;
        // The character is looked at again, in the state that follows.
        this.endValue(this.chunkOffset + at--, 0);
      } else this.scanText(code, this.chunkOffset + at);
    }
    if (this.recordingFrom !== undefined) this.recorded = this.recordedUpTo(this.end);
    if (length > 0) this.codeBeforeChunk = chunk.charCodeAt(length - 1);
    this.chunkOffset = this.end;
  }

  /** A value cannot follow a value, and only a string can be a key. */
  protected isMisplaced(code: number): boolean {
    if (this.openBrackets.length === 0) return false;
    return this.lastToken === VALUE || (code !== DOUBLE_QUOTE && this.expectsKey);
  }

  protected get expectsKey(): boolean {
    return this.lastToken !== COLON && this.openBrackets[this.openBrackets.length - 1] === OPEN_BRACE;
  }

  /** The character before an offset of the current chunk. */
  protected codeBefore(offset: number): number {
    return offset > this.chunkOffset ? this.chunk.charCodeAt(offset - this.chunkOffset - 1) : this.codeBeforeChunk;
  }

  protected startRecording(offset: number): void {
    this.recordingFrom = offset;
    this.recorded = '';
  }

  /** The start of the text since `startRecording`. Undefined if nothing is being recorded. */
  protected stopRecording(end: number): string | undefined {
    if (this.recordingFrom === undefined) return undefined;
    const text = this.recordedUpTo(end);
    this.recordingFrom = undefined;
    return text;
  }

  private recordedUpTo(end: number): string {
    const { recorded, chunkOffset } = this;
    if (recorded.length >= MAX_RECORDED_LENGTH) return recorded;
    return recorded + this.chunk.slice(Math.max((this.recordingFrom as number) - chunkOffset, 0), end - chunkOffset);
  }

  private endsWord(code: number): boolean {
    // Outside brackets, punctuation stays with its word, so that `name:` can be recognized as YAML.
    if (code === COMMA || code === COLON) return this.openBrackets.length > 0;
    if (code === SLASH) return this.allowsComments;
    return code <= SPACE || code === DOUBLE_QUOTE || isOpening(code) || isClosing(code);
  }

  private endValue(end: number, code: number, opening?: number): void {
    this.state = BETWEEN_TOKENS;
    this.onEnd(end, code, opening);
  }

  private scanToken(code: number, offset: number): void {
    const { openBrackets } = this;
    if ((code === COMMA || code === COLON) && openBrackets.length > 0) {
      this.onSeparator(code, offset);
      this.lastToken = code;
    } else if (isClosing(code)) {
      this.lastToken = VALUE;
      this.endValue(offset + 1, code, openBrackets.pop());
    } else if (code === SLASH && this.allowsComments) this.state = AFTER_SLASH;
    else if (!this.onStart(code, offset)) this.state = IN_BROKEN_LINE;
    else if (isOpening(code)) {
      this.lastToken = code;
      if (openBrackets.push(code) > MAX_TRACKED_DEPTH) this.state = IN_BROKEN_LINE;
    } else {
      this.lastToken = VALUE;
      this.state = code === DOUBLE_QUOTE ? IN_STRING : IN_WORD;
    }
  }

  private scanString(code: number, offset: number): void {
    if (code === DOUBLE_QUOTE) {
      this.lastEscape = NO_ESCAPE;
      this.endValue(offset + 1, code);
    } else if (code === LINE_FEED) this.onBrokenLine(offset + 1);
    else {
      this.state = AFTER_BACKSLASH;
      this.lastEscape = offset;
    }
  }

  /** Takes a character of an escape, a comment or a broken line. */
  private scanText(code: number, offset: number): void {
    const { state } = this;
    if (state === AFTER_SLASH) {
      if (code === ASTERISK) this.state = IN_BLOCK_COMMENT;
      else this.state = code === SLASH ? IN_LINE_COMMENT : IN_BROKEN_LINE;
    } else if (state === IN_BLOCK_COMMENT || state === AFTER_STAR) {
      if (code === SLASH && state === AFTER_STAR) this.state = BETWEEN_TOKENS;
      else this.state = code === ASTERISK ? AFTER_STAR : IN_BLOCK_COMMENT;
    } else if (code === LINE_FEED || code === CARRIAGE_RETURN) {
      if (state === IN_LINE_COMMENT) this.state = BETWEEN_TOKENS;
      else if (code === LINE_FEED) this.onBrokenLine(offset + 1);
    } else if (state === AFTER_BACKSLASH) this.state = IN_STRING;
  }
}

export function isOpening(code: number): boolean {
  return code === OPEN_BRACE || code === OPEN_BRACKET;
}

export function isClosing(code: number): boolean {
  return code === CLOSE_BRACE || code === CLOSE_BRACKET;
}
