// Each call option is tested by itself elsewhere. Here every combination meets the values that need special care.
import { defineModel, hook, marshal, t, view } from '@objmap/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, formats } from './formats.js';
import { patience, runs } from './generator/cases.js';
import { everythingIn, isPlain, printed } from './generator/snapshot.js';
import { AWKWARD_KEYS } from './generator/spec.js';

const specials = {
  number: [Number, [0, -0, Number.NaN, Infinity, -Infinity, 2 ** 53, 2 ** 60, 1e21, 5e-324]],
  bigint: [BigInt, [0n, 2n ** 53n + 1n, -(2n ** 63n), 2n ** 64n - 1n, 10n ** 30n + 1n]],
  date: [Date, [0, -1, 1_905_240_600_123, 8.64e15].map((time) => new Date(time))],
  bytes: [Uint8Array, [new Uint8Array(), Uint8Array.of(255, 0, 1)]],
  text: [String, ['', '-0', 'NaN', '007', 'true', 'null']],
};

/** Ways to hold one value under an odd key. Each gives a type and a value of it. */
const holders = {
  list: (type, value) => [t.array(type), [value]],
  nullable: (type, value) => [t.tuple(t.nullable(type), t.nullable(type)), [null, value]],
  record: (type, value, key) => [t.record(type), { z: value, [key]: value }],
  map: (type, value, key) => [t.map(String, type), new Map([[key, value]])],
  object: (type, value, key) => [t.object({ [key]: type, none: t.nullable(type) }), { [key]: value, none: null }],
  class(type, value, key) {
    const Model = defineModel(class {}, { fields: { held: { type, name: key }, none: t.nullable(type) } });
    return [Model, Object.assign(new Model(), { held: value, none: null })];
  },
  subclass(type, value, key) {
    const Base = defineModel(class {}, { discriminator: key });
    const Tagged = defineModel(class extends Base {}, { tag: 1, fields: { held: type } });
    defineModel(class extends Base {}, { fallback: true });
    return [Base, Object.assign(new Tagged(), { held: value })];
  },
};

/** Hooks that read their own data and other data, and then leave the value to the built-in mapping. */
const decliners = Object.values(specials).map(([type]) =>
  hook(type, {
    unmarshal(data, ctx) {
      ctx.unmarshal(t.array(t.int), [7]);
      try {
        ctx.unmarshal(t.array(t.string), data);
      } catch {}
      return ctx.decline();
    },
  }),
);

const cases = fc.record({
  kind: fc.constantFrom(...Object.keys(specials)),
  index: fc.nat(20),
  nesting: fc.array(fc.tuple(fc.constantFrom(...Object.keys(holders)), fc.constantFrom(...AWKWARD_KEYS)), {
    maxLength: 3,
  }),
  sortedKeys: fc.boolean(),
  declining: fc.boolean(),
  options: fc.record({
    coerce: fc.boolean(),
    immutable: fc.boolean(),
    skipNull: fc.boolean(),
    jit: fc.boolean(),
    unknownKeys: fc.constantFrom('ignore', 'error', 'keep'),
  }),
});

function forAllCases(check) {
  const property = fc.property(cases, ({ kind, index, nesting, sortedKeys, declining, options }) => {
    const [item, values] = specials[kind];
    let [type, value] = [item, values[index % values.length]];
    for (const [holder, key] of nesting) [type, value] = holders[holder](type, value, key);
    check({ type, value, sortedKeys, options: { ...options, mixins: declining ? decliners : [] } });
  });
  fc.assert(property, { ...runs(10), includeErrorInReport: true });
}

test.for(Object.keys(formats))('no combination of options changes a special value in %s', patience, (name) => {
  forAllCases(({ type, value, sortedKeys, options }) => {
    const written = formats[name].encode(value, { ...options, type, ...(name !== 'plain' && { sortedKeys }) });
    const read = decode(formats[name], type, written, options);
    expect(printed(read)).toBe(printed(value));

    const containers = everythingIn(read).filter((part) => isPlain(part) || Array.isArray(part));
    expect(containers.filter((part) => Object.isFrozen(part) !== options.immutable)).toEqual([]);
  });
});

test('a view gives the same under every combination', patience, () => {
  forAllCases(({ type, value, options }) => {
    const data = marshal(value, { ...options, type });
    const lazy = view(t.array(type), [data], options)[0];
    expect(printed(marshal(lazy, { ...options, type }))).toBe(printed(data));
  });
});
