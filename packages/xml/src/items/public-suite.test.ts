import { t } from '@objmap/core';
import { expect, test } from 'vitest';
import { chunksOf } from '../../../core/test/items.js';
import { dataFolder, needsData, readData } from '../../../core/test/public-data.js';
import { drain } from '../../../core/test/streams.js';
import { xml } from '../index.js';

const quiet = xml.with({ onWarning: () => {} });

test.skipIf(!dataFolder)(`the W3C suite gets the same verdicts by items, read or skipped${needsData}`, async () => {
  const cases = JSON.parse(readData('xml-conformance/cases.json')).filter((each) => each.namespaces !== 'off');
  expect(cases).toHaveLength(865);
  const wrong = [];
  for (const { id, base64, wellFormed } of cases) {
    for (const at of [['*'], ['absent']]) {
      const { error } = await drain(quiet.decodeItems(t.unknown, chunksOf(Buffer.from(base64, 'base64'), 5), { at }));
      if (error?.name !== (wellFormed ? undefined : 'ParseError')) wrong.push([id, at, error?.message]);
    }
  }
  expect(wrong).toEqual([]);
});
