import { isBytes } from '../../data/built-ins.js';
import { wrongCall } from '../../errors/errors.js';
import { show } from '../../errors/show.js';
import type { Wire } from '../format.js';

/** What a codec reads: text, or bytes in any container. */
export type Input = string | ArrayBufferView | ArrayBufferLike;

export function toWire(input: unknown): Wire {
  if (typeof input === 'string' || isBytes(input)) return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (/ArrayBuffer]$/.test(Object.prototype.toString.call(input))) return new Uint8Array(input as ArrayBuffer);
  return wrongCall(`the input must be text or bytes, got ${show(input)}; unmarshal reads data that is already parsed`);
}

export function join<W extends Wire>(parts: readonly W[], binary: boolean | undefined): W {
  if (parts.length === 1) return parts[0] as W;
  if (!binary) return parts.join('') as W;
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part as Uint8Array, at);
    at += part.length;
  }
  return whole as W;
}

/** A part that shares the memory of the whole. */
export function cut<W extends Wire>(whole: W, start: number, end?: number): W {
  return (typeof whole === 'string' ? whole.slice(start, end) : whole.subarray(start, end)) as W;
}

export function utf8Length(text: string): number {
  let length = text.length;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit > 0x7f) length += unit > 0x7ff && unit >> 11 !== 0x1b ? 2 : 1;
  }
  return length;
}

/** Text counts as UTF-8, and is measured only if it might be too large. */
export function isLarger(wire: Wire, bytes: number): boolean {
  return wire.length > bytes || (typeof wire === 'string' && wire.length * 3 > bytes && utf8Length(wire) > bytes);
}
