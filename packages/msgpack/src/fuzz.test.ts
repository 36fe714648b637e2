import { t } from '@objmap/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt, expectSomeAccepted, mutatedBytes } from '../../core/test/fuzzing.js';
import { msgpack } from './index.js';

const Row = t.object({ id: t.bigint, at: Date, tags: t.array(String), by: t.map(t.int, t.unknown), raw: t.bytes });

const row = {
  id: 2n ** 60n,
  at: new Date(1e12 + 1),
  tags: ['\ufeffé𝄞', 'x'.repeat(33)],
  by: new Map([
    [1, JSON.parse('{"__proto__": [1.5, -300]}')],
    [70_000, new Date(-1)],
  ]),
  raw: Uint8Array.of(1, 2),
};

const numRuns = Number(process.env.OBJMAP_FUZZ ?? 2000);

const byte = fc.oneof(fc.integer({ min: 0xc0, max: 0xdf }), fc.nat(255));
const mutation = fc.tuple(fc.nat(), fc.nat(2), fc.array(byte, { maxLength: 2 }));

test('damaged input gives a value or an ObjmapError, and a value can be written back', { timeout: 0 }, () => {
  const samples = [
    msgpack.encode(row),
    msgpack.encodeAll([row, row]),
    Buffer.from('93d40107c70080de0001c0ca3fc00000', 'hex'),
  ];
  const successes = { typed: 0, sequence: 0, untyped: 0 };
  const property = fc.property(
    fc.constantFrom(...samples),
    fc.array(mutation, { maxLength: 3 }),
    fc.nat(600),
    (sample, mutations, length) => {
      const bytes = mutatedBytes(sample, mutations).slice(0, length);
      if (attempt(() => msgpack.decode(Row, bytes))) successes.typed++;
      const all = attempt(() => msgpack.decodeAll(t.unknown, bytes));
      const one = attempt(() => msgpack.decode(t.unknown, bytes));
      if (all?.value.length) successes.sequence++;
      if (!one) return;
      successes.untyped++;
      expect(all?.value).toEqual([one.value]);
      expect(msgpack.decode(t.unknown, msgpack.encode(one.value))).toEqual(one.value);
    },
  );
  fc.assert(property, { seed: 13, numRuns });
  expectSomeAccepted(successes, numRuns);
});
