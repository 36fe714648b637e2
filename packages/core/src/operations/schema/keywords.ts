// Ways to put schemas together. Each keeps to what strict validators allow.

import { isInheritedKey } from '@objmap/internal/plain-object';

/** A JSON Schema, as plain data. */
export interface JsonSchema {
  [keyword: string]: unknown;
}

/** Accepts just these values. */
export function among(values: Iterable<unknown>): JsonSchema {
  const distinct = [...new Set(values)];
  const types = [...new Set(distinct.map((value) => (value === null ? 'null' : typeof value)))];
  return {
    ...(types.length === 1 && { type: types[0] }),
    ...(distinct.length > 1 ? { enum: distinct } : { const: distinct[0] }),
  };
}

/** True for a schema that lists the values that it accepts. */
export function listsValues(schema: JsonSchema): boolean {
  return 'enum' in schema || 'const' in schema;
}

/** The members of a schema that is nothing but an `anyOf`, or else the schema itself. */
function choicesOf(schema: JsonSchema): JsonSchema[] {
  const isOnlyChoice = 'anyOf' in schema && Object.keys(schema).length === 1;
  return isOnlyChoice ? (schema.anyOf as JsonSchema[]) : [schema];
}

/** Accepts what any of `schemas` does, in as few words as it can. */
export function either(schemas: readonly JsonSchema[]): JsonSchema {
  const byText = new Map(schemas.flatMap(choicesOf).map((schema) => [JSON.stringify(schema), schema]));
  const acceptsAnything = byText.has('{}');
  if (acceptsAnything) return {};

  const choices = [...byText.values()];
  const [first, second] = choices;
  if (!first) return { not: {} };
  if (!second) return first;
  const isOneTypeOrNull = choices.length === 2 && second.type === 'null' && 'type' in first && !listsValues(first);
  return isOneTypeOrNull ? { ...first, type: [...new Set([first.type, 'null'].flat())] } : { anyOf: choices };
}

/** Takes back the null that `either` has added to a schema. */
export function withoutNull(schema: JsonSchema): JsonSchema {
  if (Array.isArray(schema.type)) return { ...schema, type: schema.type.find((name) => name !== 'null') };
  return either(choicesOf(schema).filter((choice) => choice.type !== 'null'));
}

/**
 * Says what an object holds under each key. Validators in JavaScript find `constructor` and its like in every object,
 * and skip `__proto__`, so those keys are matched by pattern.
 */
export function keyed(entries: Iterable<readonly [string, JsonSchema | boolean]>): JsonSchema {
  const all = [...entries];
  const ordinary = all.filter(([key]) => !isInheritedKey(key));
  const byPattern = all.filter(([key]) => isInheritedKey(key)).map(([key, schema]) => [`^${key}$`, schema]);
  return {
    properties: Object.fromEntries(ordinary),
    ...(byPattern.length > 0 && { patternProperties: Object.fromEntries(byPattern) }),
  };
}

/** The schema with those of the keywords that have a value. */
export function annotate(schema: JsonSchema, keywords: JsonSchema): JsonSchema {
  return { ...schema, ...Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined)) };
}

/** A list with exactly these items. */
export function tupleOf(items: readonly JsonSchema[]): JsonSchema {
  return {
    type: 'array',
    ...(items.length > 0 && { prefixItems: items, minItems: items.length }),
    maxItems: items.length,
  };
}
