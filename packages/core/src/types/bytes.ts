import { isBytes } from '../data/built-ins.js';
import { settle } from '../data/source-scalar.js';
import { fromBase64, toBase64 } from '../data/text.js';
import { mismatch, refuse } from '../run/fault.js';
import { BYTES, type Kind, STRING } from './kind.js';
import { carry } from './scalar.js';

export const bytes: Kind = {
  expected: 'bytes',
  forms: (_, native) => BYTES | (native.bytes ? 0 : STRING),
  holds: (value) => isBytes(value),
  reader: () => (data, run) => {
    const given = settle(data, 'string');
    if (isBytes(given)) return new Uint8Array(given);
    if (typeof given !== 'string') return mismatch(run, 'bytes or base64', data);
    return fromBase64(given) ?? refuse(run, 'base64', data);
  },
  writer: (_, scope) => (value, run) => {
    if (!isBytes(value)) return mismatch(run, 'a Uint8Array', value);
    // A format's library knows only this realm's Uint8Array.
    return scope.native.bytes
      ? carry(scope.native.bytes, value instanceof Uint8Array ? value : new Uint8Array(value), run)
      : toBase64(value);
  },
};
