// Makes plain data of a syntax tree. The parser's own function for this writes to Object.prototype for `[__proto__]`,
// rounds large integers, and reads local dates in the machine's time zone.
import { LimitError, type Limits } from '@objmap/core';
import { SourceScalar } from '@objmap/core/codec';
import { setKey } from '@objmap/internal/plain-object';
import { detach } from '@objmap/internal/strings';
import type { AST } from 'toml-eslint-parser';
import { readDate, readTime } from '../dates.js';
import { type SyntaxTree, textOf } from './syntax-tree.js';

export type Table = Record<string, unknown>;

/** How a header has made a table: by naming it, by naming one inside it, or as an array of tables. */
type Origin = 'named' | 'implied' | 'array';

/** `t.decimal` needs the digits as they are written, and a kept key needs to know that a whole number is a float. */
function readFloat({ value, number: source }: AST.TOMLFloatValue): unknown {
  if (Number.isSafeInteger(value)) return new SourceScalar(value, { source, nativeType: 'float' });
  return source === String(value) ? value : new SourceScalar(value, { source });
}

/** A `depth` here is the number of tables and arrays around a value. */
export class DataBuilder {
  readonly root: Table = {};
  private readonly origins = new Map<unknown, Origin>();
  /** The table of the latest header, to which the first pairs of the next piece belong too. */
  private section = { table: this.root, depth: 1 };
  /** The tables that dotted keys have made since that header. Only these may be added to by other dotted keys. */
  private readonly dottedTables = new Set<unknown>();
  private tree!: SyntaxTree;

  /**
   * The parser refuses a key that is defined twice, but only within one tree. `onReopened` is called wherever a header
   * or a key comes to something that it might not be allowed to add to.
   */
  constructor(
    private readonly limits: Required<Limits>,
    private readonly onReopened: () => void = () => {},
  ) {}

  /** Adds a document, or the next piece of one. */
  add(tree: SyntaxTree): void {
    this.tree = tree;
    for (const node of tree.root.body) {
      if (node.type === 'TOMLKeyValue') this.addPair(this.section.table, node, this.section.depth);
      else this.addTable(node);
    }
  }

  private addTable(node: AST.TOMLTable): void {
    const { keys } = node.key;
    let table = this.root;
    let depth = 1;
    for (const [index, part] of keys.entries()) {
      const origin = index < keys.length - 1 ? 'implied' : node.kind === 'array' ? 'array' : 'named';
      const child = this.enterByHeader(table, textOf(part, this.tree), origin);
      if (origin === 'array') (child as Table[]).push({});
      table = Array.isArray(child) ? (child.at(-1) as Table) : child;
      depth += Array.isArray(child) ? 2 : 1;
      this.checkDepth(depth, node);
    }
    this.section = { table, depth };
    if (this.dottedTables.size > 0) this.dottedTables.clear();
    for (const pair of node.body) this.addPair(table, pair, depth);
  }

  /** The table or the array of tables under a key, which is made if it is not there yet. */
  private enterByHeader(parent: Table, key: string, origin: Origin): Table | Table[] {
    if (!Object.hasOwn(parent, key)) {
      const made = origin === 'array' ? [] : {};
      setKey(parent, key, made);
      this.origins.set(made, origin);
      return made;
    }
    const child = parent[key] as Table;
    const earlier = this.origins.get(child);
    const isAllowed =
      origin === 'implied' ? earlier !== undefined : earlier === (origin === 'array' ? 'array' : 'implied');
    if (!isAllowed) this.onReopened();
    if (origin === 'named') this.origins.set(child, origin);
    return child;
  }

  private addPair(parent: Table, { key, value }: AST.TOMLKeyValue, depth: number): void {
    const last = key.keys.length - 1;
    this.checkDepth(depth + last, key);
    let table = parent;
    for (let at = 0; at <= last; at++) {
      const name = textOf(key.keys[at] as AST.TOMLBare, this.tree);
      if (!Object.hasOwn(table, name)) {
        setKey(table, name, at < last ? {} : this.value(value, depth + last));
        if (at < last) this.dottedTables.add(table[name]);
      } else if (at === last || !this.dottedTables.has(table[name])) {
        this.onReopened();
      }
      table = table[name] as Table;
    }
  }

  private value(node: AST.TOMLContentNode, depth: number): unknown {
    if (node.type === 'TOMLValue') return this.scalar(node);
    this.checkDepth(depth + 1, node);
    if (node.type === 'TOMLArray') return node.elements.map((element) => this.value(element, depth + 1));
    const table: Table = {};
    for (const pair of node.body) this.addPair(table, pair, depth + 1);
    return table;
  }

  private scalar(node: AST.TOMLValue): unknown {
    switch (node.kind) {
      case 'string':
        return textOf(node, this.tree);
      case 'integer':
        return Number.isSafeInteger(node.value) ? node.value : this.largeInteger(node);
      case 'float':
        return readFloat(node);
      case 'boolean':
        return node.value;
      case 'local-time':
        return readTime(detach(node.datetime));
      default:
        return readDate(detach(node.datetime), node.kind);
    }
  }

  private largeInteger(node: AST.TOMLIntegerValue): bigint {
    const digits = node.number.replace(/^([+-]|0[xob])/, '').length;
    if (digits > this.limits.digits) throw new LimitError('digits', this.limits.digits, { offset: node.range[0] });
    return node.bigint;
  }

  private checkDepth(depth: number, node: AST.TOMLNode): void {
    if (depth > this.limits.depth) throw new LimitError('depth', this.limits.depth, { offset: node.range[0] });
  }
}
