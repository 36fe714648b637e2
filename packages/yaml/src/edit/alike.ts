// Whether two changes, or two nodes, come to the same data.
import { sameItems } from '@objmap/internal/lists';
import { isMap, isScalar, isSeq, type ParsedNode } from 'yaml';
import type { Tree } from '../syntax/tree.js';
import type { DataChange, NewItem } from './change.js';
import { Excerpt } from './excerpt.js';
import { flowText } from './style.js';

/** A node, with the document that gives its aliases their meaning. */
export interface NodeInTree {
  readonly tree: Tree;
  readonly node: ParsedNode | null;
}

/** True when two changes do the same to equal values. */
export function changesAlike(a: DataChange, b: DataChange | undefined): boolean {
  if (!b || a.removed !== b.removed || a.newTag !== b.newTag) return false;
  return (
    sameValue(a.replacement, b.replacement) &&
    sameValue(a.newKey, b.newKey) &&
    sameEntries(a.children, b.children, changesAlike) &&
    sameEntries(a.inserts, b.inserts, (items, others) => sameItems(items, others, sameNewItem))
  );
}

/** True when two nodes have the same tags and the same scalars, once aliases and merges are followed. */
export function sameContent(a: NodeInTree, b: NodeInTree): boolean {
  const sameNode = (first: ParsedNode | null, second: ParsedNode | null): boolean => {
    const left = first && a.tree.resolve(first);
    const right = second && b.tree.resolve(second);
    if (left === right) return true;
    if (left?.tag !== right?.tag) return false;
    if (isScalar(left) && isScalar(right)) return left.source === right.source && left.type === right.type;
    if (isSeq(left) && isSeq(right)) return sameItems(left.items, right.items, sameNode);
    if (!isMap(left) || !isMap(right)) return false;
    return sameEntries(a.tree.entries(left), b.tree.entries(right), (x, y) => sameNode(x.value, y.value));
  };
  return sameNode(a.node, b.node);
}

function sameNewItem(a: NewItem, b: NewItem): boolean {
  return sameValue(a.key, b.key) && sameValue(a, b);
}

function sameValue(a: { readonly value: unknown } | undefined, b: { readonly value: unknown } | undefined): boolean {
  if (!a || !b) return a === b;
  if (a.value instanceof Excerpt) return b.value instanceof Excerpt && sameContent(a.value, b.value);
  if (b.value instanceof Excerpt) return false;
  return Object.is(a.value, b.value) || flowText(a.value) === flowText(b.value);
}

function sameEntries<Key, Value>(
  a: ReadonlyMap<Key, Value>,
  b: ReadonlyMap<Key, Value>,
  same: (a: Value, b: Value) => boolean,
): boolean {
  return a.size === b.size && [...a].every(([key, value]) => b.has(key) && same(value, b.get(key) as Value));
}
