import { type Limits, ParseError } from '@objmap/core';
import { type FormatSettings, Parsed } from '@objmap/core/codec';
import { utf16MarkOf } from '@objmap/internal/encodings';
import { locate } from './locate.js';
import { type Outline, outlineOf } from './outline.js';
import { parse } from './parse.js';
import { readInPieces } from './pieces.js';
import { DataBuilder, type Table } from './to-data.js';

function readWhole(text: string, limits: Required<Limits>): Table {
  const builder = new DataBuilder(limits);
  builder.add(parse(text, limits));
  return builder.root;
}

/** Reads a document as plain data. An empty document is an empty table. */
export function decode(text: string, { limits }: FormatSettings<object>): Parsed {
  const data = readInPieces(text, limits) ?? readWhole(text, limits);
  // The syntax tree is many times the size of the data, so it is let go, and made again if an issue needs a place.
  let outline: Outline | undefined;
  return new Parsed(data, {
    locate(path, part) {
      outline ??= outlineOf(text, limits);
      return locate(outline.root, path, part);
    },
  });
}

/** TOML is always UTF-8, so this refuses the UTF-16 that the core would read. That has a byte-order mark or zero bytes. */
export function decodeText(bytes: Uint8Array): undefined {
  if (utf16MarkOf(bytes) || (bytes.length > 1 && bytes.subarray(0, 4).includes(0))) {
    throw new ParseError('the input seems to be UTF-16, but TOML is always UTF-8; save it as UTF-8', { offset: 0 });
  }
}
