import { ParseError, t } from '@objmap/core';
import { expect, test } from 'vitest';
import { collect, cuttings, drain } from '../../../core/test/streams.js';
import { msgpack } from '../index.js';

const readStream = (chunks) => drain(msgpack.decodeStream(t.unknown, chunks));

const values = [
  1,
  '',
  [],
  { a: [null, {}] },
  'é'.repeat(130),
  Array(17).fill(-1),
  new Map([[1, 2.5]]),
  new Date(-1),
  new Uint8Array(),
  2n ** 63n,
];

test('a sequence is its documents end to end', async () => {
  const expected = Buffer.concat(values.map((value) => msgpack.encode(value)));
  expect(Buffer.from(msgpack.encodeAll(values))).toEqual(expected);
  const chunks = await collect(msgpack.encodeStream(values));
  expect(Buffer.concat(chunks)).toEqual(expected);
  expect(msgpack.decodeAll(t.unknown, expected)).toEqual(values);
  expect(msgpack.decodeAll(t.unknown, new Uint8Array())).toEqual([]);
});

test('a stream may be cut at any byte', async () => {
  for (const chunks of cuttings(msgpack.encodeAll(values))) expect(await readStream(chunks)).toEqual({ values });
});

test.each([
  ['9301c10202', 4],
  ['92a2c3280102', 4],
  ['9201da0005', 4],
])('the fault in %s has its offset in the whole stream, after what came before', async (hex, offset) => {
  for (const chunks of cuttings(Buffer.from(`9107${hex}`, 'hex'))) {
    const { values, error } = await readStream(chunks);
    expect(values).toEqual([[7]]);
    expect(error).toBeInstanceOf(ParseError);
    expect(error).toMatchObject({ document: 2, offset });
  }
});
