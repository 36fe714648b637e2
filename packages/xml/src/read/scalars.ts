import { LimitError } from '@objmap/core';
import { SourceScalar } from '@objmap/core/codec';
import { hasMoreDigits, parseDecimal } from '@objmap/internal/decimal-text';
import { trim } from '../syntax/tree.js';

/** Where a scalar stands. Asked only for an error. */
interface Place {
  offset(part: 'value'): number;
}

/** XML Schema's spellings, and those of JavaScript and Java. */
const nonFinite = new Map([
  ['INF', Infinity],
  ['+INF', Infinity],
  ['-INF', -Infinity],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
  ['NaN', Number.NaN],
]);

/** XML Schema's spellings. .NET and Python write them with a capital, so case is ignored. */
const booleans = new Map([
  ['true', true],
  ['false', false],
  ['1', true],
  ['0', false],
]);

/** Text as a scalar that is no string: trimmed, and with its readings as a boolean and as a number. */
export function scalarOf(content: string, maxDigits: number, place: Place): unknown {
  const string = trim(content);
  const boolean = string.length <= 'false'.length ? booleans.get(string.toLowerCase()) : undefined;
  const number = numberOf(string, maxDigits, place);
  return boolean === undefined && number === undefined ? string : new SourceScalar(string, { string, boolean, number });
}

function numberOf(text: string, maxDigits: number, place: Place): number | bigint | undefined {
  const toBigint = (integer: string): bigint => {
    if (hasMoreDigits(integer, maxDigits)) throw new LimitError('digits', maxDigits, { offset: place.offset('value') });
    return BigInt(integer);
  };
  return parseDecimal(text, toBigint) ?? nonFinite.get(text);
}
