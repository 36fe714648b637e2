import type { Definition, Definitions } from '../definitions.js';
import type { JsonSchema } from '../keywords.js';
import { convertDeeply } from '../subschemas.js';

/** True for a definition that contains itself, directly or through others. */
export function isRecursive(definition: Definition, definitions: Definitions): boolean {
  const reached = new Set<Definition>();
  const visit = (schema: JsonSchema): JsonSchema => {
    const target = definitions.targetOf(schema);
    if (target && !reached.has(target)) {
      reached.add(target);
      convertDeeply(target.schema, visit);
    }
    return schema;
  };
  convertDeeply(definition.schema, visit);
  return reached.has(definition);
}

/** A copy of a schema in which each definition but the `kept` ones stands in the place of its references. */
export function withInlined(schema: JsonSchema, definitions: Definitions, kept: readonly Definition[]): JsonSchema {
  return convertDeeply(schema, (inner) => {
    const target = definitions.targetOf(inner);
    if (!target || kept.includes(target)) return inner;
    const { $ref: _, ...siblings } = inner;
    return { ...withInlined(target.schema, definitions, kept), ...siblings };
  });
}
