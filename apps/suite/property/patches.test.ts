// Patches and derived classes, for generated models.
import { marshal, omitClass, partialClass, safeUnmarshal, t, unmarshalInto } from '@objmap/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcomeOf } from '../behaviour/support/outcome.js';
import { caseOf, forAllModels, patience, runs } from './generator/cases.js';
import { mutate } from './generator/mutate.js';
import { printed } from './generator/snapshot.js';
import { modelSpecs } from './generator/spec.js';

test('a patch gives the same in both engines, and one that fails changes nothing', patience, () => {
  const counts = { applied: 0, refused: 0 };
  forAllModels(({ type: inner, options, seeds, value }) => {
    const type = t.object({ held: inner });
    const sound = () => marshal({ held: value(seeds[1]) }, { ...options, type });
    for (const data of [sound(), ...seeds.map((seed) => mutate(sound(), seed))]) {
      const [generated, closures] = [true, false].map((jit) => {
        const target = { held: value(seeds[0]) };
        const before = printed(target);
        const { issues } = outcomeOf(() => unmarshalInto(target, data, { ...options, type, jit }));
        if (issues) expect(printed(target)).toBe(before);
        return { issues, after: printed(target) };
      });
      expect(generated).toEqual(closures);
      counts[closures.issues ? 'refused' : 'applied']++;
    }
  });
  expect(Math.min(counts.applied, counts.refused)).toBeGreaterThan(runs().numRuns / 4);
});

/** A derived class has no `construct`, and is not the instance that a generated method insists on. */
const isDerivable = ({ type }) =>
  type.kind === 'class' &&
  !type.layers.some((layer) => layer.construct || layer.hooks?.some(({ home }) => home === 'method'));

test('a derived class reads what its original writes, and finds no issue that the original does not', patience, () => {
  let faulty = 0;
  const property = fc.property(modelSpecs.filter(isDerivable), (spec) => {
    const { type, options: given, seeds, value } = caseOf(spec);
    // A type from `t.generic` is no class.
    if (typeof type !== 'function') return;
    const options = { ...given, limits: { issues: Number.POSITIVE_INFINITY } };
    const write = (seed) => marshal(value(seed), { ...options, type });
    const issuesOf = (Class, data) =>
      safeUnmarshal(Class, data, options).error?.issues.map(({ code, path }) => `${code} ${path}`) ?? [];
    const Partial = partialClass(type);
    expect(Object.keys(safeUnmarshal(Partial, {}, options).value)).toEqual([]);
    for (const Derived of [Partial, omitClass(type, [])]) {
      expect(issuesOf(Derived, write(seeds[0]))).toEqual([]);
      for (const data of seeds.map((seed) => mutate(write(seed), seed, true))) {
        const issues = issuesOf(Derived, data);
        faulty += issues.length;
        expect(issuesOf(type, data)).toEqual(expect.arrayContaining(issues));
      }
    }
  });
  fc.assert(property, { ...runs(), includeErrorInReport: true });
  expect(faulty).toBeGreaterThan(0);
});
