// The values behind the files in ../documents. They are declared with whichever core is given: the release writes them,
// and today's packages read them. A sample may be added, but not changed.

const Level = { Low: 0, High: 1, 0: 'Low', 1: 'High' };
const Color = { Red: 'red', Green: 'green' };

const texts = [
  ...['', ' ', ' padded ', 'plain', 'two\nlines', 'ends\n', '\n\nstarts', 'a\r\nb', 'tab\t', '  indented\nblock\n\n'],
  ...['true', 'no', 'on', 'null', '~', '007', '1.10', '1e3', '0x1F', '0o7', '1_000', '12:30', '.inf', '2030-05-17'],
  ...['- a', 'a: b', 'a #b', '#a', '[a]', '{a}', '*a', '&a', '!a', '|', '>', '%a', '@a', '`a', '---', '...', '<<', '?'],
  ...["it's", '"quoted"', 'back\\slash', '\0\x07\x1b\x7f', '\u0085\u00a0\u2028\ufeff', 'é名前😀'],
  'word '.repeat(60),
];
const numbers = [
  0,
  -0,
  1,
  -1,
  127,
  128,
  -33,
  255,
  65536,
  2 ** 32,
  -(2 ** 31) - 1,
  2 ** 53 - 1,
  0.1,
  1e21,
  5e-324,
  -1.5e300,
];
const bigints = [0n, -1n, 2n ** 53n + 1n, 2n ** 63n, -(2n ** 63n), 2n ** 64n - 1n, 2n ** 64n, -(10n ** 40n)];
const dates = [
  0,
  -1,
  1_905_240_600_000,
  1_905_240_600_123,
  2 ** 34 * 1000,
  -62_135_596_800_000,
  253_402_300_799_999,
].map((time) => new Date(time));
const bytes = [0, 1, 2, 3, 300].map((length) => Uint8Array.from({ length }, (_, index) => 255 - index));

const make = (Class, fields) => Object.assign(new Class(), fields);

/** Each sample has a `type`, a `value` or a `sequence` of values, and perhaps `options` for both writing and reading. */
export function samplesFor({ t, defineModel, hook }) {
  /** A `t.object` and its value, from a pair of type and value for each key. */
  const table = (rows) => ({
    type: t.object(Object.fromEntries(Object.entries(rows).map(([key, [type]]) => [key, type]))),
    value: Object.fromEntries(Object.entries(rows).map(([key, [, value]]) => [key, value])),
  });

  class Shape {}
  class Circle extends Shape {}
  class Square extends Shape {}
  defineModel(Shape, { discriminator: 'kind', fields: { label: t.nullable(String) } });
  defineModel(Circle, { tag: 'circle', fields: { radius: Number } });
  defineModel(Square, { tag: 4, fields: { side: t.int } });
  const shapes = [make(Circle, { label: null, radius: 1.5 }), make(Square, { label: 'tile', side: 2 })];

  class Page {}
  defineModel(Page, { fields: { items: t.array(t.unknown) } });

  class Order {
    lines = [];
    quantity = 1;
  }
  const unixTimes = hook(Date, {
    from: t.number,
    marshal: (date) => date.getTime() / 1000,
    unmarshal: (seconds) => new Date(seconds * 1000),
  });
  defineModel(Order, {
    rename: 'snake_case',
    mixins: [unixTimes],
    fields: {
      orderId: { type: BigInt, name: 'id' },
      placedAt: Date,
      lines: { type: t.array(Shape), skipNull: true },
      replaces: { type: t.nullable(() => Order), skipNull: true },
    },
  });
  const first = make(Order, { orderId: 1n, placedAt: new Date(0), replaces: null });
  const second = make(Order, { orderId: 2n ** 60n, placedAt: dates[2], lines: shapes, quantity: 3, replaces: first });

  const Words = t.custom({ from: t.string, unmarshal: (text) => text.split(' '), marshal: (words) => words.join(' ') });
  const keyed = (keys) => new Map(keys.map((key, index) => [key, index]));
  const untyped = { texts, list: [1, 0.5, true, null, [], {}], nested: { a: [{ b: [[1]] }] } };

  return {
    scalars: table({
      texts: [t.array(String), texts],
      numbers: [t.array(Number), numbers],
      integers: [t.array(t.int), [0, -1, 2 ** 53 - 1, 1 - 2 ** 53]],
      booleans: [t.array(Boolean), [true, false]],
      bigints: [t.array(BigInt), bigints],
      dates: [t.array(Date), dates],
      day: [t.dateOnly, new Date('2030-05-17')],
      bytes: [t.array(Uint8Array), bytes],
      url: [URL, new URL('https://example.org/a%20b?c=d#e')],
      literals: [t.array(t.literal('a', '1', 1, true, null)), ['a', '1', 1, true, null]],
      level: [t.enum(Level), Level.High],
      color: [t.enum(Color), Color.Green],
      untyped: [t.unknown, untyped],
    }),
    'non-finite': {
      type: t.array(Number),
      value: [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY],
      formatOptions: { json: { nonFinite: 'literal' } },
    },
    containers: table({
      empty: [t.tuple(t.array(String), t.record(String), t.map(String, String)), [[], {}, new Map()]],
      set: [t.set(String), new Set(['b', 'a'])],
      tuple: [t.tuple(String, t.int, Date), ['a', 1, dates[3]]],
      record: [t.record(t.int), Object.fromEntries(keyed([...texts, '__proto__', 'constructor']))],
      byText: [t.map(String, t.int), keyed(['b', 'a', 'true', '1.0'])],
      byNumber: [t.map(Number, t.int), keyed([1, -2.5, Number.POSITIVE_INFINITY])],
      byBigint: [t.map(BigInt, t.int), keyed(bigints)],
      byBoolean: [t.map(Boolean, t.int), keyed([true, false])],
      byDate: [t.map(Date, t.int), keyed(dates)],
      byEnum: [t.map(t.enum(Level), t.int), keyed([Level.Low, Level.High])],
      page: [t.generic(Page, { items: t.array(Date) }), make(Page, { items: dates })],
    }),
    modifiers: table({
      optional: [t.array(t.optional(t.int)), [1, undefined]],
      nullable: [t.nullable(Date), null],
      refined: [t.refine(t.int, (port) => port > 0, 'expected a port'), 80],
      coerced: [t.coerce(t.int), 8080],
      union: [t.array(t.union(String, t.int, t.array(Date), Shape)), ['1', 1, [dates[2]], ...shapes]],
      custom: [Words, ['read', 'write']],
    }),
    classes: { type: Order, value: second },
    options: {
      ...table({ topLevel: [t.enum(Level), Level.High], anOrder: [Order, second], aNull: [t.nullable(String), null] }),
      options: { enumsAsValue: true, rename: 'kebab-case', skipNull: true, sortedKeys: true },
      formatOptions: { json: { pretty: false }, yaml: { version: '1.1' } },
    },
    'root-scalar': { type: String, value: 'two\nlines' },
    'sequence-of-classes': { type: Order, sequence: [first, second, first] },
    'sequence-of-anything': { type: t.unknown, sequence: [1, 'two\nlines', '---', [], { a: null }, true, untyped] },
  };
}

/** The name of a sample's file in a format. */
export const fileOf = (name, sample, format) => `${name}.${format === 'json' && sample.sequence ? 'jsonl' : format}`;

/** The options with which a sample is written and read in a format. */
export const optionsOf = (sample, format) => ({ ...sample.options, ...sample.formatOptions?.[format] });
