import { decodeTimestampToTimeSpec, EXT_TIMESTAMP, ExtData } from '@msgpack/msgpack';
import { ParseError } from '@objmap/core';
import { DESCRIPTION } from '@objmap/internal/symbols';

/** An extension that has no counterpart in JavaScript. It is written back as it was read. */
export class Extension extends ExtData {
  get [Symbol.toStringTag](): string {
    return 'MsgpackExtension';
  }

  /** What the core's messages call it. */
  get [DESCRIPTION](): string {
    return `a MessagePack extension of type ${this.type}`;
  }
}

export const NANOSECONDS_PER_MILLISECOND = 1e6;
const MAX_NANOSECONDS = 999_999_999;

/** The milliseconds of a timestamp, with the digits below them cut. `offset` is that of its header. */
function readTimestamp(view: DataView, start: number, length: number, offset: number): number {
  if (length === 4) return view.getUint32(start) * 1000;
  let seconds: number;
  let nanoseconds: number;
  if (length === 8) {
    // 30 bits of nanoseconds, then 34 bits of seconds.
    const high = view.getUint32(start);
    nanoseconds = high >>> 2;
    seconds = (high & 0b11) * 2 ** 32 + view.getUint32(start + 4);
  } else if (length === 12) {
    ({ sec: seconds, nsec: nanoseconds } = decodeTimestampToTimeSpec(bytesAt(view, start, length)));
  } else {
    throw new ParseError(`a timestamp has 4, 8 or 12 bytes, not ${length}`, { offset });
  }
  if (nanoseconds > MAX_NANOSECONDS) {
    throw new ParseError(`a timestamp has more than ${MAX_NANOSECONDS} nanoseconds`, { offset });
  }
  return seconds * 1000 + Math.floor(nanoseconds / NANOSECONDS_PER_MILLISECOND);
}

function bytesAt(view: DataView, start: number, length: number): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset + start, length);
}

/**
 * Reads the content of an extension: its type, then its data. A timestamp that a Date can hold is a Date, and all else
 * is an `Extension`. `offset` is that of the header.
 */
export function readExtension(view: DataView, start: number, length: number, offset: number): Date | Extension {
  const type = view.getInt8(start);
  if (type === EXT_TIMESTAMP) {
    const date = new Date(readTimestamp(view, start + 1, length - 1, offset));
    if (!Number.isNaN(date.getTime())) return date;
  }
  return new Extension(type, bytesAt(view, start + 1, length - 1).slice());
}

/**
 * Whether a value is an `ExtData`, of any installed copy of @msgpack/msgpack. Another copy's class is known by its name
 * and its two properties. The name counts, because a model of the user's may well have a `type` and `data`.
 */
export function isExtension(value: object): value is ExtData {
  if (value instanceof ExtData) return true;
  if (!('type' in value && 'data' in value)) return false;
  for (let prototype = Object.getPrototypeOf(value); prototype; prototype = Object.getPrototypeOf(prototype)) {
    // A bundler tells two classes of one name apart as `ExtData2`, `ExtData$1` or `_ExtData`.
    if (/^_?ExtData\$?\d*$/.test(prototype.constructor?.name)) return true;
  }
  return false;
}
