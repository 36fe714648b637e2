import { getOrCreate } from '@objmap/internal/maps';
import {
  BLOCK_COMMENT,
  CLOSE_LIST,
  CLOSE_OBJECT,
  COMMA,
  LINE_COMMENT,
  OPEN_LIST,
  OPEN_OBJECT,
  type Tokens,
  tokenize,
} from './tokens.js';

/** Where a value stands in the text. */
export interface Span {
  /** Its key, or its index in a list. */
  readonly key: string | number;
  /** The start of its key; without a key, the start of the value. */
  readonly from: number;
  /** The end of its key and the offset of the colon; undefined without a key. */
  readonly keyEnd?: number;
  readonly colon?: number;
  readonly start: number;
  readonly end: number;
  /** The offset of the comma that follows it. */
  comma?: number;
}

/**
 * The places of the values in the first document of a text that is known to be well formed. One pass pairs the
 * brackets; a container's members are listed only when they are asked for, and once.
 */
export class Outline {
  readonly root: Span;
  readonly #tokens: Tokens;
  /** At the offset of each opening bracket, the end of its closing bracket. Elsewhere 0. */
  readonly #containerEnds: Int32Array;
  readonly #members = new Map<Span, Span[]>();
  readonly #membersByKey = new Map<Span, Map<string | number, Span>>();

  constructor(readonly text: string) {
    this.#tokens = tokenize(text);
    this.#containerEnds = new Int32Array(text.length);
    this.#pairBrackets();
    this.#nextToken(0);
    this.root = this.#readItem(0);
  }

  /** The members of a list or an object, in the order of the text. */
  members(parent: Span): Span[] {
    return getOrCreate(this.#members, parent, () => this.#readMembers(parent));
  }

  /** The member with a key or an index. Of a repeated key, the last. */
  find(parent: Span, key: string | number): Span | undefined {
    if (this.text[parent.start] === '[') return typeof key === 'number' ? this.members(parent)[key] : undefined;
    const byKey = getOrCreate(
      this.#membersByKey,
      parent,
      () => new Map(this.members(parent).map((span) => [span.key, span])),
    );
    return byKey.get(String(key));
  }

  #pairBrackets(): void {
    const open: number[] = [];
    do {
      const kind = this.#nextToken();
      if (kind === OPEN_LIST || kind === OPEN_OBJECT) open.push(this.#tokens.start);
      if (kind === CLOSE_LIST || kind === CLOSE_OBJECT) this.#containerEnds[open.pop() as number] = this.#tokens.end;
    } while (open.length > 0);
  }

  #readMembers(parent: Span): Span[] {
    const members: Span[] = [];
    const isContainer = this.#containerEnds[parent.start] !== 0;
    if (!isContainer) return members;
    const isObject = this.text[parent.start] === '{';
    this.#nextToken(parent.start + 1);
    while (this.#tokens.end < parent.end) {
      const member = isObject ? this.#readEntry() : this.#readItem(members.length);
      members.push(member);
      if (this.#nextToken(member.end) === COMMA) {
        member.comma = this.#tokens.start;
        this.#nextToken();
      }
    }
    return members;
  }

  /** The span of the value that starts at the current token. */
  #readItem(index: number): Span {
    const { start, end } = this.#tokens;
    return { key: index, from: start, start, end: this.#containerEnds[start] || end };
  }

  /** The span of the entry whose key is the current token. */
  #readEntry(): Span {
    const { start: from, end: keyEnd, value: key } = this.#tokens;
    this.#nextToken();
    const colon = this.#tokens.start;
    this.#nextToken();
    const { start, end } = this.#readItem(0);
    return { key, from, keyEnd, colon, start, end };
  }

  /** Moves to the next token that is no comment, and gives its kind. */
  #nextToken(from?: number): number {
    let kind = this.#tokens.next(from);
    while (kind === LINE_COMMENT || kind === BLOCK_COMMENT) kind = this.#tokens.next();
    return kind;
  }
}
