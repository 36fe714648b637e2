import { field, MappingError, ObjmapError, ParseError, t } from '@objmap/core';
import { defineFunctions, definePatchingCodec } from '@objmap/core/codec';
import * as json from '@objmap/json';
import * as msgpack from '@objmap/msgpack';
import * as toml from '@objmap/toml';
import * as xml from '@objmap/xml';
import * as yaml from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import { make, thrown } from '../support/formats.js';

class Town {
  @field(String) townName!: string;
  @field(BigInt) people = 2n ** 60n;
}
const town = make(Town, { townName: 'Åre' });

describe.each(Object.entries({ json, msgpack, toml, xml, yaml }))('the plain functions of %s', (name, exported) => {
  const { encode, decode, safeDecode, [name]: codec } = exported;

  test("write and read what the codec's methods do, under the same options", () => {
    const options = { rename: 'snake_case', sortedKeys: true };
    expect(encode(town, options)).toStrictEqual(codec.encode(town, options));
    expect(decode(Town, encode(town, options), options)).toStrictEqual(town);
    expect(safeDecode(Town, encode(town))).toStrictEqual({ ok: true, value: town });
  });

  test('give the same errors', () => {
    const wire = encode(town, { rename: 'snake_case' });
    const error = thrown(MappingError, () => codec.decode(Town, wire, { source: 'in' }));
    expect(thrown(MappingError, () => decode(Town, wire, { source: 'in' })).message).toBe(error.message);
    expect(safeDecode(Town, wire).error.issues).toEqual(error.issues);
    expect(safeDecode(Town, Buffer.from('{"a')).error).toBeInstanceOf(ParseError);
    expect(thrown(ObjmapError, () => decode(Town, wire, { sorce: 'in' })).message).toContain('"source"');
  });
});

test('`update` knows the type that the plain `decode` read a value as', () => {
  const text = '{ "day": "2030-01-02T00:00:00Z", "count": 1, "unmapped": true }';
  const value = json.decode(t.object({ day: Date, count: t.int }), text);
  value.count = 2;
  expect(json.json.update(text, value)).toBe(text.replace('": 1', '": 2'));
});

describe("a format of one's own", () => {
  const format = { name: 'own', encode: (data) => JSON.stringify(data), decode: (text) => JSON.parse(text) };

  test('gets the three functions from `defineFunctions`', () => {
    const functions = defineFunctions(format);
    expect(Object.keys(functions)).toEqual(['encode', 'decode', 'safeDecode']);
    expect(functions.decode(Town, functions.encode(town))).toStrictEqual(town);
    expect(() => defineFunctions({ name: 'own' })).toThrow('defineFunctions takes a format');
  });

  test('gets patches and no edits from `definePatchingCodec`', () => {
    const codec = definePatchingCodec(format).with({ rename: 'snake_case' });
    expect(codec.decodeInto(new Town(), '{"town_name":"Åre"}')).toStrictEqual(town);
    expect(codec).not.toHaveProperty('edit');
  });
});
