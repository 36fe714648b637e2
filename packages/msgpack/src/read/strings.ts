import { ParseError } from '@objmap/core';
import { decodeUtf8, findBrokenUtf8, isAscii } from '../utf8.js';

/** V8 copies a slice of up to 12 characters. A longer one would keep the string that it was cut from alive. */
const SHORT_LENGTH = 12;

/** Throws unless the bytes are UTF-8. */
export function checkString(view: DataView, start: number, end: number): void {
  const offset = isAscii(view, start, end) ? -1 : findBrokenUtf8(view, start, end);
  if (offset >= 0) throw new ParseError('a string is not valid UTF-8; raw bytes belong in the bin type', { offset });
}

/** The characters of `SHORT_LENGTH` bytes. One call of fixed size is twice as fast as a loop or a native decoder. */
function shortRun(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(
    bytes[at] as number,
    bytes[at + 1] as number,
    bytes[at + 2] as number,
    bytes[at + 3] as number,
    bytes[at + 4] as number,
    bytes[at + 5] as number,
    bytes[at + 6] as number,
    bytes[at + 7] as number,
    bytes[at + 8] as number,
    bytes[at + 9] as number,
    bytes[at + 10] as number,
    bytes[at + 11] as number,
  );
}

/** The string between two offsets. Throws unless it is UTF-8. */
export function readString(bytes: Uint8Array, view: DataView, start: number, end: number): string {
  const length = end - start;
  if (length <= SHORT_LENGTH && start + SHORT_LENGTH <= bytes.length && isAscii(view, start, end)) {
    return shortRun(bytes, start).slice(0, length);
  }
  const text = decodeUtf8(bytes, start, end);
  if (text.includes('\ufffd')) checkString(view, start, end);
  return text;
}

// Most keys recur. To reuse a key's string saves decoding it, and saves the engine a look-up in its table of names.
const SLOT_BITS = 11;
/** Room for the longest fixstr with its header. */
const WORDS_PER_SLOT = 8;
/** 2^32 divided by the golden ratio: the multiplier of Fibonacci hashing. */
const HASH_MULTIPLIER = 0x9e3779b1;

const cachedWords = /* @__PURE__ */ new Int32Array(WORDS_PER_SLOT << SLOT_BITS);
const cachedSizes = /* @__PURE__ */ new Uint8Array(1 << SLOT_BITS);
const cachedKeys = /* @__PURE__ */ new Array<string>(1 << SLOT_BITS).fill('');

/** As `readString`, for a key that is a fixstr. `start` is the offset of its header. */
export function readShortKey(bytes: Uint8Array, view: DataView, start: number, end: number): string {
  const last = start + ((end - start - 1) & ~3);
  if (last + 4 > bytes.length) return readString(bytes, view, start + 1, end);
  // The last word may reach past the key. Those bytes are shifted out.
  const lastWord = view.getInt32(last, true) << (8 * (last + 4 - end));

  let hash = Math.imul(lastWord ^ (lastWord >>> 16), HASH_MULTIPLIER);
  for (let at = start; at < last; at += 4) hash = Math.imul(hash ^ view.getInt32(at, true), HASH_MULTIPLIER);
  const slot = hash >>> (32 - SLOT_BITS);

  let word = slot * WORDS_PER_SLOT;
  let at = start;
  for (; at < last && cachedWords[word] === view.getInt32(at, true); at += 4) word++;
  if (at === last && cachedWords[word] === lastWord && cachedSizes[slot] === end - start) {
    return cachedKeys[slot] as string;
  }

  const key = readString(bytes, view, start + 1, end);
  for (; at < last; at += 4) cachedWords[word++] = view.getInt32(at, true);
  cachedWords[word] = lastWord;
  cachedSizes[slot] = end - start;
  cachedKeys[slot] = key;
  return key;
}
