import { invalid, marshal, safeUnmarshal, t, view, viewClass } from '@objmap/core';
import { expect, test } from 'vitest';
import { outcomeOf } from '../behaviour/support/outcome.js';
import { forAllModels, patience } from './generator/cases.js';
import { mutate } from './generator/mutate.js';
import { printed } from './generator/snapshot.js';

/** An object's own message stands under `''`, so that step does not count. */
const placeOf = (path) => JSON.stringify(path.map(String).filter((step) => step !== ''));

function messagesOf(tree, path = []) {
  if (typeof tree === 'string') return [[placeOf(path), tree]];
  return Object.entries(tree ?? {}).flatMap(([key, inner]) => messagesOf(inner, [...path, key]));
}

/** Calls `check` with views of sound and mutated data, and what eager reading makes of that data. */
function forAllViews(check) {
  forAllModels(
    ({ type, options: given, seeds, value }) => {
      const options = { ...given, limits: { issues: Number.POSITIVE_INFINITY } };
      const write = (seed) => marshal(value(seed), { ...options, type });
      // A view of the type itself need not be an object. Inside a list or a view class, it can be asked for its faults.
      const list = t.array(type);
      const Holder = viewClass({ held: { type, name: 'held' } });
      for (const data of [write(seeds[0]), ...seeds.map((seed) => mutate(write(seed), seed, true))]) {
        check(view(list, [data], options), safeUnmarshal(list, [data], options), 0);
        check(new Holder({ held: data }, options), safeUnmarshal(Holder, { held: data }, options), 'held');
      }
    },
    { withoutSecrets: true },
  );
}

test('a view holds what eager reading gives, and throws only its issues', patience, () => {
  forAllViews((lazy, eager, key) => {
    const { value, issues } = outcomeOf(() => printed(lazy[key]));
    if (eager.ok) expect({ value, issues }).toEqual({ value: printed(eager.value[key]) });
    else if (issues) expect(eager.error.issues).toEqual(expect.arrayContaining(issues));
    // An object without fields has no access at which to throw.
    else expect(eager.error.issues.filter(({ code }) => code !== 'unknown_key')).toEqual([]);
  });
});

test('invalid has each issue of eager reading at its path, and nothing else', patience, () => {
  let faulty = 0;
  forAllViews((lazy, eager) => {
    if (eager.ok) return expect(invalid(lazy)).toBeUndefined();
    faulty++;
    const split = ([place, text]) => text.split('; ').map((part) => `${place} ${part}`);
    const expected = eager.error.issues.map(({ path, message }) => [placeOf(path), message]);
    expect(messagesOf(invalid(lazy)).flatMap(split).sort()).toEqual(expected.flatMap(split).sort());
  });
  expect(faulty).toBeGreaterThan(0);
});
