import { type TypeLike, t } from '@objmap/core';
import { LockFile } from '../../workloads/lockfile/model.js';
import { sampleLockFile } from '../../workloads/lockfile/workload.js';
import { yaml } from '../codecs.js';
import { type CostlyInput, MIB } from '../input.js';
import { DEPTH, multiplied, writtenBack } from '../multiplied.js';
import { type Maker, numbered, repeated, withLongName } from '../texts.js';

/** YAML's default of `limits.bytes`. */
export const limit: number = 64 * MIB;

/** The scanner leaves a document with a directive to the yaml library. */
const DIRECTIVE = '%YAML 1.2\n---\n';

/** Deep, and within the default of `limits.depth`. */
const NESTED_LISTS = `${'['.repeat(200)}${']'.repeat(200)},`;

/** A package takes a little less than this in the lock file. */
const BYTES_PER_PACKAGE = 300;

const lockFile: Maker = (size) => yaml.encode(sampleLockFile(Math.floor(size / BYTES_PER_PACKAGE)));

const jobs = {
  decode: (text: string): unknown => yaml.decode(t.unknown, text),
  keepTags: (text: string): unknown => yaml.decode(t.unknown, text, { tags: 'keep' }),
  /** An issue needs a line, so the library parses the document while the scanner's data is still held. */
  locate: (text: string): unknown => yaml.decode(t.string, text),
  update(text: string): unknown {
    const list = yaml.decode(t.array(t.unknown), text);
    list[0] = 'changed';
    return yaml.update(text, list, { type: t.array(t.unknown) });
  },
  edit: (text: string): unknown => yaml.edit(t.array(t.unknown), text, (list) => list.unshift('new')),
  decodeLockFile: (text: string): unknown => yaml.decode(LockFile, text),
};

function input(job: keyof typeof jobs, make: Maker, fromMib: number = limit / MIB): CostlyInput {
  return { run: (size) => jobs[job](make(size)), from: fromMib * MIB };
}

const read = (make: Maker) => (size: number) => jobs.decode(make(size));

/** Aliases of aliases, which expand to about as many nodes as the size has bytes. */
function aliases(item: string, depth: number): Maker {
  return (size) => {
    const count = Math.ceil(Math.cbrt(size));
    const listOf = (member: string): string => `[${`${member},`.repeat(count)}]`;
    return `a: &a ${listOf(item)}\nb: &b ${listOf('*a')}\nc: ${'{a: '.repeat(depth)}${listOf('*b')}${'}'.repeat(depth)}`;
  };
}

/** One text, and a fixed number of aliases of it. Each of its characters is an escape in JSON. */
const aliasedText: Maker = (size) => `a: &a "€${'\\0'.repeat(size / 2 - 200)}"\nb: [${'*a,'.repeat(100)}]`;

const nestedMerges = numbered(`${'{<<: '.repeat(DEPTH)}{`, (name) => `_${name}: 1,`, '}'.repeat(DEPTH + 1));

const Nest: TypeLike = t.union(
  t.map(String, String),
  t.array(() => Nest),
);

const changeAnchor = (data: unknown): unknown => (data as { a: unknown[] }).a.push(2);

/** The costliest inputs that are known, for the scanner and for the library, and one ordinary file. */
export const inputs: Record<string, CostlyInput> = {
  'lock file': input('decodeLockFile', lockFile),
  'scanner: nested lists': input('decode', repeated('[', NESTED_LISTS, ']'), 27.5),
  'scanner: empty maps': input('decode', repeated('[', '{},', ']'), 21),
  'scanner: numbers': input('decode', repeated('[', '1,', ']'), 54),
  'scanner: maps with a numeric key': input('decode', repeated('[', '{1: 1},', ']'), 26),
  'scanner: maps whose keys all differ': input(
    'decode',
    numbered('[', (name) => `{_${name}: 1},`, ']'),
    42,
  ),
  'scanner: one map of text keys': input(
    'decode',
    numbered('', (name) => `_${name}:\n`),
    60,
  ),
  'scanner: one map of numeric keys': input(
    'decode',
    numbered('', (name) => `${name}:\n`, '', 10),
  ),
  'scanner: anchors': input(
    'decode',
    numbered('', (name) => `- &${name}\n`),
  ),
  'scanner: tagged numbers': input('keepTags', repeated('[', '!a 1,', ']'), 28),
  'scanner: lines of a block': input('decode', repeated('- |\n', ' a\n')),
  'scanner: lines of unquoted text': input('decode', repeated('- a\n', ' a\n')),
  'scanner: escapes': input('decode', repeated('- "', '\\n', '"')),
  'scanner: CRLF': input('decode', repeated('- a', '\r\n')),
  'library: nested lists': input('decode', repeated(`${DIRECTIVE}[`, NESTED_LISTS, ']'), 2.5),
  'library: empty pairs': input('decode', repeated('[', ':,', ']'), 2),
  'library: unknown tags': input('decode', repeated('[', '!a ,', ']'), 3.3),
  'library: comments': input('decode', repeated(`${DIRECTIVE}- a\n`, '#\n'), 23),
  'library: text in double quotes': input('decode', repeated(`${DIRECTIVE}"`, 'a', '"')),
  'library: lines of a block': input('decode', repeated(`${DIRECTIVE}- |\n`, ' a\n'), 52),
  'library: an issue in nested lists': { ...input('locate', repeated('[', NESTED_LISTS, ']'), 2.5), to: 3 * MIB },
  'update: empty pairs': input('update', repeated('[', ':,', ']'), 2),
  'edit: empty pairs': input('edit', repeated('[', ':,', ']'), 2),
  'edit: nested lists': input('edit', repeated('[', NESTED_LISTS, ']'), 2.5),
  'update: nested lists': input('update', repeated('[', NESTED_LISTS, ']'), 2.5),
  'merges inside each other': multiplied(read(nestedMerges)),
  'merges of merges': multiplied(read(numbered('- &b {}\n', (name) => `- &a {<<: *b, _${name}: 1}\n- &b {<<: *a}\n`))),
  'many merges in one map': multiplied(read(numbered('', (name) => `<<: {_${name}: 1, same: [1]}\n`))),
  'tags with a long prefix': multiplied(read(withLongName((name) => repeated(`%TAG ! ${name}\n---\n[`, '!a 1,', ']')))),
  'warnings deep down': multiplied(read(repeated('['.repeat(DEPTH), '!a ,', ']'.repeat(DEPTH)))),
  'lists as keys inside each other': multiplied(read(repeated(`${'? '.repeat(DEPTH)}[`, '1,', ']'))),
  'aliases in many documents': multiplied((size) => {
    const document = `---\n${aliases('{}', 0)(1000)}\n`;
    return yaml.decodeAll(t.unknown, document.repeat(size / 4000));
  }),
  'aliases as t.map': multiplied((size) => yaml.decode(t.record(Nest), aliases('{}', 0)(size))),
  'edit: an anchor whose aliases stand deep down': multiplied((size) =>
    yaml.edit(t.unknown, aliases('1', DEPTH - 10)(size), changeAnchor),
  ),
  ...writtenBack('aliases', read(aliases('{}', 0))),
  ...writtenBack('aliases deep down', read(aliases('1', DEPTH - 10)), ['JSON', 'YAML', 'XML']),
  ...writtenBack('aliases of a long text', read(aliasedText), ['JSON', 'MessagePack', 'YAML', 'TOML']),
};
