/** The text of each unquoted scalar that was read under a tag. */
const spellings = /* @__PURE__ */ new WeakMap<Tagged, Spelling>();

interface Spelling {
  readonly value: unknown;
  readonly text: string;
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
}

/**
 * Makes the `Tagged` of an unquoted scalar, and remembers its text. The program that owns the tag may read
 * `!Ref 1.10` as text, so it must not be written back as `!Ref 1.1`.
 */
export function spelledTagged(tag: string, value: unknown, text: string): Tagged {
  const tagged = new Tagged(tag, value);
  spellings.set(tagged, { value, text });
  return tagged;
}

/** The unquoted text that a `Tagged` was read from, unless its value has changed since. */
export function spellingOf(tagged: Tagged): string | undefined {
  const spelling = spellings.get(tagged);
  return spelling && Object.is(spelling.value, tagged.value) ? spelling.text : undefined;
}
