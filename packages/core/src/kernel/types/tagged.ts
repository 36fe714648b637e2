import { isTaggedValue, type TaggedValue, withValue } from '@objmap/internal/tagged-value';
import type { NativeTypes } from '../data/native.js';
import type { Class, TypeNode } from '../declare/type.js';
import { show } from '../errors/show.js';
import { FAIL, fail, wrongType } from '../step/fault.js';
import type { Reader, Writer } from '../step/step.js';
import type { Builder } from './builder.js';
import { TAGGED } from './forms.js';
import { ResolvedType } from './resolved-type.js';
import { toNative } from './to-native.js';
import { readUnknown } from './untyped-reading.js';

/** Writes a tagged value, and what is under its tag with `writeValue`. */
export function taggedWriter(writeValue: Writer, native: NativeTypes): Writer {
  return (given, run, depth) => {
    const tagged = given as TaggedValue;
    if (isTaggedValue(tagged.value)) {
      return fail(run, {
        code: 'unsupported',
        message: `a value can have only one tag, but ${show(tagged)} holds another`,
      });
    }
    if (!native.tagged && !tagged.tagIsOptional) {
      const fix = 'convert it with a hook, or write the format that it belongs to';
      return fail(run, { code: 'unsupported', message: `${show(tagged)} cannot be written in this format; ${fix}` });
    }
    const data = writeValue(tagged.value, run, depth);
    if (data === FAIL || !native.tagged) return data;
    return toNative(native.tagged, withValue(tagged, data), run);
  };
}

/** The type that a format's class of tagged values stands for, such as YAML's `Tagged`. Its value has no type. */
export class TaggedType extends ResolvedType {
  readonly kind = 'tagged';
  override readonly class: Class<object>;
  readonly expected = 'a tagged value';

  constructor(node: TypeNode, taggedClass: Class<object>) {
    super(node);
    this.class = taggedClass;
  }

  forms(): number {
    return TAGGED;
  }

  holds(value: unknown): boolean {
    return Object.prototype.isPrototypeOf.call(this.class.prototype, value as object);
  }

  override coversForHooks(other: ResolvedType): boolean {
    return other === this || (other instanceof TaggedType && this.holds(other.class.prototype));
  }

  reader(): Reader {
    return (data, run, depth) =>
      this.holds(data) ? readUnknown(data, run, depth) : wrongType(run, this.expected, data);
  }

  writer(builder: Builder): Writer {
    const write = taggedWriter(builder.hookless.untypedWriter, builder.native);
    return (value, run, depth) => (this.holds(value) ? write(value, run, depth) : wrongType(run, this.expected, value));
  }
}
