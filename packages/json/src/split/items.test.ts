import { LimitError, MappingError, ParseError, t } from '@objmap/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attempt, mutatedText } from '../../../core/test/fuzzing.js';
import { chunksOf, mostHeld } from '../../../core/test/items.js';
import { cuttings, drain } from '../../../core/test/streams.js';
import { decode, json } from '../index.js';
import { splitItems } from './items.js';

/** The items, the messages that `onError` got, and the error that ended the reading. */
async function read(chunks, options = {}, type = t.unknown) {
  const skipped = [];
  const onError = (error) => skipped.push(error.message);
  return { ...(await drain(json.decodeItems(type, chunks, { onError, ...options }))), skipped };
}

/** The same, checked to be equal wherever the text is cut. */
async function readAnyhow(text, options, type) {
  const whole = await read([text], options, type);
  for (const chunks of cuttings(Buffer.from(text))) expect(await read(chunks, options, type)).toEqual(whole);
  return whole;
}

describe('the path', () => {
  test.each([
    ['[1, "é😀\\"]", null, [2], {"a": {}}]', [], [1, 'é😀"]', null, [2], { a: {} }]],
    [' [ ] ', [], []],
    ['\ufeff{"rows": [9], "data": {"x": {"rows": [8]}, "r\\u006fws": [1,2], "z": "rows"}}', ['data', 'rows'], [1, 2]],
    ['{"pages": [{"rows": [1]}, {"rows": [2, 3]}, [4]]}', ['pages', 1, 'rows'], [2, 3]],
    ['{"a": "b", "": [5], "b": [6]}', ['b'], [6]],
  ])('in %s, %j leads to its items', async (text, at, values) => {
    expect(await readAnyhow(text, { at })).toEqual({ values, skipped: [] });
  });

  test.each([
    ['{"rows": []}', [], '1:1: expected a list, got an object; the option at must lead to one'],
    ['{\n"rows": "s3cret"}', ['rows'], '2:9 rows: expected a list, got a string'],
    ['{"data": null}', ['data', 'rows'], '1:10 data: expected an object, got a number, a boolean or null'],
    ['{"data": {"row": [1]}}', ['data', 'rows'], '1:21 data.rows: missing; the option at must lead to a list'],
    ['[[1]]', [1], '1:5 [1]: missing; the option at must lead to a list'],
    ['7', [], '1:1: expected a list, got a number, a boolean or null'],
    ['{"a": [], "a": [1]}', ['a'], '1:11 a: this key is given twice, and the items under the first have been read'],
  ])('in %s, %j is an error', async (text, at, message) => {
    const { values, error } = await readAnyhow(text, { at });
    expect([values, error.constructor, error.message]).toEqual([[], MappingError, message]);
  });

  test('must be a list of keys and indexes', () => {
    for (const at of ['rows', [-1], [null]]) expect(() => json.decodeItems(Number, [], { at })).toThrow('option at');
  });
});

describe('syntax', () => {
  test('an item whose end is clear goes to onError', async () => {
    const text = '[{"a": tru},\n{"a": 1 "b": 2},\n{a: 1},\n{"a": 1,},\n12px, 1/2,\n"\\x", 5]';
    const { values, skipped, error } = await readAnyhow(text);
    expect([values, error]).toEqual([[5], undefined]);
    expect(skipped.map((message) => message.split(': ')[0])).toEqual(['1:8', '2:9', '3:2', '4:8', '5:1', '5:8', '6:2']);
  });

  test.each([
    '{"rows": [1, {"a": 1, {"a": 2}]}',
    '{"rows": [1, {"a": [}, 3]}',
    '{"rows": [1, {"a": "b"c", "d": 1}, 3]}',
    '{"rows": [1, "open\n, 3]}',
    '{"rows": [1 2]}',
    '{"rows": [1,, 2]}',
    '{"rows": [1,]}',
    '{"rows": [1], "x": nul}',
    '{"rows": [1], "x" 2}',
    '{"rows": [1], "x": "\\q"}',
    '{"rows": [1] /* c */}',
    '{"rows": [1]}}',
  ])('%s ends the reading with the error of `decode`', async (text) => {
    const { values, skipped, error } = await readAnyhow(text, { at: ['rows'] });
    expect([values, skipped]).toEqual([[1], []]);
    expect(error).toEqual(json.safeDecode(t.unknown, text).error);
  });

  test.each([
    ['', 'the input is empty'],
    ['[] []', 'more content follows'],
    ['name: x', 'looks like YAML'],
  ])('%j is refused', async (text, words) => {
    expect((await readAnyhow(text)).error).toMatchObject({
      name: 'ParseError',
      reason: expect.stringContaining(words),
    });
  });

  test('a document that is cut short is an error after the last whole item', async () => {
    const text = '{"rows": [{"a": "x"}, 123, "y"], "z": [true]}';
    for (let length = 1; length < text.length; length++) {
      const { values, skipped, error } = await read([text.slice(0, length)], { at: ['rows'] });
      const wholeItems = [20, 26, 30].filter((end) => end <= length).length;
      expect([values, skipped]).toEqual([[{ a: 'x' }, 123, 'y'].slice(0, wholeItems), []]);
      expect(error.message).toContain('cut short');
    }
  });

  test('comments, trailing commas and NaN follow the options', async () => {
    const text = '// [\n{/* " */ "n": NaN, "rows": [1, /* , */ {"a": 2, // }\n}, Infinity,],} // end';
    const options = { at: ['rows'], jsonc: true, nonFinite: 'literal' };
    expect(await readAnyhow(text, options)).toEqual({ values: [1, { a: 2 }, Infinity], skipped: [] });
  });

  test('accepts what `decode` accepts, wherever a skipped part is cut into pieces', async () => {
    const sample =
      '{"a":{"b\\u00e5\\\\":["x\\n\\"y",-1.5e3,true,{}]/**c**/,"c":[[],{"d":null}]//e\n},"rows":[1,{"a":[2]}],"z":0}';
    const mutation = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...'{}[]",:\\/*\n x1'));
    const counts = { accepted: 0, refused: 0 };
    const options = { jsonc: true };
    const check = async (mutations, pieceEnd) => {
      const text = mutatedText(sample, mutations);
      // The scanner lets go once it holds 32 Ki characters, so the padding moves that place through the text.
      const chunks = [' '.repeat(2 ** 15 - pieceEnd), ...text];
      const whole = attempt(() => decode(t.unknown, text, options))?.value;
      const { values, error } = await drain(json.decodeItems(t.unknown, chunks, { ...options, at: ['rows'] }));
      if (Array.isArray(whole?.rows)) expect({ values, error }).toEqual({ values: whole.rows });
      else
        expect(error).toBeInstanceOf(
          whole === undefined && !(error instanceof MappingError) ? ParseError : MappingError,
        );
      counts[error ? 'refused' : 'accepted']++;
    };
    const property = fc.asyncProperty(fc.array(mutation, { maxLength: 2 }), fc.nat(sample.length), check);
    await fc.assert(property, { seed: 27, numRuns: Number(process.env.OBJMAP_FUZZ ?? 1500) });
    expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(200);
  }, 0);
});

describe('size', () => {
  const limits = { bytes: 100 };

  test.each([7, 1000, 1e6])('limits.bytes bounds one item, in chunks of %i', async (length) => {
    const text = `[${'1,'.repeat(500)}\n{"a": ["${'x\\n'.repeat(100_000)}"]}, 2]`;
    const { values, skipped, error } = await read(chunksOf(text, length), { limits });
    expect([values.length, values.at(-1), error]).toEqual([501, 2, undefined]);
    expect(skipped).toEqual(['2:1: more than 100 bytes in one item; the option limits.bytes sets this limit']);
  });

  test.each([
    ['a string', `"${'\\u00e5'.repeat(50_000)}"`],
    ['a list', `[${'1,'.repeat(150_000)}1]`],
    ['a key', `{"${'k'.repeat(300_000)}":1}`],
    ['a comment', `/*${'*'.repeat(300_000)}*/1`],
    ['white space', `${' '.repeat(300_000)}1`],
  ])('%s that is skipped is not held', async (_, skipped) => {
    const text = `{"before":${skipped},"rows":[1],"after":${skipped}}`;
    const options = { at: ['rows'], jsonc: true, limits };
    expect(await read(chunksOf(text, 1002), options)).toEqual({ values: [1], skipped: [] });
    const scanner = splitItems(['rows'], { jsonc: true, limits: { bytes: 1e9, depth: 256 } });
    expect(mostHeld(scanner, chunksOf(text, 1002))).toBeLessThan(40_000);
  });

  test('an endless number, and endless nesting, are a LimitError', async () => {
    for (const skipped of ['1'.repeat(300_000), '['.repeat(300)]) {
      const { error } = await read(chunksOf(`{"a":${skipped}`, 1000), { at: ['rows'], limits });
      expect(error).toBeInstanceOf(LimitError);
    }
  });

  test('the error for a large document points to decodeItems', () => {
    for (const read of [decode, json.decode]) {
      expect(() => read(t.unknown, '[1, 2]', { limits: { bytes: 2 } })).toThrow('json.decodeItems reads');
    }
  });
});
