import { safeUnmarshal, t } from '@objmap/core';
import type { TypeCode } from '../../print/type-code.js';
import { wordsOf } from '../../print/words.js';
import { localOf } from './prefixes.js';

/** Names of digits that are no quantity. The next may start with 0 or +, and version 1.8 may be followed by 1.10. */
const LABEL =
  /version|\b((tele|cell)?phone|tel|telefon|(tele)?fax|mobile|msisdn|zip|zipcode|post(al)? ?(code|zone)|isbn|issn|ean|gtin|upc|ssn|(account|card|serial) (number|no))( number| num| no| nr| code|\d+| \d+)?$/;
/** Names of money. The next amount may be 27.00, whatever the samples have. */
const MONEY = /\b(amount|amt|price|cost|fee|balance)$/;
/** Names that say nothing without that of the element around them. */
const GENERIC = /^(text|value|number|no|home|work)$/;

const isNumber = (text: string): boolean => /^-?[\d.]{1,16}$/.test(text) && String(Number(text)) === text;
const isInteger = (text: string): boolean => isNumber(text) && Number.isSafeInteger(Number(text));
const isDecimal = (text: string): boolean => /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text);

function dateTextOf(text: string): string | undefined {
  const result = /^\d{4}-/.test(text) ? safeUnmarshal(t.date, text) : undefined;
  return result?.ok ? result.value.toISOString() : undefined;
}

const STRING: TypeCode = { value: 'String', types: ['string'] };
const DECIMAL: TypeCode = { value: 't.decimal', types: ['string'] };

/** Each type with the texts that it writes back letter for letter, the narrowest first. */
const CANDIDATES: readonly (readonly [value: string, type: string, fits: (text: string) => boolean])[] = [
  ['Boolean', 'boolean', (text) => text === 'true' || text === 'false'],
  ['t.int', 'number', isInteger],
  ['Number', 'number', isNumber],
  ['t.dateOnly', 'Date', (text) => dateTextOf(text) === `${text}T00:00:00.000Z`],
  ['Date', 'Date', (text) => dateTextOf(text) === text],
];

/** The type for the texts under a name, which stands in an element called `ownerName`. */
export function scalarType(name: string, texts: readonly string[], ownerName = ''): TypeCode {
  const own = wordsOf(localOf(name)).join(' ');
  const subject = GENERIC.test(own) ? wordsOf(localOf(ownerName)).join(' ') : own;
  const areDecimals = texts.every(isDecimal);
  if (texts.length === 0 || (areDecimals && LABEL.test(subject))) return STRING;
  const [value, type] = CANDIDATES.find(([, , fits]) => texts.every(fits)) ?? [];
  // An amount that is an element's text beside attributes has a currency there, so it is money even if it is whole.
  const hasFraction = texts.some((text) => text.includes('.'));
  const isMoney = MONEY.test(subject) && (hasFraction || GENERIC.test(own));
  if (areDecimals && (isMoney || (hasFraction && !value))) return DECIMAL;
  return value && type ? { value, types: [type] } : STRING;
}
