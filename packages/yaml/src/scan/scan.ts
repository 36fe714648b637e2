// A quick reader for ordinary documents. It gives up on every error and on whatever else it is not sure of, and the
// yaml library then reads the document. So it never has to explain a fault, or to know where a value stands.

import { LimitError, ParseError } from '@objmap/core';
import { HeapBudget, HeapLimitError } from '../heap-budget.js';
import type { Settings } from '../options.js';
import { BlockScanner } from './block.js';
import { Cursor, END, GiveUp, giveUp } from './cursor.js';
import { Values } from './values.js';

/** The data of a whole document, or the offset at which the scanner gave up. */
export type ScanResult = { readonly data: unknown } | { readonly gaveUpAt: number };

/** Control characters, a carriage return that is no part of CRLF, and the byte-order mark. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: control characters are what this finds
const UNUSUAL_CHARACTER = /[\0-\x08\x0b-\x1f\ufeff]/;

/** Reads a text that holds one document, whose root is a list or a map. */
export function scan(source: string, settings: Settings): ScanResult {
  // `replaceAll` takes three times as long for each line once there are very many.
  const text = source.includes('\r') ? source.split('\r\n').join('\n') : source;
  const cursor = new Cursor(text);
  try {
    const unusual = text.search(UNUSUAL_CHARACTER);
    if (unusual >= 0) return { gaveUpAt: offsetInSource(source, unusual) };
    return { data: scanDocument(cursor, new Values(settings, new HeapBudget(source, settings))) };
  } catch (error) {
    const isForTheLibrary = error instanceof GiveUp || error instanceof ParseError || error instanceof LimitError;
    // The scanner does not know where an alias stands, so the library reports what aliases expand to.
    if (!isForTheLibrary || (error instanceof HeapLimitError && error.offset === undefined)) throw error;
    return { gaveUpAt: offsetInSource(source, cursor.position) };
  }
}

function scanDocument(cursor: Cursor, values: Values): unknown {
  cursor.enterLine(0);
  cursor.skipMarker('---');
  if (cursor.indent === END) giveUp();
  const data = new BlockScanner(cursor, values).scan();
  cursor.skipMarker('...');
  if (cursor.position < cursor.text.length) giveUp();
  values.finish();
  return data;
}

/** Turns an offset in the text with plain line feeds into one in the source, which may have CRLF. */
function offsetInSource(source: string, offset: number): number {
  let result = offset;
  for (let at = source.indexOf('\r\n'); at >= 0 && at < result; at = source.indexOf('\r\n', at + 2)) result++;
  return Math.min(result, source.length);
}
