import { convertersOf, type Shape, type Slot } from '../build/shape.js';
import { holdsTag } from '../build/write-field.js';
import { defaultsOf } from './defaults.js';
import { among, annotate, either, type JsonSchema, keyed } from './keywords.js';
import type { Place } from './place.js';

/** A field that is never written cannot be asked for, or the model's own output would be refused. */
const isRequired = (slot: Slot): boolean => slot.description.required && slot.writes;

function valueSchema(slot: Slot, shape: Shape, place: Place): JsonSchema {
  const { type, reads, writes } = slot;
  if (holdsTag(slot, shape)) return among([shape.model?.options.tag]);
  const converted =
    (reads && convertersOf(slot, 'unmarshal').length > 0) || (writes && convertersOf(slot, 'marshal').length > 0);
  if (converted) return {};
  const schema = place.in(slot.scope).schemaOf(type);
  // Null would be read as a missing key.
  return slot.description.required && type.optional && !type.nullable
    ? annotate(schema, { not: { const: null } })
    : schema;
}

/** The schema under each key that is read or written. */
function propertiesOf(shape: Shape, place: Place): Map<string, JsonSchema | boolean> {
  const properties = new Map<string, JsonSchema>();
  const defaultOf = defaultsOf(shape, place.document.settings);
  for (const slot of shape.slots) {
    for (const key of slot.reads ? slot.keys : slot.writes ? [slot.key] : []) {
      const schema = annotate(valueSchema(slot, shape, place), {
        description: slot.description.doc,
        default: key === slot.key ? defaultOf(slot) : undefined,
        readOnly: !slot.reads || undefined,
        writeOnly: !slot.writes || undefined,
      });
      // One field may read the key that another writes.
      const other = properties.get(key);
      properties.set(key, other ? either([other, schema]) : schema);
    }
  }
  return properties;
}

/** A field with aliases stands under one of its keys at most. */
function oneSpelling(slot: Slot, { slots }: Shape): JsonSchema[] {
  const sharesKey = slots.some((other) => other !== slot && other.writes && slot.keys.includes(other.key));
  if (slot.keys.length < 2 || sharesKey) return [];
  const only = (key: string): JsonSchema => ({
    ...keyed(slot.keys.map((other) => [other, other === key])),
    ...(isRequired(slot) && { required: [key] }),
  });
  return [{ anyOf: slot.keys.map(only) }];
}

/** Exactly this class or `t.object`. `needsTag` is false where the class is known without its tag. */
export function shapeSchema(shape: Shape, place: Place, needsTag = false): JsonSchema {
  const { discriminator, tag, fallback } = shape.model?.options ?? {};
  const tagged = discriminator !== undefined && tag !== undefined && !fallback;
  const properties = new Map([
    ...(tagged ? [[discriminator, among([tag])] as const] : []),
    ...propertiesOf(shape, place),
  ]);
  const closed = shape.unknownKeys === 'error';
  // The keys of skipped fields are ignored, not unknown.
  for (const key of closed ? shape.known : []) if (!properties.has(key)) properties.set(key, true);

  const required = new Set(tagged && needsTag ? [discriminator] : []);
  for (const slot of shape.slots) if (isRequired(slot) && slot.keys.length === 1) required.add(slot.key);
  const keys = keyed(properties);
  const allOf = shape.slots.flatMap((slot) => oneSpelling(slot, shape));
  return {
    type: 'object',
    ...keys,
    ...(required.size > 0 && { required: [...required] }),
    ...(allOf.length > 0 && { allOf }),
    // Ajv throws where `patternProperties` follows a failed `allOf`, unless this keyword is spelled out.
    ...((closed || 'patternProperties' in keys) && { additionalProperties: !closed }),
  };
}
