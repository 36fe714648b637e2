import { t } from '@objmap/core';
import { describe, expect, test } from 'vitest';
import { dataFolder, needsData, readData } from '../../core/test/public-data.js';
import { hex } from '../test/hex.js';
import { msgpack } from './index.js';

/** The type that a case is read as, and its value. */
function meaning({ msgpack: _, ...entry }) {
  if ('bignum' in entry) return [t.bigint, BigInt(entry.bignum)];
  if ('binary' in entry) return [t.bytes, hex(entry.binary)];
  if ('timestamp' in entry) return [t.date, new Date(entry.timestamp[0] * 1000 + Math.floor(entry.timestamp[1] / 1e6))];
  if ('ext' in entry) return [t.unknown, expect.objectContaining({ type: entry.ext[0], data: hex(entry.ext[1]) })];
  return [t.unknown, Object.values(entry)[0]];
}

describe.skipIf(!dataFolder)(`msgpack-test-suite${needsData}`, () => {
  test('all 233 encodings are read, and each value is written in a listed form', () => {
    const suite = JSON.parse(readData('msgpack-test-suite/msgpack-test-suite.json'));
    let count = 0;
    for (const entry of Object.values(suite).flat()) {
      const [type, value] = meaning(entry);
      for (const digits of entry.msgpack) {
        const read = msgpack.decode(type, hex(digits));
        expect(read, digits).toEqual(value);
        expect(msgpack.decodeAll(type, hex(digits + digits)), digits).toEqual([value, value]);
        // Digits below a millisecond are cut, so such a timestamp is not written as it was.
        if (!(entry.timestamp?.[1] % 1e6))
          expect(entry.msgpack.map(hex), digits).toContainEqual(msgpack.encode(read, { type }));
        count++;
      }
    }
    expect(count).toBe(233);
  });
});
