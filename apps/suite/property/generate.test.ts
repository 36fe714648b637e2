// `objmap generate` on the schemas of generated models, and on generated schemas, which Ajv judges.
import { t } from '@objmap/core';
import { toJsonSchema, toOpenApiSchemas } from '@objmap/core/schema';
import { json } from '@objmap/json';
import { yaml } from '@objmap/yaml';
import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeOf, load } from '../../cli/test/models-of.js';
import { forAllModels, patience, runs } from './generator/cases.js';

const quiet = { onWarning: () => {} };

function schemaIn(target, type, options) {
  const version = /^OpenAPI (.*)/.exec(target)?.[1];
  if (!version) return toJsonSchema(type, { ...options, target });
  const schemas = toOpenApiSchemas({ Root: type }, { ...options, version });
  return { openapi: `${version}.0`, components: { schemas } };
}

test.for(['draft-2020-12', 'draft-07', 'OpenAPI 3.0', 'OpenAPI 3.1'])(
  "the model of a model's schema in %s accepts all that the first one writes",
  patience,
  (target) => {
    forAllModels(
      ({ type, options, seeds, value }) => {
        const texts = seeds.map((seed) => json.encode(value(seed), { ...options, type }));
        for (const direction of [undefined, 'output']) {
          const code = codeOf(schemaIn(target, type, { ...options, direction }));
          const { Root } = load(code);
          for (const text of texts) {
            expect(json.safeDecode(Root, text, quiet).error?.message, `${text}\n${code}`).toBeUndefined();
          }
        }
      },
      // JSON has no NaN and no infinity, so the first model does not write those.
      { finite: true },
    );
  },
);

// So few keys and values that random data often fits a random schema.
const key = fc.constantFrom('a', 'b', 'x-c');
const scalar = fc.constantFrom(null, true, 0, 1, 2.5, 1e20, '', 'a', 'bb', '1');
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
function schemaOf(draft, depth, mayRefer = false) {
  const flat = {
    type: fc.oneof(typeName, fc.uniqueArray(typeName, { minLength: 2, maxLength: 3 })),
    enum: fc.uniqueArray(fc.oneof(scalar, scalar, dataOf(1)), { minLength: 1, maxLength: 4, selector: JSON.stringify }),
    const: scalar,
    default: dataOf(1),
    required: keys,
    minimum: count,
    exclusiveMaximum: count,
    multipleOf: fc.constantFrom(0.5, 2),
    maxLength: count,
    pattern: fc.constant('^a'),
    minItems: count,
    maxItems: count,
    uniqueItems: fc.boolean(),
    minProperties: count,
    maxProperties: count,
    propertyNames: fc.constantFrom({ pattern: '^[ab]' }, { enum: ['a', 'x-c'] }),
    readOnly: fc.boolean(),
    ...(mayRefer && { $ref: fc.constantFrom('#', '#/$defs/other') }),
  };
  const inner = depth > 0 && schemaOf(draft, depth - 1, true);
  const same = depth > 0 && schemaOf(draft, depth - 1, mayRefer);
  const innerOrNone = inner && fc.oneof(inner, fc.constant(false));
  const tuple = inner && fc.array(inner, { minLength: 1, maxLength: 2 });
  const branches = same && fc.array(same, { minLength: 1, maxLength: 3 });
  const nested = inner && {
    properties: fc.dictionary(key, inner, { minKeys: 1, noNullPrototype: true }),
    patternProperties: fc.dictionary(fc.constantFrom('^x-', 'a|b'), inner, { noNullPrototype: true }),
    additionalProperties: innerOrNone,
    ...(draft === '2020-12'
      ? { prefixItems: tuple, items: innerOrNone, unevaluatedProperties: innerOrNone }
      : { items: fc.oneof(inner, tuple), additionalItems: innerOrNone }),
    allOf: branches,
    anyOf: branches,
    oneOf: branches,
    not: same,
  };
  const keywords = Object.entries({ ...flat, ...nested }).map(([name, value]) => ({
    arbitrary: fc.tuple(fc.constant(name), value),
    weight: ['type', 'properties'].includes(name) ? 8 : /Of$|required|\$ref/.test(name) ? 3 : 1,
  }));
  return fc.array(fc.oneof(...keywords), { maxLength: 4 }).map(Object.fromEntries);
}

/** Objects that differ in what their keys hold, so that a lenient member could take the data of another. */
function rivalsOf(draft) {
  const value = fc.oneof(fc.record({ type: typeName }), schemaOf(draft, 1, true));
  const properties = fc.dictionary(key, value, { noNullPrototype: true });
  const object = fc.record(
    { type: fc.constant('object'), properties, required: keys, additionalProperties: value },
    { requiredKeys: ['type', 'properties'] },
  );
  return fc.record({ anyOf: fc.array(object, { minLength: 2, maxLength: 3 }) });
}

/** Undefined where Ajv crashes, as it does on some branches beside `patternProperties` in 2020-12. */
function verdictOf(validate, data) {
  try {
    return validate(data);
  } catch {
    return undefined;
  }
}

/** What was written, without the keys that the data lacked. */
function withoutAdded(written, data) {
  if (Array.isArray(written)) return written.map((item, index) => withoutAdded(item, data?.[index]));
  if (written?.constructor !== Object) return written;
  const kept = Object.entries(written).filter(([key]) => data?.[key] !== undefined);
  return Object.fromEntries(kept.map(([key, value]) => [key, withoutAdded(value, data[key])]));
}

test.for([
  ['07', Ajv],
  ['2020-12', Ajv2020],
])('a model accepts what its schema in draft %s does, and writes it back', patience, ([draft, Validator]) => {
  const ajv = new Validator({ strict: false, validateSchema: false, code: { optimize: false } });
  const verdicts = { valid: 0, invalid: 0, refused: 0 };
  const roots = fc.oneof(schemaOf(draft, 3), schemaOf(draft, 3), rivalsOf(draft));
  fc.assert(
    fc.property(roots, schemaOf(draft, 2), fc.integer(), (root, other, seed) => {
      const schema = { ...root, $defs: { other } };
      const hasDefaults = JSON.stringify(schema).includes('"default"');
      const code = codeOf(schema);
      const { Root } = load(code);
      const validate = ajv.compile(schema);
      for (const data of fc.sample(dataOf(2), { seed, numRuns: 60 })) {
        const isValid = verdictOf(validate, data);
        if (isValid === undefined) continue;
        if (!isValid) {
          verdicts.invalid++;
          if (!json.safeDecode(Root, json.encode(data), quiet).ok) verdicts.refused++;
          continue;
        }
        verdicts.valid++;
        for (const codec of [json, yaml]) {
          const text = codec.encode(data);
          const result = codec.safeDecode(Root, text, quiet);
          expect(result.error?.message, `${text}\n${code}`).toBeUndefined();
          const output = codec.encode(result.value, { ...quiet, type: Root });
          // This makes one number of 1e20 and its 21 digits.
          const written = JSON.parse(json.encode(codec.decode(t.unknown, output)));
          expect(hasDefaults ? withoutAdded(written, data) : written, `${text}\n${code}`).toEqual(data);
        }
      }
    }),
    { ...runs(2), includeErrorInReport: true },
  );
  expect(verdicts.valid).toBeGreaterThan(verdicts.invalid / 4);
  expect(verdicts.refused).toBeGreaterThan(verdicts.invalid * 0.8);
});
