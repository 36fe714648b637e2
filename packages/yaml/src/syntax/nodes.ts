import { isScalar, type Pair, type ParsedNode, type Scalar, type YAMLMap, type YAMLSeq } from 'yaml';

/** A key and its value, which is null where not even a colon follows the key. */
export type Entry = Pair<ParsedNode, ParsedNode | null>;

/** A parsed map or list. */
export type Collection = YAMLMap.Parsed | YAMLSeq.Parsed;

/** A parsed node that is not an alias. */
export type Content = Scalar.Parsed | Collection;

const STANDARD = 'tag:yaml.org,2002:';

/** A node's tag as people write it: `!!set`, `!Ref`. */
export function tagOf({ tag }: { readonly tag?: string | undefined }): string | undefined {
  return tag?.startsWith(STANDARD) ? `!!${tag.slice(STANDARD.length)}` : tag;
}

/** True for the entry `<<: ...`. */
export function isMerge({ key }: Entry): boolean {
  if (!isScalar(key)) return false;
  return key.tag ? tagOf(key) === '!!merge' : key.type === 'PLAIN' && key.source === '<<';
}
