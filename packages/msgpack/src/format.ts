import type { Format } from '@objmap/core/codec';
import { direct } from './direct.js';
import { isExtension } from './extension.js';
import { decode } from './read/decode.js';
import { estimateHeap } from './read/heap.js';
import { encode } from './write/writer.js';

/** A bigint as the smallest thing that holds it: a number, a 64-bit integer, or decimal text. */
function narrowBigint(value: bigint): number | bigint | string {
  if (Number.isSafeInteger(Number(value))) return Number(value);
  const fits64Bits = value >= -(2n ** 63n) && value < 2n ** 64n;
  return fits64Bits ? value : `${value}`;
}

/** What reading and writing one MessagePack document takes. All else is added in codec.ts, so that bundles can do without it. */
export const format: Format<Uint8Array> = {
  name: 'msgpack',
  binary: true,
  maxBytes: 256 * 2 ** 20,
  safeBytes: 14 * 2 ** 20,
  estimateHeap,
  native: { bigint: narrowBigint, float: true, date: true, bytes: true, map: true, other: isExtension },
  encode,
  decode,
  direct,
};
