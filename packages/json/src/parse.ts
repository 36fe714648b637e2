import { LimitError, ParseError } from '@objmap/core';
import { SourceScalar } from '@objmap/core/codec';
import type { Settings } from './options.js';
import { recognizeText } from './recognize.js';
import {
  BLOCK_COMMENT,
  CLOSE_LIST,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  END,
  FALSE,
  LINE_COMMENT,
  NULL,
  NUMBER,
  OPEN_LIST,
  OPEN_OBJECT,
  STRING,
  TRUE,
  tokenize,
  WORD,
} from './tokens.js';
import { unpaired } from './unpaired.js';

const TOP_INDEX = 2 ** 32 - 2;

function setKey(record: Record<string, unknown>, key: string, value: unknown): void {
  // V8 would reserve 12 kB for a lone key such as "999". After a key at the highest index, it keeps a dictionary.
  if (key.length < 5 && +key > 0 && !(TOP_INDEX in record)) {
    record[TOP_INDEX] = 0;
    delete record[TOP_INDEX];
  }
  if (key in record)
    Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
  else record[key] = value;
}

/**
 * Does what `JSON.parse` cannot: keeps large integers exact, reads comments and non-finite words, stops after the first
 * document, and says where and why a text is malformed. Gives the data, and the offset of any further content.
 */
export function parse(text: string, { jsonc, nonFinite, limits }: Settings): [data: unknown, rest?: number] {
  const tokens = tokenize(text);
  let kind: number = END;

  function fail(reason: string, offset = tokens.start): never {
    throw new ParseError(reason + recognizeText(text), { offset });
  }

  /** An early end is reported at the bracket left open: in JSON Lines, that is the broken line. */
  function unexpected(expected: string, open: number): never {
    if (kind === END || (kind === WORD && tokens.end === text.length && open >= 0)) {
      const inner = unpaired(text, true);
      fail(`${inner ? '' : 'the input is cut short: '}this ${text[inner ?? open]} is never closed`, inner ?? open);
    }
    const got = text
      .slice(tokens.start, Math.min(tokens.end, tokens.start + 24))
      .replace(/(?! )[\p{C}\p{Z}]/gu, (unseen) => `\\u{${unseen.codePointAt(0)?.toString(16)}}`);
    // A stream has delivered the document that the extra bracket closed, so its place is no longer known.
    if (!text.slice(0, tokens.start).trim() && /^[,\]}]/.test(got))
      fail(`no document starts with ${got}; is a bracket above one too many?`);
    fail(`expected ${expected}, got ${got}${/^['`‘-„]/.test(got) ? '; a string takes straight double quotes' : ''}`);
  }

  function advance(): number {
    for (kind = tokens.next(); kind === LINE_COMMENT || kind === BLOCK_COMMENT; kind = tokens.next()) {
      if (!jsonc) fail('a comment needs the option jsonc');
      if (tokens.broken) fail('the input is cut short: this comment is never closed');
    }
    return kind;
  }

  function string(): string {
    if (!tokens.broken) return tokens.value;
    // Blanking the valid escapes leaves the first fault where it was. A half escape at the end is no fault of its own.
    const fault = text
      .slice(tokens.start, tokens.end)
      .replace(/\\(["\\/bfnrt]|u(?=[\da-fA-F]{4})|(u\w*)?$)/g, '__')
      .search(/[^ -[\]-\uffff]/);
    const cut = tokens.end < text.length ? '' : 'the input is cut short: ';
    if (fault < 0) fail(`${cut}this string is not closed on its line`);
    fail('a backslash or control character in a string must be escaped', tokens.start + fault);
  }

  function number(spelling: string): unknown {
    const value = +spelling;
    if (/[.e]/i.test(spelling)) {
      return Number.isFinite(value)
        ? value
        : new SourceScalar(undefined, { doubt: 'the number is too large for a double' });
    }
    if (spelling.length - +(spelling < '0') > limits.digits) {
      throw new LimitError('digits', limits.digits, { offset: tokens.start });
    }
    return Number.isSafeInteger(value) ? value : BigInt(spelling);
  }

  function container(depth: number): unknown {
    const open = tokens.start;
    const isList = kind === OPEN_LIST;
    const close = isList ? CLOSE_LIST : CLOSE_OBJECT;
    const items: unknown[] = [];
    const record: Record<string, unknown> = {};
    if (depth > limits.depth) throw new LimitError('depth', limits.depth, { offset: open });
    for (advance(); kind !== close; ) {
      if (isList) items.push(value(depth, open));
      else {
        if (kind !== STRING) unexpected('a key in double quotes', open);
        const key = string();
        if (advance() !== COLON) unexpected('":"', open);
        advance();
        setKey(record, key, value(depth, open));
      }
      if (advance() === COMMA) {
        const comma = tokens.start;
        if (advance() === close && !jsonc) fail('a trailing comma needs the option jsonc', comma);
      } else if (kind !== close) unexpected(`"," or "${isList ? ']' : '}'}"`, open);
    }
    // The copy sheds the spare room that `push` leaves.
    return isList ? items.slice() : record;
  }

  function value(depth: number, open: number): unknown {
    if (kind === STRING) return string();
    if (kind === NUMBER) return number(tokens.value);
    if (kind === OPEN_LIST || kind === OPEN_OBJECT) return container(depth + 1);
    if (kind === NULL) return null;
    if (kind === TRUE || kind === FALSE) return kind === TRUE;
    if (!/^(NaN|-?Inf(inity)?)$/.test(tokens.value)) unexpected('a value', open);
    if (nonFinite !== 'literal') fail(`${tokens.value} needs the option nonFinite: "literal"`);
    return +tokens.value.replace(/f$/, 'finity');
  }

  if (advance() === END) return [undefined];
  const data = value(0, -1);
  if (advance() === END) return [data];
  const rest = tokens.start;
  // No document starts with a key, a closing bracket or punctuation.
  if (kind === STRING ? tokens.next() !== COLON : !',:]}'.includes(text[rest] as string)) return [data, rest];
  const extra = unpaired(text, false);
  if (extra) fail(`this ${text[extra]} is one too many, going by the indentation`, extra);
  return unexpected('the end', -1);
}
