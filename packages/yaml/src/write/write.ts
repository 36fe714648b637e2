import { Document, type Node, type ToStringOptions } from 'yaml';
import { mapTag, seqTag } from 'yaml/util';
import { scalarTag } from './scalars.js';

/** How the output is laid out. */
export type Layout = Pick<
  ToStringOptions,
  'indent' | 'indentSeq' | 'blockQuote' | 'collectionStyle' | 'flowCollectionPadding'
>;

function documentOf(data: unknown): Document {
  const customTags = [scalarTag, mapTag, seqTag];
  return new Document(data, null, { schema: 'objmap', customTags, aliasDuplicateObjects: false });
}

/** Makes the library's node for data, which may itself hold nodes. */
export function toNode(data: unknown): Node {
  return documentOf(data).contents as Node;
}

/** Writes data or a node as one document, with no anchors and no folded lines. */
export function write(data: unknown, layout?: Layout): string {
  return documentOf(data).toString({ lineWidth: 0, ...layout });
}
