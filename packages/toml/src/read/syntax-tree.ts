import type { AST } from 'toml-eslint-parser';

/** A parsed document. */
export interface SyntaxTree {
  readonly root: AST.TOMLTopLevelTable;
  /** The strings that were too long for the parser, by the offset of the short string that stands for each. */
  readonly longStrings?: ReadonlyMap<number, string>;
}

/** The text of a string value, or of one part of a dotted key. */
export function textOf(node: AST.TOMLBare | AST.TOMLQuoted | AST.TOMLStringValue, tree: SyntaxTree): string {
  return node.type === 'TOMLBare' ? node.name : (tree.longStrings?.get(node.range[0]) ?? node.value);
}

/** Where a `[table]` stands in the data: the parts of its key, and an index after each part that is an array of tables. */
export function pathOf(table: AST.TOMLTable, tree: SyntaxTree): readonly (string | number)[] {
  if (!tree.longStrings) return table.resolvedKey;
  const parts = table.key.keys.values();
  return table.resolvedKey.map((step) => (typeof step === 'number' ? step : textOf(parts.next().value as never, tree)));
}
