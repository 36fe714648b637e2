import { SourceScalar } from '@objmap/core/codec';
import { toBase64 } from '@objmap/internal/bytes';
import { isCollection, isMap, isScalar, isSeq, type Node, type ParsedNode, Scalar } from 'yaml';
import { COLLECTION_TAGS, SCALAR_TAGS } from '../read/tagged-scalar.js';
import { TIMESTAMP } from '../read/timestamp.js';
import { tagOf } from '../syntax/nodes.js';
import { Verbatim } from '../write/scalars.js';
import { toNode, write } from '../write/write.js';
import type { Draft } from './draft.js';
import { isBlockCollection, type Span } from './spans.js';

/** How a document indents, which new text follows. */
export interface Indentation {
  readonly indent: number;
  /** False where a list's dashes stand directly under their key. */
  readonly indentSeq: boolean;
}

/** Takes the indentation from the first map, and the first list, that stands under a key. */
export function indentationOf(draft: Draft, root: Span): Indentation {
  let mapStep: number | undefined;
  let listStep: number | undefined;
  const pending = [root];
  for (const { node, items } of pending) {
    if (!isBlockCollection(node)) continue;
    for (const { start, key, value } of items) {
      if (!isBlockCollection(value.node)) continue;
      pending.push(value);
      if (!key) continue;
      if (isMap(value.node)) mapStep ??= draft.column(value.start) - draft.column(start);
      else listStep ??= draft.column(value.start) - draft.column(start);
    }
  }
  return { indent: mapStep || listStep || 2, indentSeq: listStep !== 0 };
}

/** The node for a new value, in the style of the one that it replaces. */
export function restyle(old: ParsedNode | null, value: unknown): Node {
  // A node has one tag, and an unknown one must stay.
  const node = toNode(value instanceof Uint8Array && old && hasUnknownTag(old) ? toBase64(value) : value);
  if (isCollection(old) && isCollection(node) && old.flow && old.items.length) node.flow = true;
  if (!isScalar(old) || !isScalar(node)) return node;

  const { source, type } = old;
  if (typeof value === 'string' && type !== 'PLAIN') return Object.assign(node, { type });
  // To a 1.1 reader an unquoted date is a date, and it should stay one.
  if (typeof value === 'string' && TIMESTAMP.test(source) && TIMESTAMP.test(value) && !value.includes('\t')) {
    return new Scalar(new Verbatim(value));
  }
  if (typeof value === 'boolean' && type === 'PLAIN' && /^(?:True|False|TRUE|FALSE)$/.test(source)) {
    const word = value ? 'True' : 'False';
    return new Scalar(new Verbatim(source.endsWith('E') ? word.toUpperCase() : word));
  }
  return node;
}

/** Whether the old node's tag can stand on the new value. One that is not standard always can. */
export function tagFits(old: ParsedNode, value: unknown, node: Node): boolean {
  const fits: Record<string, boolean> = {
    '!': typeof value === 'string',
    '!!str': typeof value === 'string',
    '!!null': value === null,
    '!!bool': typeof value === 'boolean',
    '!!int': typeof value === 'bigint' || (Number.isSafeInteger(value) && !Object.is(value, -0)),
    '!!float': typeof value === 'number' || (value instanceof SourceScalar && value.readings.nativeType === 'float'),
    '!!timestamp': typeof value === 'string' && TIMESTAMP.test(value),
    '!!map': isMap(node),
    '!!seq': isSeq(node),
  };
  return hasUnknownTag(old) || !!fits[tagOf(old) as string];
}

/** True for a node with a tag that YAML does not define. */
export function hasUnknownTag(node: ParsedNode): boolean {
  const tag = tagOf(node);
  return !!tag && !SCALAR_TAGS.has(tag) && !COLLECTION_TAGS.has(tag);
}

/** Writes a value as lines without indentation. */
export function blockLines(value: unknown, indentation: Indentation, allowsBlockScalar: boolean): string[] {
  const layout = { ...indentation, blockQuote: allowsBlockScalar, flowCollectionPadding: false };
  let text = write(value, layout);
  // The library puts dashes directly under their key only when it indents by two.
  if (!layout.indentSeq && layout.indent !== 2 && /:\n *- /.test(text)) text = write(value, { ...layout, indent: 2 });
  return text.slice(0, -1).split('\n');
}

/** Writes a value on one line, as it must be between brackets. */
export function flowText(value: unknown, flowCollectionPadding = false): string {
  return write(value, { collectionStyle: 'flow', flowCollectionPadding }).slice(0, -1);
}
