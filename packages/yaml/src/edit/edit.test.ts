import { field, hook, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { casesOf, set } from '../../test/edit-cases.js';
import { awkwardData, Random } from '../../test/random.js';
import { samples } from '../../test/samples.js';
import { Tagged, yaml } from '../index.js';

const quiet = yaml.with({ onWarning: () => {} });
const keeping = yaml.with({ tags: 'keep', onWarning: ({ message }) => expect.unreachable(message) });

const cases = casesOf((text, change) => quiet.edit(t.unknown, text, change));
const sequenceCases = casesOf((text, change) => quiet.editAll(t.unknown, text, change));
const tagCases = casesOf((text, change) => keeping.edit(t.unknown, text, change));

const rename = (from, to) => (map) => set({ [to]: map[from] })(map) && delete map[from];
const transfer = (data) => data.b.push(data.a.shift());

cases('an object that moves', [
  [
    'to another list takes its comments, tags and spellings',
    'a:\n  # above\n  - k: !Ref x # beside\n    n:   0x1\n  - z\nb:\n- w\n',
    transfer,
    'a:\n  - z\nb:\n- w\n# above\n- k: !Ref x # beside\n  n:   0x1\n',
  ],
  [
    'to an empty list opens it',
    'a:\n  # c\n  - k: 1 # d\nb: [] # e\n',
    transfer,
    'a: []\nb: # e\n  # c\n  - k: 1 # d\n',
  ],
  [
    'into brackets takes one line',
    'a:\n  - k: !T x,y\n  - z\nb: [1]\n',
    transfer,
    'a:\n  - z\nb: [1, {k: !T "x,y"}]\n',
  ],
  [
    'into brackets keeps its comments',
    'a:\n  - k: 1 # c\n    m: 2\n  - z\nb: [1]\n',
    transfer,
    'a:\n  - z\nb: [1, {\n    k: 1, # c\n    m: 2\n  }]\n',
  ],
  [
    'out of brackets',
    'a: [\n  # c\n  {k:  1}, # d\n  2\n]\nb:\n  - w\n',
    transfer,
    'a: [\n  2\n]\nb:\n  - w\n  # c\n  - {k:  1} # d\n',
  ],
  [
    'from a list to a key',
    'l:\n  - k: 1 # c\n    t: |\n      text\n  - z\n',
    (d) => set({ m: d.l.shift() })(d),
    'l:\n  - z\nm:\n  k: 1 # c\n  t: |\n    text\n',
  ],
  [
    'from a key to a list',
    'l:\n  - z\n# c\nm: !T # d\n  k: 1\n',
    (d) => d.l.push(d.m) && delete d.m,
    'l:\n  - z\n  # c\n  - !T # d\n    k: 1\n',
  ],
  [
    'under a new key stays in its place',
    'x: 0\n# c\nold: # d\n  k: !GetAtt a.b\nz: 1\n',
    rename('old', 'new'),
    'x: 0\n# c\nnew: # d\n  k: !GetAtt a.b\nz: 1\n',
  ],
  [
    'in a swap of keys',
    'x: 0\n# about 1\na: # one\n  k: 1\nb: {k: 2} # two\n',
    (d) => set({ a: d.b, b: d.a })(d),
    'x: 0\na: {k: 2} # two\n# about 1\nb: # one\n  k: 1\n',
  ],
  ['into a new object', 'a:\n  k: 1 # c\n', (d) => set({ a: { inner: [d.a] } })(d), 'a:\n  inner:\n    - k: 1 # c\n'],
  ['to the root', '# head\n\na:\n  k: 1 # c\nb: 2\n', (d, replace) => replace(d.a), '# head\n\nk: 1 # c\n'],
  ['from the root', '# head\nk: 1 # c\n', (d, replace) => replace({ all: d }), '# head\nall:\n  k: 1 # c\n'],
  [
    'keeps the blank lines between items',
    'l:\n  - k: 1\n\n  - k: 2\n\n  - k: 3\nz: 0\n',
    (d) => d.l.reverse(),
    'l:\n  - k: 3\n\n  - k: 2\n\n  - k: 1\nz: 0\n',
  ],
  [
    'takes the first comment of a file in which all items have one',
    '# a\n- {k: 1}\n# b\n- {k: 2}\n',
    (d) => d.reverse(),
    '# b\n- {k: 2}\n# a\n- {k: 1}\n',
  ],
  [
    'gives up a block scalar that would take in what follows',
    'a:\n  - t: |+ # c\n      x\n\n  - z\nb:\n  - w\n\nc: 1\n',
    transfer,
    'a:\n  - z\nb:\n  - w\n  - t: "x\\n\\n" # c\n\nc: 1\n',
  ],
  [
    'keeps an alias that still holds',
    'd: &d {x: 1}\na:\n  - <<: *d # c\n  - z\nb:\n  - w\n',
    transfer,
    'd: &d {x: 1}\na:\n  - z\nb:\n  - w\n  - <<: *d # c\n',
  ],
  [
    'spells out an alias that would come before its anchor',
    'b:\n  - w\nd: &d {x: 1}\na:\n  - <<: *d # c\n  - z\n',
    transfer,
    'b:\n  - w\n  - <<: {x: 1} # c\nd: &d {x: 1}\na:\n  - z\n',
  ],
  [
    'keeps its anchor',
    'a:\n  - &n {k: 1}\n  - z\nb:\n  - w\nc: *n\n',
    transfer,
    'a:\n  - z\nb:\n  - w\n  - &n {k: 1}\nc: *n\n',
  ],
  [
    'is copied without its anchor',
    'a: &n\n  k: 1 # c\n',
    (d) => set({ b: d.a })(d),
    'a: &n\n  k: 1 # c\nb:\n  k: 1 # c\n',
  ],
  ['under a new key keeps its aliases', 'a: &n {k: 1}\nb: *n\n', rename('a', 'z'), 'z: &n {k: 1}\nb: *n\n'],
]);

cases('a new object', [
  ['inherits nothing in a list', 'l:\n  # c\n  - !T {k: 1} # d\n', (d) => d.l.fill({ k: 1 }), 'l:\n  - k: 1\n'],
  [
    'made by a spread keeps the entries that are the same',
    'e:\n  a: 1 # one\n  b: 2 # two\n',
    (d) => set({ e: { ...d.e, b: 3, c: 4 } })(d),
    'e:\n  a: 1 # one\n  b: 3\n  c: 4\n',
  ],
  ['takes no tag', 'a: !T\n  k: 1\n', set({ a: { k: 1 } }), 'a:\n  k: 1\n'],
  [
    'made by filter keeps the items that are left',
    'l:\n  - 1 # one\n  - 2 # two\n',
    (d) => set({ l: d.l.filter((n) => n > 1) })(d),
    'l:\n  - 2 # two\n',
  ],
]);

cases('a scalar', [
  [
    'under a new key is found by its value',
    'a: !GetAtt x.y # c\nb: 1\n',
    rename('a', 'z'),
    'z: !GetAtt x.y # c\nb: 1\n',
  ],
  ['that changes in a list keeps its place', '- !Ref a # c\n- b\n', set(['z']), '- !Ref z # c\n- b\n'],
  ['that changes with its aliases stays an anchor', 'v: &v 1\na: *v\n', set({ v: 2, a: 2 }), 'v: &v 2\na: *v\n'],
]);

tagCases("under tags: 'keep', the text's tag", [
  ['stays', "a: !Ref 'x' # c\n", (d) => set({ value: 'z' })(d.a), "a: !Ref 'z' # c\n"],
  ['changes', 'a: !Ref 1.10 # c\n', (d) => set({ tag: '!Sub' })(d.a), 'a: !Sub 1.10 # c\n'],
  [
    'is added',
    'a: x # c\nb: [x]\n',
    set({ a: new Tagged('!Ref', 'x'), b: [new Tagged('!T', 1)] }),
    'a: !Ref x # c\nb: [!T 1]\n',
  ],
  ['is removed', 'a: !Ref x # c\n', set({ a: 'x' }), 'a: x # c\n'],
  ['goes from a scalar to a list', 'a: !Ref x\n', set({ a: new Tagged('!Join', ['p']) }), 'a: !Join\n  - p\n'],
  [
    'changes on a list whose items change too',
    'a: !And\n  - x # c\n',
    (d) => set({ tag: '!Or' })(d.a).value.push('z'),
    'a: !Or\n  - x # c\n  - z\n',
  ],
  [
    'is added to collections',
    'a:\n  - k: 1 # c\nb: [1]\n',
    (d) => set({ a: new Tagged('!L', [new Tagged('!M', d.a[0])]), b: new Tagged('!F', d.b) })(d),
    'a: !L\n  - !M\n    k: 1 # c\nb: !F [1]\n',
  ],
  ['is removed from a map', 'a: !T\n  k: 1 # c\n', (d) => set({ a: d.a.value })(d), 'a:\n  k: 1 # c\n'],
  [
    'moves with its list',
    'a:\n  - !If [x,  z]\n  - w\nb:\n  - v\n',
    transfer,
    'a:\n  - w\nb:\n  - v\n  - !If [x,  z]\n',
  ],
]);

describe('tags', () => {
  test('a hook reads and writes them', () => {
    class Ref {
      constructor(public name: string) {}
    }
    class Stack {
      @field(Ref) vpc!: Ref;
    }
    const mixins = [
      hook(Ref, {
        from: Tagged,
        unmarshal: ({ value }) => new Ref(value),
        marshal: ({ name }) => new Tagged('!Ref', name),
      }),
    ];
    expect(keeping.edit(Stack, 'vpc: !Ref a # c\n', set({ vpc: new Ref('b') }), { mixins })).toBe('vpc: !Ref b # c\n');
  });

  test.each([[['p']], [{ k: 1 }]])(
    'by default a tag is dropped, with a warning, when its scalar becomes %j',
    (value) => {
      const warnings = [];
      const text = yaml.update('x: 1\na: !Ref v\n', { x: 1, a: value }, { onWarning: (issue) => warnings.push(issue) });
      expect(text).toBe(yaml.encode({ x: 1, a: value }));
      expect(warnings).toMatchObject([{ path: ['a'], line: 2, message: expect.stringContaining('"!Ref" is dropped') }]);
    },
  );

  test.each([
    ['a renamed key', 'old: {arn: !GetAtt a.b}\n', { new: { arn: 'a.b' } }, ['old', 'arn']],
    ['a renamed scalar', 'old: !GetAtt a.b\n', { new: 'a.b' }, ['old']],
    ['an item with nothing in common', '[!Ref a]\n', ['b'], [0]],
  ])('update warns of the tag of %s', (_, text, value, path) => {
    const warnings = [];
    yaml.update(text, value, { onWarning: (issue) => warnings.push(issue) });
    expect(warnings).toMatchObject([{ path, message: expect.stringMatching(/the tag .* use edit/) }]);
  });

  test('edit warns when a scalar leaves its tag behind', () => {
    const warnings = [];
    yaml.edit(t.unknown, 'a: [!Ref x]\nb: []\n', transfer, { onWarning: ({ message }) => warnings.push(message) });
    expect(warnings).toEqual([expect.stringContaining('is not known'), expect.stringContaining('the tag is dropped')]);
  });
});

sequenceCases('a file of several documents', [
  ['changes one', 'a: 1 # c\n---\na: 2\n...\n', (d) => d[1].a++, 'a: 1 # c\n---\na: 3\n...\n'],
  ['loses one', 'a: 1\n---\n# c\na: 2\n---\na: 3', (d) => d.splice(1, 1), 'a: 1\n---\na: 3'],
  ['loses the first, but not its header', '# head\n\n# c\na: 1\n---\na: 2\n', (d) => d.shift(), '# head\n\na: 2\n'],
  ['keeps its first marker', '# head\n---\na: 1\n---\na: 2\n', (d) => d.shift(), '# head\n---\na: 2\n'],
  ['is reordered', '# c\na: 1\n---\n# d\na: 2', (d) => d.reverse(), '# d\na: 2\n---\n# c\na: 1\n'],
  ['gains some', 'a: 1\n', (d, replace) => replace([{ a: 0 }, ...d, { a: 2 }]), 'a: 0\n---\na: 1\n---\na: 2\n'],
  ['gains its first', '# head\n', (d) => d.push({ a: 1 }), '# head\n---\na: 1\n'],
  ['loses all', '# head\n---\na: 1\n', (d) => d.pop(), '# head\n'],
  [
    'keeps directives',
    '%YAML 1.1\n---\na: 010\n---\nb: 1\n',
    (d) => d.reverse(),
    '---\nb: 1\n...\n%YAML 1.1\n---\na: 010\n',
  ],
  ['repeats one', 'a: 1 # c\n', (d) => d.push(d[0]), 'a: 1 # c\n---\na: 1 # c\n'],
  [
    'passes an object on',
    'd: &d 1\nm:\n  k: *d # c\n---\nz: 1\n',
    (d) => set({ m: d[0].m })(d[1]) && delete d[0].m,
    'd: &d 1\n---\nz: 1\nm:\n  k: 1 # c\n',
  ],
]);

test('an empty document stays in its place', () => {
  const text = 'a: 1\n---\n# nothing\n---\na: 2\n---\na: 3\n';
  expect(yaml.editAll(t.record(t.int), text, (all) => all.splice(1, 1))).toBe('a: 1\n---\n# nothing\n---\na: 3\n');
});

test.each([
  ['warn', quiet],
  ['keep', keeping],
])("any move in any layout reads back, under tags: '%s'", { timeout: 600_000 }, (_, codec) => {
  const random = new Random(5);
  const contentOf = (data) => (data instanceof Tagged ? data.value : data);
  const isContainer = (data) => Array.isArray(data) || data?.constructor === Object;
  const containersIn = (data) =>
    isContainer(contentOf(data)) ? [contentOf(data), ...Object.values(contentOf(data)).flatMap(containersIn)] : [];

  function change(root) {
    const from = random.pick(containersIn(root));
    const oldKey = from && random.pick(Object.keys(from));
    if (oldKey === undefined) return;
    const value = random.below(5) === 0 ? awkwardData(random) : from[oldKey];
    if (random.below(4) > 0) Array.isArray(from) ? from.splice(Number(oldKey), 1) : delete from[oldKey];
    const inside = containersIn(value);
    const to = random.pick(containersIn(root).filter((container) => !inside.includes(container)));
    if (Array.isArray(to)) to.splice(random.below(to.length + 1), random.below(2), value);
    else to[random.pick(['moved', 'other', ...Object.keys(to)])] = value;
  }

  for (let round = 0; round < Number(process.env.OBJMAP_FUZZ ?? 1500) / 12; round++) {
    const lineBreak = random.pick(['\n', '\n', '\r\n']);
    const text = random.pick(samples).replaceAll('\n', lineBreak);
    let wanted: unknown;
    const edited = codec.edit(t.unknown, text, (data) => {
      wanted = data;
      for (let count = random.below(3); count >= 0; count--) change(data);
    });
    expect(codec.decode(t.unknown, edited), edited).toEqual(wanted);
    if (text.includes(lineBreak)) expect(edited.replaceAll(lineBreak, '')).not.toMatch(/[\r\n]/);
  }
});
