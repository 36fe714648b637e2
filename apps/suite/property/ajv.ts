import type { JsonSchema } from '@objmap/core/schema';
import { Ajv2020, type ValidateFunction } from 'ajv/dist/2020.js';
import formats from 'ajv-formats';

// Ajv overlooks a missing `constructor` without `ownProperties`, and a missing empty key without `allErrors`.
const ajv = new Ajv2020({ strict: true, ownProperties: true, allErrors: true, code: { optimize: false } });
formats.default(ajv);

/** Checks a schema against the meta-schema, and compiles it in strict mode. */
export function compile(schema: JsonSchema): ValidateFunction {
  const validate = ajv.compile(schema);
  ajv.removeSchema(schema);
  return validate;
}
