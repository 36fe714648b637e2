import { AdditionalContentError, field, hook, MappingError, ObjmapError, ParseError, t } from '@objmap/core';
import { defineCodec } from '@objmap/core/codec';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import { codecs, expectWords, issuesOf, make, thrown } from '../support/formats.js';

class City {
  @field(String) cityName!: string;
}
const city = make(City, { cityName: 'Åre 😀' });

describe.each(codecs)('$name', ({ name, codec }) => {
  test('encodes to a string, or to bytes of their own', () => {
    const first = codec.encode(city);
    codec.encode({ other: 'value' });
    expect(first.constructor).toBe(name === 'msgpack' ? Uint8Array : String);
    expect(codec.decode(City, first)).toStrictEqual(city);
  });

  test('decodes a Buffer, a part of a Uint8Array and an ArrayBuffer', () => {
    const bytes = Buffer.from(codec.encode(city));
    const padded = new Uint8Array([0xff, ...bytes, 0xff]);
    for (const input of [bytes, padded.subarray(1, -1), padded.buffer.slice(1, -1)])
      expect(codec.decode(City, input)).toStrictEqual(city);
  });

  test.each([undefined, null, 5, { cityName: 'Åre' }])('says that %j is no input', (input) => {
    expect(thrown(ObjmapError, () => codec.decode(City, input)).message).toMatch(/bytes|Uint8Array/);
  });

  test('safeDecode returns the value, or an error about the data', () => {
    expect(codec.safeDecode(City, codec.encode(city))).toStrictEqual({ ok: true, value: city });
    expect(codec.safeDecode(City, codec.encode({}))).toStrictEqual({ ok: false, error: expect.any(MappingError) });
    expect(codec.safeDecode(City, Buffer.from('{"a'))).toStrictEqual({ ok: false, error: expect.any(ParseError) });
  });

  test('`with` gives other defaults, and leaves the codec alone', () => {
    const snake = codec.with({ rename: 'snake_case' }).with({ unknownKeys: 'error' });
    const keys = (wire) => Object.keys(codec.decode(t.unknown, wire));
    expect(
      [snake.encode(city), snake.encode(city, { rename: 'kebab-case' }), codec.encode(city)].flatMap(keys),
    ).toEqual(['city_name', 'city-name', 'cityName']);
    expect(issuesOf(() => snake.decode(City, codec.encode({ city_name: 'a', x: 1 })))).toEqual([['unknown_key', 'x']]);
  });

  test('more after the first document is an AdditionalContentError, from which one can go on', () => {
    const other = make(City, { cityName: 'Oulu' });
    const wire = codec.encodeAll([city, other]);
    for (const input of [wire, Buffer.from(wire)]) {
      const error = thrown(AdditionalContentError, () => codec.decode(City, input));
      expect(error.parsed).toStrictEqual(city);
      expect(codec.decode(City, input.slice(error.restPosition))).toStrictEqual(other);
    }
    expect(thrown(AdditionalContentError, () => codec.decode(t.int, wire)).parsed).toBeUndefined();
  });

  describe('sortedKeys', () => {
    class Scores {
      @field(t.record(t.int)) record = { 9: 0, 10: 0, b: 0, '-': 0 };
      @field(t.array(t.map(String, t.int))) maps = [
        new Map([
          ['y2', 0],
          ['x1', 0],
        ]),
      ];
      @field(t.unknown) loose = { d: 0, C: 0 };
    }
    /** Keys in the order of the output itself, since an object would put integer-like ones first again. */
    const keysIn = (wire) =>
      Buffer.from(wire)
        .toString('latin1')
        .match(/record|maps|loose|y2|x1|10|9|\b[bdC]\b|-(?! )/g)
        .join(' ');

    test.each([
      [false, 'record 9 10 b - maps y2 x1 loose d C'],
      [true, 'loose C d maps x1 y2 record - 10 9 b'],
      [(a, b) => (a < b ? 1 : -1), 'record b 9 10 - maps y2 x1 loose d C'],
    ])('%s orders every level, integer-like keys too', (sortedKeys, keys) => {
      const wire = codec.encode(new Scores(), { sortedKeys });
      expect(keysIn(wire)).toBe(keys);
      expect(codec.decode(Scores, wire)).toStrictEqual(new Scores());
    });
  });
});

test.each(codecs.filter(({ name }) => name !== 'yaml'))('$name says when the input is empty', ({ codec }) => {
  expectWords(thrown(ParseError, () => codec.decode(City, new Uint8Array())).message, 'empty');
});

test('an empty YAML file is an empty object', () => {
  expect(issuesOf(() => yaml.decode(City, '# nothing yet\n'))).toEqual([['missing', 'cityName']]);
});

describe.each(codecs.filter(({ name }) => name !== 'msgpack'))('$name text', ({ codec }) => {
  const text = codec.encode(city);

  test.each([
    ['a string with a byte-order mark', `\ufeff${text}`],
    ['CRLF and blank lines', `\r\n\r\n${text.replaceAll('\n', '\r\n')}\r\n\r\n`],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', Buffer.from(text, 'utf16le')],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(text, 'utf16le').swap16()],
    ['UTF-16BE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('may be %s', (_, input) => {
    expect(codec.decode(City, input)).toStrictEqual(city);
    expect(codec.decodeAll(City, input)).toStrictEqual([city]);
  });

  test('in a legacy code page is refused, naming the encoding and the place', () => {
    const error = thrown(ParseError, () => codec.decode(City, Buffer.from('{\n"cityName": "Åre"}', 'latin1')));
    expect(error).toMatchObject({ line: 2, column: 14, message: expect.stringContaining('UTF-8') });
  });

  test('that is really MessagePack is refused as such', () => {
    expectWords(thrown(ParseError, () => codec.decode(City, msgpack.encode(city))).message, 'MessagePack');
  });

  test('counts restPosition in the units of the input', () => {
    const all = `\ufeff${codec.encodeAll([city, city])}`;
    for (const input of [all, Buffer.from(all), Buffer.from(all, 'utf16le')]) {
      const { restPosition } = thrown(AdditionalContentError, () => codec.decode(City, input));
      expect(codec.decode(City, input.slice(restPosition))).toStrictEqual(city);
    }
  });
});

test("one format's option is unknown to another", () => {
  expect(json.encode(1, { spacing: 4 })).toBe('1');
  expectWords(thrown(ObjmapError, () => msgpack.encode(1, { spacing: 4 })).message, 'spacing');
});

describe('a format of a name and two functions', () => {
  const query = defineCodec({
    name: 'query',
    encode: (data) => new URLSearchParams(data).toString(),
    decode: (text) => Object.fromEntries(text.split('&').map((pair) => pair.split('=').map(decodeURIComponent))),
  }).with({ coerce: true });
  const type = t.object({ page: t.int, id: BigInt, on: Boolean });

  test('gets mapping, options, hooks and sorted keys from the core', () => {
    const mixins = [
      hook(Boolean, { format: 'query', marshal: (on) => (on ? 'y' : 'n'), unmarshal: (text) => text === 'y' }),
    ];
    const value = { page: 2, id: 7n, on: true };
    expect(query.encode(value, { type, mixins, sortedKeys: true })).toBe('id=7&on=y&page=2');
    expect(query.decode(type, Buffer.from('id=7&on=y&page=2'), { mixins })).toEqual(value);
  });

  test('lets no error of its own out bare', () => {
    expect(thrown(ParseError, () => query.decode(type, 'id=%')).cause).toBeInstanceOf(URIError);
    expectWords(thrown(ObjmapError, () => query.decodeAll(type, 'id=1')).message, 'query');
  });
});
