import { mapValues, type PlainObject } from '@objmap/internal/plain-object';
import type { JsonSchema } from './keywords.js';

// The keywords that objmap emits with schemas as their values. The values of others, such as `default`, are data.
const WITH_ONE_SCHEMA = ['items', 'additionalProperties', 'propertyNames', 'not'];
const WITH_A_LIST = ['prefixItems', 'anyOf', 'allOf'];
const WITH_A_TABLE = ['properties', 'patternProperties'];

/** A copy of a schema, with `convert` applied to each schema inside it and then to the whole. */
export function convertDeeply(schema: JsonSchema, convert: (schema: JsonSchema) => JsonSchema): JsonSchema {
  const convertInner = (inner: unknown): unknown =>
    typeof inner === 'boolean' ? inner : convertDeeply(inner as JsonSchema, convert);
  const copy = mapValues(schema, (value, keyword) => {
    if (WITH_ONE_SCHEMA.includes(keyword)) return convertInner(value);
    if (WITH_A_LIST.includes(keyword)) return (value as unknown[]).map(convertInner);
    if (WITH_A_TABLE.includes(keyword)) return mapValues(value as PlainObject, convertInner);
    return value;
  });
  return convert(copy);
}
