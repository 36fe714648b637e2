import { isBytes } from '../data/built-ins.js';
import type { NativeTypes } from '../data/native.js';
import { valueAs } from '../data/source-scalar.js';
import { fromBase64, toBase64 } from '../data/text.js';
import { wrongType, wrongValue } from '../step/fault.js';
import type { Reader, Writer } from '../step/step.js';
import type { Builder } from './builder.js';
import { BYTES, STRING } from './forms.js';
import { ResolvedType } from './resolved-type.js';
import { toNative } from './to-native.js';

export class BytesType extends ResolvedType {
  readonly kind = 'bytes';
  override readonly class = Uint8Array;
  readonly expected = 'bytes';

  forms(native: NativeTypes): number {
    return native.bytes ? BYTES : BYTES | STRING;
  }

  holds(value: unknown): boolean {
    return isBytes(value);
  }

  reader(): Reader {
    return (data, run) => {
      const given = valueAs(data, 'string');
      if (isBytes(given)) return new Uint8Array(given);
      if (typeof given !== 'string') return wrongType(run, 'bytes or base64', data);
      return fromBase64(given) ?? wrongValue(run, 'base64', data);
    };
  }

  writer({ native }: Builder): Writer {
    return (value, run) => {
      if (!isBytes(value)) return wrongType(run, 'a Uint8Array', value);
      if (!native.bytes) return toBase64(value);
      // A format's library knows only this realm's Uint8Array.
      return toNative(native.bytes, value instanceof Uint8Array ? value : new Uint8Array(value), run);
    };
  }
}
