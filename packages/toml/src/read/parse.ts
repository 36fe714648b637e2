import { LimitError, type Limits, ParseError } from '@objmap/core';
import { parseTOML, ParseError as TomlSyntaxError } from 'toml-eslint-parser';
import { shortenForParser } from './oversized.js';
import { explain } from './syntax-errors.js';
import type { SyntaxTree } from './syntax-tree.js';

/** Parses TOML 1.1. Throws a `ParseError` or a `LimitError`. */
export function parse(text: string, limits: Required<Limits>): SyntaxTree {
  // The parser takes a carriage return alone for a line break, which TOML forbids.
  const bareReturn = text.search(/\r(?!\n)/);
  if (bareReturn >= 0) {
    throw new ParseError('a carriage return has no line feed after it; end lines with LF or CRLF', {
      offset: bareReturn,
    });
  }
  try {
    return { text, root: parseText(text) };
  } catch (error) {
    if (error instanceof ParseError) throw error;
  }
  // Anything else is a stack overflow, from deep nesting or from one very long string or number.
  const { shortened, longStrings } = shortenForParser(text, limits, readString);
  try {
    return { text, root: parseText(shortened), longStrings };
  } catch (error) {
    if (error instanceof ParseError) throw error;
    throw new LimitError('depth', limits.depth, { offset: 0 }, 'the nesting is deeper than the call stack holds');
  }
}

/** `offset` is where `text` would start in the document. */
function parseText(text: string, offset = 0): SyntaxTree['root'] {
  try {
    const { body, tokens, comments } = parseTOML(text, { tomlVersion: '1.1' });
    // Each node leads to these lists through its parents. Nothing reads them, and they take a third of the memory.
    tokens.length = 0;
    comments.length = 0;
    return body[0];
  } catch (error) {
    if (!(error instanceof TomlSyntaxError)) throw error;
    const { reason, index } = explain(error.message, error.index, text);
    throw new ParseError(reason, { offset: offset + index });
  }
}

/** The value of a string literal that would start at `offset`. */
function readString(literal: string, offset: number): string {
  const key = 'key=';
  const [pair] = parseText(key + literal, offset - key.length).body;
  return (pair as { value: { value: string } }).value.value;
}
