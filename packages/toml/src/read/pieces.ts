// The parser's syntax tree takes several hundred times the memory of its text. For a large document, collecting that
// garbage would take most of the time, and more for each byte the larger it is. So a document is parsed a few tables or
// pairs at a time, and each tree is let go while it is young.
import { LimitError, type Limits, ParseError } from '@objmap/core';
import { parse } from './parse.js';
import type { SyntaxTree } from './syntax-tree.js';
import { DataBuilder, type Table } from './to-data.js';

/** The tree of this much text fits V8's young generation. `npm run bench -- xml-toml` shows the effect. */
const PIECE_LENGTH = 8192;

/** Strings more often hold a line that looks like a pair than like a header, so only a table this many pieces long is cut. */
const PIECES_IN_LONG_TABLE = 4;

const HEADER_OR_PAIR = /(?<=\n)(?:\[(\[?)([^\]\n]*)|[\w.-]+ *=)/g;

/** The offsets of lines that look like a header or a pair, at least `length` apart. None is inside an array of tables. */
function cutsIn(text: string, length: number): number[] {
  const cuts: number[] = [];
  let openArray: string | undefined;
  let tableStart = 0;
  for (const { 1: secondBracket, 2: name, index } of text.matchAll(HEADER_OR_PAIR)) {
    if (name === undefined) {
      if (openArray !== undefined || index - tableStart < PIECES_IN_LONG_TABLE * length) continue;
    } else {
      if (openArray !== undefined && name.startsWith(`${openArray}.`)) continue;
      openArray = secondBracket ? name : undefined;
      tableStart = index;
    }
    if (index - (cuts.at(-1) ?? 0) >= length) cuts.push(index);
  }
  return cuts;
}

/** Hears of the tree of one piece, and of the offset at which that piece starts. */
type PieceVisitor = (tree: SyntaxTree, offset: number) => void;

/**
 * Parses a document piece by piece. Returns false if it has to be parsed whole: because it is short or faulty, or because
 * `visit` threw a `ParseError`. A cut inside a string or an array leaves that open, so the piece before it is faulty too.
 */
export function visitPieces(
  text: string,
  limits: Required<Limits>,
  visit: PieceVisitor,
  length: number = PIECE_LENGTH,
): boolean {
  const cuts = text.length > length ? cutsIn(text, length) : [];
  if (cuts.length === 0) return false;
  try {
    for (const [index, start] of [0, ...cuts].entries()) visit(parse(text.slice(start, cuts[index]), limits), start);
    return true;
  } catch (error) {
    if (error instanceof ParseError || error instanceof LimitError) return false;
    throw error;
  }
}

/** The data of a document, or undefined if it has to be parsed whole, as when its pieces may define a key twice. */
export function readInPieces(text: string, limits: Required<Limits>, length?: number): Table | undefined {
  const builder = new DataBuilder(limits, () => {
    throw new ParseError('a key may be defined twice');
  });
  return visitPieces(text, limits, (tree) => builder.add(tree), length) ? builder.root : undefined;
}
