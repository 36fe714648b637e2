import { classOf } from '@objmap/internal/classes';
import { isObject, isPlain } from '@objmap/internal/plain-object';
import { isTaggedValue } from '@objmap/internal/tagged-value';
import { isBytes } from '../data/built-ins.js';
import { behavesAsMap, behavesAsSet } from '../data/collections.js';
import { show } from '../errors/show.js';
import { type FAIL, fail } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Reader, Writer } from '../step/step.js';
import type { Builder } from './builder.js';
import { ABSENT, ANY_VALUE, NULL } from './forms.js';
import { writeBigint } from './numbers.js';
import { ResolvedType } from './resolved-type.js';
import { taggedWriter } from './tagged.js';
import { readExact, readUnknown } from './untyped-reading.js';
import { plainDataWriter } from './untyped-writing.js';

export abstract class UntypedType extends ResolvedType {
  readonly expected = 'a value';

  forms(): number {
    return ANY_VALUE | NULL | ABSENT;
  }

  holds(): boolean {
    return true;
  }
}

export class UnknownType extends UntypedType {
  readonly kind = 'unknown';

  override get recognizesOwnValues(): boolean {
    return false;
  }

  reader(): Reader {
    return readUnknown;
  }

  writer(builder: Builder): Writer {
    return builder.hookless.untypedWriter;
  }
}

/** The type behind `exactData`. */
export class ExactDataType extends UntypedType {
  readonly kind = 'exactData';

  reader(): Reader {
    return readExact;
  }

  writer(builder: Builder): Writer {
    return builder.hookless.untypedWriter;
  }
}

function typeToDeclare(value: unknown): string {
  if (behavesAsMap(value)) return 't.map(K, V)';
  if (behavesAsSet(value)) return 't.set(T)';
  return isBytes(value) ? 'Uint8Array' : classOf(value).name;
}

function needsType(value: unknown, { field }: Builder, run: Run): typeof FAIL {
  const fix = `give ${field?.property} a type, such as @field(${typeToDeclare(value)})`;
  return fail(run, { code: 'unsupported', value, message: `${show(value)} would not read back as itself; ${fix}` });
}

/** The type of an unmarked field whose initial value gives no hint. It takes only what reads back as itself. */
export class PlainType extends UntypedType {
  readonly kind = 'plain';

  reader(builder: Builder): Reader {
    const { initialValue } = builder;
    // Plain data in place of an instance would break the promise of the field's static type.
    const holdsInstance = isObject(initialValue) && !isPlain(initialValue) && !Array.isArray(initialValue);
    return holdsInstance ? (_data, run) => needsType(initialValue, builder, run) : readUnknown;
  }

  writer(builder: Builder): Writer {
    const { native } = builder;
    const writeOther: Writer = (value, run) => {
      // A small bigint would read back as a number.
      const isLargeBigint = typeof value === 'bigint' && !Number.isSafeInteger(Number(value));
      return isLargeBigint && native.bigint ? writeBigint(value, native, run) : needsType(value, builder, run);
    };
    const write = plainDataWriter(native, (value) => (isTaggedValue(value) ? writeTagged : writeOther));
    const writeTagged: Writer = taggedWriter(write, native);
    return write;
  }
}
