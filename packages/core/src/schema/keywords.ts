// Ways to put schemas together. Each keeps to what strict validators allow.

/** A JSON Schema, as plain data. */
export interface JsonSchema {
  [keyword: string]: unknown;
}

const hasOnly = (schema: JsonSchema, keyword: string): boolean => Object.keys(schema).join() === keyword;

/** Accepts just these values. */
export function among(values: Iterable<unknown>): JsonSchema {
  const all = [...new Set(values)];
  const [type, otherType] = new Set(all.map((value) => (value === null ? 'null' : typeof value)));
  return { ...(!otherType && { type }), ...(all.length > 1 ? { enum: all } : { const: all[0] }) };
}

/** Accepts what any of `schemas` does, in as few words as it can. */
export function either(schemas: readonly JsonSchema[]): JsonSchema {
  const flat = schemas.flatMap((schema) => (hasOnly(schema, 'anyOf') ? (schema.anyOf as JsonSchema[]) : [schema]));
  const distinct = new Map(flat.map((schema) => [JSON.stringify(schema), schema]));
  if (distinct.has('{}')) return {};
  const [first, second, third] = distinct.values();
  if (!first || !second) return first ?? { not: {} };
  if (!third && second.type === 'null' && first.type && !('enum' in first || 'const' in first)) {
    return { ...first, type: [...new Set([first.type, 'null'].flat())] };
  }
  return { anyOf: [...distinct.values()] };
}

/**
 * Says what an object holds under each key. Validators in JavaScript find `constructor` and its like in every object
 * and pass over `__proto__`, so those keys are matched by pattern.
 */
export function keyed(entries: Iterable<readonly [string, JsonSchema | boolean]>): JsonSchema {
  const all = [...entries];
  const inherited = all.filter(([key]) => key in Object.prototype).map(([key, schema]) => [`^${key}$`, schema]);
  return {
    properties: Object.fromEntries(all.filter(([key]) => !(key in Object.prototype))),
    ...(inherited.length > 0 && { patternProperties: Object.fromEntries(inherited) }),
  };
}

/** Adds the keywords that have a value. It changes `schema`, because a reference must stay the object that it is. */
export function annotate(schema: JsonSchema, keywords: JsonSchema): JsonSchema {
  return Object.assign(schema, Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined)));
}
