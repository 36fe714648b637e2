import { addToGroup } from '@objmap/internal/maps';
import { type Alias, isAlias, isMap, isSeq, type ParsedNode } from 'yaml';
import { isMerge } from '../syntax/nodes.js';
import type { KeyName, Tree } from '../syntax/tree.js';
import { type NodeInTree, sameContent } from './alike.js';
import { type DataChange, discardsValue } from './change.js';
import { Excerpt } from './excerpt.js';

/** Stands for the change of a node that lies inside one that is replaced or removed. */
export const DISCARDED: DataChange = { children: new Map(), inserts: new Map(), removed: true };

/** The change of a node's item or entry. */
export function changeBelow(change: DataChange | undefined, step: KeyName | number): DataChange | undefined {
  return discardsValue(change) ? DISCARDED : change?.children.get(step as string | number);
}

/** What becomes of a document's anchors under a change. It is told of nodes and excerpts in the order of the new text. */
export class AnchorStates {
  /** The nodes that bear each anchor in the old text. */
  readonly #bearers = new Map<string, ParsedNode[]>();
  /** The anchored nodes that leave their place. */
  readonly #leaving = new Set<ParsedNode>();
  /** Those of them that have arrived in another place, with their anchor. */
  readonly #arrived = new Set<ParsedNode>();
  /** Those of them that an alias has needed while they were away. */
  readonly #missed = new Set<ParsedNode>();
  /** The anchors that excerpts have brought. */
  readonly #brought = new Set<string>();
  readonly #changes = new Map<ParsedNode, DataChange>();
  /** What each anchor stands for at this point of the new text, if its value is unchanged. */
  readonly #intact = new Map<string, NodeInTree>();

  constructor(
    private readonly tree: Tree,
    change: DataChange,
  ) {
    this.#findAnchors(tree.root, change);
  }

  /** How an anchored node, which has been passed already, changes for its aliases. */
  changeOf(node: ParsedNode): DataChange | undefined {
    return this.#arrived.has(node) ? undefined : this.#changes.get(node);
  }

  passAnchor(node: ParsedNode, change: DataChange | undefined): void {
    if (!node.anchor || this.#arrived.has(node)) return;
    if (change) {
      this.#changes.set(node, change);
      this.#intact.delete(node.anchor);
    } else this.#intact.set(node.anchor, { tree: this.tree, node });
  }

  /** Notes that an alias of this node has to be spelled out. */
  miss(node: ParsedNode): void {
    this.#missed.add(node);
  }

  /** If a new value is old text, settles which of its anchors and aliases hold in this place. */
  passValue(value: unknown): void {
    if (!(value instanceof Excerpt)) return;
    value.keptLinks.clear();
    for (const span of value.links) {
      const node = span.node as ParsedNode;
      const holds = isAlias(node) ? this.#aliasHolds(value, node) : this.#takeAnchor(value, node);
      if (holds) value.keptLinks.add(node);
    }
  }

  #aliasHolds({ tree }: Excerpt, alias: Alias.Parsed): boolean {
    const target = this.#intact.get(alias.source);
    return target !== undefined && sameContent(target, { tree, node: alias });
  }

  /** An anchor may come along if its name is free, or if it takes over from the same node in its old place. */
  #takeAnchor(excerpt: Excerpt, node: ParsedNode): boolean {
    const name = node.anchor as string;
    const moved = { tree: excerpt.tree, node };
    const [bearer, secondBearer] = this.#bearers.get(name) ?? [];
    if (bearer && this.#missed.has(bearer)) excerpt.abandonedAnchors.add(node);
    if (secondBearer || this.#brought.has(name) || excerpt.abandonedAnchors.has(node)) return false;
    if (bearer) {
      if (!this.#leaving.has(bearer) || !sameContent({ tree: this.tree, node: bearer }, moved)) return false;
      this.#arrived.add(bearer);
    }
    this.#brought.add(name);
    this.#intact.set(name, moved);
    return true;
  }

  #findAnchors(node: ParsedNode | null, change: DataChange | undefined): void {
    if (node?.anchor) {
      addToGroup(this.#bearers, node.anchor, node);
      const leaves = change?.removed || (change?.replacement?.fresh && !change.keepsAnchor);
      if (leaves) this.#leaving.add(node);
    }
    if (isSeq(node)) {
      for (const [index, item] of node.items.entries()) this.#findAnchors(item, changeBelow(change, index));
    } else if (isMap(node)) {
      for (const entry of node.items) {
        this.#findAnchors(entry.key, undefined);
        this.#findAnchors(entry.value, isMerge(entry) ? undefined : changeBelow(change, this.tree.nameOf(entry)));
      }
    }
  }
}
