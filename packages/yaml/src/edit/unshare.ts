import { type Alias, isAlias, isMap, isSeq, type ParsedNode, type YAMLMap, type YAMLSeq } from 'yaml';
import { type Entry, isMerge } from '../syntax/nodes.js';
import type { Tree } from '../syntax/tree.js';
import { Verbatim } from '../write/scalars.js';
import { changesAlike } from './alike.js';
import { AnchorStates, changeBelow, DISCARDED } from './anchor-states.js';
import {
  childOf,
  type DataChange,
  discardsValue,
  emptyChange,
  insert,
  reachesInside,
  type TextChange,
} from './change.js';
import { NodeCopier } from './copy-node.js';
import { Excerpt } from './excerpt.js';
import { mergedParts, planMerge } from './merges.js';

/**
 * Finds a preparation: a change of the text that leaves its data as it is, and brings it nearer to where `change`
 * touches nothing shared. An alias on the change's path gets a value of its own, and so does each alias of a node that
 * changes, unless the two change alike. Undefined where nothing is left to prepare.
 */
export function unshare(tree: Tree, change: DataChange): TextChange | undefined {
  return new Unsharer(tree, new AnchorStates(tree, change)).visit(tree.root, change);
}

class Unsharer {
  readonly #copier: NodeCopier;

  constructor(
    private readonly tree: Tree,
    private readonly anchors: AnchorStates,
  ) {
    this.#copier = new NodeCopier(tree, (alias) => tree.isPortable(alias) && !anchors.changeOf(tree.resolve(alias)));
  }

  visit(node: ParsedNode | null, change: DataChange | undefined): TextChange | undefined {
    // An earlier round may have decided otherwise, when the text still had an alias or a merge in this place.
    if (change) change.followsAnchor = false;
    const preparation = isAlias(node) ? this.#alias(node, change) : this.#content(node, change);
    if (!change?.followsAnchor) this.anchors.passValue(change?.replacement?.value);
    return preparation;
  }

  #content(node: ParsedNode | null, change: DataChange | undefined): TextChange | undefined {
    if (!node) return undefined;
    this.anchors.passAnchor(node, change);
    const preparation: TextChange = emptyChange();
    if (isMap(node)) this.#map(node, change, preparation);
    else if (isSeq(node)) this.#list(node, change, preparation);
    return reachesInside(preparation) ? preparation : undefined;
  }

  #alias(alias: Alias.Parsed, change: DataChange | undefined): TextChange | undefined {
    const target = this.tree.resolve(alias);
    const targetChange = this.anchors.changeOf(target);
    if (change && targetChange && canFollow(change, targetChange)) {
      change.followsAnchor = true;
      targetChange.keepsAnchor = true;
      return undefined;
    }
    // A new value needs no copy of the old one, unless it is to keep its tag.
    const needsOldValue = change?.replacement ? Boolean(target.tag) : change !== undefined && usesValue(change);
    if (!targetChange && !needsOldValue) return undefined;
    if (targetChange && !change?.removed) this.anchors.miss(target);
    // Some readers know aliases but not merges, so a merge is written only where the document has one already.
    const canMerge = !targetChange && this.tree.hasMerges && isMap(target) && !target.tag;
    const merge = new Map([[new Verbatim('<<'), new Verbatim(`*${alias.source}`)]]);
    return { ...emptyChange(), replacement: { value: canMerge ? merge : this.#copier.copy(target) } };
  }

  #list(list: YAMLSeq.Parsed, change: DataChange | undefined, preparation: TextChange): void {
    for (let index = 0; index <= list.items.length; index++) {
      for (const { value } of change?.inserts.get(index) ?? []) this.anchors.passValue(value);
      const item = list.items[index];
      if (item) adopt(preparation, index, this.visit(item, changeBelow(change, index)));
    }
  }

  #map(map: YAMLMap.Parsed, change: DataChange | undefined, preparation: TextChange): void {
    const mergeIndexes = map.items.flatMap((entry, index) => (isMerge(entry) ? [index] : []));
    for (const [index, entry] of map.items.entries()) {
      if (isMerge(entry)) {
        if (index === mergeIndexes.at(-1)) this.#merges(map, mergeIndexes, change, preparation);
        continue;
      }
      const child = changeBelow(change, this.tree.nameOf(entry));
      const needsNewKey = this.visit(entry.key, child?.removed || child?.newKey ? DISCARDED : undefined);
      if (child) child.followsAnchor = false;
      // Under a new key, the value stays as it is.
      adopt(preparation, index, this.visit(entry.value, child?.newKey ? undefined : child));
      if (!needsNewKey) continue;
      childOf(preparation, index).newKey = { value: this.#copier.copyKey(entry.key) };
      // A key that is written anew loses the anchors inside it.
      this.visit(entry.key, DISCARDED);
    }
    for (const [name, child] of change?.children ?? []) {
      const isAdded = !this.tree.entries(map).has(name as string) && !child.followsAnchor;
      if (isAdded) this.anchors.passValue(child.replacement?.value);
    }
  }

  /** Gives a map its own copy of each merged entry that is at stake, or of all where that is not enough. */
  #merges(map: YAMLMap.Parsed, indexes: number[], change: DataChange | undefined, preparation: TextChange): void {
    const { copies, dissolves } = planMerge(this.tree, this.anchors, map, change);
    for (const index of indexes) {
      const merge = map.items[index] as Entry;
      if (dissolves) {
        this.visit(merge.value, DISCARDED);
        childOf(preparation, index).removed = true;
      } else this.#mergedInPlace(merge, index, discardsValue(change) ? DISCARDED : undefined, preparation);
    }
    for (const entry of copies) {
      const [key, value] = this.#copier.copyEntry(entry);
      insert(preparation, dissolves ? (indexes[0] as number) : map.items.length, { key: { value: key }, value });
    }
  }

  /** Visits the maps that are written out after `<<`, which may have anchors and aliases of their own. */
  #mergedInPlace(merge: Entry, index: number, change: DataChange | undefined, preparation: TextChange): void {
    if (isSeq(merge.value)) this.anchors.passAnchor(merge.value, change);
    const inParts: TextChange = emptyChange();
    for (const [at, part] of mergedParts(merge).entries()) {
      if (!isAlias(part)) adopt(inParts, at, this.visit(part, change));
    }
    if (reachesInside(inParts)) adopt(preparation, index, isSeq(merge.value) ? inParts : inParts.children.get(0));
  }
}

function usesValue(change: DataChange): boolean {
  return !change.removed && (reachesInside(change) || change.newTag !== undefined);
}

/** True when an alias gets the right value by staying an alias. Text that moves has no room for another's anchor. */
function canFollow(change: DataChange, targetChange: DataChange): boolean {
  return !change.removed && !(change.replacement?.value instanceof Excerpt) && changesAlike(change, targetChange);
}

function adopt(parent: TextChange, index: number, child: TextChange | undefined): void {
  if (child) parent.children.set(index, child);
}
