import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { describeModel, marshal, safeUnmarshal, t, unmarshal } from '@objmap/core';
import { json } from '@objmap/json';
import { toml } from '@objmap/toml';
import { yaml } from '@objmap/yaml';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { codeOf, load } from '../../test/models-of.js';
import { generateModels, SchemaError } from './index.js';

const DRAFT_04 = 'http://json-schema.org/draft-04/schema#';
const string = { type: 'string' };
const integer = { type: 'integer' };
const object = (properties, more) => ({ type: 'object', properties, ...more });
const list = (items) => ({ type: 'array', items });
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
    [{ ...integer, minimum: 1, default: 3 }, '@field(Integer, { min: 1 }) a: Integer = 3;'],
    [{ ...integer, format: 'int32' }, '@field(t.optional(t.int)) a?: number;'],
    [{ ...string, format: `${'x'.repeat(110)} @ts-expect-error` }, '// \\u0040ts-expect-error'],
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
    [{ type: 'array', prefixItems: [string, integer], minItems: 2, items: false }, 'a?: [string, Integer];'],
    [
      { type: 'object', additionalProperties: integer },
      '@field(t.optional(t.record(Integer))) a?: Record<string, Integer>;',
    ],
    [object({ b: integer }, { default: {} }), '@field(A) a: A = new A();'],
    [{ anyOf: [string, { const: 'x' }, { ...string, format: 'date-time' }] }, '@field(t.optional(String)) a?: string;'],
    [
      { ...integer, default: 'none' },
      "does not fit the field or would hold itself: 'none'\n  @field(t.optional(Integer))",
    ],
    [{ ...string, format: 'regex', not: { const: '' } }, '// Not checked: format regex; not\n'],
    [{ ...string, pattern: '(?i)^a' }, '// Not checked: pattern, which is not in the syntax of JavaScript\n'],
    [{ oneOf: [integer, { type: 'number' }] }, '// Not checked: that only one branch of oneOf fits\n'],
    [{ oneOf: [integer, string] }, '{\n  @field(t.optional(t.union(String, Integer))) a?: string | Integer;'],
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
    ['a constant that the enum lacks', { const: 1, enum: [2] }, [], [1, 2]],
    [
      'a default without one of the keys that it needs',
      object({ a: object({ b: string, c: string }, { anyOf: [{ required: ['b'] }], default: { c: '' } }) }),
      [{}],
      [{ a: { c: '' } }],
    ],
    [
      'a pattern that looks like the start of a comment',
      object({ a: { ...string, pattern: '[/u/*]' }, b: { type: 'array', items: string, description: '*/' } }),
      [{ a: '*', b: [] }],
      [{ a: 'x' }],
    ],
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
      'an open member beside one with typed other keys',
      { anyOf: [object({ a: integer }), object({ a: integer }, { additionalProperties: string })] },
      [{ a: 1, b: 2 }],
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

  test.each([
    ['null', [object({ a: string }), object({ b: string })], 'a: null'],
    ['a boolean', [object({ a: string }), object({ b: string })], 'a: false'],
    ['a number', [object({ a: list({ ...string, minLength: 1 }) }), object({ a: list(integer) })], 'a: [12]'],
    ['a number beside constants', [list({ enum: ['1', '2'] }), list(integer)], '[1]'],
    ['a word', [list({ type: 'boolean' }), list(string)], '[yes]'],
    ['a string of digits', [list(integer), list(string)], '["12345678901234567890"]'],
    [
      'null in an inherited field',
      [{ allOf: [{ $ref: '#/$defs/base' }, object({ c: string })] }, object({ b: string })],
      'a: null',
    ],
  ])('a lenient member of a union does not change %s that another allows', (_, anyOf, text) => {
    const { Root } = load(codeOf({ anyOf, $defs: { base: object({ a: string }) } }));
    const written = yaml.encode(yaml.decode(Root, text), { type: Root, onWarning: () => {} });
    expect(yaml.decode(t.unknown, written)).toEqual(yaml.decode(t.unknown, text));
  });

  test('a default that holds null is left out of TOML, and of no other format', () => {
    const a = object({ on: { type: ['boolean', 'null'] } }, { default: { on: null } });
    const { Root } = load(codeOf(object({ a, b: { default: null }, c: { default: { d: [null] } } })));
    expect(toml.encode(toml.decode(Root, ''))).toBe('');
    expect(toml.encode(toml.decode(Root, 'a.on = true'))).toBe('[a]\non = true\n');
    expect(roundTrip(Root, {})).toEqual({ a: { on: null }, b: null, c: { d: [null] } });
  });
});

test("YAML's timestamps and binary data are strings in a schema", () => {
  const input = 'properties: { a: { default: !!binary aGk= }, b: { default: [!!timestamp 2030-05-17] } }';
  const { Root } = load(generateModels({ input, codec: yaml }).code);
  expect(roundTrip(Root, {})).toEqual({ a: 'aGk=', b: ['2030-05-17T00:00:00.000Z'] });
});

describe('numbers', () => {
  const modelOf = (input, options?) => load(generateModels({ input, codec: json }, options).code).Root;

  test('an integer may have any size, and is a number where it can be', () => {
    const Root = modelOf(JSON.stringify(list(integer)));
    const values = json.decode(Root, '[1, 1.0, 1e2, 9007199254740993, -9007199254740993, 1e30]');
    expect(values).toEqual([1, 1, 100, 9007199254740993n, -9007199254740993n, 1e30]);
    expect(json.decode(Root, json.encode(values, { type: Root }))).toEqual(values);
    expect(unmarshal(Root, marshal(values, { type: Root }))).toEqual(values);
    expect(unmarshal(Root, ['5'], { coerce: true })).toEqual([5]);
    expect(json.encode([5n], { type: Root, pretty: false, onWarning: () => {} })).toBe('[5]');
    for (const text of ['1.5', '"5"', 'true'])
      expect(() => json.decode(Root, `[${text}]`)).toThrow('expected an integer');
  });

  test.each([
    ['"type": "integer", "minimum": 0, "multipleOf": 3', '9007199254740993', '9007199254740994'],
    ['"type": "integer", "minimum": 0', '9007199254740993', '-9007199254740993'],
    ['"type": "integer", "minimum": 0, "maximum": 9007199254740993', '9007199254740993', '9007199254740994'],
    ['"type": "number", "maximum": 9223372036854775807', '9223372036854775807', '1e19'],
    ['"type": "number", "exclusiveMinimum": 9007199254740992', '9007199254740993', '1'],
    ['"enum": [1e20]', '100000000000000000000', '"a"'],
  ])('%s takes %s, and not %s', (keywords, valid, invalid) => {
    const Root = modelOf(`{ ${keywords} }`);
    expect([valid, invalid].map((text) => json.safeDecode(Root, text).ok)).toEqual([true, false]);
  });

  test('an enum that is too long for a call is not checked', () => {
    const values = Array.from({ length: 70_000 }, (_, index) => index);
    expect(codeOf({ enum: values })).toContain('// Not checked: enum or const\nexport const Root = t.int;');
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

  test("a family's base says that it does not check other keys", () => {
    const Pet = object({ kind: string }, { discriminator: { propertyName: 'kind' }, additionalProperties: integer });
    expect(codeOf(api({ Pet, Cat: { allOf: [to('Pet')] } }))).toContain('// Not checked: the rules for other keys');
  });

  test('components that stand in files of their own are classes, and have their names as tags', () => {
    const member = JSON.stringify(object({ kind: string }, { required: ['kind'] }));
    const Pet = {
      oneOf: [to('Cat'), { $ref: 'hound.json' }, { $ref: 'other.json' }],
      discriminator: { propertyName: 'kind' },
    };
    const schemas = { Pet, Cat: { $ref: 'cat.json' }, Dog: { $ref: 'hound.json' } };
    const code = codeOf(api(schemas), { readFile: () => ({ input: member, codec: json }) });
    expect(code.match(/class \w+/g)).toEqual(['class Cat', 'class Dog', 'class Other']);
    const models = load(code);
    const pets = ['Cat', 'Dog', 'Fish'].map((kind) => unmarshal(models.Pet, { kind }).constructor);
    expect(pets).toEqual([models.Cat, models.Dog, models.Other]);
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

  test('a deep default is tried once against nested unions', () => {
    const item = { $ref: '#/$defs/tree' };
    const tree = { anyOf: [1, 2].map((maxItems) => ({ ...list(item), maxItems })) };
    const a = { ...item, default: JSON.parse(`${'['.repeat(60)}0${']'.repeat(60)}`) };
    expect(codeOf(object({ a }, { $defs: { tree } }))).toContain('The default is left out');
  });

  test('defaults that each make two more objects come to an end', () => {
    const schema = chain(60, (next) => object({ a: { ...next, default: {} }, b: { ...next, default: {} } }));
    expect(JSON.stringify(roundTrip(load(codeOf(schema)).Root, {})).length).toBeLessThan(100_000);
  });
});

/** Under the key `a`, each part leads to the next, and the first one stays. So every path of keys meets other parts. */
function everySubset(size) {
  const part = (index) => ({ $ref: `#/$defs/${index}` });
  const parts = Array.from({ length: size }, (_, index) => object({ a: part(index + 1), b: part(index + 1) }));
  parts[0] = object({ a: { allOf: [part(0), part(1)] }, b: part(0) });
  return { ...part(0), $defs: { ...parts, [size]: object({}) } };
}
