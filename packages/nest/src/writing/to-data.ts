// `marshal`, but with the values left as they are that a destination takes itself. Only a format can ask the core for
// that, so each of these is a format whose "encoding" is the data itself.
import type { MarshalOptions } from '@objmap/core';
import { defineFunctions, type NativeTypes } from '@objmap/core/codec';
import type { Destination } from './destination.js';

/** A promise in a response, whose value is written once it arrives. An outer interceptor may wait for it. */
class PendingData extends Promise<unknown> {}

export function writeLater(promise: PromiseLike<unknown>, write: (value: unknown) => unknown): Promise<unknown> {
  const pending = PendingData.resolve(promise).then(write);
  // JSON prints a promise as `{}` and never waits for it, so its failure must not end the process.
  pending.catch(() => {});
  return pending;
}

type ToData = (value: unknown, options: MarshalOptions) => unknown;

function keeping(native: NativeTypes<unknown>): ToData {
  let encoded: unknown;
  const { encode } = defineFunctions({
    name: 'json',
    native: { ...native, other: (value) => value instanceof PendingData },
    encode(data) {
      encoded = data;
      return '';
    },
    decode: (text) => text,
  });
  return (value, options) => {
    encode(value, options);
    const data = encoded;
    encoded = undefined;
    return data;
  };
}

const toJsonData = keeping({});
const toProgramData = keeping({ date: true, bytes: true, bigint: true });

export function toData(value: unknown, destination: Destination, options: MarshalOptions): unknown {
  return (destination === 'program' ? toProgramData : toJsonData)(value, options);
}
