import { createMapper, field, MappingError, marshal, ObjmapError, safeUnmarshal, t, unmarshal } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { codecs, expectWords, formats, make, thrown } from './support/formats.js';

class Seat {
  @field(t.int) rowNumber!: number;
}
const seat = make(Seat, { rowNumber: 4 });

test('safeUnmarshal returns the value or the error', () => {
  expect(safeUnmarshal(Seat, { rowNumber: 4 })).toStrictEqual({ ok: true, value: seat });
  expect(safeUnmarshal(Seat, {})).toStrictEqual({ ok: false, error: expect.any(MappingError) });
});

test('a mapper has defaults, which `with` and a call override without changing it', () => {
  const snake = createMapper({ rename: 'snake_case', coerce: true });
  const kebab = snake.with({ rename: 'kebab-case' });
  expect(kebab.unmarshal(Seat, { 'row-number': '4' })).toStrictEqual(seat);
  expect(kebab.safeUnmarshal(Seat, { 'row-number': '4' }, { coerce: false }).ok).toBe(false);
  expect(snake.marshal(seat)).toEqual({ row_number: 4 });
  expect(snake.marshal(seat, { rename: undefined })).toEqual({ row_number: 4 });
  expect(marshal(seat)).toEqual({ rowNumber: 4 });
});

test("a mapper's methods work apart from it", () => {
  const { marshal: write } = createMapper({ rename: 'snake_case' });
  expect(write(seat)).toEqual({ row_number: 4 });
});

test('an options object that is changed between calls is read again, but not by a mapper made from it', () => {
  const options = { rename: 'snake_case' };
  const mapper = createMapper(options);
  expect(marshal(seat, options)).toEqual({ row_number: 4 });
  options.rename = 'kebab-case';
  expect(marshal(seat, options)).toEqual({ 'row-number': 4 });
  expect(mapper.marshal(seat)).toEqual({ row_number: 4 });
});

describe.each([
  ['marshal', (options) => marshal(seat, options)],
  ['safeUnmarshal', (options) => safeUnmarshal(Seat, {}, options)],
  ['createMapper', (options) => createMapper(options)],
  ...codecs.map(({ name, codec }) => [`${name}.with`, (options) => codec.with(options)]),
  ...codecs.map(({ name, codec }) => [
    `${name}.safeDecode`,
    (options) => codec.safeDecode(Seat, codec.encode(seat), options),
  ]),
])('%s', (_, call) => {
  test('refuses a wrong option, and says what is right', () => {
    for (const [options, ...words] of [
      [{ skipNul: true }, 'skipNul', /skipNull/],
      [{ optin: true }, 'optin', 'optIn'],
      [{ limits: { dept: 1 } }, 'dept', 'depth'],
      [{ limits: { depth: -1 } }, 'depth', 'positive'],
      [{ unknownKeys: 'throw' }, 'unknownKeys', 'error'],
      [{ rename: 'snake' }, 'rename', 'snake_case'],
      [{ optIn: 'yes' }, 'optIn', /true|boolean/],
      [{ mixins: Seat }, 'mixins', /list|array/],
    ]) {
      const error = thrown(ObjmapError, () => call(options), JSON.stringify(options));
      expect(error.name).toBe('ObjmapError');
      expectWords(error.message, ...words);
    }
  });
});

test.each([undefined, null, 'Seat', {}, [Seat]])('%j is no type', (type) => {
  expect(thrown(ObjmapError, () => unmarshal(type, {})).message).toContain('type');
});

test.each(formats)('immutable freezes objects and arrays deeply in $name, but not the input', ({ read, toWire }) => {
  class Hall {
    @field(t.array(Seat)) seats!: Seat[];
    @field(t.map(String, t.array(t.int))) rows!: Map<string, number[]>;
    @field(t.record(t.tuple(t.int))) doors!: object;
    @field(t.unknown) extra: unknown;
    @field(t.bytes) plan!: Uint8Array;
    @field(t.array(t.int)) byDefault = [1];
  }
  const data = { seats: [{ rowNumber: 1 }], rows: { a: [1] }, doors: { a: [1] }, extra: { a: [{}] }, plan: 'AQ==' };
  const parts = (hall) => [
    hall,
    hall.seats,
    hall.seats[0],
    hall.rows.get('a'),
    hall.doors,
    hall.doors.a,
    hall.extra.a[0],
    hall.byDefault,
  ];
  expect(parts(read(Hall, toWire(data), { immutable: true })).map(Object.isFrozen)).toEqual(Array(8).fill(true));
  expect(parts(read(Hall, toWire(data))).some(Object.isFrozen)).toBe(false);
  expect([data, data.extra.a].some(Object.isFrozen)).toBe(false);
});

test('immutable does not freeze what a skipped field shares with the rest of the program', () => {
  const registry = {};
  class Plugin {
    @field({ skip: true }) registry = registry;
  }
  expect(Object.isFrozen(unmarshal(Plugin, {}, { immutable: true }))).toBe(true);
  expect(Object.isFrozen(registry)).toBe(false);
});

test('immutable leaves unfrozen what t.unknown passes on from the input', () => {
  const input = { set: new Set([1]) };
  expect(Object.isFrozen(unmarshal(t.unknown, input, { immutable: true }))).toBe(true);
  expect(Object.isFrozen(input.set)).toBe(false);
});
