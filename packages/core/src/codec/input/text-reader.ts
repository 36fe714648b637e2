import type { Wire } from '../format.js';
import { join, utf8Length } from './wire.js';

const NO_BYTES = new Uint8Array();
const decoder = (encoding: string): TextDecoder => new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
const utf8 = decoder('utf-8');

/** Text holds no NUL, so zero bytes are halves of wider characters, and their places tell the byte order. */
function encodingOf(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'utf-32';
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 64);
  const lean = start.reduce((sum, byte, at) => (byte ? sum : sum + (at % 2 ? 1 : -1)), 0);
  // One stray NUL does not make UTF-16.
  if (!lean || (a && b && a < 0x80 && b < 0x80 && Math.abs(lean) < 2)) return 'utf-8';
  return lean > 0 ? 'utf-16le' : 'utf-16be';
}

/** How many of the bytes are sure to end with a whole character. */
function wholeLength(bytes: Uint8Array, encoding: string): number {
  if (encoding === 'utf-8') {
    for (let at = bytes.length - 1; at >= bytes.length - 3 && (bytes[at] ?? 0) > 0x7f; at--) {
      if ((bytes[at] as number) >= 0xc0) return at;
    }
    return bytes.length;
  }
  const even = bytes.length & ~1;
  return (bytes[even - (encoding === 'utf-16le' ? 1 : 2)] ?? 0) >> 2 === 0x36 ? even - 2 : even;
}

/** The text before the first byte that is wrong. */
function soundStart(bytes: Uint8Array, encoding: string): string {
  let text = '';
  for (let low = 0, high = bytes.length + 1; high - low > 1; ) {
    const middle = (low + high) >> 1;
    try {
      text = decoder(encoding).decode(bytes.subarray(0, middle), { stream: true });
      low = middle;
    } catch {
      high = middle;
    }
  }
  return text;
}

/** Turns an input, whole or in chunks, into text without a byte-order mark. It never guesses at a wrong byte. */
export class TextReader {
  /** Why the text ends early. Once set, nothing more can be read. */
  fault: string | undefined;
  /** Whether the text began with a byte-order mark. */
  marked: boolean | undefined;
  private encoding: string | undefined;
  private pending: Uint8Array = NO_BYTES;

  constructor(private readonly recognize?: (bytes: Uint8Array) => string | undefined) {}

  read(chunk: Wire, last: boolean): string {
    const text =
      typeof chunk !== 'string'
        ? this.decode(chunk, last)
        : this.pending.length
          ? this.decode(NO_BYTES, true) + chunk
          : chunk;
    if (this.marked !== undefined || !text) return text;
    this.marked = text[0] === '\ufeff';
    return this.marked ? text.slice(1) : text;
  }

  /** How long the start of the text was in the input: in bytes if it came as bytes. */
  lengthOf(start: string): number {
    const text = this.marked ? `\ufeff${start}` : start;
    return this.encoding === 'utf-8' ? utf8Length(text) : text.length * (this.encoding ? 2 : 1);
  }

  private decode(chunk: Uint8Array, last: boolean): string {
    const bytes = this.pending.length ? join([this.pending, chunk], true) : chunk;
    const first = !this.encoding;
    const plainly = bytes.length > 3 || (bytes.length > 1 && bytes.every((byte) => byte && byte < 0x80));
    if (last || plainly) this.encoding ??= encodingOf(bytes);
    const { encoding } = this;
    const length = last ? bytes.length : encoding ? wholeLength(bytes, encoding) : 0;
    this.pending = length < bytes.length ? new Uint8Array(bytes.subarray(length)) : NO_BYTES;
    if (!encoding) return '';
    const other = (): string | undefined => (first ? this.recognize?.(bytes) : undefined);
    try {
      if (encoding === 'utf-8') return utf8.decode(bytes.subarray(0, length));
      if (!other()) return decoder(encoding).decode(bytes.subarray(0, length));
    } catch {
      // The message below says more than the decoder's.
    }
    const name = encoding.slice(0, 6).toUpperCase();
    const cause =
      name === 'UTF-8'
        ? 'is cut short, or its encoding is a legacy code page such as Windows-1252'
        : 'is damaged or cut short';
    this.fault = `the input is not valid ${name} here: it ${cause}; save it as UTF-8`;
    if (encoding === 'utf-32')
      this.fault = "the input's encoding seems to be UTF-32, or it is not text; save it as UTF-8";
    if (other()) this.fault = `the input is not text; it looks like ${other()}`;
    return other() || encoding === 'utf-32' ? '' : soundStart(bytes, encoding);
  }
}
