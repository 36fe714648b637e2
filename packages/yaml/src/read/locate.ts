import { isMap, isSeq, type ParsedNode } from 'yaml';
import { type Content, tagOf } from '../syntax/nodes.js';
import type { Tree } from '../syntax/tree.js';

/** A value, with its key if it stands in a map. */
interface Member {
  readonly key?: ParsedNode;
  readonly value: ParsedNode;
}

/** The offset of the value or key at a path. A path that goes through an alias or a merge ends inside the anchor. */
export function locate(tree: Tree, path: readonly (string | number)[], part: 'key' | 'value'): number | undefined {
  if (!tree.root) return undefined;
  let member: Member = { value: tree.root };
  for (const step of path) {
    const next = memberOf(tree, tree.resolve(member.value), step);
    if (!next) return member.value.range[0];
    member = next;
  }
  const node = part === 'key' ? (member.key ?? member.value) : member.value;
  return node.range[0];
}

function memberOf(tree: Tree, parent: Content, step: string | number): Member | undefined {
  // A `!!set` is a map that reads as a list, and an `!!omap` is a list that reads as a map.
  const tag = tagOf(parent);
  if (isMap(parent) && tag === '!!set') return listItem(parent.items[Number(step)]?.key);
  if (isSeq(parent) && tag !== '!!omap') return listItem(parent.items[Number(step)]);
  // A key that has no text, such as a list, is given by its position.
  const entries = tree.entries(parent);
  const entry = typeof step === 'number' ? [...entries.values()][step] : entries.get(step);
  return entry && { key: entry.key, value: entry.value ?? entry.key };
}

function listItem(value: ParsedNode | undefined): Member | undefined {
  return value && { value };
}
