import { field, hook, model, t } from '@objmap/core';
import { standardSchema, toJsonSchema, toOpenApiSchemas } from '@objmap/core/schema';
import { json } from '@objmap/json';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { compile } from './ajv.js';
import { forAllModels, patience } from './generator/cases.js';
import { mutate } from './generator/mutate.js';

/** Ajv's default dialect is draft 7, with OpenAPI's `nullable`. */
function compileOlder(schema, options = {}) {
  const settings = { ownProperties: true, allErrors: true, validateFormats: false, code: { optimize: false } };
  const ajv = new Ajv({ strict: true, meta: false, validateSchema: false, ...settings, ...options });
  return ajv.compile(JSON.parse(JSON.stringify(schema), withNumericBounds));
}

/** Ajv does not know OpenAPI 3.0's flags `exclusiveMinimum` and `exclusiveMaximum`. */
function withNumericBounds(_key, schema) {
  if (schema?.exclusiveMinimum === true) schema.exclusiveMinimum = schema.minimum;
  if (schema?.exclusiveMaximum === true) schema.exclusiveMaximum = schema.maximum;
  return schema;
}

function compileComponent(schemas, name) {
  return compileOlder({ $ref: `#/components/schemas/${name}`, components: { schemas } }, { strict: false });
}

class Address {
  @field(String) city!: string;
}

@model({ unknownKeys: 'error' })
class User {
  @field(t.int, { skip: 'unmarshal' }) id = 0;
  @field(String, { aliases: ['login'] }) name!: string;
  @field(String, { skip: 'marshal' }) password!: string;
  @field(t.optional(String)) note?: string;
  @field(Boolean) active = true;
  @field(t.nullable(Address), { doc: 'Home' }) address!: Address | null;
}

class Tree {
  @field(Address, { doc: 'Where it grows' }) place!: Address;
  @field(t.array(() => Tree)) children: Tree[] = [];
}

describe('direction', () => {
  test('input has what is read, and requires what reading does', () => {
    const schema = toJsonSchema(User, { direction: 'input' });
    expect(schema.required).toEqual(['password']);
    expect(schema.properties).toMatchObject({ id: { readOnly: true }, active: { default: true } });
    expect(schema.properties.password).toEqual({ type: 'string' });
    const validate = compile(schema);
    const bodies = [{ login: 'a', password: 'b', id: 'ignored' }, { name: 'a' }, { password: 'b' }];
    expect(bodies.map((body) => validate(body))).toEqual([true, false, false]);
  });

  test('output has what is written, and requires what is always there', () => {
    const { properties, required } = toJsonSchema(User, { direction: 'output', coerce: true });
    expect(Object.keys(properties)).toEqual(['id', 'name', 'note', 'active', 'address']);
    expect(required).toEqual(['id', 'name', 'active', 'address']);
    expect([properties.note, properties.active]).toEqual([{ type: 'string' }, { type: 'boolean' }]);
  });

  test('a hook or a converter hides the type only in its own direction', () => {
    class Label {
      @field(String, { unmarshalledBy: String }) text = '';
      @field(t.int) size = 0;
    }
    const mixins = [hook(t.int, { marshal: String })];
    const typesOf = (direction) =>
      Object.values(toJsonSchema(Label, { direction, mixins }).properties).map(({ type }) => type);
    expect(typesOf('input')).toEqual([undefined, 'integer']);
    expect(typesOf('output')).toEqual(['string', undefined]);
  });
});

describe('target', () => {
  test('draft-07 has definitions, its own tuples, and nothing beside a reference', () => {
    const schema = toJsonSchema(t.tuple(Tree, String), { target: 'draft-07' });
    expect(schema.$schema).toBe('http://json-schema.org/draft-07/schema#');
    expect(schema.items).toEqual([{ $ref: '#/definitions/Tree' }, { type: 'string' }]);
    expect(schema.definitions.Tree.properties.place).toEqual({
      allOf: [{ $ref: '#/definitions/Address' }],
      description: 'Where it grows',
    });
    expect(new Ajv().validateSchema(schema)).toBe(true);
  });

  test.each([
    [t.nullable(String), { type: 'string', nullable: true }],
    [t.literal('a'), { type: 'string', enum: ['a'] }],
    [t.literal(null), { type: 'object', nullable: true, enum: [null] }],
    [t.tuple(), { type: 'array', items: {}, maxItems: 0 }],
    [t.tuple(String, String), { type: 'array', items: { type: 'string' }, minItems: 2, maxItems: 2 }],
    [t.map(t.int, String), { type: 'object', additionalProperties: { type: 'string' } }],
    [Uint8Array, { type: 'string', format: 'byte', pattern: expect.any(String) }],
  ])('openapi-3.0 has only its own keywords: %#', (type, expected) => {
    expect(toJsonSchema(type, { target: 'openapi-3.0' })).toEqual(expected);
  });

  test('openapi-3.0 writes a nested class in place, unless it contains itself', () => {
    expect(JSON.stringify(toJsonSchema(User, { target: 'openapi-3.0' }))).not.toMatch(/\$ref|definitions/);
    expect(Object.keys(toJsonSchema(Tree, { target: 'openapi-3.0' }).definitions)).toEqual(['Tree']);
  });

  test('data that looks like a schema stays as it is', () => {
    class Settings {
      @field(t.unknown, { default: { $ref: '0', const: 1 } }) const: unknown;
    }
    const { properties } = toJsonSchema(Settings, { target: 'openapi-3.0' });
    expect(properties).toEqual({ const: { default: { $ref: '0', const: 1 } } });
  });

  test('a wrong option is named', () => {
    expect(() => toJsonSchema(User, { target: 'draft-04' })).toThrow(/target must be .*"draft-07"/);
    expect(() => toJsonSchema(User, { directon: 'input' })).toThrow(/did you mean "direction"/);
  });
});

describe('toOpenApiSchemas', () => {
  test('gives each type its key, and each nested class its name', () => {
    const schemas = toOpenApiSchemas({ Forest: t.array(Tree), Plant: Tree, Shrub: Tree });
    expect(Object.keys(schemas)).toEqual(['Forest', 'Plant', 'Shrub', 'Address']);
    expect(schemas.Forest.items).toEqual({ $ref: '#/components/schemas/Plant' });
    expect(schemas.Shrub).toEqual({ $ref: '#/components/schemas/Plant' });
    expect(schemas.Plant.properties.children.items).toEqual({ $ref: '#/components/schemas/Plant' });
    expect(schemas.Plant.properties.place.$ref).toBe('#/components/schemas/Address');
  });

  test('a nested class gives way to a key of the same name', () => {
    const schemas = toOpenApiSchemas({ Tree, Address: String });
    expect(schemas.Address).toEqual({ type: 'string' });
    expect(schemas.Tree.properties.place.$ref).toBe('#/components/schemas/Address_2');
  });

  test('a date has its format, and a bigint may be text', () => {
    const schemas = toOpenApiSchemas({ At: Date, Day: t.dateOnly, Id: BigInt });
    expect([schemas.At.format, schemas.Day.format]).toEqual(['date-time', 'date']);
    expect([7, '7', 'seven'].map((id) => compileComponent(schemas, 'Id')(id))).toEqual([true, true, false]);
  });

  test('a wrong call is named', () => {
    expect(() => toOpenApiSchemas(User)).toThrow('as in { User, Order }');
    expect(() => toOpenApiSchemas({ 'a b': User })).toThrow('"a b" may hold only');
    expect(() => toOpenApiSchemas({ User }, { version: '2.0' })).toThrow('version must be');
  });
});

test('a Standard Schema is a Standard JSON Schema, under the same options', () => {
  const options = { rename: 'PascalCase' };
  const { jsonSchema } = standardSchema(User, options)['~standard'];
  for (const direction of ['input', 'output']) {
    const expected = toJsonSchema(User, { ...options, direction, target: 'draft-07' });
    expect(jsonSchema[direction]({ target: 'draft-07' })).toEqual(expected);
  }
  expect(() => jsonSchema.input({ target: 'draft-04' })).toThrow('target must be');
});

describe('on generated models', () => {
  test('each target, and the schema of the output, accepts what the model writes', patience, () => {
    forAllModels(
      ({ type, options, seeds, value }) => {
        const output = { ...options, direction: 'output' };
        const validators = [
          compile(toJsonSchema(type, output)),
          compileOlder(toJsonSchema(type, { ...output, target: 'openapi-3.0' }), { strict: false }),
          compileComponent(toOpenApiSchemas({ Root: type }, { ...options, version: '3.0' }), 'Root'),
        ];
        for (const text of seeds.map((seed) => json.encode(value(seed), { ...options, type }))) {
          // Ajv sees the key `__proto__` only in `patternProperties`, which OpenAPI 3.0 lacks.
          const able = text.includes('"__proto__":') ? validators.slice(0, 1) : validators;
          for (const validate of able) {
            validate(JSON.parse(text));
            expect(validate.errors, text).toBeNull();
          }
        }
      },
      { finite: true },
    );
  });

  test('draft-07 judges damaged data as draft 2020-12 does', patience, () => {
    const verdicts = new Set();
    forAllModels(
      ({ type, options, seeds, value }) => {
        const input = { ...options, direction: 'input' };
        const newer = compile(toJsonSchema(type, input));
        const older = compileOlder(toJsonSchema(type, { ...input, target: 'draft-07' }));
        for (const seed of seeds) {
          const data = mutate(JSON.parse(json.encode(value(seed), { ...options, type })), seed, true);
          verdicts.add(newer(data));
          expect(older(data), JSON.stringify(data)).toBe(newer(data));
        }
      },
      { finite: true, transparent: true },
    );
    expect(verdicts).toEqual(new Set([true, false]));
  });
});
