import { field, hook, MappingError, marshal, model, t } from '@objmap/core';
import { JsonClass, json } from '@objmap/json';
import { MsgpackClass, msgpack } from '@objmap/msgpack';
import { YamlClass } from '@objmap/yaml';
import { expect, test } from 'vitest';
import { expectRead, expectWrite, make } from '../support/formats.js';

class Named {
  @field(String) name = 'web';
}

@model({ rename: 'snake_case' })
class Config extends JsonClass(YamlClass(MsgpackClass(Named))) {
  @field(t.int) maxUsers = 1;
}

test("they stack on a base, and each adds its format's two methods", () => {
  const config = make(Config, { maxUsers: 5 });
  expect(config.toJson({ pretty: false })).toBe('{"name":"web","max_users":5}');
  expect(config.toYaml()).toBe('name: web\nmax_users: 5\n');
  expect(config.toMsgpack()).toEqual(msgpack.encode({ name: 'web', max_users: 5 }));
  for (const name of ['Json', 'Yaml', 'Msgpack'])
    expect(Config[`from${name}`](config[`to${name}`]())).toStrictEqual(config);
  expect(config).toBeInstanceOf(Named);
});

test('they need no base and no decorator, and a subclass reads as itself', () => {
  class Point extends JsonClass(YamlClass()) {
    x = 0;
  }
  class Point3 extends Point {
    z = 0;
  }
  expect(Point3.fromYaml('x: 1\nz: 2\n')).toStrictEqual(make(Point3, { x: 1, z: 2 }));
  expect(Point.fromJson('{"x": 1, "z": 2}')).toStrictEqual(make(Point, { x: 1 }));
  expect(() => Point.fromJson('{"x": 1, "z": 2}', { unknownKeys: 'error' })).toThrow(MappingError);
});

test("their options are that codec's defaults, which a call overrides", () => {
  const mixins = [hook(Number, { marshal: (n) => -n })];
  class Pair extends JsonClass(YamlClass(), { pretty: false, sortedKeys: true, mixins }) {
    b = 1;
    a = 2;
  }
  expect(new Pair().toJson()).toBe('{"a":-2,"b":-1}');
  expect(JSON.stringify(new Pair())).toBe('{"a":-2,"b":-1}');
  expect(new Pair().toJson({ sortedKeys: false })).toBe('{"b":-1,"a":-2}');
  expect(new Pair().toYaml()).toBe('b: 1\na: 2\n');
});

test('optIn holds for the class in every format, nested too', () => {
  class Login extends YamlClass(JsonClass(undefined, { optIn: true })) {
    @field(String) user = 'ada';
    password = 'secret';
  }
  expect(new Login().toYaml()).toBe('user: ada\n');
  expect(JSON.stringify(new Login())).toBe('{"user":"ada"}');
  expectWrite([new Login()], [{ user: 'ada' }]);
  expectRead(Login, { password: 'guess' }, new Login());
});

test("JSON.stringify follows the model and JSON's hooks, with a bigint as text", () => {
  @model({ mixins: [hook(Date, { format: 'json', marshal: (date) => date.getTime() })] })
  class Entry extends JsonClass() {
    @field(BigInt, { name: 'ID' }) id = 2n ** 60n;
    @field(Date) at = new Date(5);
    @field(t.set(t.int)) ns = new Set([1]);
  }
  expect(JSON.stringify([new Entry()])).toBe('[{"ID":"1152921504606846976","at":5,"ns":[1]}]');
  expect(json.encode([new Entry()], { pretty: false })).toBe('[{"ID":1152921504606846976,"at":5,"ns":[1]}]');
  expect(marshal(new Entry()).at).toBe('1970-01-01T00:00:00.005Z');
});

test('JSON.stringify does not turn NaN into null', () => {
  class Reading extends JsonClass() {
    value = NaN;
  }
  expect(() => JSON.stringify(new Reading())).toThrow(MappingError);
});
