import { EXT_TIMESTAMP } from '@msgpack/msgpack';
import { LimitError, ParseError } from '@objmap/core';
import {
  BYTES,
  contentAt,
  EXTENSION,
  INT64,
  kinds,
  LIST,
  lengthAt,
  MAP,
  SCALAR,
  STRING,
  sizes,
  UNUSED,
  viewOf,
  widths,
} from './heads.js';
import { findBrokenUtf8, isAscii } from './utf8.js';

const NAMES = ['number', 'string', 'list', 'map', 'binary value', 'extension', 'number'];

/**
 * One pass over a document's headers, before the library builds it. It makes the checks that the library leaves out,
 * each with its offset, and notes the values that the library would change or refuse.
 */
export class Survey {
  /** The offsets of values that need a stand-in, in no order. */
  readonly irregular: number[] = [];

  private readonly view: DataView;
  private readonly size: number;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly maxDepth: number,
  ) {
    this.view = viewOf(bytes);
    this.size = bytes.length;
  }

  /** Checks the value at `at`, whose first byte exists, and gives its end. */
  value(at: number, depth: number): number {
    const head = this.bytes[at] as number;
    const kind = kinds[head] as number;
    const width = widths[head] as number;
    const start = at + 1 + width;
    if (start > this.size) this.cutShort(at);
    const length = width ? lengthAt(this.view, at) : (sizes[head] as number);
    const end = start + length;
    // Each item takes a byte at least, so this also refuses a count that the input cannot hold.
    if (end > this.size) this.cutShort(at);
    if (kind === SCALAR) return end;
    if (kind === STRING) return this.string(at, start, end);
    if (kind === LIST || kind === MAP) {
      if (depth >= this.maxDepth) throw new LimitError('depth', this.maxDepth, { offset: at });
      return kind === LIST ? this.list(at, start, length, depth + 1) : this.map(at, start, length, depth + 1);
    }
    if (kind === EXTENSION) return this.extension(at, start, length);
    if (kind === UNUSED) throw new ParseError('0xc1 starts no MessagePack value', { offset: at });
    if (kind === BYTES || (kind === INT64 && !this.isSafe(head, start))) this.irregular.push(at);
    return end;
  }

  private cutShort(at: number): never {
    const name = NAMES[kinds[this.bytes[at] as number] as number];
    throw new ParseError(`the input is cut short: this ${name} needs more than the ${this.size - at} bytes left`, {
      offset: at,
    });
  }

  private isSafe(head: number, start: number): boolean {
    const high = head === 0xcf ? this.view.getUint32(start) : this.view.getInt32(start);
    return Number.isSafeInteger(high * 2 ** 32 + this.view.getUint32(start + 4));
  }

  private string(at: number, start: number, end: number): number {
    if (isAscii(this.view, start, end)) return end;
    const offset = findBrokenUtf8(this.view, start, end);
    if (offset >= 0) throw new ParseError('a string is not valid UTF-8; raw bytes belong in the bin type', { offset });
    if (this.view.getUint16(start) === 0xefbb && this.bytes[start + 2] === 0xbf) this.irregular.push(at);
    return end;
  }

  /** As `value`, for a member of the container at `parent`. Small enough to be inlined, which numbers gain from. */
  private member(parent: number, at: number, depth: number): number {
    if (at >= this.size) this.cutShort(parent);
    const head = this.bytes[at] as number;
    return kinds[head] === SCALAR && at + 9 <= this.size ? at + 1 + (sizes[head] as number) : this.value(at, depth);
  }

  private list(at: number, start: number, length: number, depth: number): number {
    const { bytes, size } = this;
    let next = start;
    for (let left = length; left > 0; left--) {
      // Long lists are mostly of doubles, or of short lists such as points.
      const head = next + 16 < size ? (bytes[next] as number) : 0;
      if (head === 0xcb) next += 9;
      else if (head >> 4 === 9 && depth < this.maxDepth) next = this.list(next, next + 1, head & 15, depth + 1);
      else next = this.member(at, next, depth);
    }
    return next;
  }

  private map(at: number, start: number, length: number, depth: number): number {
    let next = start;
    let regular = true;
    for (let left = length; left > 0; left--) {
      const key = next;
      const head = this.bytes[key] ?? 0;
      next = key + 1 + (head & 31);
      // Most keys are short and ASCII.
      if (head >> 5 !== 5 || next > this.size || !isAscii(this.view, key + 1, next)) {
        next = this.member(at, key, depth);
        if (kinds[head] !== STRING) regular = false;
      }
      // Neither kind of unfit key ends in a lower-case letter.
      if ((this.bytes[next - 1] as number) < 0x60 && this.isUnfitKey(contentAt(this.view, key), next)) regular = false;
      next = this.member(at, next, depth);
    }
    if (!regular) this.irregular.push(at);
    return next;
  }

  /** Whether a key is `__proto__`, or may be a small index, for which the library's object would get a huge store. */
  private isUnfitKey(start: number, end: number): boolean {
    const first = this.bytes[start] as number;
    if (end - start === 9)
      return first === 0x5f && String.fromCharCode(...this.bytes.subarray(start, end)) === '__proto__';
    return end - start <= 4 && first > 0x30 && first <= 0x39;
  }

  private extension(at: number, start: number, length: number): number {
    const end = start + 1 + length;
    if (end > this.size) this.cutShort(at);
    if (this.view.getInt8(start) !== EXT_TIMESTAMP || length === 4) return end;
    if (length !== 8 && length !== 12) {
      throw new ParseError(`a timestamp has 4, 8 or 12 bytes, not ${length}`, { offset: at });
    }
    if (this.view.getUint32(start + 1) >>> (length === 8 ? 2 : 0) > 999_999_999) {
      throw new ParseError('a timestamp has more than 999999999 nanoseconds', { offset: at });
    }
    return end;
  }
}
