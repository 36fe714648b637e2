import type { Resolved } from '../types/kind.js';
import { either, type JsonSchema } from './keywords.js';
import type { KindSchema, Place } from './place.js';
import { asText } from './scalars.js';

const list: KindSchema = (type, place) => ({ type: 'array', items: place.schemaOf(type.inner) });
const orNull: KindSchema = (type, place) => either([place.schemaOf(type.inner), { type: 'null' }]);

function tuple({ of }: Resolved, place: Place): JsonSchema {
  const prefixItems = of.map((item) => place.schemaOf(item));
  return { type: 'array', ...(of.length > 0 && { prefixItems, minItems: of.length }), maxItems: of.length };
}

function map(type: Resolved, place: Place): JsonSchema {
  const propertyNames = asText(place.schemaOf(type.inner));
  return {
    type: 'object',
    ...(Object.keys(propertyNames).some((keyword) => keyword !== 'type') && { propertyNames }),
    additionalProperties: place.schemaOf(type.of[1] as Resolved),
  };
}

/** The schemas of containers and modifiers. */
export const composites = {
  array: list,
  // Not `uniqueItems`: a set drops repeats on reading, and two objects in one may be written alike.
  set: list,
  tuple,
  record: (type, place) => ({ type: 'object', additionalProperties: place.schemaOf(type.inner) }),
  map,
  // Null is read as a missing value, and written for one in a list.
  optional: orNull,
  nullable: orNull,
  union: (type, place) => either(type.of.map((member) => place.schemaOf(member))),
  refine: (type, place) => place.schemaOf(type.inner),
  coerce: (type, place) => place.in(place.scope.coercing).schemaOf(type.inner),
  custom: (type, place) => place.in(place.scope.hookless).schemaOf(type.inner),
} satisfies Record<string, KindSchema>;
