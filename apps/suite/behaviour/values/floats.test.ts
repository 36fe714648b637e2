import { field, hook, marshal, model, t } from '@objmap/core';
import { exactData } from '@objmap/core/codec';
import { toJsonSchema } from '@objmap/core/schema';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { toml } from '@objmap/toml';
import { xml } from '@objmap/xml';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const bytesOf = (text) => Uint8Array.from(Buffer.from(text, 'hex'));

const THREE = 'cb4008000000000000';

class Gauge {
  @field(t.float) r = 3;
}

describe('t.float', () => {
  test('is written as a float where the format tells one from an integer', () => {
    expect(toml.encode(new Gauge())).toBe('r = 3.0\n');
    expect(yaml.encode(new Gauge())).toBe('r: 3.0\n');
    expect(hex(msgpack.encode(new Gauge()))).toBe(`81a172${THREE}`);
    expect(json.encode(new Gauge(), { pretty: false })).toBe('{"r":3}');
    expect(xml.encode(new Gauge())).toContain('<r>3</r>');
    expect(marshal(new Gauge())).toStrictEqual({ r: 3 });
  });

  test('is a float in every container, and under constraints', () => {
    const float = t.refine(t.float, { min: 0 });
    const type = t.object({ a: t.array(float), b: t.record(t.nullable(float)), c: t.tuple(t.union(String, float)) });
    const value = { a: [3, 0.5], b: { k: 3 }, c: [3] as [number] };
    expect(toml.encode(value, { type, sortedKeys: true })).toBe('a = [3.0, 0.5]\nc = [3.0]\n\n[b]\nk = 3.0\n');
    expect(hex(msgpack.encode(value, { type })).split(THREE)).toHaveLength(4);
    expect(() => toml.encode({ ...value, a: [-1] }, { type })).toThrow('a[0]');
  });

  test.each([0, -0, -7, 0.1, 2 ** 53, 1e21, 1e-7, Number.NaN, -Infinity])('reads back %d', (r) => {
    const gauge = Object.assign(new Gauge(), { r });
    for (const codec of [toml, yaml, msgpack]) expect(codec.decode(Gauge, codec.encode(gauge) as never).r).toBe(r);
    expect(toml.encode(gauge)).not.toMatch(/= -?\d+$/m);
  });

  test('reads any number, and nothing else', () => {
    expect(toml.decode(Gauge, 'r = 4').r).toBe(4);
    expect(msgpack.decode(Gauge, bytesOf('81a172ca40800000')).r).toBe(4);
    expect(json.decode(Gauge, '{"r": "4"}', { coerce: true }).r).toBe(4);
    expect(() => json.decode(Gauge, '{"r": "4"}')).toThrow('expected a number');
  });

  test('has the schema of a number', () => {
    expect(toJsonSchema(t.float)).toEqual(toJsonSchema(Number));
  });

  test('is left out as a default, and stays a float through a hook', () => {
    expect(toml.encode(new Gauge(), { skipDefaults: true })).toBe('');
    const withDouble = hook(Gauge, {
      marshal(gauge, ctx) {
        const data = ctx.marshal(gauge) as { r: number };
        return { ...data, double: data.r * 2 };
      },
    });
    expect(toml.encode(new Gauge(), { mixins: [withDouble] })).toBe('r = 3.0\ndouble = 6\n');
  });

  test('is a float after an edit, and keeps its spelling without one', () => {
    const setTo = (r) => (gauge) => Object.assign(gauge, { r });
    expect(toml.edit(Gauge, 'r = 3', setTo(4))).toBe('r = 4.0');
    expect(toml.edit(Gauge, 'r = 3', setTo(3))).toBe('r = 3');
    expect(toml.edit(Gauge, 'r = 3e3', setTo(4000))).toBe('r = 4e3');
    expect(yaml.edit(Gauge, 'r: 3.5 # c', setTo(4))).toBe('r: 4.0 # c');
    expect(yaml.edit(Gauge, 'r: !!float 3', setTo(4))).toBe('r: !!float 4.0');
  });
});

@model({ unknownKeys: 'keep' })
class Keeper {}

describe.each([
  ['a kept key', Keeper],
  ['exactData', exactData],
])('under %s', (_, type) => {
  const again = (codec, input) => codec.encode(codec.decode(type, input), { type });

  test.each(['3.0', '1e3', '-2E+2', '0.0', '-0.0', '3', '[1.0, 1]', '07:32:00', '"07:32:00"', '1990-12-31T23:59:60Z'])(
    'TOML leaves %s as it is',
    (text) => {
      expect(again(toml, `a = ${text}\n`)).toBe(`a = ${text}\n`);
    },
  );

  test('TOML and YAML leave any other whole float a float', () => {
    expect(again(toml, 'a = +1_000.0\n')).toBe('a = 1000.0\n');
    expect(again(yaml, 'a: 1e3\nb: 3.\nc: !!float 3\nd: 0xE\n')).toMatch(/^a: 1e3\nb: 3\.\nc: 3\.0\nd: (0xE|14)\n$/);
    expect(again(yaml, '%YAML 1.1\n---\na: 1_000.0\n')).toBe('a: 1000.0\n');
  });

  test('MessagePack leaves a float a float, and an integer an integer', () => {
    const document = `83a161${THREE}a16292${THREE}03a1638101${THREE}`;
    expect(hex(again(msgpack, bytesOf(document)))).toBe(document);
    expect(hex(again(msgpack, bytesOf('81a161ca40400000')))).toBe(`81a161${THREE}`);
  });

  test('other formats get what they can hold', () => {
    const value = toml.decode(type, 'a = 1e3\nb = 07:32:00\nc = 2.50\n');
    expect(json.encode(value, { type, pretty: false })).toBe('{"a":1000,"b":"07:32:00","c":2.50}');
    expect(yaml.encode(value, { type })).toBe('a: 1000.0\nb: "07:32:00"\nc: 2.50\n');
  });
});

test('a whole MessagePack float is a plain number to every other type', () => {
  const type = t.tuple(t.unknown, t.int, t.decimal, t.literal(3), t.union(String, Number), t.map(t.int, t.unknown));
  const document = bytesOf(`96${THREE.repeat(5)}81${THREE}91${THREE}`);
  expect(msgpack.decode(type, document)).toStrictEqual([3, 3, '3', 3, 3, new Map([[3, [3]]])]);
});
