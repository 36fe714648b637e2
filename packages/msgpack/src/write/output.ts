import { viewOf } from '../headers.js';

const INITIAL_CAPACITY = 8192;

/** A buffer that grows as bytes are added to its end. */
export class Output {
  protected bytes = new Uint8Array(INITIAL_CAPACITY);
  protected view = viewOf(this.bytes);
  /** The number of bytes that are written. */
  protected position = 0;
  protected capacity = INITIAL_CAPACITY;

  /** Makes room for `count` more bytes, and gives the offset of the first. It may replace `bytes` and `view`. */
  protected reserve(count: number): number {
    if (this.position + count > this.capacity) this.grow(count);
    return this.position;
  }

  private grow(count: number): void {
    const grown = new Uint8Array(Math.max(2 * this.capacity, this.position + count));
    grown.set(this.bytes.subarray(0, this.position));
    this.bytes = grown;
    this.view = viewOf(grown);
    this.capacity = grown.length;
  }

  /** Adds one byte. */
  protected add(byte: number): void {
    const at = this.reserve(1);
    this.bytes[at] = byte;
    this.position = at + 1;
  }

  /** Adds one byte, and the low 8 bits of `integer`. */
  protected add8(byte: number, integer: number): void {
    const at = this.reserve(2);
    this.bytes[at] = byte;
    this.bytes[at + 1] = integer;
    this.position = at + 2;
  }

  /** Adds one byte, and the low 16 bits of `integer`. */
  protected add16(byte: number, integer: number): void {
    const at = this.reserve(3);
    this.bytes[at] = byte;
    this.view.setUint16(at + 1, integer);
    this.position = at + 3;
  }

  /** Adds one byte, and the low 32 bits of `integer`. */
  protected add32(byte: number, integer: number): void {
    const at = this.reserve(5);
    this.bytes[at] = byte;
    this.view.setUint32(at + 1, integer);
    this.position = at + 5;
  }

  /** Adds one byte, and two words of 32 bits. */
  protected add64(byte: number, high: number, low: number): void {
    this.add32(byte, high);
    const at = this.reserve(4);
    this.view.setUint32(at, low);
    this.position = at + 4;
  }

  protected addBytes(bytes: Uint8Array): void {
    const at = this.reserve(bytes.length);
    this.bytes.set(bytes, at);
    this.position = at + bytes.length;
  }
}
