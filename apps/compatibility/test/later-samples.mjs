// Samples of what version 2 of the formats added: XML, TOML, decimals and `asArray`. Like those of samples.mjs, they may
// be added to, but not changed.

const make = (Class, fields) => Object.assign(new Class(), fields);

const texts = [
  ...['', ' ', ' padded ', 'two\nlines', 'a\r\nb', 'tab\t', 'true', '007', '1.10', 'E501', '2030-05-17', 'é名前😀'],
  ...['<a>', 'a & b', ']]>', "it's", '"quoted"', "'''", '"""', 'back\\slash', '# no comment', 'a = b', '[a]'],
];

/** A sample may name the `formats` that can hold it. The default is all five. */
export function laterSamplesFor({ t, defineModel }) {
  const formatOptions = { xml: { root: 'sample' } };
  const table = (rows, more) => ({
    type: t.object(Object.fromEntries(Object.entries(rows).map(([key, [type]]) => [key, type]))),
    value: Object.fromEntries(Object.entries(rows).map(([key, [, value]]) => [key, value])),
    formatOptions,
    ...more,
  });

  class Shape {}
  class Circle extends Shape {}
  class Square extends Shape {}
  defineModel(Shape, { discriminator: 'kind', byFormat: { xml: { discriminator: '@kind' } } });
  defineModel(Circle, { tag: 'circle', fields: { radius: Number } });
  defineModel(Square, { tag: 'square', fields: { side: t.int } });
  const shapes = [make(Circle, { radius: 1.5 }), make(Square, { side: 2 })];

  class Point {}
  defineModel(Point, { asArray: true, fields: { x: t.int, y: Number, label: t.optional(String) } });
  class Path {}
  defineModel(Path, { asArray: true, fields: { closed: Boolean, points: t.array(Point) } });
  const points = [make(Point, { x: 1, y: -2.5, label: 'start' }), make(Point, { x: 300, y: 0 })];

  class Address {}
  defineModel(Address, { fields: { city: String, zip: String } });
  class Customer {}
  defineModel(Customer, {
    rename: 'kebab-case',
    fields: {
      fullName: String,
      address: { type: Address, flatten: true },
      scores: { type: t.record(t.int), flatten: true },
    },
  });
  const address = make(Address, { city: 'Oslo', zip: '0150' });

  class Link {}
  defineModel(Link, { fields: { href: { type: URL, name: '@href' }, text: { type: String, name: '#text' } } });
  class Feed {}
  defineModel(Feed, {
    byFormat: { xml: { root: 'feed', namespaces: { '': 'urn:feed', dc: 'urn:dc' } } },
    fields: {
      language: { type: String, name: '@xml:lang' },
      creator: { type: String, name: 'dc:creator' },
      links: { type: t.array(Link), name: 'links/link' },
      summary: t.nullable(String),
      notes: t.optional(t.array(String)),
    },
  });
  const links = [make(Link, { href: new URL('https://example.org/?a=1&b=2'), text: ' home ' })];

  return {
    decimals: table({
      amounts: [t.array(t.decimal), ['0', '19.90', '-0.001', '12345678901234567.891', '100000000000000000000000']],
    }),
    values: table({
      texts: [t.array(String), texts],
      numbers: [t.array(Number), [0, 1, -1, 0.1, 2 ** 53 - 1, 1e21, 5e-324]],
      booleans: [t.array(Boolean), [true, false]],
      bigints: [t.array(BigInt), [0n, 2n ** 53n + 1n, -(2n ** 63n), 10n ** 40n]],
      dates: [t.array(Date), [new Date(0), new Date(1_905_240_600_123)]],
      day: [t.dateOnly, new Date('2030-05-17')],
      bytes: [Uint8Array, Uint8Array.of(0, 1, 254, 255)],
      color: [t.enum({ Red: 'red', Green: 'green' }), 'green'],
    }),
    collections: table({
      empty: [t.array(String), []],
      nested: [t.array(t.array(t.int)), [[1, 2], [], [3]]],
      set: [t.set(String), new Set(['b', 'a'])],
      tuple: [t.tuple(String, t.int), ['a', 1]],
      record: [t.record(t.int), { plain: 1, 'two words': 2, 'a.b': 3, '': 4, '@at': 5, 'p:x': 6 }],
      byNumber: [t.map(t.int, String), new Map([[1, 'one']])],
      shapes: [t.array(Shape), shapes],
      either: [t.array(t.union(t.int, String)), [1, 'one']],
    }),
    positional: table({ path: [Path, make(Path, { closed: true, points })] }, { formats: ['json', 'msgpack', 'yaml'] }),
    'positional-table': table(
      { path: [Path, make(Path, { closed: false, points: points.slice(0, 1) })] },
      { formats: ['toml'] },
    ),
    flattened: {
      type: Customer,
      value: make(Customer, { fullName: 'Kit', address, scores: { go: 3 } }),
      formatOptions,
    },
    feed: {
      type: Feed,
      value: make(Feed, { language: 'en', creator: 'Kit', links, summary: null, notes: [] }),
      formats: ['xml'],
    },
  };
}
