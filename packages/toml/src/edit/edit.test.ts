import { field, t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { toml } from '../index.js';

const edit = (text, change) => toml.edit(t.unknown, text, change);
const lines = (...all) => `${all.join('\n')}\n`;

describe('a changed scalar', () => {
  test.each([
    ['"a"', 'b"c', '"b\\"c"'],
    ["'a'", 'C:\\b', "'C:\\b'"],
    ["'a'", "it's", '"it\'s"'],
    ['"a"', 'b\nc', '"b\\nc"'],
    ['"""\na\n"""', 'b\nc\n', '"""\nb\nc\n"""'],
    ['"""a"""', '\nb"', '"""\n\nb\\""""'],
    ["'''a'''", 'b\\', "'''b\\'''"],
    ["'''a'''", "b'''", '"""b\'\'\'"""'],
    ['0xFF', 171, '0xAB'],
    ['0x00ff', 171, '0x00ab'],
    ['0o644', 493, '0o755'],
    ['0b1111_0000', 300, '0b1_0010_1100'],
    ['0xFF', -1, '-1'],
    ['1_000', -2500000, '-2_500_000'],
    ['+1', 2, '+2'],
    ['1', 2n ** 60n, '1152921504606846976'],
    ['1', 1.5, '1.5'],
    ['1.5', 2, '2.0'],
    ['1e3', 2500, '2.5e3'],
    ['1E-3', Infinity, 'inf'],
    ['07:32:00', '08:00:00', '08:00:00'],
    ['07:32:00', 'noon', '"noon"'],
    ['2030-05-17', new Date('2031-01-02Z'), '2031-01-02'],
    ['2030-05-17', new Date('2031-01-02T10:00Z'), '2031-01-02T10:00:00Z'],
    ['2030-05-17 07:32:00', new Date('2031-01-02T10:00Z'), '2031-01-02 10:00:00'],
    ['2030-05-17T07:32:00-07:00', new Date('2031-01-02T03:00:00.500Z'), '2031-01-01T20:00:00.500-07:00'],
    ['true', { b: [1] }, '{ b = [1] }'],
  ])('%s becomes %s', (old, value, written) => {
    expect(edit(`a  =  ${old}  # why\n`, (data) => (data.a = value))).toBe(`a  =  ${written}  # why\n`);
  });

  test.each([
    [t.decimal, '19.90', '20.10', '20.10'],
    [t.decimal, '19', '99999999999999999999', '"99999999999999999999"'],
    [t.decimal, "'19.90'", '20.10', "'20.10'"],
    [String, '2030-05-17', '2030-05-18', '2030-05-18'],
    [String, '2030-05-17', '2030-02-30', '"2030-02-30"'],
    [String, '2030-05-17', 'never', '"never"'],
    [t.unknown, '2030-05-17', '2030-05-18', '"2030-05-18"'],
    [t.unknown, '1', '2', '"2"'],
    [t.dateOnly, "'2030-05-17'", new Date('2030-05-18'), "'2030-05-18'"],
    [t.coerce(t.int), '"80"', 81, '"81"'],
  ])('case %#: keeps its type where the model converts it', (a, old, value, written) => {
    expect(toml.edit(t.object({ a }), `a = ${old}`, (data) => (data.a = value))).toBe(`a = ${written}`);
  });

  test('may be a string that is too long for the parser, or follow one', () => {
    const long = `"${'x'.repeat(200_000)}"`;
    expect(edit(`a = ${long} # c\nb = 1`, (data) => (data.a = 'y'))).toBe('a = "y" # c\nb = 1');
    expect(edit(`a = [${long}]`, (data) => data.a.push(1))).toBe(`a = [${long}, 1]`);
  });

  test('is an issue if TOML cannot hold it', () => {
    expect(() => edit('[a]\nb = [1]', (data) => data.a.b.push(null))).toThrow('a.b[1]: TOML has no null');
    expect(() => edit('a = "x"', (data) => (data.a = '\ud800'))).toThrow('a: TOML cannot hold a lone surrogate');
  });
});

describe('a new key', () => {
  test.each([
    ['its section', '[a]\n  x = 1\n# y = 2\n\n[b]\n', '[a]\n  x = 1\n  k = 1\n# y = 2\n\n[b]\n'],
    ['an empty section', '[a] # c\n[b]\n', '[a] # c\nk = 1\n[b]\n'],
    ['its dotted keys', 'a.x = 1\nb = 2\n', 'a.x = 1\na.k = 1\nb = 2\n'],
    ['its inline table', 'a={x=1}\n', 'a={x=1, k=1}\n'],
    ['an empty inline table', 'a = {}', 'a = { k = 1 }'],
    ['a table that was only implied', 'z = 0\n\n# b\n[a.b]\n', 'z = 0\n\n[a]\nk = 1\n\n# b\n[a.b]\n'],
    ['a file with CRLF and no final line break', '[a]\r\nx = 1', '[a]\r\nx = 1\r\nk = 1'],
  ])('joins %s', (_, text, edited) => {
    expect(edit(text, (data) => (data.a.k = 1))).toBe(edited);
  });

  test('at the root goes above the tables, and below the comments that head the file', () => {
    expect(edit('# Title\n[a]\n', (data) => (data['k 1'] = 1))).toBe('# Title\n\n"k 1" = 1\n\n[a]\n');
    expect(edit('', (data) => Object.assign(data, { a: { b: 1 }, k: 1 }))).toBe('k = 1\n\n[a]\nb = 1\n');
  });

  test('for a table takes the form of its neighbours', () => {
    const add = (data) => (data.deps.b = { version: '2' });
    expect(edit("[deps]\na = {version = '1'}\n", add)).toBe("[deps]\na = {version = '1'}\nb = {version = '2'}\n");
    expect(edit(lines('[deps.a]', '', '[other]'), add)).toBe(
      lines('[deps.a]', '', '[deps.b]', 'version = "2"', '', '[other]'),
    );
  });
});

describe('a removed key', () => {
  test.each([
    ['x = 1\n# above\nb = 2 # beside\n', 'x = 1\n# above\n'],
    ['x = 1\n\n# above\n[b]\ny = 1\n# y = 2\n\n[c]\n\n[b.z]\n', 'x = 1\n\n[c]\n'],
    ['b.x = 1\nc = 2\nb.y = 3\n', 'c = 2\n'],
    ['[b]\n\n[c]\n', '[c]\n'],
  ])('takes its own lines from %j', (text, edited) => {
    expect(edit(text, (data) => delete data.b)).toBe(edited);
  });

  test.each([
    ['a.b = 1\nc = 2\n', 'a = {}\nc = 2\n'],
    ['[a.b]\n\n[c]\n', '[a]\n\n[c]\n'],
    ['a = { b = 1 }\n', 'a = {}\n'],
    ['a = { b.x = 1, c = 2, b.y = 3 }\n', 'a = { c = 2 }\n'],
  ])('leaves its table in %j', (text, edited) => {
    expect(edit(text, (data) => delete data.a.b)).toBe(edited);
  });

  test('is how a field becomes null', () => {
    const Type = t.object({ a: t.nullable(String), b: t.int });
    expect(toml.edit(Type, 'a = "x"\nb = 1\n', (value) => (value.a = null))).toBe('b = 1\n');
  });
});

describe('an array', () => {
  const tall = 'a = [ # list\n    1, # one\n    # two\n    2,\n\n    3\n]\n';

  test.each([
    ['a = [1,2]', (a) => a.push(3), 'a = [1,2,3]'],
    ['a = [ 1, 2 ]', (a) => a.unshift(0), 'a = [ 0, 1, 2 ]'],
    ['a = [ 1, 2 ]', (a) => a.shift(), 'a = [ 2 ]'],
    ['a = [ 1, 2 ]', (a) => a.splice(0), 'a = []'],
    ['a = [\n]', (a) => a.push(1), 'a = [\n  1,\n]'],
    ['a = [\n  1, 2, # c\n  3,\n]', (a) => a.splice(1, 1), 'a = [\n  1, # c\n  3,\n]'],
    ['a = [0x1, 1e3]', (a) => a.reverse(), 'a = [1e3, 0x1]'],
    [tall, (a) => a.push(4), tall.replace('3', '3,\n    4')],
    [tall, (a) => a.unshift(0), tall.replace('1,', '0,\n    1,')],
    [tall, (a) => a.shift(), tall.replace('    1, # one\n', '')],
    [tall, (a) => a.pop(), tall.replace('2,\n\n    3', '2')],
    [tall, (a) => a.push(a.shift()), 'a = [ # list\n    # two\n    2,\n\n    3,\n    1 # one\n]\n'],
  ])('%j keeps its layout under %s', (text, change, edited) => {
    expect(edit(text, (data) => change(data.a))).toBe(edited);
  });
});

describe('an array of tables', () => {
  const [one, two] = [
    lines('# One', '[[a]]', 'n = 1', '', '  [a.sub] # of one', '  x = 1'),
    lines('# Two', '[[a]]', 'n = 2'),
  ];
  const text = `${one}\n${two}\n[b]\n`;

  test('moves and removes an item with its comments and subtables', () => {
    expect(edit(text, (data) => data.a.reverse())).toBe(`${two}\n${one}\n[b]\n`);
    expect(edit(text, (data) => data.a.shift())).toBe(`${two}\n[b]\n`);
    expect(edit(text, (data) => data.a.splice(0))).toBe('a = []\n\n[b]\n');
  });

  test('gives a new key, a new subtable and a new item each their place', () => {
    const change = ({ a }) => {
      Object.assign(a[1], { sub: { x: 2 }, m: 2 });
      a.push({ n: 3 });
    };
    expect(edit(text, change)).toBe(`${one}\n${two}m = 2\n\n[a.sub]\nx = 2\n\n[[a]]\nn = 3\n\n[b]\n`);
  });

  test("writes a new item's tables inline where the other items do", () => {
    const lock = lines('[[a]]', 'source = { url = "x" }');
    expect(edit(lock, ({ a }) => a.push({ source: { url: 'y' } }))).toBe(`${lock}\n${lock.replace('x', 'y')}`);
  });

  test('shares one header with another that gets brackets', () => {
    const change = ({ p }) => p.a.push(1) && p.b.push(2);
    expect(edit(lines('[[p.a]]', '[[p.b]]'), change)).toBe(
      lines('[p]', 'a = [', '  {},', '  1,', ']', 'b = [', '  {},', '  2,', ']'),
    );
  });

  test('is renamed in all its headers', () => {
    expect(edit(text, (data, replace) => replace({ c: data.a, b: data.b }))).toBe(text.replaceAll('[a', '[c'));
  });

  test('gets brackets when it gains an item that is no table', () => {
    expect(edit(text, (data) => data.a.push(3))).toBe(
      lines(
        'a = [',
        '  # One',
        '  # of one',
        '  { n = 1, sub = { x = 1 } },',
        '  # Two',
        '  { n = 2 },',
        '  3,',
        ']',
        '',
        '[b]',
      ),
    );
  });
});

describe('an object that moves', () => {
  test('from brackets into an array of tables becomes a section', () => {
    const text = lines('old = [', '  # Why', '  { n = 0x1, own.x = 1 }, # beside', ']', '', '[[a]]');
    expect(edit(text, (data) => data.a.push(data.old.pop()))).toBe(
      lines('old = []', '', '[[a]]', '', '# Why', '[[a]] # beside', 'n = 0x1', 'own.x = 1'),
    );
  });

  test('into an inline table leaves its comments above that', () => {
    const change = (data) => {
      data.to.a = data.a;
      delete data.a;
    };
    expect(edit(lines('to = {}', '', '[a]', 'n = 1 # why'), change)).toBe(lines('# why', 'to = { a = { n = 1 } }'));
  });

  test('to the root, or from it, keeps its text', () => {
    const text = lines('# Title', '', 'n = 0x1 # why', '', '[sub]', 'm = 2');
    const wrapped = lines('# Title', '', '[tool]', 'n = 0x1 # why', '', '[tool.sub]', 'm = 2');
    expect(edit(text, (data, replace) => replace({ tool: data }))).toBe(wrapped);
    expect(edit(wrapped, (data, replace) => replace(data.tool))).toBe(text);
  });
});

test('a new object inherits only the comment above its field', () => {
  class Db {
    @field(String) host = '';
  }
  const Config = t.object({ db: Db });
  const text = lines('n = 1', '', '# Where', '[db] # old', 'host = "a"', 'extra = 1', '', '[z]');
  expect(toml.edit(Config, text, (config) => (config.db = new Db()))).toBe(
    lines('n = 1', '', '# Where', '[db]', 'host = ""', '', '[z]'),
  );
});

test('a large document is edited as a small one is', () => {
  const sections = Array.from({ length: 1000 }, (_, index) => `[[a]] # ${index}\nn = ${index}\n`);
  expect(edit(sections.join('\n'), (data) => data.a.reverse())).toBe([...sections].reverse().join('\n'));
});
