// Lists and maps that are laid out by indentation.

import {
  AMPERSAND,
  ASTERISK,
  EXCLAMATION_MARK,
  GREATER_THAN,
  HASH,
  LINE_FEED,
  OPEN_BRACE,
  OPEN_BRACKET,
  PIPE,
} from '@objmap/internal/characters';
import type { MapData } from '../read/map-data.js';
import { scanBlockScalar } from './block-scalar.js';
import { isQuote } from './characters.js';
import { type Cursor, END, giveUp } from './cursor.js';
import { FlowScanner } from './flow.js';
import { scanAlias, scanAnchor, scanTag } from './names.js';
import { finishPlain, scanPlain } from './plain.js';
import { scanQuoted } from './quoted.js';
import type { Values } from './values.js';

/** YAML allows 1024 characters from the start of a key to its colon. The library judges keys that come near that. */
const LONGEST_KEY = 1000;

/** What stands before a value on its line. A list or a map can start only after a dash, or after nothing. */
type Before = 'nothing' | 'dash' | 'key' | 'dash and properties';

/**
 * Each method starts at the first character of what it reads, and ends at the first content of the line after it.
 * `parent` is the column of the key or the dash that the value belongs to. `depth` counts the collections around it.
 */
export class BlockScanner {
  private readonly flow: FlowScanner;

  constructor(
    private readonly cursor: Cursor,
    private readonly values: Values,
  ) {
    this.flow = new FlowScanner(cursor, values);
  }

  /** Reads the root of a document. */
  scan(): unknown {
    return this.content(END, 0, 'nothing', undefined);
  }

  /** Reads what follows a colon or a dash. */
  private value(parent: number, depth: number, before: 'dash' | 'key'): unknown {
    const { cursor } = this;
    const code = cursor.skipSpaces();
    if (endsLine(code)) {
      cursor.endLine();
      const hasProperties = cursor.indent > parent && startsProperty(cursor.peek()) && !cursor.passedComment;
      if (!hasProperties) return this.below(parent, depth, before, undefined);
    } else if (!startsProperty(code)) {
      return this.content(parent, depth, before, undefined);
    }
    return this.withProperties(parent, depth, before === 'key' ? 'key' : 'dash and properties');
  }

  /** Reads a value that starts with its properties: an anchor, a tag, or both in either order. */
  private withProperties(parent: number, depth: number, before: Before): unknown {
    const { cursor } = this;
    const tagBefore = cursor.peek() === EXCLAMATION_MARK ? scanTag(cursor) : undefined;
    const anchor = cursor.peek() === AMPERSAND ? scanAnchor(cursor) : undefined;
    const tag = tagBefore ?? (cursor.peek() === EXCLAMATION_MARK ? scanTag(cursor) : undefined);
    // An alias can have no properties.
    if (cursor.peek() === ASTERISK) giveUp();
    const read = (): unknown => {
      if (!endsLine(cursor.peek())) return this.content(parent, depth, before, tag);
      cursor.endLine();
      return this.below(parent, depth, before, tag);
    };
    return anchor === undefined ? read() : this.values.anchored(anchor, depth, read);
  }

  /** Reads a value that starts on a line of its own, or the null of a value that is left out. */
  private below(parent: number, depth: number, before: Before, tag: string | undefined): unknown {
    const { cursor, values } = this;
    if (cursor.indent > parent) return this.content(parent, depth, 'nothing', tag);
    // A list may line up with its key.
    const isList = before === 'key' && cursor.indent === parent && cursor.atDash();
    return isList ? values.tagged(tag, this.list(depth)) : values.scalar('', true, tag);
  }

  private content(parent: number, depth: number, before: Before, tag: string | undefined): unknown {
    const { cursor, values } = this;
    const allowsBlock = before === 'nothing' || before === 'dash';
    if (allowsBlock && cursor.atDash()) return values.tagged(tag, this.list(depth));
    // The library loses track of the indentation at a comment, and finds it again only at a key or a dash.
    const followsComment = before === 'nothing' && cursor.passedComment && parent !== END;

    const code = cursor.peek();
    if (code === OPEN_BRACKET || code === OPEN_BRACE) {
      if (followsComment) giveUp();
      const collection = this.flow.scan(parent, depth);
      cursor.endLine();
      return values.tagged(tag, collection);
    }
    if (code === PIPE || code === GREATER_THAN) {
      if (before === 'nothing') giveUp();
      return values.scalar(scanBlockScalar(cursor, parent), false, tag);
    }
    if (code === ASTERISK) {
      if (before === 'nothing') giveUp();
      const data = values.alias(scanAlias(cursor), depth);
      cursor.endLine();
      return data;
    }

    const start = cursor.position;
    const isPlain = !isQuote(code);
    const text = this.scalarOrKey(isPlain, parent);
    if (allowsBlock && cursor.atColon()) return values.tagged(tag, this.map(start, text, isPlain, depth));
    if (followsComment || parent === END) giveUp();
    if (isPlain) return values.scalar(finishPlain(cursor, text, parent), true, tag);
    cursor.endLine();
    return values.scalar(text, false, tag);
  }

  /** Reads a quoted scalar or the first line of an unquoted one, and stops at the colon if it is a key. */
  private scalarOrKey(isPlain: boolean, parent: number): string {
    if (isPlain) return scanPlain(this.cursor);
    const text = scanQuoted(this.cursor, parent);
    this.cursor.skipSpaces();
    return text;
  }

  private list(depth: number): unknown[] {
    const { cursor } = this;
    const { column } = cursor;
    const list = this.values.list(depth);
    do {
      cursor.position++;
      list.push(this.value(column, depth + 1, 'dash'));
    } while (cursor.indent === column && cursor.atDash());
    if (cursor.indent > column) giveUp();
    return list;
  }

  /** Reads a map from the colon of its first key, which the caller had to read to know that this is a map. */
  private map(firstKeyStart: number, firstKey: string, firstIsPlain: boolean, depth: number): MapData {
    const { cursor, values } = this;
    const column = firstKeyStart - cursor.lineStart;
    const map = values.map(depth);
    let keyStart = firstKeyStart;
    let key = firstKey;
    let isPlain = firstIsPlain;
    for (;;) {
      const isOneShortLine = keyStart >= cursor.lineStart && cursor.position - keyStart <= LONGEST_KEY;
      if (!isOneShortLine || !cursor.atColon()) giveUp();
      cursor.position++;
      values.addEntry(map, key, isPlain, this.value(column, depth + 1, 'key'));
      if (cursor.indent < column) return map.build();
      if (cursor.indent > column) giveUp();
      keyStart = cursor.position;
      isPlain = !isQuote(cursor.peek());
      key = this.scalarOrKey(isPlain, column);
    }
  }
}

function endsLine(code: number): boolean {
  return code === LINE_FEED || code === HASH;
}

function startsProperty(code: number): boolean {
  return code === AMPERSAND || code === EXCLAMATION_MARK;
}
