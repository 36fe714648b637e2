import { ParseError } from '@objmap/core';
import { type FormatSettings, Parsed } from '@objmap/core/codec';
import { Reader } from './reader.js';
import { recognize } from './recognize.js';

/** Reads the first document of the input as plain data. */
export function decode(input: Uint8Array, { limits }: FormatSettings<object>): Parsed {
  if (input.length === 0) return new Parsed(undefined);
  const reader = new Reader(input, limits.depth);
  const data = reader.value(0);
  const end = reader.position;
  if (end === input.length) return new Parsed(data);

  // Each ASCII character is a whole document, a small integer, so text would pass for a number with more after it.
  const otherFormat = end === 1 ? recognize(input) : undefined;
  if (otherFormat) throw new ParseError(`the input is not MessagePack; it looks like ${otherFormat}`, { offset: 0 });
  return new Parsed(data, { rest: end });
}
