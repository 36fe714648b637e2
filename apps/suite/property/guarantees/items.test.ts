// `decodeItems` keeps the guarantees that `decode` does.
import { t } from '@objmap/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { patience, runs } from '../generator/cases.js';
import { Tally } from '../generator/tally.js';
import { MarkedCase } from '../marked/cases.js';
import { codecs, dataOf, encodeData } from '../marked/documents.js';
import { textOf } from '../marked/markers.js';
import { isLeaf, isRead, isSecret, placesIn } from '../marked/nodes.js';
import { samplesIn } from '../marked/samples.js';
import { markedSpecs } from '../marked/spec.js';

test.for(['json', 'xml'])('the items of %s set no protected field, and show no secret', patience, async (format) => {
  const tally = new Tally({ 'protected fields': 30, 'reports of a wrong secret': 10 });
  const property = fc.asyncProperty(markedSpecs, async (spec) => {
    const model = new MarkedCase(spec);
    const { root, markers } = model;
    const guest = model.guest(format);
    const initial = markers.all;
    const [sound, spoiled] = [model.sample(), model.sample()];
    const secrets = samplesIn(spoiled).filter(({ sample: { node } }) => isLeaf(node) && isSecret(node));
    for (const { sample } of secrets) sample.scalar = { wrong: sample.scalar };
    const row = [sound, spoiled].map((sample) => dataOf(sample, { format, withUnmappedKeys: true }));

    const reports = [];
    const onError = (error) => reports.push(error, error.issues);
    const { value: items = [], warnings } = model.attempt(guest, (options) => {
      // A model that is declared wrongly is refused here, and not in the middle of the stream.
      codecs[format].safeDecode(t.object({ row: t.array(root.type) }), encodeData({}, format), options);
      return codecs[format].decodeItems(root.type, [encodeData({ row }, format)], { ...options, at: ['row'], onError });
    });
    for await (const item of items) {
      const unread = placesIn(root, item).filter(({ node }) => isLeaf(node) && !isRead(node, guest));
      tally.reach('protected fields', unread.length);
      expect(initial).toEqual(expect.arrayContaining(markers.in(unread.map(({ value }) => value))));
    }
    tally.reach('reports of a wrong secret', secrets.length > 0 && reports.length > 0);
    const shown = textOf([reports, warnings, model.seenByMessages]);
    expect(
      markers.in(shown).filter((marker) => isSecret(markers.nodeOf(marker))),
      shown,
    ).toEqual([]);
  });
  await fc.assert(property, { ...runs(2), includeErrorInReport: true });
  tally.expectEnough(runs(2).numRuns);
});
