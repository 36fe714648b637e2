// What a type looks like from outside. Its JSON Schema tells, with every option, hook and subclass taken into account.

import type { JsonSchema } from '@objmap/core/schema';
import { isPlain } from '@objmap/internal/plain-object';
import { reachable } from '@objmap/internal/reachable';

/** All the schemas that bear on one value, with references and choices opened up. */
export type Shape = readonly JsonSchema[];

/** How a variable's text is read: as it is, split at commas, or as JSON. */
export type Spelling = 'text' | 'list' | 'json';

const listIn = (value: unknown): unknown[] => (value === undefined ? [] : [value].flat());

/** `root` is the schema that references point into. */
export function shapeOf(schemas: readonly unknown[], root: JsonSchema): Shape {
  const found = reachable(schemas.filter(isPlain), ({ $ref, anyOf, allOf }) => {
    const name = decodeURIComponent(String($ref).replace('#/$defs/', ''));
    const target = $ref === undefined ? [] : [$ref === '#' ? root : (root.$defs as JsonSchema)[name]];
    return [...target, ...listIn(anyOf), ...listIn(allOf)].filter(isPlain);
  });
  return [...found];
}

/** The JSON types that a value may have, apart from null. None means any. */
export function typesOf(shape: Shape): unknown[] {
  const constants = shape.flatMap((schema) => listIn(schema.enum ?? schema.const)).filter((value) => value !== null);
  const types = [...shape.flatMap(({ type }) => listIn(type)), ...constants.map((value) => typeof value)];
  return types.filter((type) => type !== 'null');
}

export function isScalar(shape: Shape): boolean {
  return typesOf(shape).every((type) => type !== 'object' && type !== 'array');
}

export function spellingOf(shape: Shape, root: JsonSchema): Spelling {
  const types = typesOf(shape);
  if (types.length === 0) {
    // An unmarked field has only its initial value to go by.
    const initial = shape.find((schema) => 'default' in schema)?.default;
    return Array.isArray(initial) && initial.every((item) => typeof item === 'string') ? 'list' : 'json';
  }
  if (isScalar(shape)) return 'text';
  const items = shape.flatMap(({ items, prefixItems }) => [items, ...listIn(prefixItems)]);
  return types.every((type) => type === 'array') && isScalar(shapeOf(items, root)) ? 'list' : 'json';
}

/** The schemas under each key that may be read. The subclasses of a family may share a key. */
export function keysOf(shape: Shape): Map<string, JsonSchema[]> {
  const keys = new Map<string, JsonSchema[]>();
  for (const [key, schema] of shape.flatMap(({ properties }) => Object.entries(properties ?? {}))) {
    if (isPlain(schema) && !schema.readOnly) keys.set(key, [...(keys.get(key) ?? []), schema]);
  }
  return keys;
}

/** True for two spellings of one field, which a schema gives as keys that exclude each other. */
export function areAliases(shape: Shape, a: string, b: string): boolean {
  return shape.some(({ properties }) => isPlain(properties) && properties[a] === true && properties[b] === false);
}
