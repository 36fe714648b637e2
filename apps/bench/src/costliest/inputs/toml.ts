import { t } from '@objmap/core';
import { toml } from '../codecs.js';
import { type CostlyInput, MIB } from '../input.js';
import { DEPTH, multiplied, writtenBack } from '../multiplied.js';
import { type Maker, numbered, repeated, withLongName } from '../texts.js';

/** TOML's default of `limits.bytes`. */
export const limit: number = 64 * MIB;

/** The issue needs a line, so the whole syntax tree is built while the data is still held. */
function input(make: Maker, fromMib: number): CostlyInput {
  return { run: (size) => toml.decode(t.object({ missing: String }), make(size)), from: fromMib * MIB };
}

const read = (make: Maker) => (size: number) => toml.decode(t.unknown, make(size));

/** Every item moves, which costs the most. */
function edit(make: Maker, fromMib: number): CostlyInput {
  const Lists = t.record(t.array(t.unknown));
  return { run: (size) => toml.edit(Lists, make(size), ({ a }) => a?.reverse()), from: fromMib * MIB };
}

const DEEP_NAME = `a${'.a'.repeat(DEPTH - 10)}`;

/** The costliest inputs that are known. */
export const inputs: Record<string, CostlyInput> = {
  numbers: input(repeated('a = [', '1,', ']'), 3.5),
  'nested arrays': input(repeated('a = [', `${'['.repeat(200)}${']'.repeat(200)},`, ']'), 3.5),
  pairs: input(
    numbered('', (name) => `${name}=1\n`),
    6.5,
  ),
  'dotted keys': input(
    numbered('', (name) => `${name}${'.a'.repeat(200)}=1\n`),
    3.5,
  ),
  // An item of an array of tables is parsed whole, unless its header is the first line.
  'pairs in one item of an array': input(
    numbered('_=1\n[[a]]\n', (name) => `${name}=1\n`),
    6.5,
  ),
  'dotted keys in one item of an array': input(
    numbered('_=1\n[[a]]\n', (name) => `${name}${'.a'.repeat(200)}=1\n`),
    3.5,
  ),
  tables: input(repeated('', '[[a]]\n'), 5),
  strings: input(repeated('a = [', `"${'x'.repeat(10_000)}",`, ']'), 64),
  comments: input(repeated('', '#\n'), 3.5),
  'edit: numbers': edit(repeated('a = [', '1,2,', ']'), 0.6),
  'edit: inline tables': edit(repeated('a = [', '{},', ']'), 0.5),
  'edit: tables': edit(repeated('', '[[a]]\n'), 0.9),
  'pairs under a long header': multiplied(read(withLongName((name) => numbered(`[${name}]\n`, (key) => `${key}=1\n`)))),
  'pairs under a deep header': multiplied(read(numbered(`[${DEEP_NAME}]\n`, (key) => `${key}=1\n`))),
  'tables in one item of an array': multiplied(read(numbered('[[a]]\n', (key) => `[a.${key}]\n`))),
  'arrays in one item of an array': multiplied(read(numbered('[[a]]\n', (key) => `[[a.${key}]]\n`))),
  'keys of one inline table': multiplied(read(numbered('a = {', (key) => `${key}=1,`, '"."=1}'))),
  'keys of one dotted table': multiplied(read(numbered('', (key) => `a.${key}=1\n`))),
  ...writtenBack(
    'tables under a long header',
    read(withLongName((name) => numbered(`[${name}]\n`, (key) => `${key}={}\n`))),
    ['TOML'],
  ),
  ...writtenBack('tables under a deep header', read(numbered(`[${DEEP_NAME}]\n`, (key) => `_${key}={}\n`)), [
    'TOML',
    'JSON',
  ]),
};
