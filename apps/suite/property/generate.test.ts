// `objmap generate` on the schemas of generated models, and on generated schemas, which Ajv judges.
import { safeUnmarshal, t } from '@objmap/core';
import { toJsonSchema, toOpenApiSchemas } from '@objmap/core/schema';
import { json } from '@objmap/json';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeOf, load } from '../../cli/test/models-of.js';
import { forAllModels, patience, runs } from './generator/cases.js';

const quiet = json.with({ onWarning: () => {} });

// An `integer` is taken for a `t.int`, unless the document shows that it states the bounds where it means one. So the schema
// of a BigInt needs this beside it.
const Count = toJsonSchema(t.int);

function schemaIn(target, type, options) {
  if (target === 'OpenAPI 3.0') {
    const schemas = toOpenApiSchemas({ Root: type }, { ...options, version: '3.0' });
    return { openapi: '3.0.3', components: { schemas: { ...schemas, Count } } };
  }
  const schema = toJsonSchema(type, { ...options, target });
  return { ...schema, definitions: { ...schema.definitions, Count } };
}

test.for(['draft-2020-12', 'draft-07', 'OpenAPI 3.0'])(
  "the model of a model's schema in %s accepts all that the first one writes",
  patience,
  (target) => {
    forAllModels(
      ({ type, options, seeds, value }) => {
        const schema = schemaIn(target, type, options);
        const code = codeOf(schema);
        const { Root } = load(code);
        for (const seed of seeds) {
          const text = json.encode(value(seed), { ...options, type });
          expect(quiet.safeDecode(Root, text).error?.message, `${text}\n${code}`).toBeUndefined();
        }
      },
      { finite: true },
    );
  },
);

// So few keys and values that random data often fits a random schema.
const key = fc.constantFrom('a', 'b', 'x-c');
const scalar = fc.constantFrom(null, true, 0, 1, 2.5, '', 'a', 'bb');
const count = fc.nat(2);
const keys = fc.uniqueArray(key, { maxLength: 2 });
const typeName = fc.constantFrom('object', 'object', 'array', 'string', 'number', 'integer', 'boolean', 'null');

function dataOf(depth) {
  if (depth === 0) return scalar;
  const inner = dataOf(depth - 1);
  const object = fc.dictionary(key, inner, { noNullPrototype: true });
  return fc.oneof(scalar, fc.array(inner, { maxLength: 3 }), object, object);
}

/** A reference stands only inside a list or an object, so that it cannot lead to itself at once. */
function schemaOf(depth, mayRefer = false) {
  const flat = {
    type: fc.oneof(typeName, fc.uniqueArray(typeName, { minLength: 2, maxLength: 3 })),
    enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 4 }),
    required: keys,
    minimum: count,
    exclusiveMaximum: count,
    maxLength: count,
    pattern: fc.constant('^a'),
    minItems: count,
    maxItems: count,
    uniqueItems: fc.boolean(),
    minProperties: count,
    propertyNames: fc.constant({ pattern: '^[ab]' }),
    ...(mayRefer && { $ref: fc.constantFrom('#', '#/$defs/other') }),
  };
  const inner = depth > 0 && schemaOf(depth - 1, true);
  const same = depth > 0 && fc.array(schemaOf(depth - 1, mayRefer), { minLength: 1, maxLength: 3 });
  const properties = inner && fc.dictionary(key, inner, { minKeys: 1, noNullPrototype: true });
  const nested = inner && {
    properties,
    patternProperties: fc.dictionary(fc.constantFrom('^x-', 'a|b'), inner, { noNullPrototype: true }),
    additionalProperties: fc.oneof(inner, fc.constant(false)),
    items: fc.oneof(inner, fc.array(inner, { minLength: 1, maxLength: 2 })),
    additionalItems: fc.oneof(inner, fc.constant(false)),
    allOf: same,
    anyOf: same,
    oneOf: same,
  };
  const keywords = Object.entries({ ...flat, ...nested }).map(([name, value]) => ({
    arbitrary: fc.tuple(fc.constant(name), value),
    weight: ['type', 'properties'].includes(name) ? 5 : /Of$|required|\$ref/.test(name) ? 2 : 1,
  }));
  return fc.array(fc.oneof(...keywords), { maxLength: 4 }).map(Object.fromEntries);
}

/** Null in an optional field is read as a missing key, which a union may prefer to a member that keeps it. */
const withoutNulls = (data) => JSON.parse(JSON.stringify(data), (_, value) => value ?? undefined);

test('a model accepts what its schema does, and writes it back', patience, () => {
  const ajv = new Ajv({ strict: false, validateSchema: false, code: { optimize: false } });
  const verdicts = { valid: 0, invalid: 0, refused: 0 };
  fc.assert(
    fc.property(schemaOf(3), schemaOf(2), fc.integer(), (root, other, seed) => {
      const schema = { ...root, $defs: { other } };
      const code = codeOf(schema);
      const { Root } = load(code);
      const validate = ajv.compile(schema);
      for (const data of fc.sample(dataOf(2), { seed, numRuns: 60 })) {
        const result = safeUnmarshal(Root, data, { onWarning: () => {} });
        if (!validate(data)) {
          verdicts.invalid++;
          if (!result.ok) verdicts.refused++;
          continue;
        }
        verdicts.valid++;
        const context = `${JSON.stringify(data)}\n${code}`;
        expect(result.error?.message, context).toBeUndefined();
        const written = JSON.parse(quiet.encode(result.value, { type: Root }));
        if (/anyOf|oneOf|patternProperties|"items":\[/.test(JSON.stringify(schema))) {
          expect(withoutNulls(written), context).toEqual(withoutNulls(data));
        } else expect(written, context).toEqual(data);
      }
    }),
    { ...runs(3), includeErrorInReport: true },
  );
  expect(verdicts.valid).toBeGreaterThan(verdicts.invalid / 4);
  expect(verdicts.refused).toBeGreaterThan(verdicts.invalid * 0.8);
});
