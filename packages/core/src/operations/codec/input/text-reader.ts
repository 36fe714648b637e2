import { type Encoding, encodingOf } from '@objmap/internal/encodings';
import type { Wire } from '../format.js';
import { decodeStrictly, showsEncoding, soundStart, utf8Length, wholeLength } from './encodings.js';
import { join } from './wire.js';

const NO_BYTES = new Uint8Array();
const BYTE_ORDER_MARK = '\ufeff';

const NOT_UTF_16 = 'the input is not valid UTF-16 here: it is damaged or cut short; save it as UTF-8';

const FAULTS: Record<Encoding, string> = {
  'utf-8':
    'the input is not valid UTF-8 here: it is cut short, or its encoding is a legacy code page such as Windows-1252; save it as UTF-8',
  'utf-16le': NOT_UTF_16,
  'utf-16be': NOT_UTF_16,
  'utf-32': "the input's encoding seems to be UTF-32, or it is not text; save it as UTF-8",
};

/** Turns an input, whole or in chunks, into text without a byte-order mark. It never guesses at a wrong byte. */
export class TextReader {
  /** Why the text ends early. Once set, nothing more can be read. */
  fault: string | undefined;
  /** Whether the text began with a byte-order mark. Undefined until its first character has come. */
  marked: boolean | undefined;
  private encoding: Encoding | undefined;
  /** The bytes of a character that the last chunk left unfinished. */
  private pending: Uint8Array = NO_BYTES;

  /** `recognize` names the binary format that some bytes seem to be in. */
  constructor(private readonly recognize?: (bytes: Uint8Array) => string | undefined) {}

  read(chunk: Wire, isLast: boolean): string {
    const text = typeof chunk === 'string' ? this.flush() + chunk : this.decode(chunk, isLast);
    if (this.marked !== undefined || text === '') return text;
    this.marked = text.startsWith(BYTE_ORDER_MARK);
    return this.marked ? text.slice(1) : text;
  }

  /** How long the start of the text was in the input: in bytes if it came as bytes. */
  lengthOf(start: string): number {
    const text = this.marked ? BYTE_ORDER_MARK + start : start;
    if (this.encoding === undefined) return text.length;
    return this.encoding === 'utf-8' ? utf8Length(text) : text.length * 2;
  }

  private flush(): string {
    return this.pending.length > 0 ? this.decode(NO_BYTES, true) : '';
  }

  private decode(chunk: Uint8Array, isLast: boolean): string {
    const bytes = this.pending.length > 0 ? join([this.pending, chunk], true) : chunk;
    const isStart = this.encoding === undefined;
    if (isStart && (isLast || showsEncoding(bytes))) this.encoding = encodingOf(bytes);
    const { encoding } = this;
    if (encoding === undefined) {
      this.pending = new Uint8Array(bytes);
      return '';
    }
    const length = isLast ? bytes.length : wholeLength(bytes, encoding);
    // It is a copy, because the source may fill its buffer again.
    this.pending = length < bytes.length ? new Uint8Array(bytes.subarray(length)) : NO_BYTES;

    const text = decodeStrictly(bytes.subarray(0, length), encoding);
    // Binary data is seldom valid UTF-8, but often passes for UTF-16.
    const isSurelyText = text !== undefined && encoding === 'utf-8';
    const otherFormat = isStart && !isSurelyText ? this.recognize?.(bytes) : undefined;
    if (otherFormat) {
      this.fault = `the input is not text; it looks like ${otherFormat}`;
      return '';
    }
    if (text !== undefined) return text;
    this.fault = FAULTS[encoding];
    return encoding === 'utf-32' ? '' : soundStart(bytes, encoding);
  }
}
