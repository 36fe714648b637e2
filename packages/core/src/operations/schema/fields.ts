// The schemas of the fields of a class or a `t.object`, from its object plan.

import type { FieldPlan } from '../../kernel/plan/field-plan.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import { NULL, overlap } from '../../kernel/types/forms.js';
import type { SchemaBuilder } from './builder.js';
import { joinDescriptions } from './constraints.js';
import { sampleDataOf } from './defaults.js';
import { among, annotate, either, type JsonSchema, keyed, withoutNull } from './keywords.js';

export type Properties = Map<string, JsonSchema | boolean>;

/** The keys under which a field may stand in the data that the schema describes. */
export function keysOf(field: FieldPlan, builder: SchemaBuilder): readonly string[] {
  if (!field.hasKey) return [];
  if (builder.describesReading && field.reads) return field.readKeys;
  return builder.describesWriting && field.writes ? [field.key] : [];
}

export function mustBePresent(field: FieldPlan, builder: SchemaBuilder): boolean {
  switch (builder.document.direction) {
    case 'input':
      return field.description.required;
    case 'output':
      return field.writes && !field.mayBeUndefined && !field.scope.lenientWrite && !field.omits;
    default:
      // A field that is not always written cannot be asked for, or the model's own output would be refused.
      return field.description.required && field.writes && !field.options.skipIf;
  }
}

function hasConverter(field: FieldPlan, builder: SchemaBuilder): boolean {
  const onReading = builder.describesReading && field.reads && field.readConverters.length > 0;
  const onWriting = builder.describesWriting && field.writes && field.writeConverters.length > 0;
  return onReading || onWriting;
}

/** A tag and, where the call coerces, the text or the number that is read as it. */
export function tagSpellings(tag: unknown, { scope }: ObjectPlan, builder: SchemaBuilder): unknown[] {
  if (!scope.coerce || !builder.describesReading) return [tag];
  return [tag, String(tag), Number(tag)].filter(
    (spelling) => !Number.isNaN(spelling) && String(spelling) === String(tag),
  );
}

function valueSchema(field: FieldPlan, plan: ObjectPlan, builder: SchemaBuilder): JsonSchema {
  if (field.holdsTag) return among(tagSpellings(plan.tag, plan, builder));
  if (hasConverter(field, builder)) return {};
  const { type, scope } = field;
  const ofType = builder.in(scope).schemaOf(type);
  const takesEmpty = builder.takesWiderReadings && field.emptyIsMissing && !field.description.required;
  const schema = takesEmpty ? either([ofType, among([''])]) : ofType;
  const takesNull = field.nullIsMissing && builder.describesReading && !field.description.required;
  if (takesNull) return either([schema, { type: 'null' }]);
  const nullMeansMissing = type.optional && !type.nullable;
  if (!nullMeansMissing) return schema;
  if (builder.describesReading) {
    return field.description.required ? annotate(schema, { not: { const: null } }) : schema;
  }
  // Undefined is written by leaving the key out, so only a hook can write null.
  return overlap(scope.formsOf(type), NULL) ? schema : withoutNull(schema);
}

/** What the schema says of a field beside its type. */
function annotationsOf(field: FieldPlan, ofType: JsonSchema, builder: SchemaBuilder): JsonSchema {
  const describesBoth = builder.describesReading && builder.describesWriting;
  return {
    description: joinDescriptions(field.description.doc, ofType.description),
    deprecated: field.description.deprecated,
    readOnly: describesBoth && !field.reads ? true : undefined,
    writeOnly: describesBoth && !field.writes ? true : undefined,
  };
}

/** The schema under each key of the fields. */
export function fieldProperties(plan: ObjectPlan, builder: SchemaBuilder): Properties {
  const properties = new Map<string, JsonSchema>();
  const { defaultOf, examplesOf } = sampleDataOf(plan, builder.document);
  for (const field of plan.fields) {
    for (const key of keysOf(field, builder)) {
      const ofType = valueSchema(field, plan, builder);
      const schema = annotate(ofType, {
        ...annotationsOf(field, ofType, builder),
        default: key === field.key && builder.describesReading ? defaultOf(field) : undefined,
        examples: examplesOf(field),
      });
      // One field may read the key that another writes.
      const other = properties.get(key);
      properties.set(key, other ? either([other, schema]) : schema);
    }
  }
  return properties;
}

/** A field with aliases stands under one of its keys at most. Undefined where there is nothing to say. */
export function oneSpelling(field: FieldPlan, plan: ObjectPlan, builder: SchemaBuilder): JsonSchema | undefined {
  const keys = keysOf(field, builder);
  const writesOneOfThem = (other: FieldPlan): boolean => other !== field && other.writes && keys.includes(other.key);
  if (keys.length < 2 || (builder.describesWriting && plan.fields.some(writesOneOfThem))) return undefined;
  const onlyUnder = (key: string): JsonSchema => ({
    ...keyed(keys.map((other) => [other, other === key])),
    ...(mustBePresent(field, builder) && { required: [key] }),
  });
  return { anyOf: keys.map(onlyUnder) };
}
