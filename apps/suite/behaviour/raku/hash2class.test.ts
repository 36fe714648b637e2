import { describeModel, invalid, t, viewClass } from '@objmap/core';
import { json } from '@objmap/json';
import { expect, test } from 'vitest';
import { issuesOf } from '../support/formats.js';

class Season extends viewClass({ sown: Date, picked: Date }) {}

class Plot extends viewClass({
  crop: String,
  rows: t.int,
  area: t.coerce(t.int),
  current: Season,
  past: t.array(() => Season),
  trials: t.record(Season),
  isNew: { type: Boolean, name: 'new', doc: 'Dug this year' },
  soil: { type: String, default: 'loam' },
  keeper: t.optional(String),
}) {}

const season = (year) => ({ sown: `${year}-04-01`, picked: `${year}-09-01` });
const hash = {
  crop: 'leek',
  rows: 6,
  area: '40',
  current: season(2031),
  past: [season(2029), season(2030)],
  trials: { east: season(2028) },
  new: true,
};
const plot = new Plot(hash);

test.each([
  ['a bare identifier is a String', () => plot.crop, 'leek'],
  ['identifier => type', () => plot.rows, 6],
  ['a coercing type is t.coerce', () => plot.area, 40],
  ['Date(Str) is Date, in a nested class', () => plot.current.sown, new Date('2031-04-01')],
  ["'@key' is t.array, and a type named by a string is an arrow", () => plot.past[1].sown, new Date('2030-04-01')],
  ["'%key' is t.record", () => plot.trials.east.picked, new Date('2028-09-01')],
  ['name parts the accessor from the key', () => plot.isNew, true],
  ['default', () => plot.soil, 'loam'],
  ['Nil for a missing key is t.optional', () => plot.keeper, undefined],
  ['why is doc', () => describeModel(Plot).fields.find(({ name }) => name === 'new').doc, 'Dug this year'],
  ['the hash may come from JSON', () => json.decode(Plot, JSON.stringify(hash)).past.length, 2],
])('%s', (_, read, value) => {
  expect(read()).toStrictEqual(value);
});

test('values are checked only when they are read', () => {
  const weedy = new Plot({ ...hash, rows: 'six' });
  expect(weedy.crop).toBe('leek');
  expect(issuesOf(() => weedy.rows)).toEqual([['type', 'rows']]);
});

test('invalid visits everything, and gives nothing or a hash of messages', () => {
  expect(plot.invalid()).toBeUndefined();
  expect(new Plot({ ...hash, rows: 'six', trials: { east: { ...season(2028), sown: 'spring' } } }).invalid()).toEqual({
    rows: 'expected an integer, got "six"',
    trials: { east: { sown: expect.stringContaining('"spring"') } },
  });
});

test('a key that clashes with a method may get another name, or take its place', () => {
  class Form extends viewClass({ isInvalid: { type: Boolean, name: 'invalid' } }) {}
  const form = new Form({ invalid: true });
  expect([form.isInvalid, form.invalid()]).toEqual([true, undefined]);
  const plain = new (viewClass({ invalid: Boolean }))({ invalid: true });
  expect([plain.invalid, invalid(plain)]).toEqual([true, undefined]);
});
