import { ObjmapError } from '@objmap/core';
import { type Edit, SourceScalar } from '@objmap/core/codec';
import { isMap, isScalar, isSeq, type ParsedNode, type YAMLMap, type YAMLSeq } from 'yaml';
import { readPlain } from '../read/plain-scalar.js';
import { type Content, type Entry, isMerge, tagOf } from '../syntax/nodes.js';
import type { KeyName, Tree } from '../syntax/tree.js';
import { Verbatim } from '../write/scalars.js';
import { type Change, childOf, insert, plan, type Wish } from './change.js';
import { NodeCopier } from './copy-node.js';

/** Gathers edits into one tree. An `!!omap` is a map in the data and a list in the text; a `!!set`, the reverse. */
export function gather(tree: Tree, edits: readonly Edit[]): Wish {
  const root: Wish = plan();
  const positions = new Map<Content, Map<KeyName, number>>();
  const positionIn = (omap: Content, key: string): number | undefined => {
    if (!positions.has(omap)) positions.set(omap, new Map([...tree.entries(omap).keys()].map((name, i) => [name, i])));
    return positions.get(omap)?.get(key);
  };

  function place(edit: Edit, at: number, wish: Wish, from: ParsedNode | null | undefined): void {
    const step = edit.path[at];
    if (step === undefined) {
      if (edit.op === 'remove') wish.removed = true;
      else wish.replacement = { value: edit.value };
      return;
    }
    const node = from && tree.resolve(from);
    const last = at === edit.path.length - 1;
    const [key, index] = [String(step), Number(step)];
    if (isSeq(node) && tagOf(node) === '!!omap') {
      const position = positionIn(node, key);
      if (position === undefined) {
        if (edit.op !== 'remove') insert(wish, node.items.length, [new Map([[step, edit.value]])]);
      } else place(edit, last && edit.op === 'remove' ? at + 1 : at, childOf(wish, position), node.items[position]);
    } else if (isMap(node) && tagOf(node) === '!!set') {
      const member = node.items[index];
      const name = member && tree.nameOf(member);
      if (!last || typeof name === 'object') throw new ObjmapError('update cannot edit a list or map inside a !!set');
      if (edit.op !== 'insert' && name !== undefined) childOf(wish, name).removed = true;
      if (edit.op !== 'remove') insert(wish, index, new Map([[edit.value, null]]));
    } else if (!isSeq(node)) place(edit, at + 1, childOf(wish, key), node && tree.entries(node).get(key)?.value);
    else if (last && edit.op === 'insert') addItem(wish, node, index, edit);
    else place(edit, at + 1, childOf(wish, index), node.items[index]);
  }

  /** An item that only moves is copied from the text, which knows its tags and spellings. */
  function addItem(wish: Wish, list: YAMLSeq.Parsed, index: number, edit: Exclude<Edit, { op: 'remove' }>): void {
    const moved = edit.from === undefined ? undefined : list.items[edit.from];
    const item = [moved ? new NodeCopier(tree, () => false).copy(moved) : edit.value];
    insert(wish, index, item);
    if (edit.from === undefined) return;
    wish.moves ??= new Map();
    wish.moves.set(item, edit.from);
  }

  for (const edit of edits) place(edit, 0, root, tree.root);
  return root;
}

/** The change that grants a wish, once no path of it leads through an alias or a merge. */
export function grant(tree: Tree, node: ParsedNode | null | undefined, wish: Wish): Change {
  const change: Change = { ...wish, children: new Map(), inserts: new Map(wish.inserts) };
  if (wish.replacement || wish.removed) return change;
  if (isSeq(node)) {
    for (const [step, child] of wish.children) {
      change.children.set(Number(step), grant(tree, node.items[Number(step)], child));
    }
    return change;
  }

  const entries: Entry[] = isMap(node) ? node.items : [];
  const own = new Map(entries.map((entry, index) => [isMerge(entry) ? entry : tree.nameOf(entry), index]));
  const bare = isMap(node) && hasBareKeys(node);
  const added = new Map<unknown, unknown>();
  for (const [key, child] of wish.children) {
    const index = own.get(key as string);
    if (index !== undefined) change.children.set(index, grant(tree, entries[index]?.value, child));
    else if (child.replacement) {
      added.set(bare && isBare(key as string) ? new Verbatim(key as string) : key, child.replacement.value);
    }
  }
  // An empty document reads as a map with no keys.
  if (!isMap(node)) change.replacement = { value: added };
  else for (const pair of added) insert(change, entries.length, new Map([pair]));
  return change;
}

/** A path gives a key as text. Beside keys such as `200`, a new one is written as they are, without quotes. */
function hasBareKeys({ items }: YAMLMap.Parsed): boolean {
  return items.some(({ key }) => isScalar(key) && key.type === 'PLAIN' && isBare(key.source));
}

function isBare(key: string): boolean {
  const data = readPlain(key, null, () => {});
  return data instanceof SourceScalar && typeof data.value !== 'string' && String(data.value) === key;
}
