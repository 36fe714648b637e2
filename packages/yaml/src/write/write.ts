import { Document, type Node, type ScalarTag, type ToStringOptions } from 'yaml';
import { createNode, mapTag, seqTag } from 'yaml/util';
import { Tagged } from '../tagged.js';
import { scalarTag } from './scalars.js';
import { contentOf, tagText } from './tags.js';

/** How the output is laid out. */
export type Layout = Pick<
  ToStringOptions,
  'indent' | 'indentSeq' | 'blockQuote' | 'collectionStyle' | 'flowCollectionPadding'
>;

/** Makes the node of a `Tagged`: the node of its value, with the tag on it. */
const taggedTag: ScalarTag = {
  tag: 'tagged',
  default: true,
  identify: (value) => value instanceof Tagged,
  resolve: (text) => text,
  createNode(_schema, value, context) {
    const node = createNode(contentOf(value as Tagged), undefined, context);
    node.tag = tagText(value as Tagged);
    return node;
  },
};

function documentOf(data: unknown): Document {
  const customTags = [scalarTag, taggedTag, mapTag, seqTag];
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
