import { type TypeLike, t } from '@objmap/core';
import { ApiEvent } from '../../workloads/events/model.js';
import { sampleEventPage } from '../../workloads/events/workload.js';
import { msgpack } from '../codecs.js';
import { type CostlyInput, MIB } from '../input.js';
import { DEPTH, multiplied, writtenBack } from '../multiplied.js';

/** MessagePack's default of `limits.bytes`. */
export const limit: number = 256 * MIB;

const FIXMAP = 0x80;
const FLOAT32 = 0xca;
const ARRAY32 = 0xdd;
const MAP32 = 0xdf;
const HEADER_SIZE = 5;

type Maker = (size: number) => Uint8Array;

/** One list or map of as many members as fit. `change` can make each copy of `member` differ from the others. */
function container(head: number, member: Uint8Array, change?: (copy: Buffer, index: number) => void): Maker {
  return (size) => {
    const count = Math.floor((size - HEADER_SIZE) / member.length);
    const bytes = Buffer.alloc(HEADER_SIZE + count * member.length);
    bytes[0] = head;
    bytes.writeUInt32BE(count, 1);
    bytes.fill(member, HEADER_SIZE);
    for (let index = 0; change && index < count; index++) {
      change(bytes.subarray(HEADER_SIZE + index * member.length), index);
    }
    return bytes;
  };
}

const listOf = (item: unknown): Maker => container(ARRAY32, msgpack.encode(item));

/** Gives each member a name of its own, in the six bytes from `offset` on. */
function nameAt(offset: number): (copy: Buffer, index: number) => void {
  return (copy, index) => copy.write(`k${index.toString(36).padStart(5, '0')}`, offset, 'latin1');
}

function nestedLists(depth: number): unknown[] {
  return depth === 1 ? [] : [nestedLists(depth - 1)];
}

const events: Maker = (size) => {
  const page = msgpack.encode((sampleEventPage(20) as { events: unknown[] }).events);
  return container(ARRAY32, page)(size);
};

function input(type: TypeLike, make: Maker, fromMib: number): CostlyInput {
  // The closures hold the plain data and its copy at once, so they need more memory than generated code.
  return { run: (size) => msgpack.decode(type, make(size), { jit: false }), from: fromMib * MIB };
}

const untyped = (make: Maker, fromMib: number): CostlyInput => input(t.unknown, make, fromMib);

/** Puts a value into maps that are nested as deeply as is allowed. Each has its keys out of the declared order. */
function deep(make: Maker): Maker {
  const start = Buffer.from('82a161'.repeat(DEPTH), 'hex');
  const end = Buffer.from('a16e01'.repeat(DEPTH), 'hex');
  return (size) => Buffer.concat([start, make(size - start.length - end.length), end]);
}

const Tree: TypeLike = t.object({ n: t.optional(t.int), a: t.optional(() => Tree) });

const unknownKeys = container(MAP32, msgpack.encodeAll(['k00000', 1]), nameAt(1));

/** Each list claims as many items as the input has bytes left. */
const claimedLengths: Maker = (size) => {
  const bytes = Buffer.alloc(size);
  for (let at = 0; at < DEPTH * HEADER_SIZE; at += HEADER_SIZE) {
    bytes[at] = ARRAY32;
    bytes.writeUInt32BE(size - at - HEADER_SIZE, at + 1);
  }
  return bytes;
};

/** The costliest inputs that are known, and one ordinary file. */
export const inputs: Readonly<Record<string, CostlyInput>> = {
  'empty lists': untyped(listOf([]), 14),
  'nested lists': untyped(listOf(nestedLists(200)), 14),
  'empty maps': untyped(listOf({}), 14),
  'Maps of one entry': untyped(listOf(new Map([[1, 1]])), 14),
  'objects with an index': untyped(listOf({ 9: 1 }), 17),
  'objects with keys of their own': untyped(container(ARRAY32, msgpack.encode({ k00000: 1 }), nameAt(2)), 45),
  'one wide object': untyped(container(MAP32, msgpack.encodeAll(['k00000', 1]), nameAt(1)), 62),
  'empty binary values': untyped(listOf(new Uint8Array()), 30),
  extensions: untyped(container(ARRAY32, Uint8Array.of(0xd4, 5, 0)), 35),
  'small integers': untyped(listOf(1), 102),
  'short strings': untyped(listOf('ab'), 164),
  dates: untyped(listOf(new Date(0)), 134),
  'maps as t.map': input(t.array(t.map(String, t.int)), listOf({}), 14),
  'lists as t.set': input(t.array(t.set(t.int)), listOf([]), 14),
  'whole floats': untyped(container(ARRAY32, Uint8Array.of(FLOAT32, 0, 0, 0, 0)), 200),
  'API events': { run: (size) => msgpack.decode(t.array(t.array(ApiEvent)), events(size)), from: 1e8, to: 1e8 },
  ...writtenBack('many values deep down', (size) => msgpack.decode(t.unknown, deep(listOf(1))(size)), [
    'JSON',
    'MessagePack',
  ]),
  ...writtenBack('empty maps', (size) => msgpack.decode(t.unknown, listOf({})(size)), ['JSON', 'YAML']),
  'keys out of order at every level': multiplied((size) => msgpack.decode(Tree, deep(unknownKeys)(size))),
  'warnings deep down': multiplied((size) => msgpack.decode(Tree, deep(unknownKeys)(size), { unknownKeys: 'warn' })),
  'many documents': multiplied((size) => msgpack.decodeAll(t.unknown, Buffer.alloc(size, FIXMAP))),
  'lengths that are only claimed': multiplied((size) => msgpack.decode(t.unknown, claimedLengths(size))),
};
