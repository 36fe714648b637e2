// The schema and the model agree on every input, apart from the differences that the manual lists.
import { marshal, safeUnmarshal, t } from '@objmap/core';
import { toJsonSchema } from '@objmap/core/schema';
import { json } from '@objmap/json';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../ajv.js';
import { forAllModels, patience, runs } from '../generator/cases.js';
import { mutate } from '../generator/mutate.js';
import { Tally } from '../generator/tally.js';
import { forAllMarkedModels } from '../marked/cases.js';
import { dataOf } from '../marked/documents.js';
import { samplesIn, valueFrom } from '../marked/samples.js';

/** Takes some or all of the fields from one object of a sample, and may change its tag. */
function withGaps(model, sample) {
  const objects = samplesIn(sample).filter((place) => place.sample.variant);
  const flattened = objects.filter(({ sample }) => sample.node.fields.at(-1)?.flatten);
  const choices = flattened.length > 0 && model.random(2) ? flattened : objects;
  const part = choices[model.random(choices.length)].sample;
  const dropsAll = model.random(2);
  for (const key of [...part.parts.keys()]) if (dropsAll || model.random(2)) part.parts.delete(key);
  if (part.variant.tag)
    part.variant = { ...part.variant, tag: [undefined, 'unknown', part.variant.tag][model.random(3)] };
  return sample;
}

/** True for an object in which a flattened record takes keys that the schema cannot tell, as the manual says. */
function hasUntoldKeys({ variant }, caller) {
  const withParts = (fields) =>
    fields.flatMap((field) => [
      field,
      ...(field.flatten ? withParts(field.node.variants?.flatMap((one) => one.fields) ?? []) : []),
    ]);
  const fields = withParts(variant?.fields ?? []);
  const record = fields.find(({ flatten, node }) => flatten && node.kind === 'record');
  return record && (!variant.fields.includes(record) || fields.some((field) => !field.isRead(caller)));
}

test('the input schema accepts just what a model with any options reads', patience, () => {
  forAllMarkedModels(
    { accepted: 100, refused: 100, 'flattened families without their tag': 5 },
    (model, reach) => {
      const { root, random } = model;
      const caller = random(2) ? model.guest('json') : model.admin('json');
      const { value: schema } = model.attempt(caller, (options) =>
        toJsonSchema(root.type, { ...options, direction: 'input' }),
      );
      if (!schema) return;
      const validate = compile(schema);
      for (let count = 0; count < 12; count++) {
        const sample = model.sample();
        if (samplesIn(sample).some((place) => hasUntoldKeys(place.sample, caller))) continue;
        const sound = dataOf(count % 2 ? withGaps(model, sample) : sample, {
          format: 'json',
          withUnmappedKeys: count % 3 === 0,
          withoutLists: count % 4 === 1,
        });
        const text = JSON.stringify(count < 6 ? sound : mutate(sound, random(2 ** 31), true));
        const { error } = model.attempt(caller, (options) => json.decode(root.type, text, options));
        // A schema allows anything where a hook or a converter reads.
        if (error && model.hasHooks) continue;
        reach(error ? 'refused' : 'accepted');
        const lacksTag = ({ sample: { node, variant } }) =>
          node.discriminator && node.fields.at(-1)?.flatten && !variant.tag?.startsWith('tag');
        reach('flattened families without their tag', samplesIn(sample).some(lacksTag));
        expect(validate(JSON.parse(text)), `${text}\n${error?.message ?? JSON.stringify(validate.errors)}`).toBe(
          !error,
        );
      }
    },
    2,
  );
});

test.for([undefined, 'output'])(
  'the schema with the direction %s accepts what a model with any options writes',
  patience,
  (direction) => {
    forAllMarkedModels(
      { written: 100 },
      (model, reach) => {
        const { root, random } = model;
        const caller = random(2) ? model.guest('json') : model.admin('json');
        const { value: schema } = model.attempt(caller, (options) =>
          toJsonSchema(root.type, { ...options, direction }),
        );
        if (!schema) return;
        const validate = compile(schema);
        for (const value of [model.sample(), model.sample()].map(valueFrom)) {
          const { value: text } = model.attempt(caller, (options) =>
            json.encode(value, { ...options, type: root.type }),
          );
          if (!text) continue;
          reach('written');
          validate(JSON.parse(text));
          expect(validate.errors, text).toBeNull();
        }
      },
      2,
    );
  },
);

test("with format: 'plain', the output schema accepts what marshal gives", patience, () => {
  const tally = new Tally({ values: 300 });
  forAllModels(
    ({ type: inner, options, seeds, value }) => {
      const type = t.object({ inner, large: BigInt });
      const validate = compile(toJsonSchema(type, { ...options, format: 'plain', direction: 'output' }));
      for (const seed of seeds) {
        const text = JSON.stringify(marshal({ inner: value(seed), large: BigInt(seed) ** 3n }, { ...options, type }));
        tally.reach('values');
        validate(JSON.parse(text));
        expect(validate.errors, text).toBeNull();
      }
    },
    { finite: true },
  );
  tally.expectEnough(runs().numRuns);
});

const DATES = [
  ...['2030-05-17', '20300517', '2030-05-17T00:00:00Z', '2030-05-17T09:30:00.5+02:00', '20300517T093000Z'],
  ...['2030-05-17 09:30:00 +0200', '2030-05-17T09:30+02:00[Europe/Paris]', '2030-05-17+02:00', '0044-03-15 BC'],
  ...['Fri, 17 May 2030 00:00:00 GMT', 'Fri May 17 09:30:00 2030', 'Fri May 17 2030 09:30:00 GMT+0200 (CEST)'],
  ...['2030/05/17', '17 May 2030', 'May 17, 2030'],
];

/** A date, or a piece of one, alone or inside other text. */
const dateLike = fc
  .tuple(
    fc.constantFrom(...DATES),
    fc.nat(40),
    fc.nat(40),
    fc.constantFrom('whole', 'whole', 'piece', 'piece', 'inside'),
  )
  .map(([date, from, length, cut]) => {
    const words = date.split(/(?= |T\d)|(?<= |\dT)/);
    if (cut === 'piece')
      return words.slice(from % words.length, (from % words.length) + 1 + (length % words.length)).join('');
    return cut === 'whole' ? date : [`due by ${date}`, `${date}, or later`][from % 2];
  });

test.for([
  ['Date', Date],
  ['t.dateOnly', t.dateOnly],
])('the input schema of %s accepts just the layouts that are read', patience, ([, type]) => {
  const tally = new Tally({ accepted: 10, refused: 30 });
  const validate = compile(toJsonSchema(type, { direction: 'input' }));
  const property = fc.property(dateLike, (text) => {
    const { ok } = safeUnmarshal(type, text);
    // That a time is midnight in UTC takes arithmetic.
    if (!ok && type === t.dateOnly && /00:?00|\+/.test(text) && safeUnmarshal(Date, text).ok) return;
    tally.reach(ok ? 'accepted' : 'refused');
    expect(validate(text)).toBe(ok);
  });
  fc.assert(property, runs(10));
  tally.expectEnough(runs(10).numRuns);
});
