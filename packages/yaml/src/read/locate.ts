import { isMap, isSeq, type ParsedNode } from 'yaml';
import { tagOf } from '../syntax/nodes.js';
import type { Tree } from '../syntax/tree.js';

/** The offset of the value or key at a path. A path that goes through an alias or a merge ends inside the anchor. */
export function locate(tree: Tree, path: readonly (string | number)[], part: 'key' | 'value'): number | undefined {
  let node = tree.root;
  let key: ParsedNode | undefined;
  for (const step of path) {
    if (!node) break;
    const parent = tree.resolve(node);
    const tag = tagOf(parent);
    let next: ParsedNode | undefined;
    key = undefined;
    if (isMap(parent) && tag === '!!set') next = parent.items[Number(step)]?.key;
    else if (isSeq(parent) && tag !== '!!omap') next = parent.items[Number(step)];
    else {
      // A key that has no text, such as a list, is given by its position.
      const entries = tree.entries(parent);
      const entry = typeof step === 'number' ? [...entries.values()][step] : entries.get(step);
      key = entry?.key;
      next = entry?.value ?? key;
    }
    if (!next) break;
    node = next;
  }
  return ((part === 'key' && key) || node)?.range[0];
}
