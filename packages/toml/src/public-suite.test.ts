import { ParseError, t } from '@objmap/core';
import { parseTOML } from 'toml-eslint-parser';
import { describe, expect, test } from 'vitest';
import { dataFolder, needsData, readData } from '../../core/test/public-data.js';
import { toml } from './index.js';

const floats = { inf: Infinity, '+inf': Infinity, '-inf': -Infinity };
const exactInteger = (text) => (Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text));
const scalars = {
  string: (text) => text,
  bool: (text) => text === 'true',
  integer: exactInteger,
  float: (text) => floats[text] ?? Number(text),
  datetime: (text) => new Date(text),
  'datetime-local': (text) => new Date(`${text}Z`),
  'date-local': (text) => new Date(text),
  'time-local': (text) => text,
};

/** The value that the suite's tagged JSON stands for. */
function meaning(tagged) {
  if (Array.isArray(tagged)) return tagged.map(meaning);
  if (typeof tagged.type === 'string' && typeof tagged.value === 'string') return scalars[tagged.type](tagged.value);
  return Object.fromEntries(Object.entries(tagged).map(([key, value]) => [key, meaning(value)]));
}

function casesOf(valid) {
  return JSON.parse(readData('toml-test/cases.json'))
    .filter(({ versions, expected }) => versions.includes('1.1.0') && (expected !== null) === valid)
    .map((each) => ({ ...each, bytes: Buffer.from(each.base64, 'base64') }));
}

describe.skipIf(!dataFolder)(`toml-test for TOML 1.1.0${needsData}`, () => {
  test('the 220 valid documents have their values, and are written as TOML 1.0 with the same values', () => {
    const cases = casesOf(true);
    expect(cases).toHaveLength(220);
    for (const { name, bytes, expected } of cases) {
      const value = toml.decode(t.unknown, bytes);
      expect.soft(value, name).toEqual(meaning(expected));
      const written = toml.encode(value);
      expect(() => parseTOML(written, { tomlVersion: '1.0' }), name).not.toThrow();
      expect(toml.decode(t.unknown, written), name).toEqual(value);
    }
  });

  test('the 492 invalid documents are refused, with a line', () => {
    const cases = casesOf(false);
    expect(cases).toHaveLength(492);
    for (const { name, bytes } of cases) {
      const { error } = toml.safeDecode(t.unknown, bytes);
      expect.soft(error, name).toBeInstanceOf(ParseError);
      expect.soft(error?.line, name).toBeGreaterThan(0);
    }
  });
});
