// The names of anchors, aliases and tags, in the characters that people use for them.
import { type Cursor, giveUp } from './cursor.js';

const ANCHOR = /&([\w./-]+)(?=[ \n])/y;
const ALIAS = /\*([\w./-]+)(?=[ \n,\]}])/y;
const TAG = /(!!?\w[\w.:/-]*)(?=[ \n])/y;

function scanName(cursor: Cursor, pattern: RegExp): string {
  pattern.lastIndex = cursor.position;
  const name = pattern.exec(cursor.text)?.[1] ?? giveUp();
  cursor.position = pattern.lastIndex;
  cursor.skipSpaces();
  return name;
}

/** Reads `&name` and the spaces after it. */
export function scanAnchor(cursor: Cursor): string {
  return scanName(cursor, ANCHOR);
}

/** Reads `*name` and the spaces after it. */
export function scanAlias(cursor: Cursor): string {
  return scanName(cursor, ALIAS);
}

/** Reads `!name` or `!!name` and the spaces after it. */
export function scanTag(cursor: Cursor): string {
  return scanName(cursor, TAG);
}
