// Lists and maps in brackets.

import {
  ASTERISK,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  EXCLAMATION_MARK,
  HASH,
  LINE_FEED,
  OPEN_BRACE,
  OPEN_BRACKET,
} from '@objmap/internal/characters';
import type { MapData } from '../read/map-data.js';
import { isQuote } from './characters.js';
import { type Cursor, END, giveUp } from './cursor.js';
import { scanAlias, scanTag } from './names.js';
import { scanFlowPlain } from './plain.js';
import { scanQuoted } from './quoted.js';
import type { Values } from './values.js';

export class FlowScanner {
  /** The indentation of the block that the outermost brackets stand in. */
  private parentIndent = END;
  private outermostDepth = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly values: Values,
  ) {}

  /** Reads from an opening bracket to its partner. */
  scan(parentIndent: number, depth: number): unknown {
    this.parentIndent = parentIndent;
    this.outermostDepth = depth;
    return this.value(depth, undefined);
  }

  private value(depth: number, tag: string | undefined): unknown {
    const { cursor, values } = this;
    const code = cursor.peek();
    if (code === OPEN_BRACKET) return values.tagged(tag, this.list(depth));
    if (code === OPEN_BRACE) return values.tagged(tag, this.map(depth));
    if (isQuote(code)) return values.scalar(scanQuoted(cursor, this.parentIndent), false, tag);
    if (tag === undefined) {
      if (code === ASTERISK) return values.alias(scanAlias(cursor), depth);
      if (code === EXCLAMATION_MARK) return this.value(depth, scanTag(cursor));
    }
    return values.scalar(scanFlowPlain(cursor), true, tag);
  }

  private list(depth: number): unknown[] {
    const list = this.values.list(depth);
    this.cursor.position++;
    while (this.next(depth) !== CLOSE_BRACKET) {
      list.push(this.value(depth + 1, undefined));
      if (!this.skipComma(depth)) break;
    }
    this.expect(CLOSE_BRACKET);
    return list;
  }

  private map(depth: number): MapData {
    const { cursor, values } = this;
    const map = values.map(depth);
    cursor.position++;
    while (this.next(depth) !== CLOSE_BRACE) {
      const isPlain = !isQuote(cursor.peek());
      const key = isPlain ? scanFlowPlain(cursor) : scanQuoted(cursor, Infinity);
      cursor.skipSpaces();
      this.expect(COLON);
      this.next(depth);
      values.addEntry(map, key, isPlain, this.value(depth + 1, undefined));
      if (!this.skipComma(depth)) break;
    }
    this.expect(CLOSE_BRACE);
    return map.build();
  }

  private skipComma(depth: number): boolean {
    if (this.next(depth) !== COMMA) return false;
    this.cursor.position++;
    return true;
  }

  private expect(code: number): void {
    if (this.cursor.peek() !== code) giveUp();
    this.cursor.position++;
  }

  /** Moves past white space and comments inside the collection at `depth`, and returns the character after them. */
  private next(depth: number): number {
    const { cursor } = this;
    const code = cursor.skipSpaces();
    if (code !== LINE_FEED && code !== HASH) return code;
    cursor.endLine();
    // Between brackets, the library refuses some comments that start in the first column.
    if (cursor.indent === END || cursor.passedUnindentedComment) giveUp();
    const first = cursor.peek();
    // Only the last bracket may line up with the key or the dash that the first one follows.
    const isLastBracket = depth === this.outermostDepth && (first === CLOSE_BRACKET || first === CLOSE_BRACE);
    if (cursor.indent < this.parentIndent + (isLastBracket ? 0 : 1)) giveUp();
    return first;
  }
}
