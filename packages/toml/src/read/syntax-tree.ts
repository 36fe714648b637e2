import type { AST } from 'toml-eslint-parser';

/** A string that was too long for the parser. */
export interface LongString {
  readonly value: string;
  /** The offset after its closing quote. */
  readonly end: number;
}

/** A parsed document. */
export interface SyntaxTree {
  readonly text: string;
  readonly root: AST.TOMLTopLevelTable;
  /** The strings that were too long for the parser, by the offset of the short string that stands for each. */
  readonly longStrings?: ReadonlyMap<number, LongString>;
}

/** The text of a string value, or of one part of a dotted key. */
export function textOf(node: AST.TOMLBare | AST.TOMLQuoted | AST.TOMLStringValue, tree: SyntaxTree): string {
  return node.type === 'TOMLBare' ? node.name : (tree.longStrings?.get(node.range[0])?.value ?? node.value);
}
