import { SourceScalar } from '@objmap/core/codec';
import { DESCRIPTION, WITH_VALUE } from '@objmap/internal/symbols';
import { shorten } from '@objmap/internal/wording';

/** An unquoted scalar's text, and the value that was read from it. */
interface Spelling {
  readonly value: unknown;
  readonly text: string;
}

/** Where a `Tagged` holds its spelling, out of sight. A WeakMap would take minutes for some millions of them. */
const SPELLING = /* @__PURE__ */ Symbol('spelling');

function storedSpelling(tagged: Tagged): Spelling | undefined {
  return (tagged as { [SPELLING]?: Spelling })[SPELLING];
}

function storeSpelling<T extends Tagged>(tagged: T, spelling: Spelling): T {
  return Object.defineProperty(tagged, SPELLING, { value: spelling });
}

/**
 * A value with a tag that YAML itself does not define, such as `!Ref vpc`. The option `tags: 'keep'` reads these, and
 * they are always written with their tag.
 */
export class Tagged<Value = unknown> {
  constructor(
    /** The tag as it is written, such as `!Ref` or `!!python/tuple`. A global tag is its URI. */
    public tag: string,
    /** The scalar, list or map under the tag. */
    public value: Value,
  ) {}

  /** Keeps the core from reading a `Tagged` as an object with the keys `tag` and `value`. */
  get [Symbol.toStringTag](): string {
    return 'Tagged';
  }

  /** How a message names this value. */
  get [DESCRIPTION](): string {
    return `a value with the YAML tag ${shorten(String(this.tag))}`;
  }

  /** The same tag on another value. The core calls this to copy a `Tagged`. */
  [WITH_VALUE](value: unknown): Tagged {
    const copy = this instanceof DroppedTag ? new DroppedTag(this.tag, value) : new Tagged(this.tag, value);
    const spelling = storedSpelling(this);
    return spelling ? storeSpelling(copy, spelling) : copy;
  }
}

/** A tag that was read under `tags: 'warn'`. Only a kept unknown key holds one, and only YAML writes its tag. */
export class DroppedTag extends Tagged {
  readonly tagIsOptional = true;
}

/**
 * Remembers the text of the unquoted scalar under a tag. The program that owns the tag may read `!Ref 1.10` as text,
 * so it must not be written back as `!Ref 1.1`.
 */
export function withSpelling<T extends Tagged>(tagged: T, text: string): T {
  return storeSpelling(tagged, { value: meaningOf(tagged), text });
}

/** The unquoted text that a `Tagged` was read from, unless its value has changed since. */
export function spellingOf(tagged: Tagged): string | undefined {
  const spelling = storedSpelling(tagged);
  return spelling && Object.is(spelling.value, meaningOf(tagged)) ? spelling.text : undefined;
}

/** In parsed data and in a kept key, the value is still a `SourceScalar`. */
function meaningOf({ value }: Tagged): unknown {
  return value instanceof SourceScalar ? value.value : value;
}
