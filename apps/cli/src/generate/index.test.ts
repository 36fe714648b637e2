import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { describeModel, marshal, safeUnmarshal, unmarshal } from '@objmap/core';
import { json } from '@objmap/json';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { codeOf, load } from '../../test/models-of.js';
import { generateModels, SchemaError } from './index.js';

const DRAFT_04 = 'http://json-schema.org/draft-04/schema#';
const string = { type: 'string' };
const integer = { type: 'integer' };
const object = (properties, more) => ({ type: 'object', properties, ...more });
const to = (name) => ({ $ref: `#/components/schemas/${name}` });
const api = (schemas, openapi = '3.0.3') => ({ openapi, components: { schemas } });
const roundTrip = (type, data) => JSON.parse(json.encode(json.decode(type, JSON.stringify(data)), { type }));

test('runs in a bundle for the browser, with no Node API', async () => {
  const contents = `import { json } from '@objmap/json'; import { generateModels } from './index.js';
    globalThis.code = generateModels({ input: '{ "$ref": "#/$defs/a", "$defs": { "a": { "enum": [1] } } }', codec: json }).code;`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    // The root configuration points the packages' names at their sources.
    tsconfig: fileURLToPath(new URL('../../../../tsconfig.json', import.meta.url)),
    bundle: true,
    write: false,
    platform: 'browser',
  });
  const globals = { TextDecoder, TextEncoder, URL, URLSearchParams };
  expect(runInNewContext(`${outputFiles[0].text}; code`, globals)).toContain('export const A = t.literal(1);');
});

describe('a field', () => {
  test.each([
    [{ ...integer, minimum: 1, maximum: 9, default: 3 }, '@field(t.int, { min: 1, max: 9 }) a = 3;'],
    [{ type: 'number', exclusiveMinimum: 0 }, '@field(t.optional(Number), { exclusiveMin: 0 }) a?: number;'],
    [{ type: ['string', 'null'], maxLength: 5 }, '@field(t.nullish(String), { maxLength: 5 }) a?: string | null;'],
    [
      { ...string, format: 'email', pattern: '@' },
      "@field(t.optional(String), { format: 'email', pattern: /@/u }) a?: string;",
    ],
    [{ ...string, format: 'date' }, '@field(t.optional(t.dateOnly)) a?: Date;'],
    [{ ...string, format: 'password' }, '@field(t.optional(String), { secret: true }) a?: string;'],
    [{ enum: ['x', 1], default: 1 }, "@field(t.literal('x', 1)) a: 'x' | 1 = 1;"],
    [
      { ...string, readOnly: true, description: 'An id' },
      "@field(t.optional(String), { doc: 'An id' }) readonly a?: string;",
    ],
    [
      { type: 'array', items: string, uniqueItems: true, default: [] },
      '@field(t.array(String), { uniqueItems: true }) a: string[] = [];',
    ],
    [{ type: 'array', prefixItems: [string, integer], minItems: 2, items: false }, 'a?: [string, number];'],
    [
      { type: 'object', additionalProperties: integer },
      '@field(t.optional(t.record(t.int))) a?: Record<string, number>;',
    ],
    [object({ b: integer }, { default: {} }), '@field(A) a: A = new A();'],
    [{ anyOf: [string, { const: 'x' }, { ...string, format: 'date-time' }] }, '@field(t.optional(String)) a?: string;'],
    [
      { ...integer, default: 'none' },
      "does not fit the field or would hold itself: 'none'\n  @field(t.optional(t.int))",
    ],
    [{ ...string, format: 'regex', not: { const: '' } }, '// Not checked: format regex; not\n'],
    [{ ...string, pattern: '(?i)^a' }, '// Not checked: pattern, which is not in the syntax of JavaScript\n'],
    [{ oneOf: [integer, { type: 'number' }] }, '// Not checked: that only one branch of oneOf fits\n'],
    [{ oneOf: [integer, string] }, '{\n  @field(t.optional(t.union(t.int, String))) a?: number | string;'],
  ])('of %j is %s', (a, line) => {
    expect(codeOf(object({ a }))).toContain(line);
  });
});

describe('a model writes back what its schema accepts, and refuses the rest', () => {
  const tagged = (kind, more) => object({ kind: { const: kind }, ...more }, { required: ['kind'] });
  test.each([
    ['unknown keys', object({ a: string }), [{ a: 'x', b: [null] }, {}], [{ a: 1 }, []]],
    ['no other keys', object({ a: string }, { additionalProperties: false }), [{}], [{ b: 1 }]],
    ['typed other keys', object({ a: string }, { additionalProperties: integer }), [{ a: 'x', b: 1 }], [{ b: 'x' }]],
    [
      'keys by pattern',
      object({ a: string }, { patternProperties: { '^x-': {} }, additionalProperties: false }),
      [{ 'x-b': null }],
      [{ b: 1 }],
    ],
    [
      'required null',
      object({ a: { type: ['string', 'null'] }, b: {} }, { required: ['a', 'b'] }),
      [{ a: null, b: null }],
      [{ a: null }, { b: 1 }],
    ],
    ['null beside a default', object({ a: { default: 1 } }), [{ a: null }], []],
    ['no type', { properties: { a: string }, minLength: 2 }, [{ a: 'x' }, 'ab', 1, null, [1]], [{ a: 1 }, 'a']],
    ["draft-04's bounds", { $schema: DRAFT_04, ...integer, minimum: 1, exclusiveMinimum: true }, [2], [1]],
    [
      'keywords beside an old $ref',
      { $schema: DRAFT_04, $ref: '#/definitions/a', maximum: 1, definitions: { a: integer } },
      [2],
      [''],
    ],
    ['keywords beside a new $ref', { $ref: '#a', maximum: 1, $defs: { a: { $anchor: 'a', ...integer } } }, [1], [2]],
    ['bounds that leave nothing', { type: ['string', 'integer'], minLength: 2, maxLength: 1 }, [1], ['a']],
    ['a dynamic reference', { $dynamicAnchor: 'n', type: 'array', items: { $dynamicRef: '#n' } }, [[[[]]]], [[1]]],
    [
      'unevaluated keys',
      { allOf: [object({ a: string }), object({ b: string })], unevaluatedProperties: false },
      [{ a: '', b: '' }],
      [{ c: '' }],
    ],
    [
      'keys that a condition evaluates',
      object({}, { if: object({ a: string }), unevaluatedProperties: false }),
      [{ a: '' }],
      [],
    ],
    [
      'one of some keys',
      object({ a: string, b: string }, { anyOf: [{ required: ['a'] }, { required: ['b'] }] }),
      [{ b: '' }],
      [{}],
    ],
    [
      'tags',
      { oneOf: [tagged('a', { n: integer }), tagged('b', { n: string })] },
      [{ kind: 'b', n: '' }],
      [{ kind: 'a', n: '' }],
    ],
    [
      'an open member that knows fewer keys',
      { anyOf: [object({ a: integer, b: integer }), object({ a: integer })] },
      [{ a: 1, b: '' }],
      [{ a: '' }],
    ],
    [
      'items that differ in kept keys',
      { type: 'array', items: object({ a: string }), uniqueItems: true },
      [[{ b: 1 }, { b: 2 }]],
      [[{ b: 1 }, { b: 1 }]],
    ],
    [
      'days beside times',
      { anyOf: ['date', 'date-time'].map((format) => ({ ...string, format })) },
      ['2030-05-17', '2030-05-17T00:00:00Z'],
      [1],
    ],
  ])('%s', (_, schema, valid, invalid) => {
    const { Root } = load(codeOf(schema));
    expect(valid.map((data) => roundTrip(Root, data))).toEqual(valid);
    expect(invalid.filter((data) => safeUnmarshal(Root, data).ok)).toEqual([]);
  });

  test('an int64 keeps its digits, and is a number where it can be', () => {
    const { Root } = load(codeOf({ type: 'array', items: { ...integer, format: 'int64' } }));
    expect(json.decode(Root, '[1, 9223372036854775807]')).toEqual([1, 9223372036854775807n]);
  });
});

describe('classes', () => {
  const headsOf = (schema) => codeOf(schema).match(/(abstract )?class \w+( extends \w+)?/g);

  test('allOf extends a class, unless it changes one of its fields', () => {
    const schemas = {
      Dog: { allOf: [to('Pet'), object({ bark_volume: integer })] },
      Named: { allOf: [to('Pet')], required: ['pet_name'] },
      Pet: object({ pet_name: string, friend: to('Dog') }),
    };
    expect(headsOf(api(schemas))).toEqual(['class Pet', 'class Dog extends Pet', 'class Named']);
    const dog = { pet_name: 'a', bark_volume: 1, friend: { bark_volume: 2 } };
    expect(roundTrip(load(codeOf(api(schemas))).Dog, dog)).toEqual(dog);
  });

  test('the variants of an object are named by their keys, and share a base', () => {
    const variants = ['run', 'uses'].map((key) => object({ [key]: string }, { required: [key] }));
    const step = object({ id: string, name: string }, { oneOf: variants });
    expect(headsOf(object({ steps: { type: 'array', items: step } }))).toEqual([
      'abstract class StepBase',
      'class RunStep extends StepBase',
      'class UsesStep extends StepBase',
      'class Root',
    ]);
  });

  test('a root that only holds definitions exports them', () => {
    expect(headsOf({ $defs: { line_item: object({ a: string }) } })).toEqual(['class LineItem']);
  });
});

describe('OpenAPI', () => {
  test('nullable holds beside a reference, and a schema with properties is an object', () => {
    const { Owner } = load(
      codeOf(
        api({ Pet: { properties: { a: string } }, Owner: object({ pet: { nullable: true, allOf: [to('Pet')] } }) }),
      ),
    );
    expect(roundTrip(Owner, { pet: null })).toEqual({ pet: null });
    expect(safeUnmarshal(Owner, { pet: 1 }).ok).toBe(false);
  });

  test('a discriminator on a oneOf gives each member its constants', () => {
    const member = object({ kind: string }, { required: ['kind'] });
    const discriminator = { propertyName: 'kind', mapping: { cat: '#/components/schemas/Cat', kitten: 'Cat' } };
    const { Pet, Cat, Dog } = load(
      codeOf(api({ Pet: { oneOf: [to('Cat'), to('Dog')], discriminator }, Cat: member, Dog: member })),
    );
    expect(unmarshal(Pet, { kind: 'kitten' })).toBeInstanceOf(Cat);
    expect(unmarshal(Pet, { kind: 'Dog' })).toBeInstanceOf(Dog);
    expect(safeUnmarshal(Pet, { kind: 'fish' }).ok).toBe(false);
  });

  test("a mapping's keys stand for numbers where the field holds numbers", () => {
    const discriminator = { propertyName: 'version', mapping: { 1: 'Old', 2: 'New' } };
    const Base = object({ version: integer }, { required: ['version'], discriminator });
    const models = load(codeOf(api({ Base, Old: { allOf: [to('Base')] }, New: { allOf: [to('Base')] } })));
    expect(unmarshal(models.Base, { version: 2 })).toBeInstanceOf(models.New);
  });

  test.each([
    ['that takes unknown tags', {}, true],
    ['that its oneOf closes', { oneOf: [to('Cat'), to('Dog')] }, false],
  ])('a discriminator on a base makes a family %s', (_, more, takesOthers) => {
    const discriminator = { propertyName: 'pet_type', mapping: { cat: 'Cat', kitten: 'Cat' } };
    const schemas = {
      Owner: object({ pet: to('Pet') }),
      Cat: { allOf: [to('Pet'), object({ lives: integer })] },
      Pet: object({ pet_type: string, mate: to('Cat') }, { required: ['pet_type'], discriminator, ...more }),
      Dog: { allOf: [to('Pet')] },
    };
    const { Owner, Pet, Cat, Dog } = load(codeOf(api(schemas)));
    const owner = { pet: { pet_type: 'kitten', lives: 9, colour: 'red', mate: { pet_type: 'cat' } } };
    expect(unmarshal(Owner, owner).pet).toBeInstanceOf(Cat);
    expect(roundTrip(Owner, owner)).toEqual(owner);
    expect(marshal(new Dog())).toEqual({ pet_type: 'Dog' });
    expect(safeUnmarshal(Pet, { pet_type: 'cat', lives: 'many' }).ok).toBe(false);
    expect(safeUnmarshal(Pet, { pet_type: 'fish' }).ok).toBe(takesOthers);
  });

  const user = { id: 1, password: 'x' };
  test.each([
    [undefined, user, user],
    ['client', { id: 1 }, { password: 'x' }],
    ['server', { password: 'x' }, { id: 1 }],
  ])('readOnly and writeOnly with the side %s', (side, read, written) => {
    const properties = { id: { ...integer, readOnly: true }, password: { ...string, writeOnly: true } };
    const { User } = load(codeOf(api({ User: object(properties, { required: ['id', 'password'] }) }), { side }));
    expect({ ...unmarshal(User, user) }).toEqual(read);
    expect(marshal(Object.assign(new User(), user))).toEqual(written);
    expect(safeUnmarshal(User, {}).ok).toBe(side === undefined);
    expect(describeModel(User).fields[1].secret).toBe(true);
  });

  test('Swagger 2.0 has its schemas under definitions', () => {
    const document = {
      swagger: '2.0',
      definitions: { Pet: object({ tag: { $ref: '#/definitions/Tag' } }), Tag: string },
    };
    expect(Object.keys(load(codeOf(document))).sort()).toEqual(['Pet', 'Tag']);
  });
});

describe('a schema without bound', () => {
  const chain = (length, link) => ({
    $ref: '#/$defs/0',
    $defs: { ...Array.from({ length }, (_, index) => link({ $ref: `#/$defs/${index + 1}` }, index)), [length]: string },
  });
  const generate = (schema) => generateModels({ input: JSON.stringify(schema), codec: json });

  test.each([
    ['refers to itself', { $ref: '#' }, 'is defined by itself'],
    ['is its own branch', { anyOf: [{ $ref: '#' }, string] }, 'is defined by itself'],
    ['is a long chain of references', chain(5000, (next) => next), 'levels deep'],
    ['is a long chain of lists', chain(5000, (items) => ({ type: 'array', items })), 'levels deep'],
    ['is a long chain of unions', chain(5000, (next) => ({ anyOf: [next, integer] })), 'levels deep'],
    ['nests deeply', JSON.parse(`${'{"items":'.repeat(3000)}{}${'}'.repeat(3000)}`), 'limits.depth'],
    ['stands for every set of its parts', everySubset(24), 'too many ways'],
  ])('is refused if it %s', (_, schema, message) => {
    expect(() => generate(schema)).toThrow(SchemaError);
    expect(() => generate(schema)).toThrow(message);
  });

  test.each([
    ['classes', chain(3000, (next) => object({ next })), 400_000],
    ['types that each use the next twice', chain(60, (next) => ({ allOf: [next, next], anyOf: [next, next] })), 10_000],
    [
      'tuples that each use the next twice',
      chain(60, (next) => ({ type: 'array', prefixItems: [next, next], minItems: 2, items: false })),
      10_000,
    ],
    [
      'choices',
      {
        allOf: Array.from({ length: 40 }, (_, n) => ({
          anyOf: ['a', 'b'].map((key) => object({ [key + n]: string })),
        })),
      },
      100_000,
    ],
  ])('a long row of %s stays small', (_, schema, most) => {
    expect(generate(schema).code.length).toBeLessThan(most);
  });
});

/** Under the key `a`, each part leads to the next, and the first one stays. So every path of keys meets other parts. */
function everySubset(size) {
  const part = (index) => ({ $ref: `#/$defs/${index}` });
  const parts = Array.from({ length: size }, (_, index) => object({ a: part(index + 1), b: part(index + 1) }));
  parts[0] = object({ a: { allOf: [part(0), part(1)] }, b: part(0) });
  return { ...part(0), $defs: { ...parts, [size]: object({}) } };
}
