import { Parsed } from '@objmap/core/codec';
import type { Settings } from './options.js';
import { type Outline, outline } from './outline.js';
import { parse } from './parse.js';

/** The digits of the largest double. `JSON.parse` makes Infinity of a longer integer, which leads to `exact`. */
const DOUBLE_DIGITS = 309;

/** Reads with `JSON.parse` alone where it can. Exact integers and places cost nothing until the core asks for them. */
export function decode(text: string, settings: Settings): Parsed {
  let places: Outline | undefined;

  function locate(path: readonly (string | number)[], part: 'key' | 'value'): number {
    places ??= outline(text);
    let span = places.root;
    for (const key of path) {
      const member = places.find(span, key);
      if (!member) return span.start;
      span = member;
    }
    return part === 'key' ? span.from : span.start;
  }

  if (settings.limits.digits >= DOUBLE_DIGITS) {
    try {
      return new Parsed(JSON.parse(text), { locate, exact: () => parse(text, settings)[0] });
    } catch {
      // `parse` reads what the options allow, and otherwise finds the place and the cause.
    }
  }
  const [data, rest] = parse(text, settings);
  return new Parsed(data, { locate, rest });
}
