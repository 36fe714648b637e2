import { ParseError, t } from '@objmap/core';
import { expect, test } from 'vitest';
import { msgpack } from '../index.js';

async function drain(chunks) {
  const values = [];
  try {
    for await (const value of msgpack.decodeStream(t.unknown, chunks)) values.push(value);
    return { values };
  } catch (error) {
    return { values, error };
  }
}

/** The bytes in two chunks, cut at each place, and then one byte a chunk. */
function* cuttings(bytes) {
  for (let at = 0; at <= bytes.length; at++) yield [bytes.subarray(0, at), bytes.subarray(at)];
  yield Array.from(bytes, (byte) => Uint8Array.of(byte));
}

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
  const chunks = [];
  for await (const chunk of msgpack.encodeStream(values)) chunks.push(chunk);
  expect(Buffer.concat(chunks)).toEqual(expected);
  expect(msgpack.decodeAll(t.unknown, expected)).toEqual(values);
  expect(msgpack.decodeAll(t.unknown, new Uint8Array())).toEqual([]);
});

test('a stream may be cut at any byte', async () => {
  for (const chunks of cuttings(msgpack.encodeAll(values))) expect(await drain(chunks)).toEqual({ values });
});

test.each([
  ['9301c10202', 4],
  ['92a2c3280102', 4],
  ['9201da0005', 4],
])('the fault in %s has its offset in the whole stream, after what came before', async (hex, offset) => {
  for (const chunks of cuttings(Buffer.from(`9107${hex}`, 'hex'))) {
    const { values, error } = await drain(chunks);
    expect(values).toEqual([[7]]);
    expect(error).toBeInstanceOf(ParseError);
    expect(error).toMatchObject({ document: 2, offset });
  }
});
