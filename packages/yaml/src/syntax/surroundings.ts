import { CST, Lexer } from 'yaml';

/** A lexeme that is neither white space nor a comment. */
export interface Word {
  readonly type: string;
  readonly source: string;
  readonly offset: number;
  /** Its column from 0, if only indentation or the dashes of list items stand before it. */
  readonly indent: number | undefined;
}

/** A column at which keys or list items start. */
export interface Level {
  readonly indent: number;
  readonly first: Word;
  count: number;
}

/** What stands around the place of a fault. */
export interface Surroundings {
  readonly before: Word | undefined;
  /** The first word that starts at or after the place, and the one after it. */
  readonly word: Word | undefined;
  readonly after: Word | undefined;
  /** The levels that are open at the place, outermost first. */
  readonly levels: readonly Level[];
  /** The innermost bracket that is open at the place and has no partner, with the wrong one that it meets. */
  readonly unclosed: { readonly open: Word; readonly wrong?: Word } | undefined;
}

/** Scans a text again to learn what the parser's complaint leaves out. */
export function surroundings(text: string, offset: number): Surroundings {
  const levels: Level[] = [];
  const brackets: Word[] = [];
  const ahead: Word[] = [];
  let before: Word | undefined;
  let stranded: Word | undefined;
  let unclosed: Surroundings['unclosed'];

  for (const word of words(text)) {
    const isPast = word.offset >= offset;
    if (word.type === 'flow-error-end') {
      // The lexer has given up on the brackets, at a line that is not indented under them.
      stranded ??= brackets.filter((bracket) => bracket.offset <= offset).pop();
      brackets.length = 0;
      continue;
    }
    if (!isPast) {
      before = word;
      if (!brackets.length) enter(levels, word);
    } else if (ahead.length < 2) ahead.push(word);
    else if (!brackets.length) break;

    if (/^flow-.*-start$/.test(word.type)) brackets.push(word);
    else if (/^flow-.*-end$/.test(word.type)) {
      const open = brackets.pop();
      if (open && open.offset <= offset && (open.source === '[') !== (word.source === ']')) {
        unclosed ??= { open, wrong: word };
      }
    }
  }
  const open = stranded ?? brackets.filter((bracket) => bracket.offset <= offset).pop();
  return { before, word: ahead[0], after: ahead[1], levels, unclosed: unclosed ?? (open && { open }) };
}

function enter(levels: Level[], word: Word): void {
  const { indent } = word;
  if (indent === undefined || word.type.startsWith('d')) return;
  while ((levels.at(-1)?.indent ?? -1) > indent) levels.pop();
  const level = levels.at(-1);
  if (level?.indent === indent) level.count++;
  else levels.push({ indent, first: word, count: 1 });
}

function* words(text: string): Generator<Word> {
  let offset = 0;
  let indent: number | undefined = 0;
  let isScalar = false;
  let isBlock = false;
  for (const source of new Lexer().lex(text)) {
    const type: string = isScalar ? 'scalar' : (CST.tokenType(source) ?? 'unknown');
    // The lexer's marks stand for no text. This one announces a plain scalar, or the lines of a block.
    isScalar = !isScalar && source === CST.SCALAR;
    if (type === 'flow-error-end') yield { type, source: '', offset, indent };
    if (isScalar || type === 'doc-mode' || type === 'flow-error-end') continue;

    if (type === 'newline' || (type === 'scalar' && isBlock)) indent = 0;
    else if (type === 'space') indent = indent === undefined ? indent : indent + source.length;
    else if (source && type !== 'comment' && type !== 'byte-order-mark') {
      yield { type, source, offset, indent };
      indent = type === 'seq-item-ind' && indent !== undefined ? indent + 1 : undefined;
    }
    isBlock = type === 'block-scalar-header' || (isBlock && type !== 'scalar');
    offset += source.length;
  }
}
