// An upper estimate of the heap that a document takes once it is read, so that one that would not fit can be refused.

import { EXT_TIMESTAMP } from '@msgpack/msgpack';
import { isDigit } from '@objmap/internal/characters';
import { extendLayout, MAX_ENTRIES, MAX_FAST_PROPERTIES, ObjectLayouts } from '@objmap/internal/object-layouts';
import { BYTES, EXTENSION, FIXEXT4, FIXEXT8, kinds, LIST, MAP, STRING } from '../headers.js';
import { Cursor } from './cursor.js';

/**
 * Bytes of heap, for the plain data and for one copy that the mapping makes of it. Each is what a list of such values
 * retains in V8 without pointer compression, rounded up.
 */
const COST = {
  /** A value's place in its list or map, with room to grow. */
  member: 32,
  /** Each byte of content: a character may take two bytes, and a number of eight is boxed in up to 32. */
  contentByte: 4,
  string: 24,
  /** A list or a map may be read as a Set or a Map, which has a hash table even when it is empty. */
  list: 232,
  object: 288,
  /** A map that becomes a Map, or an object with indexes, has a hash table besides. */
  hashTable: 300,
  /** An entry of a hash table. */
  hashedEntry: 150,
  /** An entry that gives its object a layout that no earlier object has. */
  newLayout: 320,
  bytes: 192,
  extension: 256,
  date: 104,
};

/** V8 ends the process when an array outgrows about 112 million items. */
const MAX_ITEMS = 110_000_000;

class HeapEstimate extends Cursor {
  total = 0;
  private readonly layouts = new ObjectLayouts();

  addValue(): void {
    const head = this.peek();
    const kind = kinds[head];
    const length = this.header(head);
    this.total += COST.member;
    if (kind === LIST) this.addList(length);
    else if (kind === MAP) this.addMap(length);
    else {
      if (kind === STRING) this.total += COST.string;
      if (kind === BYTES) this.total += COST.bytes;
      if (kind === EXTENSION) this.total += this.isDate(head) ? COST.date : COST.extension;
      this.total += length * COST.contentByte;
      this.position += length;
    }
  }

  private isDate(head: number): boolean {
    return (head === FIXEXT4 || head === FIXEXT8) && this.view.getInt8(this.position) === EXT_TIMESTAMP;
  }

  private addList(length: number): void {
    this.total += length > MAX_ITEMS ? Number.POSITIVE_INFINITY : COST.list;
    for (let left = length; left > 0; left--) this.addValue();
  }

  private addMap(size: number): void {
    this.total += size > MAX_ENTRIES ? Number.POSITIVE_INFINITY : COST.object;
    let layout = this.layouts.empty;
    let hasTable = false;
    for (let left = size; left > 0; left--) {
      const head = this.peek();
      if (kinds[head] === STRING) {
        const length = this.header(head);
        hasTable ||= length > 0 && isDigit(this.bytes[this.position] as number);
        layout = this.withKey(layout, length);
        if (!this.layouts.share(layout)) this.total += COST.newLayout + length * COST.contentByte;
        else if (hasTable || size > MAX_FAST_PROPERTIES) this.total += COST.hashedEntry;
      } else {
        hasTable = true;
        this.total += COST.hashedEntry;
        this.addValue();
      }
      this.addValue();
    }
    if (hasTable) this.total += COST.hashTable;
  }

  /** Moves past a key's content, and gives the hash of a layout with that key added. */
  private withKey(layout: number, length: number): number {
    let hash = extendLayout(layout, length);
    for (let left = length; left > 0; left--) hash = extendLayout(hash, this.bytes[this.position++] as number);
    return hash;
  }
}

/** The bytes of heap that reading the documents of the input takes, at most. */
export function estimateHeap(input: Uint8Array): number {
  const estimate = new HeapEstimate(input);
  try {
    while (estimate.position < input.length) estimate.addValue();
  } catch {
    // The input is cut short, or nested beyond the call stack. Reading ends at the same place, and reports it.
  }
  return estimate.total;
}
