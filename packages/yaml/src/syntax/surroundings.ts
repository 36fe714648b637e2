import { CST } from 'yaml';
import { createLexer } from './lexer.js';

/** A lexeme that is neither white space nor a comment. */
export interface Token {
  readonly type: string;
  readonly source: string;
  readonly offset: number;
  /** Its column from 0, if only indentation or the dashes of list items stand before it. */
  readonly indent: number | undefined;
}

/** A column at which keys or list items start. */
export interface IndentLevel {
  readonly indent: number;
  readonly first: Token;
  /** How many lines have started at this column. */
  lines: number;
}

/** What stands around the place of a fault. */
export interface Surroundings {
  readonly previous: Token | undefined;
  /** The first token that starts at or after the place, and the one after it. */
  readonly token: Token | undefined;
  readonly next: Token | undefined;
  /** The levels that are open at the place, outermost first. */
  readonly levels: readonly IndentLevel[];
  /** The innermost bracket that is open at the place and has no partner, with the wrong one that it meets. */
  readonly unclosed: { readonly open: Token; readonly wrong?: Token } | undefined;
}

/** Scans a text again to learn what the parser's complaint leaves out. */
export function surroundings(text: string, offset: number): Surroundings {
  const levels: IndentLevel[] = [];
  const brackets: Token[] = [];
  const ahead: Token[] = [];
  let previous: Token | undefined;
  let abandoned: Token | undefined;
  let unclosed: Surroundings['unclosed'];
  const innermostBracket = (): Token | undefined => brackets.filter((bracket) => bracket.offset <= offset).pop();

  for (const token of tokensOf(text)) {
    const isPast = token.offset >= offset;
    if (token.type === 'flow-error-end') {
      // The lexer has given up on the brackets, at a line that is not indented under them.
      abandoned ??= innermostBracket();
      brackets.length = 0;
      continue;
    }
    if (!isPast) {
      previous = token;
      if (!brackets.length) enterLevel(levels, token);
    } else if (ahead.length < 2) {
      ahead.push(token);
    } else if (!brackets.length) {
      break;
    }

    if (token.type === 'flow-seq-start' || token.type === 'flow-map-start') {
      brackets.push(token);
    } else if (isClosingBracket(token)) {
      const open = brackets.pop();
      if (open && open.offset <= offset && token.source !== partnerOf(open)) unclosed ??= { open, wrong: token };
    }
  }
  const open = abandoned ?? innermostBracket();
  return { previous, token: ahead[0], next: ahead[1], levels, unclosed: unclosed ?? (open && { open }) };
}

/** True for `]` and `}`. */
export function isClosingBracket(token: Token): boolean {
  return token.type === 'flow-seq-end' || token.type === 'flow-map-end';
}

/** The bracket that closes an opening one. */
export function partnerOf(open: Token): string {
  return open.source === '[' ? ']' : '}';
}

const STARTS_NO_LEVEL: ReadonlySet<string> = /* @__PURE__ */ new Set(['doc-start', 'doc-end', 'directive-line']);

function enterLevel(levels: IndentLevel[], token: Token): void {
  const { indent } = token;
  if (indent === undefined || STARTS_NO_LEVEL.has(token.type)) return;
  while ((levels.at(-1)?.indent ?? -1) > indent) levels.pop();
  const level = levels.at(-1);
  if (level?.indent === indent) level.lines++;
  else levels.push({ indent, first: token, lines: 1 });
}

function* tokensOf(text: string): Generator<Token> {
  let offset = 0;
  let indent: number | undefined = 0;
  let isScalar = false;
  let afterBlockHeader = false;
  for (const source of createLexer().lex(text)) {
    const type: string = isScalar ? 'scalar' : (CST.tokenType(source) ?? 'unknown');
    // The lexer's marks stand for no text. This one announces a plain scalar, or the lines of a block.
    isScalar = !isScalar && source === CST.SCALAR;
    if (type === 'flow-error-end') yield { type, source: '', offset, indent };
    if (isScalar || type === 'doc-mode' || type === 'flow-error-end') continue;

    const endsLine = type === 'newline' || (type === 'scalar' && afterBlockHeader);
    if (endsLine) {
      indent = 0;
    } else if (type === 'space') {
      if (indent !== undefined) indent += source.length;
    } else if (source && type !== 'comment' && type !== 'byte-order-mark') {
      yield { type, source, offset, indent };
      indent = type === 'seq-item-ind' && indent !== undefined ? indent + 1 : undefined;
    }
    afterBlockHeader = type === 'block-scalar-header' || (afterBlockHeader && type !== 'scalar');
    offset += source.length;
  }
}
