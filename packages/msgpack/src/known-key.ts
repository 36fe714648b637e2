import { viewOf } from './headers.js';

/**
 * The key of a field. It is encoded once, and then written and compared four bytes at a time.
 */
export class KnownKey {
  /** The number of bytes, header included. */
  readonly size: number;
  /** The bytes as little-endian 32-bit words. The last is filled up with zeros. */
  readonly words: Int32Array;
  /** The first two words, which are all of most keys. */
  readonly firstWord: number;
  readonly secondWord: number;
  /** The bits of the last word that belong to the string. */
  readonly lastMask: number;

  constructor(readonly bytes: Uint8Array) {
    this.size = bytes.length;
    const padded = new Uint8Array(Math.ceil(bytes.length / 4) * 4);
    padded.set(bytes);
    const view = viewOf(padded);
    this.words = Int32Array.from({ length: padded.length / 4 }, (_, index) => view.getInt32(index * 4, true));
    [this.firstWord = 0, this.secondWord = 0] = this.words;
    this.lastMask = (-1 >>> (8 * (padded.length - bytes.length))) | 0;
  }
}
