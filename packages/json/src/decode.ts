import { Parsed } from '@objmap/core/codec';
import type { Settings } from './options.js';
import { Outline } from './outline.js';
import { parse } from './parse.js';
import { quoteNumbers } from './quote-numbers.js';

/**
 * The digits of the largest double. `JSON.parse` reads a longer integer as Infinity, for which the core asks for `exact`,
 * so a `limits.digits` of this size or more is enforced there. A lower one needs `parse` from the start.
 */
const DOUBLE_DIGITS = 309;

/** Reads with `JSON.parse` alone where it can. Exact integers, digits and places cost nothing until the core asks for them. */
export function decode(text: string, settings: Settings): Parsed {
  let spans: Outline | undefined;

  function locate(path: readonly (string | number)[], part: 'key' | 'value'): number {
    spans ??= new Outline(text);
    let span = spans.root;
    for (const key of path) {
      const member = spans.find(span, key);
      if (!member) return span.start;
      span = member;
    }
    return part === 'key' ? span.from : span.start;
  }

  function numberTexts(): unknown {
    const quoted = quoteNumbers(text);
    return quoted === undefined ? undefined : decode(quoted, settings).data;
  }

  if (settings.limits.digits >= DOUBLE_DIGITS) {
    try {
      return new Parsed(JSON.parse(text), { locate, numberTexts, exact: () => parse(text, settings)[0] });
    } catch {
      // `parse` reads what the options allow, and otherwise finds the place and the cause.
    }
  }
  const [data, rest] = parse(text, settings);
  return new Parsed(data, { locate, numberTexts, rest });
}
