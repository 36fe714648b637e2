import type { ArrayType, SetType, TupleType } from '../types/lists.js';
import type { MapType } from '../types/map.js';
import type { WrapperType } from '../types/modifiers.js';
import type { KindSchema, KindSchemas, SchemaBuilder } from './builder.js';
import { refinedSchema } from './constraints.js';
import { either, type JsonSchema } from './keywords.js';
import { asKey } from './scalars.js';

const list: KindSchema<ArrayType | SetType> = (type, builder) => ({
  type: 'array',
  items: builder.schemaOf(type.item()),
});
const orNull: KindSchema<WrapperType> = (type, builder) => either([builder.schemaOf(type.inner()), { type: 'null' }]);

function tuple(type: TupleType, builder: SchemaBuilder): JsonSchema {
  const prefixItems = type.items().map((item) => builder.schemaOf(item));
  return {
    type: 'array',
    ...(prefixItems.length > 0 && { prefixItems, minItems: prefixItems.length }),
    maxItems: prefixItems.length,
  };
}

function map(type: MapType, builder: SchemaBuilder): JsonSchema {
  const propertyNames = asKey(builder.schemaOf(type.key()));
  return {
    type: 'object',
    ...(Object.keys(propertyNames).some((keyword) => keyword !== 'type') && { propertyNames }),
    additionalProperties: builder.schemaOf(type.value()),
  };
}

/** The schemas of containers and modifiers. */
export const composites = {
  array: list,
  // Not `uniqueItems`: a set drops repeats on reading, and two objects in one may be written alike.
  set: list,
  tuple,
  record: (type, builder) => ({ type: 'object', additionalProperties: builder.schemaOf(type.value()) }),
  map,
  // Null is read as a missing value, and written for one in a list.
  optional: orNull,
  nullable: orNull,
  union: (type, builder) => either(type.members().map((member) => builder.schemaOf(member))),
  refine: refinedSchema,
  coerce: (type, builder) => builder.in(builder.scope.coercing).schemaOf(type.inner()),
  custom: (type, builder) => builder.in(builder.scope.hookless).schemaOf(type.from()),
} satisfies Partial<KindSchemas>;
