import { defineModel, marshal, t, unmarshal } from '@objmap/core';
import { expect, test } from 'vitest';
import { formats, outcomeOf } from './formats.js';
import { forAllModels, patience } from './generator/cases.js';
import { mutate } from './generator/mutate.js';
import { printed } from './generator/snapshot.js';

/** Runs a call on both engines, and expects one result and the same issues and warnings. True if it has issues. */
function expectAgreement(options, call) {
  const [generated, closures] = [true, false].map((jit) => {
    const warnings = [];
    const { value, issues } = outcomeOf(() => call({ ...options, jit, onWarning: (issue) => warnings.push(issue) }));
    return { value: printed(value), issues, warnings };
  });
  expect(generated).toEqual(closures);
  return !!closures.issues;
}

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
      faulty += expectAgreement(options, (own) => formats[name].encode(given, { ...own, type }));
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
      faulty += expectAgreement(options, (own) => {
        const result = safeDecode(type, input, own);
        if (!result.ok) throw result.error;
        return result.value;
      });
    }
  });
  expect(faulty).toBeGreaterThan(0);
});
