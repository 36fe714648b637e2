import { type TypeLike, t } from '@objmap/core';
import { ApiEvent } from '../../workloads/events/model.js';
import { sampleEventPage } from '../../workloads/events/workload.js';
import { json } from '../codecs.js';
import { type CostlyInput, MIB } from '../input.js';
import { DEPTH, multiplied, writtenBack } from '../multiplied.js';
import { type Maker, numbered, repeated, withLongName } from '../texts.js';

/** JSON's default of `limits.bytes`. */
export const limit: number = 256 * MIB;

/** Deep, and within the default of `limits.depth`. */
const NESTED_LISTS = `${'['.repeat(200)}1.0${']'.repeat(200)},`;

/**
 * Ends a list with all that makes the codec work again while the mapped data is held: a decimal and a large integer,
 * which are each parsed anew, and an issue, which is located. The euro sign makes every character take two bytes.
 */
const COSTLY_END = '0], 1.0, 9007199254740993, "€"]';
const withCostlyEnd = (item: TypeLike): TypeLike => t.tuple(t.array(item), t.decimal, BigInt, Boolean);

/** The euro sign takes two bytes more than its length says. */
const SLACK = 2;

const listOf = (item: string): Maker => repeated('[[', item, COSTLY_END);

function input(make: Maker, fromMib: number, item: TypeLike = t.unknown): CostlyInput {
  return { run: (size) => json.decode(withCostlyEnd(item), make(size - SLACK)), from: fromMib * MIB };
}

function events(size: number): unknown {
  const page = JSON.stringify((sampleEventPage(20) as { events: unknown[] }).events);
  const pages = Math.floor(size / Buffer.byteLength(`${page},`)) - 1;
  return json.decode(t.array(t.array(ApiEvent)), `[${`${page},`.repeat(pages)}[]]`);
}

const List = t.array(t.unknown);

/** Every item moves, which costs the most. */
function update(make: Maker, fromMib: number): CostlyInput {
  function run(size: number): unknown {
    const text = make(size);
    return json.update(text, json.decode(List, text).reverse(), { type: List });
  }
  return { run, from: fromMib * MIB };
}

/** Only the last item changes, so the document may be as large as `update` takes at all. */
function smallUpdate(make: Maker, fromMib: number): CostlyInput {
  function run(size: number): unknown {
    const text = make(size);
    const list = json.decode(List, text);
    list[list.length - 1] = 1;
    return json.update(text, list, { type: List });
  }
  return { run, from: fromMib * MIB };
}

function edit(make: Maker, fromMib: number): CostlyInput {
  return { run: (size) => json.edit(List, make(size), (list) => list.reverse()), from: fromMib * MIB };
}

const Tree: TypeLike = t.object({ a: t.optional(() => Tree), n: t.optional(t.array(t.int)) });

const Either: TypeLike = t.union(t.object({ b: String }), t.object({ a: t.optional(() => Either) }));

/** Puts a text into objects that are nested as deeply as is allowed. */
const deep = (start: string, piece: string, end: string): Maker =>
  repeated('{"a":'.repeat(DEPTH) + start, piece, end + '}'.repeat(DEPTH));

const deepKeys = numbered(`${'{"a":'.repeat(DEPTH)}{`, (name) => `"_${name}":1,`, `"n":[]${'}'.repeat(DEPTH + 1)}`);

const read = (make: Maker) => (size: number) => json.decode(t.unknown, make(size));

/** The costliest inputs that are known, and one ordinary file. */
export const inputs: Readonly<Record<string, CostlyInput>> = {
  events: { run: events, from: 250 * MIB },
  'nested lists': input(listOf(NESTED_LISTS), 34),
  'empty lists': input(listOf('[],'), 34),
  'empty objects': input(listOf('{},'), 29.5),
  'objects with an index': input(listOf('{"34":1},'), 25.5),
  'objects whose keys all differ': input(
    numbered('[[', (name) => `{"_${name}":1},`, COSTLY_END),
    48,
  ),
  'one object': input(
    numbered('[[{', (name) => `"_${name}":1,`, `"":1},${COSTLY_END}`),
    62,
  ),
  'small integers': input(listOf('1,'), 63),
  'numbers with a spelling': input(listOf('1.0,'), 72),
  'short strings': input(
    numbered('[[', (name) => `"${name}",`, COSTLY_END),
    140,
  ),
  'short strings in a set': {
    run: (size) => json.decode(t.set(String), numbered('[', (name) => `"${name}",`, '""]')(size)),
    from: 150 * MIB,
  },
  escapes: input(repeated('[["', '\\n', `",${COSTLY_END}`), 93),
  'one string': input(repeated('[["', 'a', `",${COSTLY_END}`), 256),
  'line ends': input(repeated('[[', '\n', COSTLY_END), 256),
  'open brackets': input(repeated('', '['), 16),
  'update: nested lists': update(repeated('[', NESTED_LISTS, '0]'), 17),
  'update: empty objects': update(repeated('[', '{},', '0]'), 15),
  'update: one of many empty objects': smallUpdate(repeated('[', '{},', '0]'), 15),
  'update: one of many small integers': smallUpdate(repeated('[', '1,', '0]'), 20),
  'update: small integers': update(repeated('[', '1,', '0]'), 10),
  'update: short strings': update(
    numbered('[', (name) => `"${name}",`, '0]'),
    20,
  ),
  'edit: empty objects': edit(repeated('[', '{},', '0]'), 4.9),
  'edit: short strings': edit(
    numbered('[', (name) => `"${name}",`, '0]'),
    20,
  ),
  ...writtenBack('many values deep down', read(deep('[', '1,', '1]'))),
  ...writtenBack('many lines deep down', read(deep('"', 'a\\n', '"')), ['YAML']),
  ...writtenBack(
    'many objects under a long key',
    read(withLongName((name) => repeated(`{"${name}":[`, '{},', '{}]}'))),
    ['TOML', 'XML'],
  ),
  ...writtenBack('empty objects', read(repeated('{"a":[', '{},', '{}]}'))),
  'warnings deep down': multiplied((size) => json.decode(Tree, deepKeys(size), { unknownKeys: 'warn' })),
  'warnings deep down, in unions': multiplied((size) => json.decode(Either, deepKeys(size), { unknownKeys: 'warn' })),
  'issues deep down': multiplied((size) => json.decode(Tree, deep('{"n":[', '"",', '""]}')(size))),
  'issues under a long key': multiplied((size) =>
    json.decode(t.record(t.array(t.int)), withLongName((name) => repeated(`{"${name}":[`, '"",', '""]}'))(size)),
  ),
  'many documents': multiplied((size) => json.decodeAll(t.unknown, '{}\n'.repeat(size / 3))),
  'long integers': multiplied(read(repeated('[', `${'9'.repeat(4096)},`, '0]'))),
  'edit: many values deep down': multiplied((size) =>
    json.edit(t.unknown, deep('[', '1,', '1]')(size), (data, replace) => replace({ moved: data })),
  ),
};
