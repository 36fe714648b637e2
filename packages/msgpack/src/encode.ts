import { Encoder, EXT_TIMESTAMP, ExtData, encodeTimestampExtension } from '@msgpack/msgpack';
import type { NativeTypes } from '@objmap/core/codec';
import { isExtension } from './extension.js';
import { contentAt, viewOf } from './heads.js';
import { refuseLoneSurrogates } from './surrogates.js';

/** The header that the library writes before the content of an extension whose data is a function. */
const EXT32_HEADER = 6;
/** A writer is used again, and so keeps its buffer, only while its documents stay below this size. */
const KEEP_BELOW = 2 ** 22;

/** Stands for -0, which the library writes as the integer 0. */
const NEGATIVE_ZERO = { [Symbol.toStringTag]: 'NegativeZero' };

export const native: NativeTypes<unknown> = {
  bigint(value) {
    if (Number.isSafeInteger(Number(value))) return Number(value);
    return value >= -(2n ** 63n) && value < 2n ** 64n ? value : `${value}`;
  },
  date: true,
  bytes: true,
  map: true,
  number: (value) => (Object.is(value, -0) ? NEGATIVE_ZERO : value),
  other: (value) => isExtension(value) || value === NEGATIVE_ZERO,
};

function nineBytes(head: number, bits: bigint): Uint8Array {
  const bytes = new Uint8Array(9);
  bytes[0] = head;
  for (let at = 8, low = Number(bits & 0xffffffffn), high = Number((bits >> 32n) & 0xffffffffn); at > 4; at--) {
    bytes[at] = low;
    bytes[at - 4] = high;
    low >>>= 8;
    high >>>= 8;
  }
  return bytes;
}

function mapHeader(size: number): number[] {
  if (size < 16) return [0x80 + size];
  return size < 2 ** 16 ? [0xde, size >>> 8, size] : [0xdf, size >>> 24, size >>> 16, size >>> 8, size];
}

/**
 * The library's encoder, with the three values that it cannot write: Maps, -0 and integers beyond 2^53. Their bytes go
 * through it as the content of an extension, whose header is then cut out.
 */
class Writer {
  private headers: number[] = [];
  /** Writes the entries of Maps while this writer is busy. */
  private inner: Writer | undefined;
  private readonly encoder = new Encoder({
    // The core has held the data to `limits.depth`.
    maxDepth: Number.POSITIVE_INFINITY,
    extensionCodec: { tryToEncode: (value) => this.extension(value), decode: () => null },
  });

  /** The result is a view of the writer's buffer, good until its next call. */
  write(data: unknown): Uint8Array {
    this.headers = [];
    const bytes = this.encoder.encodeSharedRef(data);
    let end = this.headers[0];
    if (end === undefined) return bytes;
    for (const [index, header] of this.headers.entries()) {
      const next = this.headers[index + 1] ?? bytes.length;
      bytes.copyWithin(end, header + EXT32_HEADER, next);
      end += next - header - EXT32_HEADER;
    }
    return bytes.subarray(0, end);
  }

  private extension(value: unknown): ExtData | null {
    if (Array.isArray(value)) return null;
    if (typeof value === 'bigint') return this.verbatim(nineBytes(value < 0 ? 0xd3 : 0xcf, value));
    if (value === NEGATIVE_ZERO) return this.verbatim(nineBytes(0xcb, 1n << 63n));
    if (value instanceof Map) return this.verbatim(this.map(value));
    if (value instanceof Date) return new ExtData(EXT_TIMESTAMP, encodeTimestampExtension(value) as Uint8Array);
    return value instanceof ExtData ? value : null;
  }

  private verbatim(bytes: Uint8Array): ExtData {
    return new ExtData(0, (position) => {
      this.headers.push(position - EXT32_HEADER);
      return bytes;
    });
  }

  /** A map is the list of its keys and values under another header, which is never the longer one. */
  private map(map: Map<unknown, unknown>): Uint8Array {
    const items: unknown[] = [];
    for (const [key, value] of map) items.push(key, value);
    this.inner ??= new Writer();
    const list = this.inner.write(items);
    const header = mapHeader(map.size);
    const bytes = list.subarray(contentAt(viewOf(list), 0) - header.length);
    bytes.set(header);
    return bytes;
  }
}

let idle: Writer | undefined;

export function encode(data: unknown): Uint8Array {
  const writer = idle ?? new Writer();
  idle = undefined;
  const bytes = writer.write(data).slice();
  if (bytes.length < KEEP_BELOW) idle = writer;
  refuseLoneSurrogates(data, bytes);
  return bytes;
}
