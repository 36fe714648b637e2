// Where each value of a document is written. TOML may spread one table over many places, so the outline has two views:
// the entries in the order of the text, and the tree of the data, whose nodes point to the entries that mention them.
import type { Limits } from '@objmap/core';
import type { AST } from 'toml-eslint-parser';
import { parse } from './parse.js';
import { visitPieces } from './pieces.js';
import { type SyntaxTree, textOf } from './syntax-tree.js';

export type Key = string | number;

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A `[header]`, a `key = value` pair or an item of an array. Between two entries are only spaces, comments and a comma. */
export interface Entry extends Span {
  readonly kind: 'header' | 'pair' | 'item';
  /** The parts of its dotted key. */
  readonly keys: readonly Span[];
  readonly body: Body;
  /** Its place among the entries of `body`. */
  readonly index: number;
  /** For a pair outside brackets: the header above it. */
  readonly header: Entry | undefined;
  /** For a header: the last pair below it, if it has any. */
  lastPair: Entry | undefined;
}

/** The whole document, or what stands between the brackets of an array or an inline table. */
export interface Body extends Span {
  readonly entries: Entry[];
  /** The entry that has these brackets as its value. */
  readonly owner: Entry | undefined;
}

/** An entry that names a node. `part` is the index of that name in the entry's key, and -1 for the root or an item. */
export interface Mention {
  readonly entry: Entry;
  readonly part: number;
}

/** A value of the data. A `table` is made by headers or dotted keys, and `tables` is an array of them. */
export interface Node {
  readonly kind: 'table' | 'tables' | 'inline table' | 'array' | AST.TOMLValue['kind'];
  /** The headers and dotted keys that lead to it or through it, or else its own pair or item. */
  readonly mentions: Mention[];
  readonly members: Map<Key, Node> | undefined;
  /** Its text, if it is written in one piece. */
  readonly value: Span | undefined;
  readonly brackets: Body | undefined;
  /** The header that defines this very table. */
  header: Entry | undefined;
}

export interface Outline {
  readonly root: Node;
  readonly document: Body;
}

const NO_KEYS: readonly Span[] = [];

function openNode(kind: 'table' | 'tables'): Node {
  return { kind, mentions: [], members: new Map(), value: undefined, brackets: undefined, header: undefined };
}

function memberOf({ members }: Node, key: Key, kind: 'table' | 'tables'): Node {
  const member = members?.get(key) ?? openNode(kind);
  members?.set(key, member);
  return member;
}

class OutlineBuilder implements Outline {
  readonly root = openNode('table');
  readonly document: Body;
  private tree!: SyntaxTree;
  private offset = 0;
  /** The table of the latest header, to which the first pairs of the next piece belong too. */
  private section = this.root;

  constructor(length: number) {
    this.document = { start: 0, end: length, entries: [], owner: undefined };
  }

  /** Adds a document, or the piece of one that starts at `offset`. */
  add(tree: SyntaxTree, offset: number): void {
    this.tree = tree;
    this.offset = offset;
    for (const node of tree.root.body) {
      if (node.type === 'TOMLTable') this.addSection(node);
      else this.addToSection(node);
    }
  }

  private addToSection(pair: AST.TOMLKeyValue): void {
    const { header } = this.section;
    const entry = this.addPair(this.section, pair, this.document, header);
    if (header) header.lastPair = entry;
    else this.root.mentions.push({ entry, part: -1 });
  }

  private addSection({ key, kind, range, body }: AST.TOMLTable): void {
    const lastKey = key.keys.length - 1;
    const closing = kind === 'array' ? 2 : 1;
    const end = this.tree.text.indexOf(']', key.range[1]) + closing;
    const header = this.addEntry('header', [range[0], end], key, this.document);
    let table = this.root;
    table.mentions.push({ entry: header, part: -1 });
    for (const [part, name] of key.keys.entries()) {
      const startsItem = kind === 'array' && part === lastKey;
      const mention = { entry: header, part };
      table = memberOf(table, textOf(name, this.tree), startsItem ? 'tables' : 'table');
      table.mentions.push(mention);
      if (table.kind !== 'tables') continue;
      table = memberOf(table, (table.members?.size ?? 0) - (startsItem ? 0 : 1), 'table');
      table.mentions.push(mention);
    }
    table.header = header;
    this.section = table;
    for (const pair of body) this.addToSection(pair);
  }

  private addPair(parent: Node, { key, value }: AST.TOMLKeyValue, body: Body, header?: Entry): Entry {
    const entry = this.addEntry('pair', [key.range[0], this.endOf(value)], key, body, header);
    let table = parent;
    for (const [part, name] of key.keys.entries()) {
      if (part === key.keys.length - 1) {
        table.members?.set(textOf(name, this.tree), this.valueNode(value, { entry, part }));
      } else {
        table = memberOf(table, textOf(name, this.tree), 'table');
        table.mentions.push({ entry, part });
      }
    }
    return entry;
  }

  private valueNode(syntax: AST.TOMLContentNode, mention: Mention): Node {
    const value = this.spanOf(syntax);
    const mentions = [mention];
    if (syntax.type === 'TOMLValue') {
      return { kind: syntax.kind, mentions, members: undefined, value, brackets: undefined, header: undefined };
    }
    const brackets: Body = { start: value.start + 1, end: value.end - 1, entries: [], owner: mention.entry };
    const kind = syntax.type === 'TOMLArray' ? 'array' : 'inline table';
    const node: Node = { kind, mentions, members: new Map(), value, brackets, header: undefined };
    if (syntax.type === 'TOMLInlineTable') {
      for (const pair of syntax.body) this.addPair(node, pair, brackets);
      return node;
    }
    for (const [index, item] of syntax.elements.entries()) {
      const entry = this.addEntry('item', [item.range[0], this.endOf(item)], undefined, brackets);
      node.members?.set(index, this.valueNode(item, { entry, part: -1 }));
    }
    return node;
  }

  private addEntry(
    kind: Entry['kind'],
    range: AST.Range,
    key: AST.TOMLKey | undefined,
    body: Body,
    header?: Entry,
  ): Entry {
    const keys = key?.keys.map((part) => this.spanOf(part)) ?? NO_KEYS;
    const [start, end] = [range[0] + this.offset, range[1] + this.offset];
    const entry: Entry = { kind, start, end, keys, body, index: body.entries.length, header, lastPair: undefined };
    body.entries.push(entry);
    return entry;
  }

  private spanOf(syntax: AST.TOMLNode): Span {
    return { start: syntax.range[0] + this.offset, end: this.endOf(syntax) + this.offset };
  }

  private endOf({ range }: AST.TOMLNode): number {
    return this.tree.longStrings?.get(range[0])?.end ?? range[1];
  }
}

/** The outline of a document that has been read without a fault. */
export function outlineOf(text: string, limits: Required<Limits>, pieceLength?: number): Outline {
  const inPieces = new OutlineBuilder(text.length);
  if (visitPieces(text, limits, (tree, offset) => inPieces.add(tree, offset), pieceLength)) {
    return { root: inPieces.root, document: inPieces.document };
  }
  const whole = new OutlineBuilder(text.length);
  whole.add(parse(text, limits), 0);
  return { root: whole.root, document: whole.document };
}
