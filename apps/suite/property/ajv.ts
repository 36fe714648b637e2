import type { JsonSchema } from '@objmap/core/schema';
import { Ajv2020, type ValidateFunction } from 'ajv/dist/2020.js';

/** Without `ownProperties`, Ajv would take a required `constructor` for present in every object. */
const ajv = new Ajv2020({ strict: true, ownProperties: true, code: { optimize: false } });

/** Checks a schema against the meta-schema, and compiles it in strict mode. */
export function compile(schema: JsonSchema): ValidateFunction {
  const validate = ajv.compile(schema);
  ajv.removeSchema(schema);
  return validate;
}
