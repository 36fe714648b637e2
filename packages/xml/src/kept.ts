// What an object keeps of its element under `unknownKeys: 'keep'`, beyond its unknown keys.
import type { Namespaces } from './namespaces.js';

/** What the root keeps of its document. */
export interface KeptDocument {
  /** The default namespace, where the model has taken it from the root. */
  readonly defaultNamespace: string | undefined;
  /** The DOCTYPE and the processing instructions on each side of the root, as markup. */
  readonly beforeRoot: readonly string[];
  readonly afterRoot: readonly string[];
}

/** The prefixes that values rely on, as `xsi:type="g:Blend"` does. A name's own prefix needs no such care. */
export interface KeptPrefixes {
  /** All those of the document. */
  readonly needed: ReadonlySet<string>;
  /** What they mean in the element, and the ones that it declares itself. */
  readonly namespaces: Namespaces;
  readonly declared: ReadonlyMap<string, string>;
  /** A tag in `xsi:type`, as the model has it and as the document spells it. */
  readonly tag: { readonly read: string; readonly spelled: string } | undefined;
}

export interface KeptDetails {
  readonly document: KeptDocument | undefined;
  readonly prefixes: KeptPrefixes | undefined;
  /** Where keys alternate: the offsets of the elements under each key, and of the wrapper at each path. */
  readonly offsets: ReadonlyMap<string, readonly number[]> | undefined;
  /** The element's own offset, if it is one of those in its parent. */
  readonly offset: number | undefined;
}

/** What may be a prefix in a value: before a colon, or in an attribute as a word of its own, as in `mc:Ignorable="d"`. */
export function prefixesInValue(value: string, isAttribute: boolean): string[] {
  if (!isAttribute && !value.includes(':')) return [];
  const pattern = isAttribute
    ? /(?<![\p{L}\d_.-])[\p{L}_][\p{L}\d_.-]*(?=:)|(?<!\S)[^\s:]+(?!\S)/gu
    : /(?<![\p{L}\d_.-])[\p{L}_][\p{L}\d_.-]*(?=:)/gu;
  return value.match(pattern) ?? [];
}
