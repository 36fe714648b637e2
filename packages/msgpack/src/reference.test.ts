// The reader and the writer are held to @msgpack/msgpack, on all the data that it reads and writes without loss.
import { decode, ExtData, encode } from '@msgpack/msgpack';
import { t } from '@objmap/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { msgpack } from './index.js';

const numRuns = Number(process.env.OBJMAP_FUZZ ?? 500);
const seed = Number(process.env.OBJMAP_SEED ?? 16);

/** Sizes on both sides of each change of header. */
const size = fc.oneof(fc.nat(40), fc.constantFrom(84, 85, 86, 127, 128, 255, 256));
const unit = fc.constantFrom('a', 'é', '€', '𝄞', '\ufffd', '\0');
const text = fc.oneof(
  fc.string(),
  fc.tuple(unit, size, fc.string({ maxLength: 2 })).map(([character, count, end]) => character.repeat(count) + end),
);
const integer = fc
  .tuple(fc.nat(52), fc.integer({ min: -1, max: 1 }), fc.constantFrom(1, -1))
  .map(([bits, offset, sign]) => sign * 2 ** bits + offset + 0);
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      fc.constantFrom(null, true, false),
      integer,
      fc.double().filter((number) => !Object.is(number, -0)),
      text,
      size.map((length) => new Uint8Array(length).fill(7)),
      fc.date({ noInvalidDate: true }),
      fc.tuple(integer, fc.constantFrom(1, 1000)).map(([count, scale]) => new Date((count * scale) % 8e15)),
      fc.tuple(fc.nat(127), size).map(([type, length]) => new ExtData(type, new Uint8Array(length))),
    ),
    fc.array(tie('data'), { maxLength: 18 }),
    fc.dictionary(
      text.filter((key) => key !== '__proto__'),
      tie('data'),
      { maxKeys: 18, noNullPrototype: true },
    ),
  ),
}));

test('the bytes and the values are those of the library', { timeout: 0 }, () => {
  const check = (value) => {
    const bytes = encode(value);
    expect(Buffer.compare(msgpack.encode(value), bytes)).toBe(0);
    // Written again by the library, because an extension is read as a subclass of its ExtData.
    expect(Buffer.compare(encode(msgpack.decode(t.unknown, bytes)), encode(decode(bytes)))).toBe(0);
  };
  fc.assert(fc.property(data, check), { seed, numRuns });
  for (const length of [2 ** 16 - 1, 2 ** 16]) {
    const items = Array.from({ length }, (_, index) => [`k${index}`, 1]);
    check(['x'.repeat(length), 'é'.repeat(length / 2), new Uint8Array(length), items, Object.fromEntries(items)]);
  }
});

test("text is the same without Node's Buffer", async () => {
  vi.stubGlobal('Buffer', class {});
  // The query makes a copy of the module, which looks for Buffer anew.
  const standard = await import('./utf8.js?standard').finally(vi.unstubAllGlobals);
  const decodeCalls = vi.spyOn(TextDecoder.prototype, 'decode');
  for (const sample of ['\ufeffé', ...fc.sample(text, { seed, numRuns: 100 })]) {
    const bytes = new Uint8Array(1 + 3 * sample.length);
    const end = 1 + standard.encodeUtf8(sample, bytes, 1);
    expect(Buffer.from(bytes.subarray(1, end))).toEqual(Buffer.from(sample));
    expect(standard.decodeUtf8(bytes, 1, end)).toBe(sample);
  }
  expect(decodeCalls).toHaveBeenCalled();
  decodeCalls.mockRestore();
});
