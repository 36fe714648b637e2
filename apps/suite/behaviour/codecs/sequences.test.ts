import { Readable } from 'node:stream';
import { field, LimitError, MappingError, ObjmapError, ParseError, t } from '@objmap/core';
import { json } from '@objmap/json';
import { describe, expect, test } from 'vitest';
import { codecs, make, thrown } from '../support/formats.js';

class Entry {
  @field(t.int) n!: number;
  @field(String) text = 'é😀\n---\n}"';
}
const entries = [1, 2, 3].map((n) => make(Entry, { n }));

async function collect(iterable, into = []) {
  for await (const item of iterable) into.push(item);
  return into;
}

function cut(wire, size) {
  return Array.from({ length: Math.ceil(wire.length / size) }, (_, index) =>
    wire.slice(index * size, (index + 1) * size),
  );
}

/** An endless source that tells how far it was read, and whether it was closed. */
function endless(item) {
  const state = { pulled: 0, closed: false };
  async function* source() {
    try {
      while (state.pulled < 1000) yield item(state.pulled++);
    } finally {
      state.closed = true;
    }
  }
  return { state, source: source() };
}

describe.each(codecs)('$name', ({ name, codec }) => {
  const wire = codec.encodeAll(entries);
  const bytes = Buffer.from(wire);
  /** One document, in the form that it has after another. */
  const next = codec.encodeAll([entries[0], entries[0]]).slice(codec.encodeAll([entries[0]]).length);

  test.each([
    ['models', Entry, entries],
    ['nothing', Entry, []],
    ['scalars and empty values', t.unknown, [null, 1, 23, '', [], {}, false, null]],
  ])('encodeAll and decodeAll carry %s', (_, type, values) => {
    expect(codec.decodeAll(type, codec.encodeAll(values, { type }))).toStrictEqual(values);
  });

  test('encodeStream gives what encodeAll gives, from any iterable', async () => {
    for (const values of [entries, new Set(entries), Readable.from(entries)]) {
      const chunks = await collect(codec.encodeStream(values));
      expect(Buffer.concat(chunks.map((chunk) => Buffer.from(chunk)))).toEqual(bytes);
    }
  });

  test('decodeStream takes chunks cut anywhere', async () => {
    const inputs =
      name === 'msgpack' ? [bytes] : [bytes, wire, Buffer.from(`\ufeff${wire}`), Buffer.from(wire, 'utf16le')];
    for (const input of inputs) {
      for (const size of [1, 2, 3, 7, 1000])
        expect(await collect(codec.decodeStream(Entry, cut(input, size)))).toStrictEqual(entries);
    }
  });

  test('decodeStream takes Node and web streams', async () => {
    for (const stream of [Readable.from(cut(bytes, 5)), new Blob([bytes]).stream()]) {
      expect(await collect(codec.decodeStream(Entry, stream))).toStrictEqual(entries);
    }
  });

  test('decodeStream copes with a source that reuses its buffer', async () => {
    function* reusing() {
      const buffer = Buffer.alloc(4);
      for (const chunk of cut(bytes, 4)) yield buffer.subarray(0, chunk.copy(buffer));
    }
    expect(await collect(codec.decodeStream(Entry, reusing()))).toStrictEqual(entries);
  });

  test.each([
    ['decodeStream', () => next, (source) => codec.decodeStream(Entry, source)],
    ['encodeStream', () => entries[0], (source) => codec.encodeStream(source)],
  ])('%s pulls only as it is read, and closes its source on an early exit', async (_, item, open) => {
    const { state, source } = endless(item);
    const stream = open(source);
    expect(state.pulled).toBe(0);
    let taken = 0;
    for await (const _ of stream) if (++taken === 3) break;
    expect(state.pulled).toBeLessThanOrEqual(4);
    expect(state.closed).toBe(true);
  });

  test('a web stream is cancelled on an early exit', async () => {
    let cancelled = false;
    const source = new ReadableStream({
      pull: (controller) => controller.enqueue(Buffer.from(next)),
      cancel() {
        cancelled = true;
      },
    });
    for await (const _ of codec.decodeStream(Entry, source)) break;
    expect(cancelled).toBe(true);
  });

  test('a fault names its document and its line in the whole, after all before it was delivered', async () => {
    const faulty = codec.encodeAll([{ n: 1 }, { n: 2 }, { n: 'x' }, { n: 4 }]);
    const line = name === 'msgpack' ? undefined : faulty.slice(0, faulty.indexOf('x')).split('\n').length;
    const source = Readable.from(cut(faulty, 1000));
    const delivered = [];
    const streamed = await collect(codec.decodeStream(Entry, source, { source: 'log' }), delivered).catch(
      (error) => error,
    );
    expect(delivered).toStrictEqual(entries.slice(0, 2));
    expect(source.destroyed).toBe(true);
    for (const error of [streamed, thrown(MappingError, () => codec.decodeAll(Entry, faulty, { source: 'log' }))]) {
      expect(error).toMatchObject({
        document: 3,
        issues: [{ code: 'type', path: ['n'] }],
        message: expect.stringMatching(/^log.*document 3/),
      });
      expect(error.issues[0].line).toBe(line);
    }
  });

  test('says so when it is given no sequence', async () => {
    expect(() => codec.encodeAll(entries[0])).toThrow(ObjmapError);
    await expect(async () => collect(codec.encodeStream(entries[0]))).rejects.toThrow(ObjmapError);
    await expect(async () => collect(codec.decodeStream(Entry, 5))).rejects.toThrow(ObjmapError);
  });

  test('a value that cannot be written names its document', () => {
    expect(thrown(MappingError, () => codec.encodeAll([entries[0], new Entry()])).document).toBe(2);
  });

  test('a stream that is cut short is an error', async () => {
    const short = codec.encodeAll(['first', ' second ']).slice(0, -3);
    const delivered = [];
    const error = await collect(codec.decodeStream(String, [short]), delivered).catch((error) => error);
    expect(error).toBeInstanceOf(ParseError);
    expect([error.document, delivered]).toEqual([2, ['first']]);
  });

  test("the source's own error comes out as it is", async () => {
    const failure = new Error('the disk is gone');
    async function* failing() {
      yield next;
      throw failure;
    }
    await expect(collect(codec.decodeStream(Entry, failing()))).rejects.toBe(failure);
  });

  test('limits.bytes bounds each document and not the stream, and stops one that never ends', async () => {
    const limits = { bytes: 100 };
    expect(await collect(codec.decodeStream(Entry, Array(50).fill(next), { limits }))).toHaveLength(50);
    expect(codec.decodeAll(Entry, codec.encodeAll(Array(50).fill(entries[0])), { limits })).toHaveLength(50);
    const chunks = cut(codec.encode('x'.repeat(10_000)), 10);
    const { state, source } = endless((index) => chunks[index]);
    await expect(collect(codec.decodeStream(String, source, { limits }))).rejects.toThrow(LimitError);
    expect(state.pulled).toBeLessThan(20);
    expect(state.closed).toBe(true);
  });
});

test('a chunk of several megabytes gives whole characters, and the places of its issues', () => {
  const line = `"${'é😀'.repeat(1000)}"\r\n`;
  const text = `${line.repeat(400)}  7\r\n`;
  for (const input of [text, Buffer.from(text), Buffer.from(`\ufeff${text}`, 'utf16le')]) {
    const errors = [];
    const values = json.decodeAll(String, input, { onError: (error) => errors.push(error) });
    expect(new Set(values)).toEqual(new Set([JSON.parse(line)]));
    expect(values).toHaveLength(400);
    expect(errors[0].issues).toMatchObject([{ line: 401, column: 3 }]);
  }
  const damaged = Buffer.concat([Buffer.from(`${text}"a`), Uint8Array.of(0xff)]);
  for (const read of [json.decode, json.decodeAll]) expect(() => read(t.unknown, damaged)).toThrow('402:3');
});
