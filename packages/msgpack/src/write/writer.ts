import { Encoder, EXT_TIMESTAMP, ExtData } from '@msgpack/msgpack';
import { type DirectWriter, SourceScalar } from '@objmap/core/codec';
import { hasOwnKey } from '@objmap/internal/plain-object';
import { findLoneSurrogate, MAX_BYTES_PER_UNIT } from '@objmap/internal/unicode';
import { isExtension, NANOSECONDS_PER_MILLISECOND } from '../extension.js';
import {
  ARRAY16,
  ARRAY32,
  BIN8,
  BIN16,
  BIN32,
  FALSE,
  FIX_COUNT_LIMIT,
  FIXARRAY,
  FIXEXT4,
  FIXEXT8,
  FIXMAP,
  FIXSTR,
  FIXSTR_LIMIT,
  FLOAT64,
  INT8,
  INT16,
  INT32,
  INT64,
  MAP16,
  MAP32,
  NEVER_USED,
  NIL,
  STR8,
  STR16,
  STR32,
  TRUE,
  UINT8,
  UINT16,
  UINT32,
  UINT64,
} from '../headers.js';
import type { KnownKey } from '../known-key.js';
import { encodeUtf8 } from '../utf8.js';
import { type LateExtension, moveLateExtensions, withLateExtensions } from './late-extensions.js';
import { Output } from './output.js';
import { type Unwritable, unwritableError } from './unwritable.js';

/** The bytes of the longest header of a string, a list or a map. */
const LONGEST_HEADER = 5;
/** Below this length, a loop copies a string more quickly than a call of the native encoder does. */
const SHORT_STRING_LIMIT = 56;
/** A writer is used again, and so keeps its buffer, only while that is no larger than this. */
const MAX_KEPT_CAPACITY = 2 ** 23;

/** The writer that no call is using. A hook that encodes while another document is being written gets a new one. */
let idle: Writer | undefined;

const stringHeaderSize = (length: number): number =>
  length < FIXSTR_LIMIT ? 1 : length < 2 ** 8 ? 2 : length < 2 ** 16 ? 3 : LONGEST_HEADER;

const containerHeaderSize = (size: number): number =>
  size < FIX_COUNT_LIMIT ? 1 : size < 2 ** 16 ? 3 : LONGEST_HEADER;

/** Writes one document, value by value. Each takes its shortest form, as @msgpack/msgpack writes it. */
export class Writer extends Output implements DirectWriter {
  private unwritable: Unwritable | undefined = undefined;
  private lateExtensions: LateExtension[] = [];
  /** Writes extensions. Made when the first is met. */
  private library: Encoder | undefined = undefined;

  /** A writer with nothing in it. One that is never finished is simply dropped. */
  static start(): Writer {
    const writer = idle ?? new Writer();
    idle = undefined;
    return writer;
  }

  /** Gives the document, in memory of its own, and frees the writer. Throws if a value could not be written. */
  finish(): Uint8Array {
    const document = this.bytes.slice(0, this.position);
    if (this.unwritable) throw unwritableError(document, this.unwritable);
    if (this.lateExtensions.length > 0) return withLateExtensions(document, this.lateExtensions);
    this.position = 0;
    if (this.capacity <= MAX_KEPT_CAPACITY) idle = this;
    return document;
  }

  /** Writes plain data, which may hold the format's native types. */
  value(data: unknown): void {
    if (typeof data === 'string') this.string(data);
    else if (typeof data === 'number') this.number(data);
    else if (typeof data === 'boolean') this.add(data ? TRUE : FALSE);
    else if (data === null || data === undefined) this.add(NIL);
    else if (typeof data === 'bigint') this.bigint(data);
    else this.object(data);
  }

  number(value: number): void {
    if (Number.isSafeInteger(value) && !Object.is(value, -0)) {
      this.integer(value);
    } else {
      this.float(value);
    }
  }

  private float(value: number): void {
    const at = this.reserve(9);
    this.bytes[at] = FLOAT64;
    this.view.setFloat64(at + 1, value);
    this.position = at + 9;
  }

  string(text: string): void {
    if (text.length >= SHORT_STRING_LIMIT || !this.shortAscii(text)) this.anyString(text);
  }

  /** Returns false, and has written nothing, unless the string is ASCII. */
  private shortAscii(text: string): boolean {
    const { length } = text;
    const headerSize = length < FIXSTR_LIMIT ? 1 : 2;
    const start = this.reserve(headerSize + length);
    const { bytes } = this;
    const contentStart = start + headerSize;
    let allBits = 0;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      allBits |= code;
      bytes[contentStart + index] = code;
    }
    if (allBits >= 0x80) return false;
    if (headerSize === 1) bytes[start] = FIXSTR + length;
    else this.add8(STR8, length);
    this.position = contentStart + length;
    return true;
  }

  /** Writes a key that is encoded already. */
  key({ firstWord, secondWord, words, size }: KnownKey): void {
    // Whole words are written, and at least two. What follows the key overwrites the surplus.
    const at = this.reserve(size + 8);
    const { view } = this;
    view.setInt32(at, firstWord, true);
    view.setInt32(at + 4, secondWord, true);
    for (let offset = 8; offset < size; offset += 4) view.setInt32(at + offset, words[offset >> 2] as number, true);
    this.position = at + size;
  }

  /** Starts a list, and gives its offset. Its items follow. */
  startList(length: number): number {
    const start = this.position;
    if (length < FIX_COUNT_LIMIT) this.add(FIXARRAY + length);
    else if (length < 2 ** 16) this.add16(ARRAY16, length);
    else this.add32(ARRAY32, length);
    return start;
  }

  /** Starts a map, and gives its offset. Keys and values follow in turn. */
  startMap(size: number): number {
    const start = this.position;
    if (size < FIX_COUNT_LIMIT) this.add(FIXMAP + size);
    else if (size < 2 ** 16) this.add16(MAP16, size);
    else this.add32(MAP32, size);
    return start;
  }

  /** Corrects the header of the map that has just been written, which has `size` entries and announced another number. */
  resizeMap(start: number, announced: number, size: number): void {
    const end = this.reopenHeader(start, announced, size);
    this.startMap(size);
    this.position = end;
  }

  /** The same for a list. */
  shortenList(start: number, announced: number, length: number): void {
    const end = this.reopenHeader(start, announced, length);
    this.startList(length);
    this.position = end;
  }

  /** Goes back to the header at `start`, and makes its room fit another size. Gives the new end of the document. */
  private reopenHeader(start: number, announced: number, size: number): number {
    const membersStart = start + containerHeaderSize(announced);
    const shift = containerHeaderSize(size) - containerHeaderSize(announced);
    const end = this.reserve(LONGEST_HEADER);
    if (shift !== 0) {
      this.bytes.copyWithin(membersStart + shift, membersStart, end);
      moveLateExtensions(this.lateExtensions, start, shift);
    }
    this.position = start;
    return end + shift;
  }

  private integer(value: number): void {
    if (value >= 0) {
      if (value < 2 ** 7) this.add(value);
      else if (value < 2 ** 8) this.add8(UINT8, value);
      else if (value < 2 ** 16) this.add16(UINT16, value);
      else if (value < 2 ** 32) this.add32(UINT32, value);
      else this.add64(UINT64, value / 2 ** 32, value);
    } else if (value >= -(2 ** 5)) this.add(value);
    else if (value >= -(2 ** 7)) this.add8(INT8, value);
    else if (value >= -(2 ** 15)) this.add16(INT16, value);
    else if (value >= -(2 ** 31)) this.add32(INT32, value);
    else this.add64(INT64, Math.floor(value / 2 ** 32), value);
  }

  /** Writes a bigint that fits 64 bits. */
  private bigint(value: bigint): void {
    this.add64(value < 0 ? INT64 : UINT64, Number(value >> 32n), Number(BigInt.asUintN(32, value)));
  }

  private anyString(text: string): void {
    const start = this.reserve(LONGEST_HEADER + text.length * MAX_BYTES_PER_UNIT);
    // The header's size depends on the number of bytes, which is not known yet. It is guessed as for ASCII.
    const guessedStart = start + stringHeaderSize(text.length);
    const length = encodeUtf8(text, this.bytes, guessedStart);
    if (length > text.length) {
      const index = findLoneSurrogate(text);
      if (index >= 0) {
        const unit = text.charCodeAt(index).toString(16);
        this.refuse(text, `MessagePack cannot hold the lone surrogate \\u${unit} at index ${index} of this string`);
        return;
      }
      const contentStart = start + stringHeaderSize(length);
      if (contentStart > guessedStart) this.bytes.copyWithin(contentStart, guessedStart, guessedStart + length);
    }
    if (length < FIXSTR_LIMIT) this.add(FIXSTR + length);
    else if (length < 2 ** 8) this.add8(STR8, length);
    else if (length < 2 ** 16) this.add16(STR16, length);
    else this.add32(STR32, length);
    this.position += length;
  }

  private object(data: object): void {
    if (Array.isArray(data)) {
      this.startList(data.length);
      // Not by index: where one place indexes lists of both doubles and objects, V8 boxes the doubles of each it meets.
      for (let index = 0; index < data.length; index++) this.value(data.at(index));
    } else if (Object.getPrototypeOf(data) === Object.prototype) {
      this.record(data as Record<string, unknown>);
    } else if (data instanceof Date) {
      this.date(data);
    } else if (data instanceof Map) {
      this.startMap(data.size);
      for (const [key, value] of data) {
        this.value(key);
        this.value(value);
      }
    } else if (ArrayBuffer.isView(data)) {
      this.binary(data as Uint8Array);
    } else if (data instanceof SourceScalar) {
      // The only one that the core hands over is a whole float.
      this.float(data.value as number);
    } else if (isExtension(data)) {
      this.extension(data);
    } else {
      this.record(data as Record<string, unknown>);
    }
  }

  private record(record: Record<string, unknown>): void {
    const start = this.startMap(0);
    let size = 0;
    // In a `for...in` loop V8 finds each value by its place, where a loop over `Object.keys` looks it up by name.
    for (const key in record) {
      if (!hasOwnKey.call(record, key)) continue;
      this.string(key);
      this.value(record[key]);
      size++;
    }
    this.resizeMap(start, 0, size);
  }

  private binary(bytes: Uint8Array): void {
    if (bytes.length < 2 ** 8) this.add8(BIN8, bytes.length);
    else if (bytes.length < 2 ** 16) this.add16(BIN16, bytes.length);
    else this.add32(BIN32, bytes.length);
    this.addBytes(bytes);
  }

  private date(date: Date): void {
    const time = date.getTime();
    const seconds = Math.floor(time / 1000);
    const nanoseconds = (time - seconds * 1000) * NANOSECONDS_PER_MILLISECOND;
    if (seconds < 0 || seconds >= 2 ** 34) {
      // Before 1970 or after 2514: the long form.
      this.throughLibrary(date);
    } else if (nanoseconds === 0 && seconds < 2 ** 32) {
      this.add(FIXEXT4);
      this.add32(EXT_TIMESTAMP, seconds);
    } else {
      // 30 bits of nanoseconds, then 34 bits of seconds.
      this.add(FIXEXT8);
      this.add64(EXT_TIMESTAMP, (nanoseconds << 2) | (seconds / 2 ** 32), seconds);
    }
  }

  private extension({ type, data }: ExtData): void {
    if (!Number.isInteger(type) || type < -128 || type > 127) {
      this.refuse(type, `the type of a MessagePack extension is an integer from -128 to 127, not ${type}`);
    } else if (typeof data === 'function') {
      this.lateExtensions.push({ type, makeData: data, offset: this.position });
      this.add(NIL);
    } else if (ArrayBuffer.isView(data) || Array.isArray(data)) {
      this.throughLibrary(new ExtData(type, data));
    } else {
      this.refuse(type, `the data of a MessagePack extension is a Uint8Array, and that of type ${type} is not`);
    }
  }

  private throughLibrary(value: Date | ExtData): void {
    this.library ??= new Encoder();
    this.addBytes(this.library.encodeSharedRef(value));
  }

  private refuse(value: unknown, message: string): void {
    this.unwritable ??= { value, message };
    this.add(NEVER_USED);
  }
}

/** Writes plain data as one document. */
export function encode(data: unknown): Uint8Array {
  const writer = Writer.start();
  writer.value(data);
  return writer.finish();
}
