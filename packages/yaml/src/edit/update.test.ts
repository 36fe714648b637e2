import { field, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { casesOf, set } from '../../test/edit-cases.js';
import { awkwardData, awkwardString, Random } from '../../test/random.js';
import { samples } from '../../test/samples.js';
import { yaml } from '../index.js';

const quiet = yaml.with({ onWarning: () => {} });

function update(text, change, type = t.unknown) {
  const data = quiet.decode(type, text);
  change(data);
  return quiet.update(text, data, { type });
}

const drop = (key) => (data) => delete data[key];

const cases = casesOf(update);

cases('a new value', [
  ['keeps spacing and comments', '# top\na:   1  # one\n\nb: 2\n', set({ a: 5 }), '# top\na:   5  # one\n\nb: 2\n'],
  ['keeps quotes', `a: 'x'\nb: "x"\nc: x\n`, set({ a: "it's", b: 'z', c: 'no' }), `a: 'it''s'\nb: "z"\nc: "no"\n`],
  ['keeps a date unquoted', 'a: 2024-01-02\n', set({ a: '2025-01-02' }), 'a: 2025-01-02\n'],
  ['keeps letter case', 'a: True\nb: FALSE\n', set({ a: false, b: true }), 'a: False\nb: TRUE\n'],
  ['keeps a literal block', 'a: | # c\n    x\nb: 1\n', set({ a: 'y\nz' }), 'a: |- # c\n    y\n    z\nb: 1\n'],
  ['keeps a folded block', 'a: >\n  x\n', set({ a: 'y z\n' }), 'a: >\n  y z\n'],
  ['keeps an unknown tag', 'a: !Ref x\nb: !If [x]\n', set({ a: 'z', b: 1 }), 'a: !Ref z\nb: !If 1\n'],
  ['keeps a standard tag that fits', 'a: !!str x\nb: !!str x\n', set({ a: 'z', b: 1 }), 'a: !!str z\nb: 1\n'],
  ['fills an empty place', 'a: # c\nb:\n', set({ a: 1, b: [2] }), 'a: 1 # c\nb:\n  - 2\n'],
  ['becomes a block', 'a: x # c\nb: 1\n', set({ a: 'y\nz\n' }), 'a: | # c\n  y\n  z\nb: 1\n'],
  ['is no block above a deeper comment', 'a: x\n   # c\n', set({ a: 'y\nz' }), 'a: "y\\nz"\n   # c\n'],
  ['takes the place of a map', 'a: # c\n  b: 1\nd: 2\n', set({ a: 0 }), 'a: 0 # c\nd: 2\n'],
  ['adds no final line break', 'a: 1', set({ a: 2, b: 3 }), 'a: 2\nb: 3'],
  ['adds none below a block', 'a: |\n  x\nb: 1', set({ b: 2 }), 'a: |\n  x\nb: 2'],
  ['adds the one that a last block needs', 'a: 1\nb: 2', set({ b: 'x\n' }), 'a: 1\nb: |\n  x\n'],
]);

cases('added and removed items', [
  [
    'follow the indentation of the file',
    'a:\n    b: 1\nl:\n- 1\n',
    set({ c: { d: { e: 1 } }, m: [1] }),
    'a:\n    b: 1\nl:\n- 1\nc:\n    d:\n        e: 1\nm:\n- 1\n',
  ],
  [
    'come before the next comment',
    'a:\n  b: 1\n\n# c\nc: 2\n',
    (d) => (d.a.x = 1),
    'a:\n  b: 1\n  x: 1\n\n# c\nc: 2\n',
  ],
  ['take only their own comments', '# a\na: 1 # b\n  # c\n# d\ne: 2\n', drop('a'), '# a\n# d\ne: 2\n'],
  ['leave no double gap', 'a: 1\n\nb: 2\n\nc: 3\n', drop('b'), 'a: 1\n\nc: 3\n'],
  ['give no blank lines to a block', 'a: |+\n  x\nb: 1\n\nc: 2\n', drop('b'), 'a: |+\n  x\nc: 2\n'],
  ['hand the dash on', '- a: 1\n  b: 2\n', (d) => delete d[0].a, '- b: 2\n'],
  ['leave brackets when none is left', 'a:\n  - 1\nb: 1\n', (d) => d.a.pop(), 'a: []\nb: 1\n'],
  ['leave the others their comments', '- a # 1\n- b # 2\n- c # 3\n', (d) => d.splice(1, 1), '- a # 1\n- c # 3\n'],
  ['go above the first comment', 'l:\n  # a\n  - a\n', (d) => d.l.unshift('z'), 'l:\n  - z\n  # a\n  - a\n'],
  ['stay in brackets', 'a: [1, 2]\nb: []\n', set({ a: [1, 2, 'x,y'], b: [1] }), 'a: [1, 2, "x,y"]\nb: [1]\n'],
  ['take their commas', '{ a: 1, b: 2, c: 3 }\n', (d) => delete d.a && delete d.c, '{ b: 2 }\n'],
  ['keep to one a line', '[\n  1, # a\n  2 # b\n]\n', (d) => d.push(3), '[\n  1, # a\n  2, # b\n  3\n]\n'],
  ['follow bare keys', '200: a\n', set({ 404: 'b' }), '200: a\n404: b\n'],
  ['work in a !!set', '!!set\n? a # c\n? b\n', (d) => d.splice(1, 1, 'z'), '!!set\n? a # c\nz: null\n'],
  [
    'work in an !!omap',
    '!!omap\n- a: 1 # c\n- b: 2\n',
    (d) => delete d.b && set({ a: 0, c: 3 })(d),
    '!!omap\n- a: 0 # c\n- c: 3\n',
  ],
]);

const rotate = (data) => data.push(data.shift());

cases('an item that moves', [
  [
    'takes its comments, tags and layout along',
    '# head\n- !Ref a # 1\n# about b\n- b:   0x1\n  c: |\n    x\n- d\n- e\n- f\n',
    (d) => d.push(...d.splice(0, 2)),
    '# head\n- d\n- e\n- f\n- !Ref a # 1\n# about b\n- b:   0x1\n  c: |\n    x\n',
  ],
  ['keeps its tag between brackets', '[!Ref a, b, c]\n', rotate, '[b, c, !Ref a]\n'],
  ['leaves no alias before its anchor', '- &a [1]\n- b\n- [*a]\n', rotate, '- b\n- [[1]]\n- [1]\n'],
]);

const base = 'a: &a\n  x: 1\n  l: [0o7, !T p]\n';

cases('what is shared is never changed for others', [
  ['a merged value is overridden', `${base}b:\n  <<: *a\n`, (d) => (d.b.x = 2), `${base}b:\n  <<: *a\n  x: 2\n`],
  [
    'a merged list is copied as it is spelled',
    `${base}b:\n  <<: *a\n`,
    (d) => d.b.l.push(1),
    `${base}b:\n  <<: *a\n  l: [0o7, !T p, 1]\n`,
  ],
  ['a merge is spelled out to lose a key', `${base}b:\n  <<: *a\n`, (d) => delete d.b.l, `${base}b:\n  x: 1\n`],
  ['an alias is replaced', 'a: &a 1\nb: *a # c\n', set({ b: 2 }), 'a: &a 1\nb: 2 # c\n'],
  ['an aliased map is copied', `${base}b: *a\n`, (d) => (d.b.x = 2), `${base}b:\n  x: 2\n  l: [0o7, !T p]\n`],
  [
    'or merged, where the file has merges',
    `${base}b: *a\nc: {<<: *a}\n`,
    (d) => (d.b.x = 2),
    `${base}b:\n  <<: *a\n  x: 2\nc: {<<: *a}\n`,
  ],
  ['aliases keep the old value', 'a: &a 1.10\nb: *a\n', set({ a: 2 }), 'a: &a 2\nb: 1.10\n'],
  ['aliases outlive their anchor', 'a: &a [1]\nb: *a\n', drop('a'), 'b: [1]\n'],
  [
    'merges keep the old value',
    'a: &a {x: 1, z: 1}\nb: {<<: *a}\nc: {<<: *a, x: 5}\n',
    (d) => (d.a.x = 2),
    'a: &a {x: 2, z: 1}\nb: {<<: *a, x: 1}\nc: {<<: *a, x: 5}\n',
  ],
  ['merges gain no key', 'a: &a {x: 1}\nb: {<<: *a}\n', (d) => (d.a.z = 2), 'a: &a {x: 1, z: 2}\nb: {x: 1}\n'],
]);

cases('an anchor and its aliases that change alike', [
  ['a scalar', 'v: &v 1.0.0\na: *v\n', set({ v: '2.0.0', a: '2.0.0' }), 'v: &v 2.0.0\na: *v\n'],
  ['but not the alias that differs', '[&v 1, *v, *v]\n', set([2, 2, 3]), '[&v 2, *v, 3]\n'],
  [
    'a key of a map, through aliases and merges',
    'a: &a {x: 1}\nb: *a\nc: &c {<<: *a, z: 0}\nd: {<<: *c}\ne: {<<: *a, x: 5}\n',
    (d) => [d.a, d.b, d.c, d.d].map(set({ x: 2 })),
    'a: &a {x: 2}\nb: *a\nc: &c {<<: *a, z: 0}\nd: {<<: *c}\ne: {<<: *a, x: 5}\n',
  ],
  [
    'an added and a removed key',
    'a: &a {x: 1, w: 1}\nb: {<<: *a}\nc: *a\n',
    (d) => Object.values(d).map((map) => delete map.x && set({ z: 3 })(map)),
    'a: &a {w: 1, z: 3}\nb: {<<: *a}\nc: *a\n',
  ],
  [
    'a list inside a merged map',
    `${base}b:\n  <<: *a\n`,
    (d) => [d.a, d.b].map(({ l }) => l.push(1)),
    'a: &a\n  x: 1\n  l: [0o7, !T p, 1]\nb:\n  <<: *a\n',
  ],
  [
    'an anchor inside an anchor',
    'a: &a {v: &v 1}\nb: *a\nc: *v\n',
    set({ a: { v: 2 }, b: { v: 2 }, c: 2 }),
    'a: &a {v: &v 2}\nb: *a\nc: *v\n',
  ],
  [
    'but not a removal that would uncover another merged value',
    'a: &a {x: 1, w: 1}\nb: &b {x: 2}\nc: {<<: [*a, *b]}\n',
    (d) => delete d.a.x && delete d.c.x,
    'a: &a {w: 1}\nb: &b {x: 2}\nc: {w: 1}\n',
  ],
]);

describe('through a model', () => {
  class Config {
    @field(String) version = '1';
    @field(Boolean) debug = false;
    @field(t.map(t.int, String)) pages = new Map();
    @field(t.optional(Uint8Array)) key?: Uint8Array;
  }

  test('spellings that read the same, unknown keys and absent defaults stay as they are', () => {
    const text = '\ufeffversion: 1.10\ndebug: yes\nother: 0755\npages: {0x10: a}\nkey: !!binary AQ==\n';
    expect(update(text, () => {}, Config)).toBe(text);
    expect(update(text, set({ version: '1.20', key: Uint8Array.of(2) }), Config)).toBe(
      text.replace('1.10', '"1.20"').replace('AQ', 'Ag'),
    );
  });

  test('an item that moves and changes keeps what the model does not know', () => {
    const change = (list) => list.push(Object.assign(list.shift(), { debug: true }));
    const [first, rest] = ['- version: a # c\n  mode: 0755\n', '- version: b\n- version: c\n'];
    expect(update(first + rest, change, t.array(Config))).toBe(`${rest}${first}  debug: true\n`);
  });

  test('a Map with number keys', () => {
    const change = ({ pages }) => pages.set(16, 'b').set(2, 'c');
    expect(update('pages:\n  0x10: a # c\n  1: z\n', change, Config)).toBe('pages:\n  0x10: b # c\n  1: z\n  2: c\n');
  });

  test.each([
    ['', 'debug: true\n'],
    ['# empty\n', '# empty\ndebug: true\n'],
    ['---\n', '---\ndebug: true\n'],
    ['{}\n', 'debug: true\n'],
  ])('the empty file %j', (before, after) => {
    expect(update(before, set({ debug: true }), Config)).toBe(after);
  });
});

test('any change to any layout reads back, and keeps the line breaks', () => {
  const random = new Random(4);
  function change(data, rarity) {
    const happens = () => random.below(rarity) === 0;
    if (!data || typeof data !== 'object') return happens() ? awkwardData(random) : data;
    if (happens() && happens()) return awkwardData(random);
    const kept = Object.entries(data).flatMap(([key, value]) => (happens() ? [] : [[key, change(value, rarity)]]));
    while (happens()) {
      const key = random.pick(['image', 'cpu', awkwardString(random)]);
      kept.splice(random.below(kept.length + 1), 0, [key, awkwardData(random)]);
    }
    if (kept.length && happens()) kept.push(...kept.splice(random.below(kept.length), 1));
    return Array.isArray(data) ? kept.map(([, value]) => value) : Object.fromEntries(kept);
  }

  for (let round = 0; round < Number(process.env.OBJMAP_FUZZ ?? 1500) / 8; round++) {
    const eol = random.pick(['\n', '\n', '\r\n', '\r']);
    const text = random.pick(samples).replaceAll('\n', eol);
    const data = change(quiet.decode(t.unknown, text), random.pick([3, 8, 30]));
    const updated = quiet.update(text, data, { type: t.unknown });
    expect(quiet.decode(t.unknown, updated), updated).toEqual(data);
    expect(quiet.update(updated, data, { type: t.unknown })).toBe(updated);
    if (text.includes(eol)) expect(updated.replaceAll(eol, '')).not.toMatch(/[\r\n]/);
  }
}, 0);

test('a key of bytes that are valid UTF-8 is changed and removed like any other', () => {
  const type = t.map(t.bytes, t.int);
  const text = '!!binary YQ==: 1 # a\n!!binary Yg==: 2 # b\n';
  expect(yaml.update(text, new Map([[Uint8Array.of(0x62), 3]]), { type })).toBe('!!binary Yg==: 3 # b\n');
});
