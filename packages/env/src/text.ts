// One variable's text as data. The core then coerces each scalar to its type.

import { SourceScalar } from '@objmap/core/codec';
import type { Spelling } from './shapes.js';

/** A string, with the colon that makes it a key; or a number. */
const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"(\s*:)?|(-?\d[\d.eE+-]*)/g;

function exactNumber(digits: string): SourceScalar {
  const value = Number(digits);
  const number = /^-?\d+$/.test(digits) && !Number.isSafeInteger(value) ? BigInt(digits) : value;
  return new SourceScalar(number, { number, source: digits });
}

/** A JSON list or object, with no number rounded. Undefined for any other text. */
function parseStructure(text: string): unknown {
  if (!/^\s*[[{]/.test(text)) return undefined;
  try {
    JSON.parse(text);
  } catch {
    // The type says what it expected in place of the text, and knows whether the text may be quoted.
    return undefined;
  }
  // Each value becomes a string whose first letter tells a number from a string.
  const marked = text.replace(STRING_OR_NUMBER, (token, colon?: string, digits?: string) => {
    if (digits) return `"n${digits}"`;
    return colon ? token : `"s${token.slice(1)}`;
  });
  return JSON.parse(marked, (_key, value: unknown) => {
    if (typeof value !== 'string') return value;
    return value.startsWith('n') ? exactNumber(value.slice(1)) : value.slice(1);
  });
}

export function dataOf(text: string, spelling: Spelling): unknown {
  if (spelling === 'text') return text;
  const structure = parseStructure(text);
  if (structure !== undefined || spelling === 'json') return structure ?? text;
  return text.trim() === '' ? [] : text.split(',').map((item) => item.trim());
}
