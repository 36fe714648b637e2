import { defineModel, marshal, t, unmarshal } from '@objmap/core';
import { expect, test } from 'vitest';
import { expectAgreement } from './agreement.js';
import { formats } from './formats.js';
import { forAllModels, patience } from './generator/cases.js';
import { mutate } from './generator/mutate.js';

test('the two settings do run different engines', () => {
  const stacks = [];
  const spy = t.refine(String, () => stacks.push(new Error().stack) > 0, '');
  const Model = defineModel(class {}, { fields: { spy } });
  for (const jit of [true, false]) unmarshal(Model, { spy: '' }, { jit });
  expect(stacks.map((stack) => stack.includes('objmap-generated'))).toEqual([true, false]);
});

test.for(Object.keys(formats))('the engines agree on writing sound and mutated values as %s', patience, (name) => {
  let faulty = 0;
  forAllModels(({ type, options, seeds, value }) => {
    for (const given of [value(seeds[0]), ...seeds.map((seed) => mutate(value(seed), seed))]) {
      const { issues } = expectAgreement(options, (own) => formats[name].encode(given, { ...own, type }));
      if (issues) faulty++;
    }
  });
  expect(faulty).toBeGreaterThan(0);
});

test.for(Object.keys(formats))('the engines agree on reading sound and mutated %s', patience, (name) => {
  const { encode, safeDecode } = formats[name];
  let faulty = 0;
  forAllModels(({ type, options, seeds, value }) => {
    const mutated = (seed) => {
      const data = mutate(marshal(value(seed), { ...options, type, format: name }), seed, name !== 'plain');
      return name === 'plain' ? data : encode(data);
    };
    for (const input of [encode(value(seeds[0]), { ...options, type }), ...seeds.map(mutated)]) {
      const { issues } = expectAgreement(options, (own) => {
        const result = safeDecode(type, input, own);
        if (!result.ok) throw result.error;
        return result.value;
      });
      if (issues) faulty++;
    }
  });
  expect(faulty).toBeGreaterThan(0);
});
