import { expect, test } from 'vitest';
import { hasMoreDigits, isJsonNumber, parseDecimal, textOfDouble } from './decimal-text.js';

test.each(['0', '-0', '1.50', '1E5', '-1.0e-7', '01', '+1', '1.', '.5', '1e', '', ' 1', 'NaN'])(
  'isJsonNumber agrees with JSON.parse on %j',
  (text) => {
    const parse = () => JSON.parse(text.replace(' ', '?'));
    if (isJsonNumber(text)) expect(parse()).toBe(Number(text));
    else expect(parse).toThrow();
  },
);

test.each([
  ['+.5', 0.5],
  ['9007199254740991', 9007199254740991],
  ['-9007199254740993', -9007199254740993n],
  ['1e20', 1e20],
  ['1e999', undefined],
  ['0x10', undefined],
])('parseDecimal reads %s', (text, value) => {
  expect(parseDecimal(text, BigInt)).toBe(value);
});

test('a sign is no digit', () => {
  expect(['123', '-123', '1234'].map((integer) => hasMoreDigits(integer, 3))).toEqual([false, false, true]);
});

test('only a double beyond 2^53 gets an exponent', () => {
  expect([2 ** 53 - 1, 2 ** 53, 0.25].map(textOfDouble)).toEqual(['9007199254740991', '9.007199254740992e+15', '0.25']);
});
