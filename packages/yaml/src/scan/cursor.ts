import { COLON, DASH, DOT, HASH, LINE_FEED, SPACE } from '@objmap/internal/characters';
import { isSpaceOrBreak } from './characters.js';

/** Thrown where the scanner is not sure what the library would read. It never leaves `scan`. */
export class GiveUp {}

export function giveUp(): never {
  throw new GiveUp();
}

/** The `indent` past the last line of the document. It is less than that of any line, so it closes every level. */
export const END = -1;

/** A place in a text whose lines all end with a line feed. */
export class Cursor {
  position = 0;
  /** Where the current line starts. */
  lineStart = 0;
  /** The spaces that the current line starts with, or `END` at the end of the text and at `---` or `...`. */
  indent = 0;
  /** Whether the last move to a new line passed a line that holds only a comment. */
  passedComment = false;
  /** Whether such a comment started in the first column. */
  passedUnindentedComment = false;

  readonly text: string;
  /** Whether the last line feed of `text` was added to the source. */
  readonly addedBreak: boolean;

  constructor(source: string) {
    this.addedBreak = !source.endsWith('\n');
    this.text = this.addedBreak ? `${source}\n` : source;
  }

  get column(): number {
    return this.position - this.lineStart;
  }

  peek(): number {
    return this.text.charCodeAt(this.position);
  }

  /** Moves past spaces, and returns the character after them. */
  skipSpaces(): number {
    const { text } = this;
    let { position } = this;
    let code = text.charCodeAt(position);
    while (code === SPACE) code = text.charCodeAt(++position);
    this.position = position;
    return code;
  }

  /** True at the `-` of a list item. */
  atDash(): boolean {
    return this.peek() === DASH && isSpaceOrBreak(this.text.charCodeAt(this.position + 1));
  }

  /** True at the `:` after a key. */
  atColon(): boolean {
    return this.peek() === COLON && isSpaceOrBreak(this.text.charCodeAt(this.position + 1));
  }

  /** Moves past the rest of this line, which may hold only a comment, to the next line with content. */
  endLine(): void {
    this.enterLine(this.endOfLine() + 1);
  }

  /** The offset of this line's line feed. Gives up unless only spaces and a comment stand before it. */
  endOfLine(): number {
    const code = this.skipSpaces();
    if (code === LINE_FEED) return this.position;
    const startsComment = code === HASH && this.text.charCodeAt(this.position - 1) === SPACE;
    return startsComment ? this.text.indexOf('\n', this.position) : giveUp();
  }

  /** Moves to the first content at or after the start of a line, past blank lines and comments. */
  enterLine(start: number): void {
    const { text } = this;
    this.passedComment = false;
    this.passedUnindentedComment = false;
    let lineStart = start;
    while (lineStart < text.length) {
      this.position = lineStart;
      const code = this.skipSpaces();
      if (code === LINE_FEED) {
        lineStart = this.position + 1;
      } else if (code === HASH) {
        this.passedComment = true;
        this.passedUnindentedComment ||= this.position === lineStart;
        lineStart = text.indexOf('\n', this.position) + 1;
      } else {
        const indent = this.position - lineStart;
        this.lineStart = lineStart;
        this.indent = indent === 0 && (code === DASH || code === DOT) && this.#atMarker() ? END : indent;
        return;
      }
    }
    this.position = this.lineStart = text.length;
    this.indent = END;
  }

  /** Moves past `---` or `...` and the rest of its line, if the cursor is at that marker. */
  skipMarker(marker: '---' | '...'): void {
    if (this.indent !== END || !this.text.startsWith(marker, this.position)) return;
    this.position += marker.length;
    this.endLine();
  }

  /** Errs towards true, as for `---x`: the scanner then gives up, since more than a comment follows the marker. */
  #atMarker(): boolean {
    return this.text.startsWith('---', this.position) || this.text.startsWith('...', this.position);
  }
}
