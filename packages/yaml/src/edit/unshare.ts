import { type Alias, isAlias, isMap, isSeq, type ParsedNode, type YAMLMap } from 'yaml';
import { type Entry, isMerge } from '../syntax/nodes.js';
import type { KeyName, Tree } from '../syntax/tree.js';
import { Verbatim } from '../write/scalars.js';
import { type Change, childOf, insert, plan, type Wish } from './change.js';
import { NodeCopier } from './copy-node.js';

/** Stands for the wish on a node that lies inside one that is replaced or removed. */
const GONE: Wish = { children: new Map(), inserts: new Map(), removed: true };

const isWhole = (wish: Wish | undefined): boolean => !!(wish?.removed || wish?.replacement);
const isIdle = ({ children, inserts }: Change): boolean => !children.size && !inserts.size;

/**
 * Finds changes that leave a document's data as it is, and bring it nearer to where a wish touches nothing shared: an
 * alias on the wish's path gets a value of its own, and so does each alias of a node that the wish would alter.
 */
export class Unsharer {
  /** The anchored nodes, so far, that the wish would alter. An anchor always comes before its aliases. */
  readonly #altered = new Map<ParsedNode, Wish>();
  readonly #copier: NodeCopier;

  constructor(private readonly tree: Tree) {
    this.#copier = new NodeCopier(tree, (alias) => this.#isStable(alias));
  }

  /** Undefined where nothing is left to do. */
  visit(node: ParsedNode | null, wish: Wish | undefined): Change | undefined {
    if (!node) return undefined;
    if (isAlias(node)) return this.#alias(node, wish);
    if (wish && node.anchor) this.#altered.set(node, wish);
    const change: Change = plan();
    if (isMap(node)) this.#map(node, wish, change);
    else if (isSeq(node)) {
      for (const [index, item] of node.items.entries()) adopt(change, index, this.visit(item, below(wish, index)));
    }
    return isIdle(change) ? undefined : change;
  }

  #isStable(alias: Alias.Parsed): boolean {
    return this.tree.isPortable(alias) && !this.#altered.has(this.tree.resolve(alias));
  }

  #alias(alias: Alias.Parsed, wish: Wish | undefined): Change | undefined {
    const target = this.tree.resolve(alias);
    const altered = this.#altered.has(target);
    // A new value needs no copy of the old one, unless it is to keep its tag.
    if (!altered && (!wish || wish.removed || (wish.replacement && !target.tag))) return undefined;
    // Some readers know aliases but not merges, so a merge is written only where the document has one already.
    const mergeable = !altered && this.tree.hasMerges && isMap(target) && !target.tag;
    const merge = new Map([[new Verbatim('<<'), new Verbatim(`*${alias.source}`)]]);
    return { ...plan(), replacement: { value: mergeable ? merge : this.#copier.copy(target) } };
  }

  #map(map: YAMLMap.Parsed, wish: Wish | undefined, change: Change): void {
    for (const [index, entry] of map.items.entries()) {
      if (isMerge(entry)) {
        this.#merge(map, index, wish, change);
        continue;
      }
      const child = below(wish, this.tree.nameOf(entry));
      const keyWish = child?.removed ? GONE : undefined;
      const rekey = this.visit(entry.key, keyWish);
      adopt(change, index, this.visit(entry.value, child));
      if (rekey) childOf(change, index).key = { value: this.#copier.copyKey(entry.key) };
      // A key that is written anew loses the anchors inside it.
      if (rekey) this.visit(entry.key, GONE);
    }
  }

  /** Gives a map its own copy of each merged entry that is at stake, or of all where that is not enough. */
  #merge(map: YAMLMap.Parsed, index: number, wish: Wish | undefined, change: Change): void {
    const merge = map.items[index] as Entry;
    const entries = this.tree.entries(map);
    const own = new Set<Entry | undefined>(map.items);
    const parts = isSeq(merge.value) ? merge.value.items : [merge.value as ParsedNode];
    const overrides = new Set<Entry>();
    let spellOut = false;

    for (const part of parts) {
      const source = this.tree.resolve(part);
      const altered = isAlias(part) && this.#altered.get(source);
      if (!altered) continue;
      spellOut ||= isWhole(altered) || !isMap(source) || (isSeq(merge.value) && !!merge.value.anchor);
      for (const name of altered.children.keys() as Iterable<string>) {
        const entry = entries.get(name);
        if (!entry || wish?.children.get(name)?.removed) spellOut = true;
        else if (!own.has(entry)) overrides.add(entry);
      }
    }
    const sources = wish ? this.tree.sources(merge) : [];
    for (const [name, child] of (wish?.children ?? []) as Iterable<[string, Wish]>) {
      const entry = entries.get(name);
      // No override can take a merged key away.
      if (child.removed) spellOut ||= sources.some((source) => this.tree.entries(source).has(name));
      else if (entry && !own.has(entry)) overrides.add(entry);
    }

    const copy = (entry: Entry): unknown => new Map([this.#copier.copyEntry(entry)]);
    if (spellOut) {
      this.visit(merge.value, GONE);
      childOf(change, index).removed = true;
      for (const entry of entries.values()) if (!own.has(entry)) insert(change, index, copy(entry));
      return;
    }
    const inner = isWhole(wish) ? GONE : undefined;
    if (inner && isSeq(merge.value)) this.#altered.set(merge.value, GONE);
    const inline: Change = plan();
    for (const [at, part] of parts.entries()) if (!isAlias(part)) adopt(inline, at, this.visit(part, inner));
    if (!isIdle(inline)) adopt(change, index, isSeq(merge.value) ? inline : inline.children.get(0));
    for (const entry of overrides) insert(change, map.items.length, copy(entry));
  }
}

function below(wish: Wish | undefined, step: KeyName | number): Wish | undefined {
  return isWhole(wish) ? GONE : wish?.children.get(step as string | number);
}

function adopt(parent: Change, index: number, child: Change | undefined): void {
  if (child) parent.children.set(index, child);
}
