import { LimitError, ParseError } from '@objmap/core';
import { type DirectReader, SourceScalar } from '@objmap/core/codec';
import { isDigit } from '@objmap/internal/characters';
import { MAX_RESERVED_ITEMS } from '@objmap/internal/lists';
import { type PlainObject, setKey } from '@objmap/internal/plain-object';
import { readExtension } from '../extension.js';
import {
  BYTES,
  EXTENSION,
  FALSE,
  FIXMAP,
  FIXSTR,
  FLOAT32,
  FLOAT64,
  INT8,
  INT16,
  INT32,
  type INT64,
  kinds,
  LIST,
  MAP,
  NEGATIVE_FIXINT,
  NIL,
  SCALAR,
  STRING,
  TRUE,
  UINT8,
  UINT16,
  UINT32,
  UINT64,
  viewOf,
} from '../headers.js';
import { Cursor } from './cursor.js';
import { checkString, readShortKey, readString } from './strings.js';

/** The bytes of the longest number, header included. */
const LONGEST_NUMBER = 9;

/** Copying this many bytes takes about as long as making a DataView. */
const SCRATCH_SIZE = 1024;

const scratchBytes = /* @__PURE__ */ new Uint8Array(SCRATCH_SIZE);
/** Holds one small input at a time. A hook may read another document meanwhile. */
const scratch = { bytes: scratchBytes, view: /* @__PURE__ */ viewOf(scratchBytes), isInUse: false };

const WHOLE_FLOAT = { nativeType: 'float' };

/**
 * Reads values as plain data, which shares no memory with the input. A `depth` is the number of lists and maps around
 * the value. Each fault is thrown with its offset.
 */
export class Reader extends Cursor implements DirectReader {
  /** False while the data is for a place that does not tell 3.0 from 3. */
  private marksFloats = true;

  constructor(
    bytes: Uint8Array,
    private readonly maxDepth: number,
    view?: DataView,
    size?: number,
  ) {
    super(bytes, view, size);
  }

  /** A reader that should be closed. To copy a small input takes less time than to make a view of it. */
  static open(input: Uint8Array, maxDepth: number): Reader {
    if (input.length > SCRATCH_SIZE || scratch.isInUse) return new Reader(input, maxDepth);
    scratch.isInUse = true;
    scratch.bytes.set(input);
    return new Reader(scratch.bytes, maxDepth, scratch.view, input.length);
  }

  close(): void {
    if (this.bytes === scratch.bytes) scratch.isInUse = false;
  }

  /** Reads the next value, whatever it is. */
  value(depth: number): unknown {
    const start = this.position;
    const head = this.peek();
    const kind = kinds[head];
    if (kind === SCALAR) return this.scalar(head);
    const length = this.header(head);
    if (kind === STRING) return this.stringContent(length);
    if (kind === MAP) return this.entries(start, length, this.deeper(start, depth));
    if (kind === LIST) return this.items(start, length, this.deeper(start, depth));
    return this.binary(start, length);
  }

  untypedValue(depth: number): unknown {
    const { marksFloats } = this;
    this.marksFloats = false;
    const value = this.value(depth);
    this.marksFloats = marksFloats;
    return value;
  }

  /** As `value`, and quickest for a string. */
  string(depth: number): unknown {
    const head = this.peek();
    const length = head - FIXSTR;
    if (head < FIXSTR || head >= NIL || this.position + length >= this.size) return this.value(depth);
    this.position++;
    return this.stringContent(length);
  }

  /** As `value`, for a numeric type, which needs no mark on a float. It is small enough to be inlined, so that a double needs no box. */
  number(depth: number): unknown {
    const { position } = this;
    if (position + LONGEST_NUMBER <= this.size) {
      const head = this.bytes[position] as number;
      if (head === FLOAT64) {
        this.position = position + LONGEST_NUMBER;
        return this.view.getFloat64(position + 1);
      }
      if (head < FIXMAP) {
        this.position = position + 1;
        return head;
      }
    }
    return this.value(depth);
  }

  /** Reads the next value if it is a string. Before any other value it stays, and gives undefined. */
  key(): string | undefined {
    const start = this.position;
    const head = this.peek();
    if (kinds[head] !== STRING) return undefined;
    const length = this.header(head);
    if (head >= NIL) return this.stringContent(length);
    this.position += length;
    return readShortKey(this.bytes, this.view, start, this.position);
  }

  /** Moves past the next value and builds nothing, but refuses all that `value` would. */
  discard(depth: number): void {
    const start = this.position;
    const head = this.peek();
    const kind = kinds[head];
    const length = this.header(head);
    if (kind === LIST || kind === MAP) {
      const inner = this.deeper(start, depth);
      for (let left = kind === MAP ? 2 * length : length; left > 0; left--) this.discard(inner);
    } else if (kind === SCALAR || kind === STRING || kind === BYTES) {
      if (kind === STRING) checkString(this.view, this.position, this.position + length);
      this.position += length;
    } else {
      this.binary(start, length);
    }
  }

  /** The depth of the members of the container at `offset`. */
  private deeper(offset: number, depth: number): number {
    if (depth >= this.maxDepth) throw new LimitError('depth', this.maxDepth, { offset });
    return depth + 1;
  }

  /** Blames the container at `offset` if the input ends before its next member. */
  private expectMember(offset: number): void {
    if (this.position >= this.size) throw this.cutShort(offset);
  }

  private scalar(head: number): unknown {
    if (head < FIXMAP || head >= NEGATIVE_FIXINT) {
      this.position++;
      return (head << 24) >> 24;
    }
    const { view } = this;
    const length = this.header(head);
    const at = this.position;
    this.position = at + length;
    switch (head) {
      case NIL:
        return null;
      case FALSE:
      case TRUE:
        return head === TRUE;
      case UINT8:
        return view.getUint8(at);
      case UINT16:
        return view.getUint16(at);
      case UINT32:
        return view.getUint32(at);
      case FLOAT64:
        return this.float(view.getFloat64(at));
      case FLOAT32:
        return this.float(view.getFloat32(at));
      case INT8:
        return view.getInt8(at);
      case INT16:
        return view.getInt16(at);
      case INT32:
        return view.getInt32(at);
      default:
        return this.integer64(head as typeof UINT64 | typeof INT64, at);
    }
  }

  /** A whole float is marked as one, so that it stays a float under a kept key. */
  private float(value: number): number | SourceScalar {
    return this.marksFloats && Number.isSafeInteger(value) ? new SourceScalar(value, WHOLE_FLOAT) : value;
  }

  /** A number where that is exact, and otherwise a bigint. */
  private integer64(head: typeof UINT64 | typeof INT64, at: number): number | bigint {
    const { view } = this;
    const high = head === UINT64 ? view.getUint32(at) : view.getInt32(at);
    const number = high * 2 ** 32 + view.getUint32(at + 4);
    if (Number.isSafeInteger(number)) return number;
    return head === UINT64 ? view.getBigUint64(at) : view.getBigInt64(at);
  }

  private stringContent(length: number): string {
    const start = this.position;
    this.position = start + length;
    return readString(this.bytes, this.view, start, start + length);
  }

  /** The content of the binary value or extension whose header is at `offset`. */
  private binary(offset: number, length: number): unknown {
    const kind = kinds[this.bytes[offset] as number];
    const start = this.position;
    this.position = start + length;
    if (kind === EXTENSION) return readExtension(this.view, start, length, offset);
    // Not `slice`, which for a Buffer gives a view of the input.
    if (kind === BYTES) return new Uint8Array(this.bytes.subarray(start, start + length));
    throw new ParseError('0xc1 starts no MessagePack value', { offset });
  }

  private items(offset: number, length: number, depth: number): unknown[] {
    const items = new Array<unknown>(length <= MAX_RESERVED_ITEMS ? length : 0);
    for (let index = 0; index < length; index++) {
      this.expectMember(offset);
      items[index] = this.value(depth);
    }
    return items;
  }

  /** A plain object if all keys are strings. Otherwise a Map, in the order of the input. */
  private entries(offset: number, size: number, depth: number): PlainObject | Map<unknown, unknown> {
    const record: PlainObject = {};
    /** The keys in the order of the input. Needed from the first key that the object may list elsewhere. */
    let order: string[] | undefined;
    for (let left = size; left > 0; left--) {
      this.expectMember(offset);
      const key = this.key();
      if (key === undefined) {
        const earlier = (order ?? Object.keys(record)).map((name) => [name, record[name]] as const);
        return this.fillMap(new Map(earlier), offset, left, depth);
      }
      if (order === undefined && isDigit(key.charCodeAt(0))) order = Object.keys(record);
      order?.push(key);
      this.expectMember(offset);
      setKey(record, key, this.value(depth));
    }
    return record;
  }

  private fillMap(map: Map<unknown, unknown>, offset: number, count: number, depth: number): Map<unknown, unknown> {
    for (let left = count; left > 0; left--) {
      this.expectMember(offset);
      const key = this.untypedValue(depth);
      this.expectMember(offset);
      map.set(key, this.value(depth));
    }
    return map;
  }
}
