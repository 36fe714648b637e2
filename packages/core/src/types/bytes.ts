import { settle } from '../data/source-scalar.js';
import { fromBase64, toBase64 } from '../data/text.js';
import { mismatch, refuse } from '../run/fault.js';
import { BYTES, type Kind, STRING } from './kind.js';
import { carry } from './scalar.js';

export const bytes: Kind = {
  expected: 'bytes',
  forms: (_, native) => BYTES | (native.bytes ? 0 : STRING),
  holds: (value) => value instanceof Uint8Array,
  reader: () => (data, run) => {
    const given = settle(data, 'string');
    if (given instanceof Uint8Array) return new Uint8Array(given);
    if (typeof given !== 'string') return mismatch(run, 'bytes or base64', data);
    return fromBase64(given) ?? refuse(run, 'base64', data);
  },
  writer: (_, scope) => (value, run) => {
    if (!(value instanceof Uint8Array)) return mismatch(run, 'a Uint8Array', value);
    return scope.native.bytes ? carry(scope.native.bytes, value, run) : toBase64(value);
  },
};
