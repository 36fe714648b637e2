import type { Key, Node } from './outline.js';

/** Where a node's key is first written. For a table that a header makes, that is the start of the header. */
function keyOffset({ mentions: [first] }: Node): number {
  if (first?.entry.kind !== 'pair') return first?.entry.start ?? 0;
  return first.entry.keys[first.part]?.start ?? 0;
}

/** `[a]` may come after `[a.b]`, and is then the better place for an issue about `a`. */
function valueOffset(node: Node): number {
  return node.value?.start ?? node.header?.start ?? keyOffset(node);
}

/** The offset of the value at a path, or of its key. Where the path leads nowhere, that of the last value on the way. */
export function locate(root: Node, path: readonly Key[], part: 'key' | 'value'): number {
  let node = root;
  for (const step of path) {
    const member = node.members?.get(step);
    if (!member) return node === root ? 0 : valueOffset(node);
    node = member;
  }
  if (node === root) return 0;
  return part === 'key' ? keyOffset(node) : valueOffset(node);
}
