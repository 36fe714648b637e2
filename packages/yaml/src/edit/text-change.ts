import { SourceScalar } from '@objmap/core/codec';
import { isMap, isScalar, isSeq, type ParsedNode, type YAMLMap } from 'yaml';
import { readPlain } from '../read/plain-scalar.js';
import { type Entry, isMerge } from '../syntax/nodes.js';
import type { Tree } from '../syntax/tree.js';
import { Verbatim } from '../write/scalars.js';
import { type DataChange, discardsValue, insert, reachesInside, type TextChange } from './change.js';

/** Restates a change in terms of the text. No path of it may lead through an alias or a merge any more. */
export function toTextChange(tree: Tree, node: ParsedNode | null | undefined, change: DataChange): TextChange {
  const inserts = new Map([...change.inserts].map(([index, items]) => [index, [...items]]));
  const result: TextChange = { ...change, children: new Map(), inserts };
  if (discardsValue(change) || !reachesInside(change)) return result;
  const children = [...change.children].filter(([, child]) => !child.followsAnchor);
  if (isSeq(node)) {
    for (const [index, child] of children) {
      result.children.set(Number(index), toTextChange(tree, node.items[Number(index)], child));
    }
    return result;
  }

  // An empty document reads as a map with no keys.
  const entries: Entry[] = isMap(node) ? node.items : [];
  const indexes = new Map(entries.map((entry, index) => [isMerge(entry) ? entry : tree.nameOf(entry), index]));
  const usesBareKeys = isMap(node) && hasBareKeys(node);
  const keyFor = (key: unknown): { value: unknown } => ({
    value: usesBareKeys && typeof key === 'string' && isBare(key) ? new Verbatim(key) : key,
  });
  for (const [key, child] of children) {
    const index = indexes.get(key as string);
    if (index !== undefined) {
      const inner = toTextChange(tree, entries[index]?.value, child);
      if (child.newKey) inner.newKey = keyFor(child.newKey.value);
      result.children.set(index, inner);
    } else if (child.replacement) insert(result, entries.length, { key: keyFor(key), value: child.replacement.value });
  }
  return result;
}

/** A path gives a key as text. Beside keys such as `200`, a new one is written as they are, without quotes. */
function hasBareKeys({ items }: YAMLMap.Parsed): boolean {
  return items.some(({ key }) => isScalar(key) && key.type === 'PLAIN' && isBare(key.source));
}

function isBare(key: string): boolean {
  const data = readPlain(key, null, () => {});
  return data instanceof SourceScalar && typeof data.value !== 'string' && String(data.value) === key;
}
