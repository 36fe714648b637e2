import { fromBase64, toBase64 } from '@objmap/internal/bytes';
import { lineageOf } from '@objmap/internal/classes';
import { isBytes } from '../data/built-ins.js';
import type { NativeTypes } from '../data/native.js';
import { valueAs } from '../data/source-scalar.js';
import type { Key } from '../data/walk.js';
import { isDeclared } from '../declare/registry.js';
import type { Class, TypeNode } from '../declare/type.js';
import { type Fault, wrongType, wrongValue } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Reader, Writer } from '../step/step.js';
import { addWarning } from '../step/warnings.js';
import { mayWiden } from '../step/wider-readings.js';
import type { Builder } from './builder.js';
import { BYTES, STRING } from './forms.js';
import { ResolvedType } from './resolved-type.js';
import { toNative } from './to-native.js';

/** Uint8Array, or a subclass such as Node's Buffer. */
export interface BytesClass extends Class<Uint8Array> {
  from(bytes: Uint8Array): Uint8Array;
}

/** True for a subclass of Uint8Array, of this realm or another, that has no declarations of its own. */
export function isBytesSubclass(model: Class): model is BytesClass {
  return !isDeclared(model) && lineageOf(model).some((link) => link !== model && link.name === 'Uint8Array');
}

const LINE_BREAKS = /[\r\n]/g;

/** MIME, PEM and Postgres break base64 into lines. That is a wider reading. */
function fromBase64Lines(text: string, run: Run): Uint8Array | undefined {
  const joined = text.replace(LINE_BREAKS, '');
  const bytes = joined === text || joined === '' ? undefined : fromBase64(joined);
  return bytes && mayWiden(run) ? bytes : undefined;
}

const textInPlaceOfBytes: Fault = {
  code: 'type',
  message:
    'this is text and not bytes, so it was read as base64; if it is the bytes themselves, have them written as binary',
};

/** A binary format has bytes of its own, so text in their place may be raw bytes from a writer that knows only text. */
function warnOfText(text: string, run: Run, parent: object | undefined, key: Key | undefined): void {
  if (!run.settings.onWarning) return;
  // A root stands in no parent of the input.
  const hasParent = parent !== undefined && key !== undefined;
  addWarning(run, hasParent ? parent : text, hasParent ? [key] : [], textInPlaceOfBytes);
}

export class BytesType extends ResolvedType {
  readonly kind = 'bytes';
  override readonly class: BytesClass;
  readonly expected = 'bytes';

  constructor(node: TypeNode, subclass?: BytesClass) {
    super(node);
    this.class = subclass ?? Uint8Array;
  }

  private get isSubclass(): boolean {
    return this.class !== Uint8Array;
  }

  override get expectedValue(): string {
    return this.isSubclass ? `a ${this.class.name}` : this.expected;
  }

  forms(native: NativeTypes): number {
    return native.bytes ? BYTES : BYTES | STRING;
  }

  holds(value: unknown): boolean {
    return this.isSubclass
      ? Object.prototype.isPrototypeOf.call(this.class.prototype, value as object)
      : isBytes(value);
  }

  reader({ native }: Builder): Reader {
    const { isSubclass } = this;
    return (data, run, depth, parent, key) => {
      const given = valueAs(data, 'string');
      if (isBytes(given)) return isSubclass ? this.class.from(given) : new Uint8Array(given);
      if (typeof given !== 'string') return wrongType(run, 'bytes or base64', data);
      const bytes = fromBase64(given) ?? fromBase64Lines(given, run);
      if (!bytes) return wrongValue(run, 'base64', data);
      if (native.bytes && run.document?.isBinary) warnOfText(given, run, depth > 0 ? parent : undefined, key);
      return isSubclass ? this.class.from(bytes) : bytes;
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
