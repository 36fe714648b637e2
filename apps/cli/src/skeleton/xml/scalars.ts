import { safeUnmarshal, t } from '@objmap/core';
import type { TypeCode } from '../type-code.js';

const isNumber = (text: string): boolean => /^-?[\d.]{1,16}$/.test(text) && String(Number(text)) === text;
const isInteger = (text: string): boolean => isNumber(text) && Number.isSafeInteger(Number(text));

function dateTextOf(text: string): string | undefined {
  const result = /^\d{4}-/.test(text) ? safeUnmarshal(t.date, text) : undefined;
  return result?.ok ? result.value.toISOString() : undefined;
}

/** Each type with the texts that it writes back letter for letter, the narrowest first. */
const CANDIDATES: readonly (readonly [value: string, type: string, fits: (text: string) => boolean])[] = [
  ['Boolean', 'boolean', (text) => text === 'true' || text === 'false'],
  ['t.int', 'number', isInteger],
  ['Number', 'number', isNumber],
  ['t.dateOnly', 'Date', (text) => dateTextOf(text) === `${text}T00:00:00.000Z`],
  ['Date', 'Date', (text) => dateTextOf(text) === text],
];

/** The type for the texts under a key. A version is text, since 1.8 may be followed by 1.10. */
export function scalarType(key: string, texts: readonly string[]): TypeCode {
  const mayNarrow = texts.length > 0 && !/version/i.test(key);
  const [value, type] = (mayNarrow && CANDIDATES.find(([, , fits]) => texts.every(fits))) || ['String', 'string'];
  return { value, types: [type] };
}
