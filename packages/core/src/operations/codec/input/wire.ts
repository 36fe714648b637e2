import { concatBytes } from '@objmap/internal/bytes';
import { MAX_BYTES_PER_UNIT } from '@objmap/internal/unicode';
import { isBytes } from '../../../kernel/data/built-ins.js';
import { wrongCall } from '../../../kernel/errors/errors.js';
import { show } from '../../../kernel/errors/show.js';
import type { Wire } from '../format.js';
import { utf8Length } from './encodings.js';

/** What a codec reads: text, or bytes in any container. */
export type Input = string | ArrayBufferView | ArrayBufferLike;

export function toWire(input: unknown): Wire {
  if (typeof input === 'string' || isBytes(input)) return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  // A SharedArrayBuffer, and the buffers of other realms, are no instances of ArrayBuffer.
  const isBuffer = Object.prototype.toString.call(input).endsWith('ArrayBuffer]');
  if (isBuffer) return new Uint8Array(input as ArrayBuffer);
  return wrongCall(`the input must be text or bytes, got ${show(input)}; unmarshal reads data that is already parsed`);
}

export function join<W extends Wire>(parts: readonly W[], binary: boolean | undefined): W {
  if (parts.length === 1) return parts[0] as W;
  return (binary ? concatBytes(parts as readonly Uint8Array[]) : parts.join('')) as W;
}

/** A part that shares the memory of the whole. */
export function cut<W extends Wire>(whole: W, start: number, end?: number): W {
  return (typeof whole === 'string' ? whole.slice(start, end) : whole.subarray(start, end)) as W;
}

/** Text counts as UTF-8, and is measured only if it might be too large. */
export function isLarger(wire: Wire, bytes: number): boolean {
  if (wire.length > bytes) return true;
  return typeof wire === 'string' && wire.length * MAX_BYTES_PER_UNIT > bytes && utf8Length(wire) > bytes;
}
