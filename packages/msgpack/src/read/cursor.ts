import { ParseError } from '@objmap/core';
import {
  ARRAY16,
  ARRAY32,
  EXTENSION,
  FIX_COUNT_LIMIT,
  FIXARRAY,
  FIXMAP,
  FIXSTR,
  impliedLengths,
  kinds,
  LIST,
  lengthWidths,
  MAP,
  STRING,
  viewOf,
} from '../headers.js';
import type { KnownKey } from '../known-key.js';

/** What messages call each kind of value, in the order of the kinds' numbers. */
const KIND_NAMES = ['number', 'string', 'list', 'map', 'binary value', 'extension'];

/** Moves through a document's headers, and builds no value. It never moves past the end of the input. */
export class Cursor {
  /** The offset of the next value. */
  position = 0;

  /** The input is the first `size` of the bytes. */
  constructor(
    protected readonly bytes: Uint8Array,
    protected readonly view: DataView = viewOf(bytes),
    protected readonly size: number = bytes.length,
  ) {}

  /** The error for the value at `offset`, which the input ends in. */
  protected cutShort(offset: number): ParseError {
    const name = KIND_NAMES[kinds[this.bytes[offset] as number] as number] ?? 'value';
    const left = this.size - offset;
    return new ParseError(`the input is cut short: this ${name} needs more than the ${left} bytes left`, { offset });
  }

  /** The first byte of the next value. */
  peek(): number {
    if (this.position >= this.size) throw this.cutShort(this.position);
    return this.bytes[this.position] as number;
  }

  /**
   * Moves past the header that starts with `head`, and gives its length: the items of a list, the entries of a map, or
   * the bytes of content. The content of an extension is its type, in one byte, and then its data.
   */
  header(head: number): number {
    const { position: start, view } = this;
    const width = lengthWidths[head] as number;
    const end = start + 1 + width;
    if (end > this.size) throw this.cutShort(start);
    let length = kinds[head] === EXTENSION ? 1 : 0;
    if (width === 0) length += impliedLengths[head] as number;
    else if (width === 1) length += view.getUint8(start + 1);
    else if (width === 2) length += view.getUint16(start + 1);
    else length += view.getUint32(start + 1);
    // Each member takes a byte at least, so this also refuses a count that the input cannot hold.
    if (end + length > this.size) throw this.cutShort(start);
    this.position = end;
    return length;
  }

  /** Enters a list and gives its length. Before any other value it stays, and gives -1. */
  enterList(): number {
    const head = this.peek();
    if (head >= FIXARRAY && head < FIXSTR) {
      this.position++;
      return head - FIXARRAY;
    }
    return head === ARRAY16 || head === ARRAY32 ? this.header(head) : -1;
  }

  /** Enters a map, unless its first key is not a string, and gives its size. Otherwise it stays, and gives -1. */
  enterRecord(): number {
    const start = this.position;
    const head = this.peek();
    if (kinds[head] !== MAP) return -1;
    let size = head - FIXMAP;
    if (size < FIX_COUNT_LIMIT) this.position++;
    else size = this.header(head);
    if (size === 0 || kinds[this.peek()] === STRING) return size;
    this.position = start;
    return -1;
  }

  /** True before a list or a map. */
  isAtContainer(): boolean {
    const kind = kinds[this.peek()];
    return kind === LIST || kind === MAP;
  }

  /** Moves past the next value if it is this string, in its shortest form. */
  take(key: KnownKey): boolean {
    const { position, view } = this;
    const { words } = key;
    const last = words.length - 1;
    if (position + 4 * words.length > this.size) return this.takeAtEnd(key);
    for (let index = 0; index < last; index++) {
      if (view.getInt32(position + 4 * index, true) !== words[index]) return false;
    }
    if ((view.getInt32(position + 4 * last, true) & key.lastMask) !== words[last]) return false;
    this.position = position + key.size;
    return true;
  }

  /** As `take`, so near the end of the input that whole words cannot be read. */
  private takeAtEnd(key: KnownKey): boolean {
    const matches =
      this.position + key.size <= this.size &&
      key.bytes.every((byte, index) => byte === this.bytes[this.position + index]);
    if (matches) this.position += key.size;
    return matches;
  }

  /** Moves past the next value, and checks only that it is all there. */
  skip(): void {
    for (let pending = 1; pending > 0; pending--) {
      const head = this.peek();
      const length = this.header(head);
      const kind = kinds[head];
      if (kind === LIST) pending += length;
      else if (kind === MAP) pending += 2 * length;
      else this.position += length;
    }
  }
}
