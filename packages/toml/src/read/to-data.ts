// Makes plain data of a syntax tree. The parser's own function for this writes to Object.prototype for `[__proto__]`,
// rounds large integers, and reads local dates in the machine's time zone.
import { LimitError, type Limits } from '@objmap/core';
import { SourceScalar } from '@objmap/core/codec';
import type { AST } from 'toml-eslint-parser';
import { normalize, readDate } from '../dates.js';
import { pathOf, type SyntaxTree, textOf } from './syntax-tree.js';

type Table = Record<string, unknown>;

function setKey(table: Table, key: string | number, value: unknown): void {
  if (key !== '__proto__') table[key] = value;
  else Object.defineProperty(table, key, { value, enumerable: true, writable: true, configurable: true });
}

/** The table or array under a key, which is made if it is not there yet. */
function enter(parent: Table, key: string | number, isArray: boolean): Table {
  if (!Object.hasOwn(parent, key)) setKey(parent, key, isArray ? [] : {});
  return parent[key] as Table;
}

/** A `depth` here is the number of tables and arrays around a value. */
export class DataBuilder {
  constructor(
    private readonly tree: SyntaxTree,
    private readonly limits: Required<Limits>,
  ) {}

  document(): Table {
    const root: Table = {};
    for (const node of this.tree.root.body) {
      if (node.type === 'TOMLKeyValue') this.addPair(root, node, 1);
      else this.addTable(root, node);
    }
    return root;
  }

  private addTable(root: Table, node: AST.TOMLTable): void {
    const path = pathOf(node, this.tree);
    const depth = path.length + 1;
    this.checkDepth(depth, node);
    let table = root;
    for (let at = 0; at < path.length; at++) {
      table = enter(table, path[at] as string | number, typeof path[at + 1] === 'number');
    }
    for (const pair of node.body) this.addPair(table, pair, depth);
  }

  private addPair(parent: Table, { key, value }: AST.TOMLKeyValue, depth: number): void {
    const last = key.keys.length - 1;
    this.checkDepth(depth + last, key);
    let table = parent;
    for (let at = 0; at < last; at++) table = enter(table, textOf(key.keys[at] as AST.TOMLBare, this.tree), false);
    setKey(table, textOf(key.keys[last] as AST.TOMLBare, this.tree), this.value(value, depth + last));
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
        // `t.decimal` needs the digits as they are written.
        return node.number === String(node.value) ? node.value : new SourceScalar(node.value, { source: node.number });
      case 'boolean':
        return node.value;
      case 'local-time':
        return normalize(node.datetime);
      default:
        return readDate(node.datetime, node.kind);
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
