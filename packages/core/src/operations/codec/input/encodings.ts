// The encodings of Unicode, at the level of bytes.

import { type Encoding, isAscii } from '@objmap/internal/encodings';

/** The most bytes that one character takes, and so the longest byte-order mark. */
const LONGEST_CHARACTER = 4;
/** Damage is looked for one block at a time, and then by bisection within the block. */
const BLOCK_BYTES = 65_536;

/** In UTF-8, the first byte of a character of several is 11xxxxxx, and the others are 10xxxxxx. */
const startsLongCharacter = (byte: number): boolean => byte >= 0xc0;
/** In UTF-16, the first half of a surrogate pair is D800 to DBFF. */
const startsSurrogatePair = (highByte = 0): boolean => highByte >= 0xd8 && highByte <= 0xdb;

function strictDecoder(encoding: Encoding): TextDecoder {
  return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
}

const utf8Decoder = strictDecoder('utf-8');

/** The text of whole characters. Undefined if a byte is wrong. */
export function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    return (encoding === 'utf-8' ? utf8Decoder : strictDecoder(encoding)).decode(bytes);
  } catch {
    return undefined;
  }
}

/** True once enough bytes have come for `encodingOf`. */
export function showsEncoding(bytes: Uint8Array): boolean {
  return bytes.length >= LONGEST_CHARACTER || (bytes.length > 1 && bytes.every(isAscii));
}

/** How many of the bytes are sure to end with a whole character. */
export function wholeLength(bytes: Uint8Array, encoding: Encoding): number {
  if (encoding === 'utf-8') {
    for (let at = bytes.length - 1; at > bytes.length - LONGEST_CHARACTER && (bytes[at] ?? 0) >= 0x80; at--) {
      if (startsLongCharacter(bytes[at] as number)) return at;
    }
    return bytes.length;
  }
  const evenLength = bytes.length - (bytes.length % 2);
  const lastHighByte = bytes[evenLength - (encoding === 'utf-16le' ? 1 : 2)];
  return startsSurrogatePair(lastHighByte) ? evenLength - 2 : evenLength;
}

function soundStartOfBlock(block: Uint8Array, encoding: Encoding): string {
  let text = '';
  let soundLength = 0;
  let damagedLength = block.length + 1;
  while (damagedLength - soundLength > 1) {
    const middle = (soundLength + damagedLength) >> 1;
    try {
      text = strictDecoder(encoding).decode(block.subarray(0, middle), { stream: true });
      soundLength = middle;
    } catch {
      damagedLength = middle;
    }
  }
  return text;
}

/** The text before the first byte that is wrong. */
export function soundStart(bytes: Uint8Array, encoding: Encoding): string {
  let text = '';
  let rest = bytes;
  while (rest.length > BLOCK_BYTES) {
    const length = wholeLength(rest.subarray(0, BLOCK_BYTES), encoding);
    const block = decodeStrictly(rest.subarray(0, length), encoding);
    if (block === undefined) break;
    text += block;
    rest = rest.subarray(length);
  }
  return text + soundStartOfBlock(rest.subarray(0, BLOCK_BYTES), encoding);
}

/** The bytes that a text takes in UTF-8. */
export function utf8Length(text: string): number {
  let length = text.length;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit < 0x80) continue;
    // A surrogate pair takes four bytes, which is two for each half.
    const isSurrogate = unit >= 0xd800 && unit <= 0xdfff;
    length += unit < 0x800 || isSurrogate ? 1 : 2;
  }
  return length;
}
