import type { JsonSchema } from '../keywords.js';

/** Before draft 2019-09, the keywords beside a `$ref` are ignored. */
export function withReferenceApart(schema: JsonSchema): JsonSchema {
  const { $ref, allOf = [], ...siblings } = schema;
  const isAlone = Object.keys(schema).length === 1;
  return $ref === undefined || isAlone ? schema : { allOf: [{ $ref }, ...(allOf as JsonSchema[])], ...siblings };
}

/** Rewrites the keywords of one schema, but not of those inside it, from draft 2020-12 to draft 7. */
export function toDraft07(schema: JsonSchema): JsonSchema {
  const { prefixItems, ...others } = withReferenceApart(schema);
  return prefixItems ? { ...others, items: prefixItems } : others;
}
