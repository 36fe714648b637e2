import type { FieldPlan } from '../assemble/objects/field-plan.js';
import type { ObjectPlan } from '../assemble/objects/object-plan.js';
import type { SchemaBuilder } from './builder.js';
import { defaultsOf } from './defaults.js';
import { among, annotate, either, type JsonSchema, keyed } from './keywords.js';

/** A field that is never written cannot be asked for, or the model's own output would be refused. */
const mustBePresent = (field: FieldPlan): boolean => field.description.required && field.writes;

function valueSchema(field: FieldPlan, plan: ObjectPlan, builder: SchemaBuilder): JsonSchema {
  const { type, reads, writes } = field;
  if (field.holdsTag) return among([plan.tag]);
  const converted = (reads && field.readConverters.length > 0) || (writes && field.writeConverters.length > 0);
  if (converted) return {};
  const schema = builder.in(field.scope).schemaOf(type);
  // Null would be read as a missing key.
  return field.description.required && type.optional && !type.nullable
    ? annotate(schema, { not: { const: null } })
    : schema;
}

/** The schema under each key that is read or written. */
function propertiesOf(plan: ObjectPlan, builder: SchemaBuilder): Map<string, JsonSchema | boolean> {
  const properties = new Map<string, JsonSchema>();
  const defaultOf = defaultsOf(plan, builder.document.settings);
  for (const field of plan.fields) {
    for (const key of field.reads ? field.readKeys : field.writes ? [field.key] : []) {
      const schema = annotate(valueSchema(field, plan, builder), {
        description: field.description.doc,
        default: key === field.key ? defaultOf(field) : undefined,
        readOnly: !field.reads || undefined,
        writeOnly: !field.writes || undefined,
      });
      // One field may read the key that another writes.
      const other = properties.get(key);
      properties.set(key, other ? either([other, schema]) : schema);
    }
  }
  return properties;
}

/** A field with aliases stands under one of its keys at most. */
function oneSpelling(field: FieldPlan, { fields }: ObjectPlan): JsonSchema[] {
  const sharesKey = fields.some((other) => other !== field && other.writes && field.readKeys.includes(other.key));
  if (field.readKeys.length < 2 || sharesKey) return [];
  const only = (key: string): JsonSchema => ({
    ...keyed(field.readKeys.map((other) => [other, other === key])),
    ...(mustBePresent(field) && { required: [key] }),
  });
  return [{ anyOf: field.readKeys.map(only) }];
}

/** Exactly this class or `t.object`. `needsTag` is false where the class is known without its tag. */
export function objectSchema(plan: ObjectPlan, builder: SchemaBuilder, needsTag = false): JsonSchema {
  const { discriminator, tag } = plan;
  const tagged = discriminator !== undefined && tag !== undefined;
  const properties = new Map([
    ...(tagged ? [[discriminator, among([tag])] as const] : []),
    ...propertiesOf(plan, builder),
  ]);
  const closed = plan.unknownKeys === 'error';
  // The keys of skipped fields are ignored, not unknown.
  for (const key of closed ? plan.knownKeys : []) if (!properties.has(key)) properties.set(key, true);

  const required = new Set(tagged && needsTag ? [discriminator] : []);
  for (const field of plan.fields) if (mustBePresent(field) && field.readKeys.length === 1) required.add(field.key);
  const keys = keyed(properties);
  const allOf = plan.fields.flatMap((field) => oneSpelling(field, plan));
  return {
    type: 'object',
    ...keys,
    ...(required.size > 0 && { required: [...required] }),
    ...(allOf.length > 0 && { allOf }),
    // Ajv throws where `patternProperties` follows a failed `allOf`, unless this keyword is spelled out.
    ...((closed || 'patternProperties' in keys) && { additionalProperties: !closed }),
  };
}
