// An upper estimate of the heap that reading a document takes, so that one that would not fit can be refused.

import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  DOUBLE_QUOTE,
  isDigit,
  OPEN_BRACE,
  OPEN_BRACKET,
  SLASH,
} from '@objmap/internal/characters';
import { extendLayout, MAX_ENTRIES, MAX_FAST_PROPERTIES, ObjectLayouts } from '@objmap/internal/object-layouts';
import { endOfComment, endOfNumber, endOfString, startsNumber } from './skim.js';

/**
 * Bytes of heap in V8 without pointer compression, rounded up. They cover three copies of the data: what `JSON.parse`
 * makes, a second parse for exact numbers, and what the mapping makes. `npm run bench:limits -- json` checks them.
 */
const COST = {
  /** The text, its copy with numbers in quotes, and the strings in it. */
  character: 6,
  /** A value's place in its list or object, and its span if an issue has to be located. */
  member: 100,
  string: 40,
  /** The second parse builds a string from a piece for each escape. */
  escape: 64,
  /** A number that is not a small integer is boxed, and may be kept as text too. */
  longNumber: 72,
  list: 96,
  object: 140,
  /** An object with a key such as "1" keeps such keys in a store of their own. */
  indexStore: 700,
  /** An entry of an object that V8 keeps as a hash table. */
  hashedEntry: 150,
  /** An entry that gives its object a layout that no earlier object has. */
  newLayout: 400,
};

/** Nine digits always fit the 31 bits of an unboxed integer. */
const SMALL_INTEGER = /^\d{1,9}$/;

/** An object whose closing brace has not come yet. */
interface OpenObject {
  entries: number;
  /** A hash of its keys so far. */
  layout: number;
  hasIndex: boolean;
}

/** The bytes of heap that reading a text takes, at most. It stops counting once it has passed `budget`. */
export function estimateHeap(text: string, budget: number): number {
  const open: (OpenObject | undefined)[] = [];
  const layouts = new ObjectLayouts();
  let total = text.length * COST.character;
  let stringStart = 0;
  let stringEnd = 0;

  /** Adds the entry whose key is the latest string. */
  function addEntry(object: OpenObject): void {
    for (let at = stringStart; at < stringEnd; at++) {
      object.layout = extendLayout(object.layout, text.charCodeAt(at));
    }
    // An escape can spell a digit.
    const mayBeIndex = isDigit(text.charCodeAt(stringStart + 1)) || text[stringStart + 1] === '\\';
    if (mayBeIndex && !object.hasIndex) total += COST.indexStore;
    object.hasIndex ||= mayBeIndex;
    if (++object.entries > MAX_ENTRIES) total = Infinity;
    if (object.hasIndex || object.entries > MAX_FAST_PROPERTIES) total += COST.hashedEntry;
    // Objects share a key that they have in common.
    if (layouts.share(object.layout)) total -= COST.string;
    else total += COST.newLayout;
  }

  for (let at = 0; at < text.length && total <= budget; ) {
    const code = text.charCodeAt(at);
    const start = at++;
    if (code === DOUBLE_QUOTE) {
      stringStart = start;
      stringEnd = at = endOfString(text, start);
      total += COST.string;
    } else if (code === COMMA) total += COST.member;
    else if (code === COLON) {
      const object = open.at(-1);
      if (object) addEntry(object);
      stringEnd = stringStart;
    } else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
      open.push(code === OPEN_BRACE ? { entries: 0, layout: layouts.empty, hasIndex: false } : undefined);
      total += COST.member + (code === OPEN_BRACE ? COST.object : COST.list);
    } else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) open.pop();
    else if (code === SLASH) at = endOfComment(text, start);
    else if (startsNumber(text, start)) {
      at = endOfNumber(text, start);
      if (!SMALL_INTEGER.test(text.slice(start, at))) total += COST.longNumber;
    }
  }
  for (let at = text.indexOf('\\'); at >= 0 && total <= budget; at = text.indexOf('\\', at + 2)) total += COST.escape;
  return total;
}
