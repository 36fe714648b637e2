import { ParseError, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { dataFolder, needsData, readData } from '../../core/test/public-data.js';
import { xml } from './index.js';

const quiet = xml.with({ onWarning: () => {} });

/** Without the cases that are well formed only to a reader that knows no namespaces. */
function casesOf(wellFormed) {
  return JSON.parse(readData('xml-conformance/cases.json'))
    .filter((each) => each.namespaces !== 'off' && each.wellFormed === wellFormed)
    .map(({ id, base64 }) => ({ id, bytes: Buffer.from(base64, 'base64') }));
}

describe.skipIf(!dataFolder)(`the W3C XML conformance suite${needsData}`, () => {
  test('the 550 well-formed documents are read, and their data reads back as it is written', () => {
    const cases = casesOf(true);
    expect(cases).toHaveLength(550);
    for (const { id, bytes } of cases) {
      const { value, error } = quiet.safeDecode(t.unknown, bytes);
      expect(error, id).toBeUndefined();
      expect(quiet.decode(t.unknown, xml.encode(value, { root: 'doc' })), id).toEqual(value);
    }
  });

  test('the 315 malformed documents are refused, with a line', () => {
    const cases = casesOf(false);
    expect(cases).toHaveLength(315);
    for (const { id, bytes } of cases) {
      const { error } = xml.safeDecode(t.unknown, bytes);
      expect(error, id).toBeInstanceOf(ParseError);
      expect(error.line, id).toBeGreaterThan(0);
    }
  });
});
