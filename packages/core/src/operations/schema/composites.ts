import { isCoercedIn } from '../../kernel/types/form-data.js';
import { LIST, overlap } from '../../kernel/types/forms.js';
import type { ArrayType, SetType, TupleType } from '../../kernel/types/lists.js';
import type { MapType } from '../../kernel/types/map.js';
import type { WrapperType } from '../../kernel/types/modifiers.js';
import type { RecordType } from '../../kernel/types/record.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';
import type { KindSchema, KindSchemas, SchemaBuilder } from './builder.js';
import { refinedSchema } from './constraints.js';
import { among, either, type JsonSchema, tupleOf } from './keywords.js';
import { asKey } from './scalars.js';

/** Under coercion, one scalar is read as a list of one. */
function orOneItem(list: JsonSchema, itemType: ResolvedType, builder: SchemaBuilder): JsonSchema {
  if (!builder.coerces || !builder.takesWiderReadings) return list;
  const scalar = either([{ type: 'string', minLength: 1 }, { type: 'number' }, { type: 'boolean' }]);
  // An item that may be a list can lead back to this schema, and a validator would then never end.
  const mayBeList = overlap(builder.scope.formsOf(itemType), LIST);
  return either([list, mayBeList ? scalar : { allOf: [scalar, builder.schemaOf(itemType)] }]);
}

const list: KindSchema<ArrayType | SetType> = (type, builder) =>
  orOneItem({ type: 'array', items: builder.schemaOf(type.item()) }, type.item(), builder);

const record: KindSchema<RecordType> = (type, builder) => {
  const value = builder.schemaOf(type.value());
  const takesEmpty = builder.takesWiderReadings && isCoercedIn(type.value(), builder.scope);
  return { type: 'object', additionalProperties: takesEmpty ? either([value, among([''])]) : value };
};

const orNull: KindSchema<WrapperType> = (type, builder) => either([builder.schemaOf(type.inner()), { type: 'null' }]);

function tuple(type: TupleType, builder: SchemaBuilder): JsonSchema {
  const schema = tupleOf(type.items().map((item) => builder.schemaOf(item)));
  return type.items().length === 1 ? orOneItem(schema, type.items()[0] as ResolvedType, builder) : schema;
}

function map(type: MapType, builder: SchemaBuilder): JsonSchema {
  const propertyNames = asKey(builder.inPlace(type.key()));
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
  record,
  map,
  // Null is read as a missing value, and written for one in a list.
  optional: orNull,
  nullable: orNull,
  union: (type, builder) => either(type.members().map((member) => builder.schemaOf(member))),
  refine: refinedSchema,
  coerce: (type, builder) => builder.in(builder.scope.coercing).schemaOf(type.inner()),
  custom: (type, builder) => builder.in(builder.scope.hookless).schemaOf(type.from()),
} satisfies Partial<KindSchemas>;
