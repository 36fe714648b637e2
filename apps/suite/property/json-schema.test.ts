import { DeclarationError, defineModel, field, hook, model, ObjmapError, safeUnmarshal, t } from '@objmap/core';
import { toJsonSchema } from '@objmap/core/schema';
import { json } from '@objmap/json';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';
import { compile } from './ajv.js';

/** The schema and the model both take `good`, and both refuse `bad`. */
function agree(type, good, bad, options = {}) {
  const validate = compile(toJsonSchema(type, options));
  const verdicts = (data) => [data, validate(data), safeUnmarshal(type, data, { format: 'json', ...options }).ok];
  expect(good.map(verdicts)).toEqual(good.map((data) => [data, true, true]));
  expect(bad.map(verdicts)).toEqual(bad.map((data) => [data, false, false]));
}

const Level = { Low: 1, High: 2 };

describe('types', () => {
  test.each([
    ['string', String, ['', 'a'], [1, null, []]],
    ['int', t.int, [0, -3], [1.5, '1', 2 ** 53]],
    ['bigint', BigInt, [5], [1.5, 'a', true]],
    ['date', Date, ['2030-05-17T09:30:00.000Z', '2030-05-17', '+012030-05-17 09:30:00+01:00'], ['soon', 1]],
    ['dateOnly', t.dateOnly, ['2030-05-17'], ['2030-05-17T09:30:00Z']],
    ['bytes', Uint8Array, ['', 'AQI='], ['a b', [1]]],
    ['URL', URL, ['https://example.com/?a=|{}'], ['example', 1]],
    ['literal', t.literal('a', 1, null), ['a', 1, null], ['1', false]],
    ['nullable literal', t.nullable(t.literal('a')), ['a', null], ['b']],
    ['enum', t.enum(Level), ['Low'], ['Middle', 3]],
    ['enum with a fallback', t.enum(Level, { fallback: 1 }), ['Low', 'Middle'], [true, null]],
    ['set', t.set(t.optional(t.int)), [[1, 1, null]], [['a'], {}]],
    ['tuple', t.tuple(String, t.int), [['a', 1]], [['a'], ['a', 1, 2], [1, 'a']]],
    ['empty tuple', t.tuple(), [[]], [[1]]],
    ['record', t.record(Boolean), [{ a: true }], [{ a: 1 }, []]],
    ['map', t.map(t.int, String), [{ '-1': 'a' }], [{ a: 'a' }, { 1: 1 }]],
    ['map by enum or boolean', t.map(t.union(t.enum(Level), Boolean), t.int), [{ Low: 1, true: 2 }], [{ no: 1 }]],
    ['union', t.union(String, t.array(Number)), ['a', [1]], [1, ['a']]],
    ['coerced number', t.coerce(Number), [1, '1.5e3'], ['', '12px', true]],
    ['coerced boolean', t.coerce(Boolean), [true, 'false', 0, '1'], ['maybe', 2]],
    ['coerced string', t.coerce(String), ['a', 1, true], [null, []]],
    ['coerced literal', t.coerce(t.literal(7, 'true')), [7, '7', true], [8, false]],
    ['custom', t.custom({ from: t.int, marshal: Number, unmarshal: String }), [1], ['1']],
  ])('%s', (_, type, good, bad) => agree(type, good, bad));

  test('an enum is described as it is written', () => {
    expect(toJsonSchema(t.enum(Level)).enum).toEqual(['Low', 'High']);
    expect(toJsonSchema(t.enum(Level), { enumsAsValue: true }).enum).toEqual([1, 2]);
  });
});

describe('fields', () => {
  test('a class is described in full', () => {
    @model({ rename: 'snake_case', unknownKeys: 'error', doc: 'A user' })
    class User {
      @field(String, { doc: 'As shown' }) fullName!: string;
      @field(BigInt, { name: 'n' }) visits = 3n;
      @field(t.optional(String)) note?: string;
      @field(String, { skip: 'marshal' }) password!: string;
      @field(Boolean, { required: true }) active = true;
      @field({ skip: true }) cache = 0;
      @field(String) get initial() {
        return this.fullName[0];
      }
    }
    expect(toJsonSchema(User)).toStrictEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      title: 'User',
      description: 'A user',
      type: 'object',
      properties: {
        full_name: { type: 'string', description: 'As shown' },
        n: { type: 'integer', default: 3 },
        note: { type: ['string', 'null'] },
        password: { type: 'string', writeOnly: true },
        active: { type: 'boolean' },
        cache: true,
        initial: { type: 'string', readOnly: true },
      },
      required: ['full_name', 'active'],
      additionalProperties: false,
    });
  });

  test('a field stands under one of its keys', () => {
    class Paint {
      @field(String, { aliases: ['colour'] }) color!: string;
      @field(t.int, { aliases: ['n', 'constructor'] }) coats = 1;
    }
    const bad = [{}, { colour: 1 }, { color: 'a', colour: 'a' }, { color: 'a', n: 1, constructor: 1 }];
    agree(Paint, [{ color: 'a' }, { colour: 'a', constructor: 2 }], bad);
  });

  test('a key that every object inherits may have aliases', () => {
    const Odd = defineModel(class {}, { fields: { odd: { type: String, name: 'toString', aliases: [''] } } });
    agree(Odd, [{ toString: 'a' }, { '': 'a' }], [{}, { toString: 'a', '': 'a' }]);
  });

  test('null does not stand in for a required key', () => {
    class Form {
      @field(t.optional(String), { required: true }) answer?: string;
    }
    agree(Form, [{ answer: '' }], [{}, { answer: null }]);
  });

  test('keys that every object inherits are keys like any other', () => {
    const type = t.object({ ['__proto__']: t.int, toString: t.optional(String) });
    const bad = ['{}', '{"__proto__":"a"}', '{"__proto__":1,"toString":1}'].map((text) => JSON.parse(text));
    agree(type, [JSON.parse('{"__proto__":1}')], bad, { unknownKeys: 'error' });
    expect(new Ajv2020({ strict: true }).validate(toJsonSchema(type), JSON.parse('{"__proto__":1}'))).toBe(true);
  });

  test('only a default that is always the same is given', () => {
    class Job {
      @field(Date) made = new Date();
      @field(Number) stamp = Date.now();
      @field(Number) id = Math.random();
      @field(Number) limit = Number.POSITIVE_INFINITY;
      @field(BigInt) large = 2n ** 70n;
      @field(Number, { default: () => 1 }) computed!: number;
      @field(Date) since = new Date(0);
      @field(t.set(t.int), { default: new Set([1]) }) codes!: Set<number>;
      @field(t.nullable(String), { skipNull: true }) owner: string | null = null;
    }
    const given = Object.entries(toJsonSchema(Job).properties).filter(([, schema]) => 'default' in schema);
    expect(given.map(([key, schema]) => [key, schema.default])).toEqual([
      ['since', '1970-01-01T00:00:00.000Z'],
      ['codes', [1]],
      ['owner', null],
    ]);
  });

  test('the options of the call apply', () => {
    class Point {
      @field(Number) xPos = 0;
      yPos = 0;
    }
    expect(Object.keys(toJsonSchema(Point, { rename: 'kebab-case' }).properties)).toEqual(['x-pos', 'y-pos']);
    agree(Point, [{ xPos: 1 }], [{ yPos: 1 }], { optIn: true, unknownKeys: 'error' });
  });

  test('a wrong call or declaration is refused', () => {
    expect(() => toJsonSchema(String, { renam: 'snake_case' })).toThrow(ObjmapError);
    expect(() => toJsonSchema(defineModel(class {}, { fields: { list: Array } }))).toThrow(DeclarationError);
  });
});

describe('definitions', () => {
  test('a class that contains itself refers to the root', () => {
    class Tree {
      @field(t.array(() => Tree)) children: Tree[] = [];
      @field(
        t.optional(() => Tree),
        { doc: 'The next one' },
      )
      next?: Tree;
    }
    expect(toJsonSchema(Tree)).not.toHaveProperty('$defs');
    agree(Tree, [{ children: [{ next: {} }] }], [{ children: [{ next: { children: 1 } }] }]);
    agree(t.array(Tree), [[{ next: {} }]], [[{ next: [] }]]);
  });

  test('a type without a class may contain itself', () => {
    const nested = t.union(
      t.int,
      t.array(() => nested),
    );
    agree(nested, [[1, [[2]]]], [[1, [['a']]]]);
    agree(t.object({ a: nested, b: t.coerce(nested) }), [{ a: [1], b: [['1']] }], [{ a: [['1']], b: 1 }]);
  });

  test.each(['t', '', 'a/b~$', '__proto__'])('two classes named "%s" each keep their fields', (name) => {
    const named = (type) => defineModel(Object.defineProperty(class {}, 'name', { value: name }), { fields: { type } });
    agree(t.tuple(named(String), named(Number)), [[{ type: 'a' }, { type: 1 }]], [[{ type: 'a' }, { type: 'a' }]]);
  });

  test('a generic class has one definition for each set of types', () => {
    class Page {
      @field(t.array(t.unknown)) items!: unknown[];
    }
    const pageOf = (item) => t.generic(Page, { items: t.array(item) });
    const type = t.tuple(pageOf(String), pageOf(Number), pageOf(String));
    expect(Object.keys(toJsonSchema(type).$defs)).toEqual(['Page', 'Page_2']);
    agree(type, [[{ items: ['a'] }, { items: [1] }, { items: [] }]], [[{ items: [1] }, { items: [1] }, { items: [] }]]);
  });
});

describe('discriminators', () => {
  function shapes() {
    const Shape = defineModel(class Shape {}, { discriminator: 'kind' });
    const Disc = defineModel(class Disc extends Shape {}, { tag: 'disc', fields: { r: Number } });
    const Ring = defineModel(class Ring extends Disc {}, { tag: 2, fields: { hole: Number } });
    return { Shape, Disc, Ring };
  }

  test('the tag picks the subclass', () => {
    const bad = [{ r: 1 }, { kind: 'box' }, { kind: 2, r: 1 }, { kind: '2', r: 1, hole: 1 }];
    agree(
      shapes().Shape,
      [
        { kind: 'disc', r: 1 },
        { kind: 2, r: 1, hole: 1 },
      ],
      bad,
    );
  });

  test('a declared class that has a tag needs none in the data', () => {
    agree(shapes().Disc, [{ r: 1 }, { kind: 2, r: 1, hole: 1 }], [{ kind: 2, r: 1 }]);
  });

  test('a fallback takes unknown tags, but no faulty member', () => {
    const { Shape } = shapes();
    const Other = defineModel(class Other extends Shape {}, { fallback: true });
    agree(Shape, [{ kind: 'box', side: 1 }], [{ kind: 'disc' }, {}, { kind: null }], { unknownKeys: 'error' });
    agree(t.nullable(Other), [{ kind: 'box' }, null], [{ kind: 'disc', r: 1 }]);
  });

  test('a base with no subclass takes nothing', () => {
    agree(defineModel(class {}, { discriminator: 'kind' }), [], [{}, { kind: 'a' }]);
  });
});

describe('hooks', () => {
  const seconds = { marshal: (date) => date.getTime() / 1000, unmarshal: (count) => new Date(count * 1000) };

  test('from stands beside the built-in mapping, for its format', () => {
    const mixins = [hook(Date, { format: 'json', from: Number, ...seconds })];
    agree(t.array(Date), [[1, '2030-05-17']], [[true], [null]], { mixins });
    agree(t.array(Date), [['2030-05-17']], [[1]], { mixins, format: 'yaml' });
  });

  test('a class that only hooks can map is its from', () => {
    class Secret {
      #text = '';
    }
    const mixins = [hook(Secret, { from: String, marshal: () => '', unmarshal: () => new Secret() })];
    expect(toJsonSchema(t.array(Secret), { mixins }).items).toEqual({ type: 'string' });
  });

  test('a hook without from, a lone hook that writes, and a converter allow anything', () => {
    for (const definition of [seconds, { marshal: seconds.marshal }]) {
      expect(toJsonSchema(t.array(Date), { mixins: [hook(Date, definition)] }).items).toEqual({});
    }
    class Event {
      @field(Date, { marshalledBy: { json: seconds.marshal } }) at!: Date;
    }
    expect(toJsonSchema(Event).properties).toEqual({ at: {} });
    expect(toJsonSchema(Event, { format: 'yaml' }).properties.at.type).toBe('string');
  });

  test('a default is written by its hook', () => {
    @model({ mixins: [hook(Date, { from: Number, ...seconds })] })
    class Event {
      @field(Date) at = new Date(5000);
    }
    expect(toJsonSchema(Event).properties.at.default).toBe(JSON.parse(json.encode(new Event())).at);
  });
});
