import { AdditionalContentError, LimitError, MappingError, ParseError, t } from '@objmap/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { msgpack } from '../index.js';

const bytes = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');
const read = (hex, type = t.unknown) => msgpack.decode(type, bytes(hex));
const failure = (input, options = {}, type = t.unknown) => {
  const result = msgpack.safeDecode(type, typeof input === 'string' ? bytes(input) : input, options);
  if (result.ok) throw new Error('the input was read');
  return result.error;
};

describe('integers', () => {
  test('the declared type decides, never the width', () => {
    expect(read('cf 0000000000000005')).toBe(5);
    expect(read('d3 ffe0000000000001')).toBe(Number.MIN_SAFE_INTEGER);
    expect(read('05', t.bigint)).toBe(5n);
    expect(read('cb 4014000000000000', t.int)).toBe(5);
  });

  test('beyond 2^53 they are exact, or an issue, or the nearest double', () => {
    expect(read('93 cf 0020000000000000 cf 0000010000000000 d3 8000000000000000')).toEqual([
      2n ** 53n,
      2 ** 40,
      -(2n ** 63n),
    ]);
    expect(read('cf 0020000000000001', t.bigint)).toBe(2n ** 53n + 1n);
    expect(read('cf 0020000000000001', t.number)).toBe(2 ** 53);
    expect(failure('cf 0020000000000001', {}, t.int)).toBeInstanceOf(MappingError);
  });
});

describe('maps', () => {
  test('any key that is not a string makes a Map, in the order written', () => {
    expect(read('81 07 a161', t.map(t.int, String))).toEqual(new Map([[7, 'a']]));
    expect([...read('84 a139 01 09 02 c0 03 9101 81 c3 80')]).toEqual([
      ['9', 1],
      [9, 2],
      [null, 3],
      [[1], new Map([[true, {}]])],
    ]);
    expect(read('81 a161 91 81 01 c4 01 ff')).toEqual({ a: [new Map([[1, Uint8Array.of(255)]])] });
  });

  test.each(['a9', 'd9 09'])('__proto__ is a key like any other (header %s)', (header) => {
    const data = read(`82 ${header} ${Buffer.from('__proto__').toString('hex')} 81 a178 01 a161 02`);
    expect(Object.entries(data)).toEqual([
      ['__proto__', { x: 1 }],
      ['a', 2],
    ]);
    expect(Object.getPrototypeOf(data)).toBe(Object.prototype);
  });

  test('integer-like strings make an object', () => {
    const data = { 404: 1, 4294967294: 2, '9a': 3, toString: 4 };
    expect(msgpack.decode(t.unknown, msgpack.encode(data))).toEqual(data);
  });

  test('the last of a repeated key wins', () => {
    expect(read('82 a161 01 a161 02')).toEqual({ a: 2 });
    expect(read('82 01 01 01 02')).toEqual(new Map([[1, 2]]));
  });
});

describe('strings and bytes', () => {
  test('bin and extensions are copies', () => {
    const input = bytes('92 c4 02 0102 d4 05 07');
    const [binary, extension] = msgpack.decode(t.unknown, input);
    input.fill(0);
    expect(binary).toStrictEqual(Uint8Array.of(1, 2));
    expect(binary.buffer.byteLength).toBe(2);
    expect(extension).toMatchObject({ type: 5, data: Uint8Array.of(7) });
  });

  test.each([0, 5, 300, 70_000])('a leading U+FEFF stays on a key and a value of %i more characters', (length) => {
    const text = `\ufeff${'x'.repeat(length)}`;
    expect(msgpack.decode(t.unknown, msgpack.encode({ [text]: text }))).toEqual({ [text]: text });
  });

  test.each(['c328', 'c080', 'e08080', 'eda080', 'f4908080', 'f0808080', 'ff', '80', 'e282'])(
    '%s is not UTF-8',
    (hex) => {
      for (const lead of [0, 7, 240]) {
        const string = `d9 ${(lead + hex.length / 2).toString(16).padStart(2, '0')} ${'61'.repeat(lead)} ${hex}`;
        expect(failure(`92 ${string} ac`)).toMatchObject({
          offset: 3 + lead,
          reason: expect.stringContaining('UTF-8'),
        });
        expect(failure(`81 ${string} 01`)).toMatchObject({ offset: 3 + lead });
      }
    },
  );

  test('a string or key is read exactly when a strict TextDecoder reads it', () => {
    const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    const byte = fc.constantFrom(...bytes('41 7f 80 8f 90 9f a0 bb bf c1 c2 df e0 ed ef f0 f4 f5'));
    const property = fc.property(fc.array(byte, { maxLength: 5 }), (list) => {
      const result = msgpack.safeDecode(t.unknown, Uint8Array.of(0x81, 0xa0 + list.length, ...list, 1));
      if (result.ok) expect(result.value).toEqual({ [strict.decode(Uint8Array.from(list))]: 1 });
      else expect(() => strict.decode(Uint8Array.from(list))).toThrow();
    });
    fc.assert(property, { seed: 3, numRuns: 5000 });
  });

  test('an ArrayBuffer and a view into a larger buffer are read', () => {
    const whole = Uint8Array.of(0xc1, 0x91, 0xcd, 1, 0, 0xc1);
    expect(msgpack.decode(t.unknown, whole.subarray(1, 5))).toEqual([256]);
    expect(msgpack.decode(t.unknown, whole.buffer.slice(1, 5))).toEqual([256]);
  });
});

describe('timestamps', () => {
  test.each([
    ['c7 0c ff 3b9ac9ff ffffffffffffffff', '1969-12-31T23:59:59.999Z'],
    ['c7 0c ff 3b9ac9ff 0000003afff4417f', '9999-12-31T23:59:59.999Z'],
    ['d7 ff ee6b27fc 00000001', '1970-01-01T00:00:01.999Z'],
  ])('nanoseconds are cut, never rounded up: %s', (hex, iso) => {
    expect(read(hex, Date).toISOString()).toBe(iso);
  });

  test('one beyond the range of a Date is an issue in a Date field, and survives untyped', () => {
    const hex = 'c70cff000000007fffffffffffffff';
    expect(failure(hex, {}, Date)).toBeInstanceOf(MappingError);
    expect(Buffer.from(msgpack.encode(read(hex))).toString('hex')).toBe(hex);
  });
});

describe('syntax errors', () => {
  test.each([
    ['ddffffffff', 0, 'cut short: this list'],
    ['dd01ffffff'.repeat(40), 0, 'cut short: this list'],
    ['91 df7fffffff 01', 1, 'cut short: this map'],
    ['91 dbffffffff 61', 1, 'cut short: this string'],
    ['91 c6ffffffff 61', 1, 'cut short: this binary value'],
    ['91 d5 01 00', 1, 'cut short: this extension'],
    ['92 01 cb 00', 2, 'cut short: this number'],
    ['81 a161', 0, 'cut short: this map'],
    ['92 01 c1', 2, '0xc1'],
    ['91 d5 ff 0000', 1, 'a timestamp has 4, 8 or 12 bytes, not 2'],
    ['d7 ff fffffffc 00000000', 0, 'nanoseconds'],
    ['c7 0c ff ffffffff 0000000000000000', 0, 'nanoseconds'],
  ])('%s', (hex, offset, cause) => {
    const error = failure(hex);
    expect(error).toBeInstanceOf(ParseError);
    expect(error).toMatchObject({ offset, message: expect.stringContaining(cause) });
    expect(error.message).toContain(`byte ${offset}`);
  });

  test('every beginning of a document is said to be cut short', () => {
    const whole = msgpack.encode({
      list: [1.5, 2n ** 60n, 'é'.repeat(20), new Date(1), Uint8Array.of(1)],
      map: new Map([[1, {}]]),
    });
    for (let end = 1; end < whole.length; end++) expect(failure(whole.subarray(0, end)).message).toContain('cut short');
    expect(failure('').message).toContain('empty');
  });

  test.each([
    ['{"a": 1}', 'utf8', 'JSON'],
    ['\ufeff[\n  1\n]', 'utf8', 'JSON'],
    ['\ufeff{"a": 1}', 'utf16le', 'JSON'],
    ['name: kiln\n', 'utf8', 'YAML'],
    ['<html>', 'utf8', 'HTML'],
    ['Service temporarily unavailable', 'utf8', 'text'],
    ['\x1f\x8b\x08\x00', 'latin1', 'gzip'],
  ])('%j is named', (text, encoding, name) => {
    expect(failure(Buffer.from(text, encoding)).message).toMatch(
      new RegExp(`not MessagePack; it looks like .*${name}`),
    );
  });

  test('more content comes with the first document and its end', () => {
    const error = failure('91 c4 01 07 c1');
    expect(error).toBeInstanceOf(AdditionalContentError);
    expect(error).toMatchObject({ parsed: [Uint8Array.of(7)], restPosition: 4 });
    expect(failure('31 32')).toMatchObject({ parsed: 49, restPosition: 1 });
  });
});

test('depth is limited by the option alone', () => {
  const nested = (depth) => `${'91'.repeat(depth - 1)}90`;
  expect(Buffer.from(msgpack.encode(read(nested(256)))).toString('hex')).toBe(nested(256));
  expect(failure(nested(257))).toMatchObject({ limit: 'depth', offset: 256 });
  expect(failure('81 01 81 01 80', { limits: { depth: 2 } })).toMatchObject({ limit: 'depth', offset: 4 });
  expect(failure(nested(200_000), { limits: { depth: Infinity } })).toBeInstanceOf(LimitError);
});
