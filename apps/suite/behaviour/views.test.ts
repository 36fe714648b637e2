import { inspect } from 'node:util';
import {
  afterUnmarshal,
  describeModel,
  field,
  hook,
  invalid,
  MappingError,
  marshal,
  model,
  safeUnmarshal,
  t,
  unmarshal,
  view,
  viewClass,
} from '@objmap/core';
import { json } from '@objmap/json';
import { yaml } from '@objmap/yaml';
import { beforeEach, describe, expect, test } from 'vitest';
import { codecs, expectRewrite, expectWriteIssues, formats, issuesOf, make, thrown } from './support/formats.js';
import { Disc, Shape } from './support/shapes.js';

let converted: number[] = [];
beforeEach(() => {
  converted = [];
});
const counted = t.refine(t.int, (n) => converted.push(n) > 0, 'never');

class Asset extends viewClass({ size: counted }) {}

class Release extends viewClass({
  tag: String,
  downloads: t.coerce(t.int),
  assets: t.array(Asset),
  body: { type: String, name: 'body_md', default: '(none)', doc: 'Release notes' },
}) {
  get isEmpty() {
    return this.assets.length === 0;
  }
}

const sample = () => ({ tag: 'v1', downloads: '42', assets: [{ size: 1 }, { size: 2 }, { size: 3 }] });
const written = { ...sample(), downloads: 42, body_md: '(none)' };
const faulty = { tag: 'v1', assets: [{ size: 1 }, { size: 'big' }], body_md: [] };

describe('a view class', () => {
  test('converts, renames, has defaults and takes members of its own', () => {
    const release = new Release(sample());
    expect([release.tag, release.downloads, release.body, release.isEmpty]).toEqual(['v1', 42, '(none)', false]);
    expect(new Release({ body_md: 'text' }).body).toBe('text');
    expect(release.assets[0]).toBeInstanceOf(Asset);
    expect(describeModel(Release).fields[3]).toMatchObject({ property: 'body', name: 'body_md', doc: 'Release notes' });
  });

  test('does no work when made, and reads only the key that is asked for', () => {
    const touched = [];
    const note = (name) => (target, key) => touched.push(key ?? name) && Reflect[name](target, key);
    const release = new Release(new Proxy(sample(), { get: note('get'), ownKeys: note('ownKeys') }));
    expect(touched.filter((key) => typeof key === 'string')).toEqual([]);
    expect(release.tag).toBe('v1');
    expect(new Set(touched.filter((key) => key in sample() && key !== 'constructor'))).toEqual(new Set(['tag']));
  });

  test('converts just the element that is read, once', () => {
    const { assets } = new Release(sample());
    expect([assets.length, assets[1].size, assets[1].size]).toEqual([3, 2, 2]);
    expect(assets[1]).toBe(assets[1]);
    expect(converted).toEqual([2]);
  });

  test('throws for a fault only where it is read, with the whole path, each time', () => {
    const release = new Release(faulty);
    expect(release.assets[0].size).toBe(1);
    for (const _ of [1, 2]) expect(issuesOf(() => release.assets[1].size)).toEqual([['type', 'assets', 1, 'size']]);
    expect(issuesOf(() => release.downloads)).toEqual([['missing', 'downloads']]);
    expect(issuesOf(() => new Release({ assets: 5 }).assets)).toEqual([['type', 'assets']]);
    expect(issuesOf(() => new Release(null).tag)).toEqual([['type']]);
  });

  test('gives its faults as a tree shaped like the data', () => {
    expect(new Release(sample()).invalid()).toBeUndefined();
    expect(new Release(faulty).invalid()).toEqual({
      downloads: expect.stringMatching(/missing|required/),
      assets: { 1: { size: 'expected an integer, got "big"' } },
      body_md: expect.stringContaining('expected a string'),
    });
    expect(new Release(faulty).assets[1].invalid()).toEqual({ size: 'expected an integer, got "big"' });
    expect(invalid(new Release([]))).toEqual({ '': expect.stringContaining('expected an object') });
  });

  test('gives all its faults, beyond the limit on issues', () => {
    expect(Object.keys(new Release({ ...sample(), assets: Array(150).fill({}) }).invalid().assets)).toHaveLength(150);
  });

  test('is read-only, and leaves its input unchanged', () => {
    const data = sample();
    const release = new Release(data);
    for (const change of [
      () => Object.assign(release, { tag: 'v2' }),
      () => Object.assign(release.assets[0], { size: 9 }),
      () => Object.assign(release.assets, { 0: null }),
      () => release.assets.push(null),
      () => release.assets.pop(),
      () => release.assets.reverse(),
    ])
      expect(change).toThrow();
    expect(marshal(release)).toStrictEqual(written);
    expect(data).toStrictEqual(sample());
    expect(Object.isFrozen(data.assets)).toBe(false);
  });

  test('is read-only also where a value is converted whole', () => {
    class Shelf extends viewClass({
      pair: t.tuple(t.int),
      extra: t.unknown,
      sizes: { type: t.array(t.int), default: [1] },
    }) {}
    const shelf = new Shelf({ pair: [1], extra: { list: [1] } });
    for (const list of [shelf.pair, shelf.extra.list, shelf.sizes]) expect(() => list.push(2)).toThrow(TypeError);
  });

  test('marshals in every format, and not when it is faulty', () => {
    expectRewrite(Release, sample(), written);
    expectWriteIssues(new Release({ ...sample(), assets: faulty.assets }), [['type', 'assets', 1, 'size']]);
  });

  test('prints and iterates like an ordinary object', () => {
    const release = new Release(sample());
    const plain = { ...sample(), downloads: 42, body: '(none)' };
    expect(Object.keys(release)).toEqual(Object.keys(plain));
    expect({ ...release.assets[0] }).toEqual({ size: 1 });
    expect(JSON.parse(JSON.stringify(release))).toEqual(plain);
    expect(inspect(release, { depth: 5, breakLength: Infinity, compact: true })).toBe(
      "Release { tag: 'v1', downloads: 42, assets: [ Asset { size: 1 }, Asset { size: 2 }, Asset { size: 3 } ], body: '(none)' }",
    );
    expect(Array.isArray(release.assets)).toBe(true);
    expect([...release.assets].map(({ size }) => size)).toEqual([1, 2, 3]);
    expect(release.assets.filter(({ size }) => size > 1).map(({ size }) => size)).toEqual([2, 3]);
    expect([release.assets.at(-1).size, release.assets[3], 'tag' in release]).toEqual([3, undefined, true]);
  });

  test('prints what it can of faulty data', () => {
    expect(inspect(new Release(faulty))).toContain("tag: 'v1'");
  });

  test('may contain itself', () => {
    class Tree extends viewClass({ n: counted, kids: { type: t.array(() => Tree), default: [] } }) {}
    expect(new Tree({ n: 1, kids: [{ n: 2, kids: [{ n: 3 }] }] }).kids[0].kids[0].n).toBe(3);
    expect(converted).toEqual([3]);
  });

  test('takes the mapping options and honours hooks', () => {
    class Build extends viewClass({ builtAt: Date, runs: t.array(t.int) }) {}
    const mixins = [hook(Date, { from: t.int, unmarshal: (time, ctx) => new Date(time + ctx.context) })];
    const build = new Build({ built_at: 5, runs: ['7'] }, { rename: 'snake_case', coerce: true, mixins, context: 1 });
    expect([build.builtAt, build.runs[0]]).toEqual([new Date(6), 7]);
    const strict = new Build({ runs: [], extra: 1 }, { unknownKeys: 'error' });
    expect(issuesOf(() => strict.runs)).toEqual([['unknown_key', 'extra']]);
    expect(Object.keys(strict.invalid())).toEqual(['builtAt', 'extra']);
  });

  test.each(formats)('read from $name is a view', ({ read, toWire }) => {
    const release = read(Release, toWire(faulty));
    expect(release).toBeInstanceOf(Release);
    expect(converted).toEqual([]);
    expect(issuesOf(() => release.body)).toEqual([['type', 'body_md']]);
  });

  test('is checked whole by the safe forms, and inside an eager model', () => {
    class Feed {
      @field(Release) latest!: Release;
    }
    const results = [
      safeUnmarshal(Release, faulty),
      ...codecs.map(({ codec }) => codec.safeDecode(Release, codec.encode(faulty))),
    ];
    for (const { error } of results)
      expect(error.issues.map(({ path }) => path)).toEqual([['downloads'], ['assets', 1, 'size'], ['body_md']]);
    expect(safeUnmarshal(Release, sample()).value.isEmpty).toBe(false);
    expect(issuesOf(() => unmarshal(Feed, { latest: faulty }))).toHaveLength(3);
  });

  test('read from text keeps positions, source scalars and large integers', () => {
    class Row extends viewClass({ id: BigInt, version: String, n: t.int }) {}
    const row = yaml.decode(Row, 'version: 1.10\nn: x\n', { source: 'row.yaml' });
    expect(row.version).toBe('1.10');
    expect(thrown(MappingError, () => row.n).message).toBe('row.yaml:2:4 n: expected an integer, got "x"');
    expect(json.decode(Row, '{"id": 9007199254740993}').id).toBe(9007199254740993n);
  });
});

describe('a view of a declared model', () => {
  class Range {
    @field(counted) low!: number;
    @field(counted) high!: number;
    @afterUnmarshal() check() {
      if (this.low > this.high) throw new Error('low is above high');
    }
  }
  @model({ construct: ({ n }) => new Built(n) })
  class Built {
    @field(counted) n: number;
    constructor(n: number) {
      this.n = n * 2;
    }
  }
  @model({ rename: 'snake_case', mixins: [hook(Date, { from: t.int, unmarshal: (time) => new Date(time) })] })
  class Sheet {
    @field(t.record(t.array(counted))) cells: Record<string, number[]> = {};
    @field(t.optional(t.array(Shape))) shapes?: Shape[];
    @field(t.optional(Range)) range?: Range;
    @field(t.optional(Built)) built?: Built;
    @field(t.optional(Date), { aliases: ['saved'] }) savedAt?: Date;
    @field(String, { skip: 'unmarshal' }) owner = 'nobody';
    zoom = 1;
    describe() {
      return `${this.owner} at ${this.zoom}`;
    }
  }

  test('is an instance, with its methods, defaults, aliases and hooks', () => {
    const sheet = view(Sheet, { saved: 5, owner: 'eve' });
    expect(sheet).toBeInstanceOf(Sheet);
    expect([sheet.describe(), sheet.savedAt, sheet.range]).toEqual(['nobody at 1', new Date(5), undefined]);
    expect(() => Object.assign(sheet, { zoom: 2 })).toThrow();
  });

  test('is lazy for each element of a record and a list', () => {
    const { cells } = view(Sheet, { cells: { a: [1, 2], b: [3, 4], c: 'wrong' } });
    expect([Object.keys(cells), cells.b[1], cells.d]).toEqual([['a', 'b', 'c'], 4, undefined]);
    expect(converted).toEqual([4]);
    expect(view(t.array(counted), [5, 6])[0]).toBe(5);
    expect(converted).toEqual([4, 5]);
  });

  test('picks subclasses by their tag', () => {
    const { shapes } = view(Sheet, { shapes: [{ kind: 'disc', r: 1 }, { kind: 'blob' }] });
    expect(shapes[0]).toBeInstanceOf(Disc);
    expect(marshal(shapes[0])).toStrictEqual(marshal(make(Disc, { r: 1 })));
    expect(issuesOf(() => shapes[1])).toEqual([['value', 'shapes', 1, 'kind']]);
  });

  test('builds a model with construct or @afterUnmarshal whole, on first access', () => {
    const sheet = view(Sheet, { range: { low: 1, high: 2 }, built: { n: 3 } });
    expect(converted).toEqual([]);
    expect([sheet.range.low, sheet.built.n]).toEqual([1, 6]);
    expect(converted).toEqual([1, 2, 3]);
    expect(invalid(view(Sheet, { range: { low: 2, high: 1 } }))).toEqual({
      range: expect.stringContaining('low is above high'),
    });
  });

  test('writes kept keys back', () => {
    const options = { unknownKeys: 'keep' };
    expect(marshal(view(Sheet, { extra: [1] }, options), options)).toStrictEqual({
      cells: {},
      owner: 'nobody',
      zoom: 1,
      extra: [1],
    });
  });
});
