// UTF-8 in both directions. Node's Buffer has faster functions than the standard ones, and is used where it exists.

import { MAX_BYTES_PER_UNIT } from '@objmap/internal/unicode';

interface BufferMethods {
  utf8Slice(this: Uint8Array, start: number, end: number): string;
  utf8Write(this: Uint8Array, text: string, offset: number, room: number): number;
}

/** Buffer's own methods, if this runtime has them and they work on any Uint8Array. */
function findBufferMethods(): BufferMethods | undefined {
  try {
    const { utf8Slice, utf8Write } = (globalThis as unknown as { Buffer: { prototype: BufferMethods } }).Buffer
      .prototype;
    const sample = new Uint8Array(3);
    const works = utf8Write.call(sample, 'é', 1, 2) === 2 && utf8Slice.call(sample, 1, 3) === 'é';
    return works ? { utf8Slice, utf8Write } : undefined;
  } catch {
    return undefined;
  }
}

const { utf8Slice, utf8Write } = /* @__PURE__ */ findBufferMethods() ?? {};
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = /* @__PURE__ */ new TextEncoder();

/** The text between two offsets. A leading U+FEFF is kept, and each broken sequence becomes U+FFFD. */
export function decodeUtf8(bytes: Uint8Array, start: number, end: number): string {
  return utf8Slice ? utf8Slice.call(bytes, start, end) : decoder.decode(bytes.subarray(start, end));
}

/** Writes text where there is room for it, and gives the number of bytes. A lone surrogate becomes U+FFFD. */
export function encodeUtf8(text: string, bytes: Uint8Array, offset: number): number {
  if (utf8Write) return utf8Write.call(bytes, text, offset, text.length * MAX_BYTES_PER_UNIT);
  return encoder.encodeInto(text, bytes.subarray(offset)).written;
}

/** Whether the bytes from `start` to `end` are all ASCII. Looks at four at a time. */
export function isAscii(view: DataView, start: number, end: number): boolean {
  let bits = 0;
  if (end - start < 4) {
    for (let at = start; at < end; at++) bits |= view.getUint8(at);
  } else {
    for (let at = start; at < end - 4; at += 4) bits |= view.getInt32(at, true);
    bits |= view.getInt32(end - 4, true);
  }
  return (bits & 0x80808080) === 0;
}

const isContinuation = (byte: number): boolean => byte >> 6 === 0b10;

/**
 * The offset of the first sequence between `start` and `end` that is not UTF-8, or -1. The ranges are those of RFC 3629,
 * section 4, which rule out overlong forms, surrogates and code points beyond U+10FFFF.
 */
export function findBrokenUtf8(view: DataView, start: number, end: number): number {
  let at = start;
  while (at < end) {
    const lead = view.getUint8(at);
    if (lead < 0x80) {
      at++;
      continue;
    }
    const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (lead < 0xc2 || lead > 0xf4 || at + size > end) return at;
    const second = view.getUint8(at + 1);
    const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    if (second < lowest || second > highest) return at;
    if (size > 2 && !isContinuation(view.getUint8(at + 2))) return at;
    if (size > 3 && !isContinuation(view.getUint8(at + 3))) return at;
    at += size;
  }
  return -1;
}
