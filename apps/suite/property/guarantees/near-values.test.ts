// Values that a mapping could take for each other: a default and today's value, two spellings of one key, and two
// numbers with one double.
import { defineModel, hook, t } from '@objmap/core';
import { yaml } from '@objmap/yaml';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { outcomeOf } from '../../behaviour/support/outcome.js';
import { patience, runs } from '../generator/cases.js';
import { Tally } from '../generator/tally.js';
import { codecs, encodeData } from '../marked/documents.js';
import { FORMAT_NAMES } from '../marked/spec.js';

afterEach(() => vi.useRealTimers());

const DAY = 86_400_000;
const format = fc.constantFrom(...FORMAT_NAMES);

/** Initializers that read the clock, each with its type. */
const clockValues = [
  [String, () => new Date().toISOString().slice(0, 10)],
  [String, () => new Date().toISOString().slice(0, 7)],
  [String, () => new Date().toDateString()],
  [String, () => new Date().toLocaleDateString('de')],
  [String, () => `backup-${new Date().toISOString().slice(0, 10)}.tar`],
  [String, () => new Date(Date.now() + 30 * DAY).toISOString().slice(0, 10)],
  [t.int, () => new Date().getFullYear()],
  [t.int, () => Math.floor(Date.now() / DAY)],
  [t.dateOnly, () => new Date(Math.floor(Date.now() / DAY) * DAY)],
  [Date, () => new Date(Math.floor(Date.now() / DAY + 7) * DAY)],
  [t.array(String), () => [new Date().toISOString().slice(0, 10)]],
];

test('a value from the clock reads back the same on a later day, under skipDefaults', patience, () => {
  const cases = fc.record({
    clockValue: fc.nat(clockValues.length - 1),
    isInitializer: fc.boolean(),
    now: fc.integer({ min: Date.UTC(2020, 0), max: Date.UTC(2060, 0) }),
    format,
  });
  const property = fc.property(cases, ({ clockValue, isInitializer, now, format }) => {
    const [type, make] = clockValues[clockValue];
    vi.useFakeTimers({ now, toFake: ['Date'] });
    class Entry {
      made = isInitializer ? make() : undefined;
    }
    defineModel(Entry, { skipDefaults: true, fields: { made: { type, default: isInitializer ? undefined : make } } });
    const entry = Object.assign(new Entry(), { made: make() });
    const written = codecs[format].encode(entry);
    vi.setSystemTime(now + 400 * DAY);
    expect(codecs[format].decode(Entry, written)).toEqual(entry);
  });
  fc.assert(property, runs(4));
});

/** Types of keys, each with several keys. A key has all of its spellings in YAML. */
const keyTypes = [
  [Date, [['2030-05-17T09:00:00Z', '2030-05-17T11:00:00+02:00'], ['2030-05-17T09:00:00.001Z']]],
  [t.dateOnly, [['2030-05-17', '2030-05-17T00:00:00Z'], ['2030-05-18']]],
  [URL, [['"https://a.example"', '"HTTPS://A.example/"'], ['"https://b.example"']]],
  [Uint8Array, [['"+/8="', '"-_8"'], ['"AAA="']]],
  [t.array(String), [['[a, b]', '["a", "b"]'], ['["a,b"]'], ['[b, a]'], ['[]'], ['[""]']]],
  [t.array(t.union(t.int, String)), [['[1]', '[0x1]'], ['["1"]']]],
  [t.set(String), [['[a, b]', '[b, a]'], ['["a,b"]']]],
  [t.object({ x: t.int, y: t.int }), [['{x: 1, y: 2}', '{y: 2, x: 1}'], ['{x: 2, y: 1}']]],
];

test('the keys of a map are one key if they have the same contents, and only then', patience, () => {
  const tally = new Tally({ 'same keys': 15, 'different keys': 15 });
  const choice = fc.tuple(fc.nat(9), fc.nat(9));
  const property = fc.property(fc.nat(keyTypes.length - 1), choice, choice, (typeIndex, ...choices) => {
    const [keyType, keys] = keyTypes[typeIndex];
    const type = t.object({ map: t.map(keyType, t.int) });
    const [first, second] = choices.map(([key]) => keys[key % keys.length]);
    const entries = [first, second].map((key, at) => `  ? ${key[choices[at][1] % key.length]}\n  : ${at}\n`);
    const wanted = first === second ? [1] : [0, 1];
    tally.reach(first === second ? 'same keys' : 'different keys');

    const target = yaml.decode(type, `map:\n${entries[0]}`);
    expect([...yaml.decodeInto(target, `map:\n${entries[1]}`, { type }).map.values()]).toEqual(wanted);
    const both = yaml.safeDecode(type, `map:\n${entries.join('')}`);
    expect(both.value?.map.size).toBe(first === second ? undefined : 2);
  });
  fc.assert(property, runs(4));
  tally.expectEnough(runs(4).numRuns);
});

/** What a hook hands on in place of `{ rate }`, and whether `quantity` is then the rate or a number of its own. */
const rearrangements = [
  [(data, whole) => ({ ...data, quantity: whole }), 'own'],
  [(_data, whole) => ({ rate: '0', quantity: whole }), 'own'],
  [(data) => ({ ...data, quantity: Math.round(data.rate) }), 'own'],
  [(data) => ({ ...data, quantity: data.rate }), 'rate'],
  [(data) => ({ rate: '0', quantity: data.rate }), 'rate'],
];

test('a number that a hook hands on gets its own digits, or an issue', patience, () => {
  const cases = fc.record({
    rearrangement: fc.nat(rearrangements.length - 1),
    whole: fc.integer({ min: 10_000_000, max: 99_999_999 }),
    format: fc.constantFrom('json', 'yaml', 'toml'),
  });
  const property = fc.property(cases, ({ rearrangement, whole, format }) => {
    const [rearrange, origin] = rearrangements[rearrangement];
    const Fee = t.object({ rate: t.decimal, quantity: t.decimal });
    const mixins = [hook(Fee, { unmarshal: (data, ctx) => ctx.unmarshal(Fee, rearrange(data, whole)) })];
    const rate = `${whole}.000000000000000001`;
    const { value, issues } = outcomeOf(() => codecs[format].decode(Fee, encodeData({ rate }, format), { mixins }));
    if (issues) expect(issues).toMatchObject([{ code: 'ambiguous' }]);
    else expect(value.quantity).toBe(origin === 'rate' ? rate : String(whole));
  });
  fc.assert(property, runs());
});
