import { type Alias, isAlias, isMap, isScalar, isSeq, type ParsedNode, visit, type YAMLMap } from 'yaml';
import { type Content, type Entry, isMerge } from './nodes.js';
import type { Syntax } from './parse-document.js';

/** A key's text, or the entry itself where the key is a list or a map. */
export type KeyName = string | Entry;

/** Finds the way through a document that is known to read without an error, following its aliases and merges. */
export class Tree {
  readonly root: ParsedNode | null;
  /** Whether the document has a merge key anywhere. */
  hasMerges = false;
  readonly #targets = new Map<Alias, Content>();
  readonly #redefined = new Set<string>();
  readonly #entries = new Map<ParsedNode, Map<KeyName, Entry>>();

  constructor(readonly syntax: Syntax) {
    this.root = syntax.document?.contents ?? null;
    const anchors = new Map<string, Content>();
    visit(this.root, {
      Alias: (_, alias) => {
        this.#targets.set(alias, anchors.get(alias.source) as Content);
      },
      Pair: (_, pair) => {
        this.hasMerges ||= isMerge(pair as Entry);
      },
      Value: (_, node) => {
        if (!node.anchor) return;
        if (anchors.has(node.anchor)) this.#redefined.add(node.anchor);
        anchors.set(node.anchor, node as Content);
      },
    });
  }

  get hasAliases(): boolean {
    return this.#targets.size > 0;
  }

  /** What an alias stands for; any other node is itself. */
  resolve(node: ParsedNode): Content {
    return isAlias(node) ? (this.#targets.get(node) as Content) : node;
  }

  /** True when the alias would mean the same further down the document. */
  isPortable(alias: Alias): boolean {
    return !this.#redefined.has(alias.source);
  }

  nameOf(entry: Entry): KeyName {
    const key = this.resolve(entry.key);
    return isScalar(key) ? key.source : entry;
  }

  /** The maps that a merge key names, the strongest first. */
  sources({ value }: Entry): YAMLMap.Parsed[] {
    const merged = value && this.resolve(value);
    if (!merged) return [];
    const nodes = isSeq(merged) ? (merged.items as ParsedNode[]) : [merged];
    return nodes.map((node) => this.resolve(node) as YAMLMap.Parsed);
  }

  /** The entries that a map has, merged ones included. For a list, those of its items, as `!!omap` needs. */
  entries(node: Content): ReadonlyMap<KeyName, Entry> {
    const known = this.#entries.get(node);
    if (known) return known;
    const entries = new Map<KeyName, Entry>();
    const inherit = (source: Content): void => {
      for (const [name, entry] of this.entries(source)) if (!entries.has(name)) entries.set(name, entry);
    };
    if (isMap(node)) {
      for (const entry of node.items) {
        if (isMerge(entry)) this.sources(entry).forEach(inherit);
        else entries.set(this.nameOf(entry), entry);
      }
    } else if (isSeq(node)) for (const item of node.items) inherit(this.resolve(item));
    this.#entries.set(node, entries);
    return entries;
  }
}
