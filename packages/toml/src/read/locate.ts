import { getOrCreate } from '@objmap/internal/maps';
import type { AST } from 'toml-eslint-parser';
import { pathOf, type SyntaxTree, textOf } from './syntax-tree.js';

/** Where a value and its key start. A table that is opened in several places has its first. */
interface Position {
  readonly key: number;
  value: number;
  readonly children: Map<string | number, Position>;
}

type Locate = (path: readonly (string | number)[], part: 'key' | 'value') => number;

function childOf(parent: Position, step: string | number, offset: number): Position {
  return getOrCreate(parent.children, step, () => ({ key: offset, value: offset, children: new Map() }));
}

/** Indexes a document, and returns a function that finds the offset of a path. */
export function locator(tree: SyntaxTree): Locate {
  function addPair(table: Position, { key, value }: AST.TOMLKeyValue): void {
    let position = table;
    for (const part of key.keys) position = childOf(position, textOf(part, tree), part.range[0]);
    addValue(position, value);
  }

  function addValue(position: Position, node: AST.TOMLContentNode): void {
    position.value = node.range[0];
    if (node.type === 'TOMLInlineTable') {
      for (const pair of node.body) addPair(position, pair);
    } else if (node.type === 'TOMLArray') {
      for (const [index, item] of node.elements.entries()) addValue(childOf(position, index, item.range[0]), item);
    }
  }

  const root: Position = { key: 0, value: 0, children: new Map() };
  for (const node of tree.root.body) {
    if (node.type === 'TOMLKeyValue') {
      addPair(root, node);
      continue;
    }
    let table = root;
    for (const step of pathOf(node, tree)) table = childOf(table, step, node.range[0]);
    // `[a]` may come after `[a.b]`, and is then the better place for an issue about `a`.
    table.value = node.range[0];
    for (const pair of node.body) addPair(table, pair);
  }

  return (path, part) => {
    let position = root;
    for (const step of path) {
      const child = position.children.get(step);
      if (!child) return position.value;
      position = child;
    }
    return position[part];
  };
}
