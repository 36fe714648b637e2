// Which encoding of Unicode some bytes are in.

/** UTF-32 is recognized only to be named in an error. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32';

/** How much of an input is searched for the zero bytes of UTF-16. */
const SAMPLE_BYTES = 64;

export const isAscii = (byte = 0): boolean => byte > 0 && byte < 0x80;

/** The byte order that a byte-order mark of UTF-16 states, if the bytes start with one. */
export function utf16MarkOf([first, second]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** Text holds no NUL, so zero bytes are halves of wider characters, and their places tell the byte order. */
export function encodingOf(bytes: Uint8Array): Encoding {
  const [first, second, third, fourth] = bytes;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'utf-32';
  const marked = utf16MarkOf(bytes);
  if (marked) return marked;
  // The zeros at odd offsets, less those at even ones.
  let surplus = 0;
  for (let at = 0; at < Math.min(bytes.length, SAMPLE_BYTES); at++) {
    if (bytes[at] === 0) surplus += at % 2 === 1 ? 1 : -1;
  }
  const hasOneStrayZero = isAscii(first) && isAscii(second) && Math.abs(surplus) === 1;
  if (surplus === 0 || hasOneStrayZero) return 'utf-8';
  return surplus > 0 ? 'utf-16le' : 'utf-16be';
}
