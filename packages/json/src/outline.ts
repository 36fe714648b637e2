import {
  BLOCK_COMMENT,
  CLOSE_LIST,
  CLOSE_OBJECT,
  COMMA,
  LINE_COMMENT,
  OPEN_LIST,
  OPEN_OBJECT,
  tokenize,
} from './tokens.js';

/** Where a value stands in the text. */
export interface Span {
  /** Its key, or its index in a list. */
  readonly key: string | number;
  /** The start of its key; without one, of the value. */
  readonly from: number;
  readonly start: number;
  readonly end: number;
  /** The offset of the comma that follows it, or 0. */
  comma: number;
  members?: Span[];
  byKey?: Map<string | number, Span>;
}

/** The places of a document's values. */
export interface Outline {
  readonly root: Span;
  /** The members of a list or object, in the order of the text. */
  members(parent: Span): Span[];
  /** Of a repeated key, the last. */
  find(parent: Span, key: string | number): Span | undefined;
}

/**
 * Outlines the first document of a text that is known to be well formed. One pass pairs the brackets; a container's
 * members are listed only when asked for, and once.
 */
export function outline(text: string): Outline {
  const tokens = tokenize(text);
  const ends = new Int32Array(text.length);
  const open: number[] = [];

  function next(from?: number): number {
    let kind = tokens.next(from);
    while (kind === LINE_COMMENT || kind === BLOCK_COMMENT) kind = tokens.next();
    return kind;
  }

  function span(key: string | number, from: number): Span {
    return { key, from, start: tokens.start, end: ends[tokens.start] || tokens.end, comma: 0 };
  }

  function members(parent: Span): Span[] {
    if (parent.members) return parent.members;
    const found: Span[] = [];
    if (ends[parent.start]) {
      for (next(parent.start + 1); tokens.end < parent.end; ) {
        const { start, value } = tokens;
        const keyed = text[parent.start] === '{';
        if (keyed) {
          next();
          next();
        }
        const member = span(keyed ? value : found.length, start);
        found.push(member);
        if (next(member.end) === COMMA) {
          member.comma = tokens.start;
          next();
        }
      }
    }
    parent.members = found;
    return found;
  }

  function find(parent: Span, key: string | number): Span | undefined {
    if (text[parent.start] === '[') return typeof key === 'number' ? members(parent)[key] : undefined;
    parent.byKey ??= new Map(members(parent).map((member) => [member.key, member]));
    return parent.byKey.get(`${key}`);
  }

  do {
    const kind = next();
    if (kind === OPEN_LIST || kind === OPEN_OBJECT) open.push(tokens.start);
    if (kind === CLOSE_LIST || kind === CLOSE_OBJECT) ends[open.pop() as number] = tokens.end;
  } while (open.length);
  next(0);
  return { root: span(0, tokens.start), members, find };
}
