// XML and TOML cannot hold every value, so what they promise is that a value comes back equal or is refused.
import { t } from '@objmap/core';
import { toml } from '@objmap/toml';
import { xml } from '@objmap/xml';
import { expect, test } from 'vitest';
import { outcomeOf } from '../behaviour/support/outcome.js';
import { expectAgreement } from './agreement.js';
import { decode } from './formats.js';
import { forAllModels, patience } from './generator/cases.js';
import { mutate } from './generator/mutate.js';
import { printed } from './generator/snapshot.js';

const formats = [
  { name: 'toml', codec: toml, restrictions: {} },
  { name: 'xml', codec: xml.with({ root: 'root' }), restrictions: { untypedIsText: true } },
];

/** A TOML document is a table, so every value is put in one. */
const inTable = (type) => t.object({ value: type });

test.for(formats)(
  '$name reads back what it wrote, or says that it cannot write it',
  patience,
  ({ codec, restrictions }) => {
    const counts = { written: 0, refused: 0 };
    forAllModels(({ type: inner, options, sortedKeys, seeds, value }) => {
      const type = inTable(inner);
      for (const seed of seeds) {
        const original = { value: value(seed) };
        const { value: text, issues } = outcomeOf(() => codec.encode(original, { ...options, type, sortedKeys }));
        counts[issues ? 'refused' : 'written']++;
        if (issues) expect(issues.filter(({ code }) => code !== 'unsupported')).toEqual([]);
        else expect(printed(decode(codec, type, text, options)), text).toBe(printed(original));
      }
    }, restrictions);
    expect(counts.written).toBeGreaterThan(counts.refused);
  },
);

test('xml edits the text of one value into that of any other, unless it cannot write that', patience, () => {
  const [, { codec, restrictions }] = formats;
  const counts = { edited: 0, refused: 0 };
  forAllModels(({ type: inner, options, seeds, value }) => {
    const type = inTable(inner);
    const written = (root) => outcomeOf(() => codec.encode(root, { ...options, type })).value;
    const text = written({ value: value(seeds[0]) });
    for (const seed of text === undefined ? [] : seeds.slice(1)) {
      const wanted = { value: value(seed) };
      if (written(wanted) === undefined) continue;
      const update = (own) => codec.update(text, wanted, { ...options, ...own, type });
      const edit = (own) => codec.edit(type, text, (root) => Object.assign(root, wanted), { ...options, ...own });
      for (const change of [update, edit]) {
        const { value: edited, issues } = outcomeOf(() => change({ onWarning: () => {} }));
        counts[issues ? 'refused' : 'edited']++;
        if (issues) expect(issues.filter(({ code }) => code !== 'unsupported')).toEqual([]);
        else expect(printed(decode(codec, type, edited, options)), text + edited).toBe(printed(wanted));
      }
    }
  }, restrictions);
  expect(counts.refused).toBeLessThan(counts.edited / 50);
});

test.for(formats)('the engines agree on reading sound and mutated $name', patience, ({ codec, restrictions }) => {
  let faulty = 0;
  forAllModels(({ type: inner, options, seeds, value }) => {
    const type = inTable(inner);
    const sound = outcomeOf(() => codec.encode({ value: value(seeds[0]) }, { ...options, type })).value;
    if (sound === undefined) return;
    const untyped = () => codec.decode(t.unknown, sound, { onWarning: () => {} });
    const mutated = seeds.flatMap((seed) => outcomeOf(() => codec.encode(mutate(untyped(), seed, true))).value ?? []);
    for (const text of [sound, ...mutated]) {
      const { issues, warnings } = expectAgreement(options, (own) => codec.decode(type, text, own));
      const unplaced = [...(issues ?? []), ...warnings].filter(({ line, column }) => !line || !column);
      expect(unplaced).toEqual([]);
      if (issues) faulty++;
    }
  }, restrictions);
  expect(faulty).toBeGreaterThan(0);
});
