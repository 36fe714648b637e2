import { toJsonSchema } from '@objmap/core/schema';
import { json } from '@objmap/json';
import { expect, test } from 'vitest';
import { compile } from './ajv.js';
import { forAllModels, patience } from './generator/cases.js';
import { mutate } from './generator/mutate.js';

/** The faults that lie in the data's structure. A `union` issue with `expected` says that no member has the type. */
const isStructural = ({ code, expected }) =>
  /^(type|missing|unknown_key)$/.test(code) || (code === 'union' && expected);

test('the schema is plain JSON, and accepts all that the model writes', patience, () => {
  forAllModels(
    ({ type, options, seeds, value }) => {
      const schema = toJsonSchema(type, options);
      expect(JSON.stringify(JSON.parse(JSON.stringify(schema)))).toBe(JSON.stringify(toJsonSchema(type, options)));
      const validate = compile(schema);
      for (const text of seeds.map((seed) => json.encode(value(seed), { ...options, type }))) {
        validate(JSON.parse(text));
        expect(validate.errors, text).toBeNull();
      }
    },
    { finite: true },
  );
});

test('the schema refuses the wrong types, missing keys and unknown keys that the model does', patience, () => {
  let refused = 0;
  forAllModels(
    ({ type, options, seeds, value }) => {
      const validate = compile(toJsonSchema(type, options));
      for (const seed of seeds.flatMap((first) => [first, first + 1, first + 2])) {
        const data = mutate(JSON.parse(json.encode(value(seed), { ...options, type })), seed, true);
        const result = json.safeDecode(type, json.encode(data), options);
        if (result.ok || !result.error.issues.some(isStructural)) continue;
        refused++;
        expect(validate(data), `${JSON.stringify(data)}\n${result.error.message}`).toBe(false);
      }
    },
    { finite: true, transparent: true },
  );
  expect(refused).toBeGreaterThan(0);
});
