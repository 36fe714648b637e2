import { CST } from 'yaml';
import { HeapBudget } from '../heap-budget.js';
import type { Settings } from '../options.js';
import { createLexer } from './lexer.js';

/**
 * The bytes of heap that the library's tokens and nodes take, with the data made of them. Each is the most that was
 * measured for it on Node 20, rounded up; `npm run bench:limits` checks them.
 */
const HEAP_BYTES = {
  token: 1400,
  /** Spaces, a line break or a comment. */
  blankToken: 150,
  /** Each line of a scalar. */
  line: 200,
  /** The library builds a double-quoted string one character at a time. */
  doubleQuotedCharacter: 36,
  /** It replaces each `''` with a regular expression. */
  singleQuotedCharacter: 16,
} as const;

/** Throws a `LimitError` if parsing the text with the library could fill the heap. The lexer alone keeps nothing. */
export function checkParserCost(text: string, settings: Settings): void {
  const budget = new HeapBudget(text, settings);
  if (budget.isUnlimited) return;
  let isScalar = false;
  for (const lexeme of createLexer().lex(text)) {
    // This mark stands for no text. It announces an unquoted scalar, or the lines of a block.
    if (!isScalar && lexeme === CST.SCALAR) {
      isScalar = true;
      continue;
    }
    budget.spend(costOf(lexeme, isScalar ? 'scalar' : CST.tokenType(lexeme)));
    isScalar = false;
  }
}

function costOf(lexeme: string, type: string | null): number {
  if (type === 'space' || type === 'newline' || type === 'comment') return HEAP_BYTES.blankToken;
  let cost: number = HEAP_BYTES.token;
  for (let at = lexeme.indexOf('\n'); at >= 0; at = lexeme.indexOf('\n', at + 1)) cost += HEAP_BYTES.line;
  if (type === 'double-quoted-scalar') cost += lexeme.length * HEAP_BYTES.doubleQuotedCharacter;
  if (type === 'single-quoted-scalar') cost += lexeme.length * HEAP_BYTES.singleQuotedCharacter;
  return cost;
}
