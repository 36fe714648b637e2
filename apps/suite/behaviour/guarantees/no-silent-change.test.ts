// What is written reads back equal, and reading changes nothing of the program's own. Otherwise there is a report.
import { field, hook, marshal, model, t, unmarshal, view } from '@objmap/core';
import { toJsonSchema } from '@objmap/core/schema';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { toml } from '@objmap/toml';
import { xml } from '@objmap/xml';
import { yaml } from '@objmap/yaml';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { issuesOf, make } from '../support/formats.js';

describe.each([json, yaml])('a number that a hook adds gets no digits from the document', (codec) => {
  const Fee = t.object({ rate: t.decimal, qty: t.decimal });
  const read = (text, rearrange) =>
    codec.decode(Fee, text, { mixins: [hook(Fee, { unmarshal: (data, ctx) => ctx.unmarshal(Fee, rearrange(data)) })] });

  test('where those would change its value, it is an issue', () => {
    const text = '{"rate": 1.000000000000000001}';
    expect(issuesOf(() => read(text, (data) => ({ ...data, qty: 1 })))).toEqual([['ambiguous', 'qty']]);
    expect(issuesOf(() => read(text, () => ({ rate: '2', qty: 1 })))).toEqual([['ambiguous', 'qty']]);
    expect(read(text, (data) => ({ ...data, qty: '1' }))).toEqual({ rate: '1.000000000000000001', qty: '1' });
  });

  test('nor their trailing zeros, although a number that was moved keeps its own', () => {
    expect(read('{"rate": 1.00}', (data) => ({ ...data, qty: 1 }))).toEqual({ rate: '1.00', qty: '1' });
    expect(read('{"old": 19.90}', ({ old }) => ({ rate: old, qty: 1 }))).toEqual({ rate: '19.90', qty: '1' });
  });
});

describe('skipDefaults', () => {
  beforeEach(() => vi.useFakeTimers({ now: Date.UTC(2031, 4, 17, 15, 30), toFake: ['Date'] }));
  afterEach(() => vi.useRealTimers());

  function classWith(initial) {
    @model({ skipDefaults: true })
    class Entry {
      value = initial;
    }
    return Entry;
  }

  test.each([
    ...['2031-05-17', '2031-05', '17.05.2031', '5/17/31', 'Sat May 17 2031', 'log-20310517.txt', '2036-05-17'],
    ...[2031, 20310517, 22416, Date.UTC(2031, 4, 17) / 1000, new Date(Date.UTC(2031, 4, 17))],
  ])('writes the initial value %s, which may have come from the clock', (initial) => {
    expect(marshal(new (classWith(initial))())).toHaveProperty('value');
  });

  test.each(['localhost', '1970-01-01', '1.2.3', '127.0.0.1:8080', 0, 2048, 8080, 30_000, 86_400_000, new Date(0)])(
    'leaves out %s',
    (initial) => {
      expect(marshal(new (classWith(initial))())).toEqual({});
    },
  );

  test("nor is today's date a default in the schema", () => {
    expect(toJsonSchema(classWith('2031-05-17')).properties.value).not.toHaveProperty('default');
    expect(toJsonSchema(classWith('2032-01-01')).properties.value).toHaveProperty('default');
  });
});

describe('a value that would read back as another member of its union', () => {
  function lookalikes() {
    class Book {
      @field(String) title = 't';
      @field(t.decimal) price = '1.50';
    }
    class Article {
      @field(String) title = 't';
      @field(t.decimal) price = '1.50';
    }
    return { Book, Article };
  }

  function warningsOf(write, type, ...values) {
    const warnings = [];
    const options = { type: t.object({ item: type }), onWarning: (warning) => warnings.push(warning) };
    for (const item of values) write({ item }, options);
    return warnings;
  }

  test('still warns after a union further out has given up an attempt at it', () => {
    const { Book, Article } = lookalikes();
    const inner = t.union(Book, Article);
    const type = t.union(t.tuple(inner, String), t.tuple(inner, Number));
    expect(warningsOf(marshal, type, [new Article(), 1], [new Article(), 2])).toMatchObject([{ path: ['item', 0] }]);
  });

  test.each([
    ['plain data', marshal],
    ...Object.entries({ json, msgpack, yaml, toml, xml: xml.with({ root: 'r' }) }).map(([name, { encode }]) => [
      name,
      encode,
    ]),
    ['an update', (value, options) => json.update('{"item": {"title": "old"}}', value, options)],
  ])('gives one warning in %s', (_, write) => {
    const { Book, Article } = lookalikes();
    const type = t.union(Book, Article);
    expect(warningsOf(write, type, new Book())).toEqual([]);
    expect(warningsOf(write, type, new Article(), new Article())).toMatchObject([
      { code: 'unsupported', path: ['item'], message: expect.stringMatching(/Article.*another member.*a tag/) },
    ]);
  });

  test.each([
    ['a date behind a string', t.union(String, Date), new Date(0)],
    ['a string behind a date', t.union(Date, String), '2030-05-17'],
    ['a small bigint behind a number', t.union(Number, BigInt), 5n],
    ['a Set behind a list', t.union(t.array(String), t.set(String)), new Set(['a'])],
    ['a Map behind a record', t.union(t.record(String), t.map(String, String)), new Map([['a', 'b']])],
    ['a plain object behind a class', t.union(lookalikes().Book, t.object({ title: String })), { title: 'x' }],
  ])('such as %s', (_, type, value) => {
    expect(warningsOf(json.encode, type, value)).toHaveLength(1);
  });

  test('a subclass beside its base, in either order', () => {
    const { Book } = lookalikes();
    class Novel extends Book {}
    expect(warningsOf(marshal, t.union(Book, Novel), new Book())).toEqual([]);
    expect(warningsOf(marshal, t.union(Book, Novel), new Novel())).toHaveLength(1);
    expect(warningsOf(marshal, t.union(Novel, Book), new Novel())).toEqual([]);
    expect(warningsOf(marshal, t.union(Novel, Book), new Book())).toHaveLength(1);
  });

  test('also after many values that had a key to tell them apart', () => {
    const { Book, Article } = lookalikes();
    class Paper extends Article {
      @field(t.optional(String)) doi?: string;
    }
    const distinct = Array.from({ length: 100 }, () => make(Paper, { doi: 'x' }));
    const type = t.union(Book, Paper);
    expect(warningsOf(marshal, type, ...distinct)).toEqual([]);
    expect(warningsOf(marshal, type, new Paper())).toHaveLength(1);
  });

  test('but not one that a tag, a type or its text tells apart', () => {
    const tagged = t.union(...['a', 'b'].map((kind) => t.object({ kind: t.literal(kind) })));
    expect(warningsOf(json.encode, tagged, { kind: 'b' })).toEqual([]);
    expect(warningsOf(json.encode, t.union(t.object({ id: t.int }), t.object({ id: String })), { id: 'x' })).toEqual(
      [],
    );
    expect(warningsOf(json.encode, t.union(Date, t.int, Number, String), 'soon', 1.5, new Date(0))).toEqual([]);
  });
});

describe('a constant that is an initial value is not frozen', () => {
  const readers = {
    immutable: (type) => unmarshal(type, {}, { immutable: true }),
    'a view': (type) => ({ ...view(type, {}) }),
  };

  test.each(Object.keys(readers))('under %s', (name) => {
    const [whole, inner, ofDefault] = [{ tags: ['a'] }, ['b'], ['c']];
    class Settings {
      @field(t.record(t.array(String))) whole = whole;
      @field(t.record(t.array(String))) partly = { inner };
      @field(t.array(String), { default: () => ofDefault }) made!: string[];
      @field(t.array(String)) own = [];
    }
    const settings = readers[name](Settings);
    expect([whole, whole.tags, inner, ofDefault].filter(Object.isFrozen)).toEqual([]);
    expect([settings.partly, settings.own].every(Object.isFrozen)).toBe(true);
  });

  test('in a class with construct', () => {
    const constant = ['a'];
    @model({ construct: () => new Made() })
    class Made {
      @field(t.array(String)) tags = constant;
    }
    expect(Object.isFrozen(readers.immutable(Made))).toBe(true);
    expect(Object.isFrozen(constant)).toBe(false);
  });
});
