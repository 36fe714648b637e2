// The schema of a class's or a `t.object`'s fields, from its object plan.

import type { FieldPlan } from '../assemble/objects/field-plan.js';
import type { ObjectPlan } from '../assemble/objects/object-plan.js';
import { NULL, overlap } from '../types/forms.js';
import type { SchemaBuilder } from './builder.js';
import { joinDescriptions } from './constraints.js';
import { sampleDataOf } from './defaults.js';
import { among, annotate, either, type JsonSchema, keyed, withoutNull } from './keywords.js';

type Properties = Map<string, JsonSchema | boolean>;

/** The keys under which a field may stand in the data that the schema describes. */
function keysOf(field: FieldPlan, builder: SchemaBuilder): readonly string[] {
  if (builder.describesReading && field.reads) return field.readKeys;
  return builder.describesWriting && field.writes ? [field.key] : [];
}

function mustBePresent(field: FieldPlan, builder: SchemaBuilder): boolean {
  switch (builder.document.direction) {
    case 'input':
      return field.description.required;
    case 'output':
      return field.writes && !field.mayBeUndefined && !field.omits;
    default:
      // A field that is never written cannot be asked for, or the model's own output would be refused.
      return field.description.required && field.writes;
  }
}

function hasConverter(field: FieldPlan, builder: SchemaBuilder): boolean {
  const onReading = builder.describesReading && field.reads && field.readConverters.length > 0;
  const onWriting = builder.describesWriting && field.writes && field.writeConverters.length > 0;
  return onReading || onWriting;
}

function valueSchema(field: FieldPlan, plan: ObjectPlan, builder: SchemaBuilder): JsonSchema {
  if (field.holdsTag) return among([plan.tag]);
  if (hasConverter(field, builder)) return {};
  const { type, scope } = field;
  const ofType = builder.in(scope).schemaOf(type);
  const takesEmpty = builder.takesWiderReadings && field.emptyIsMissing && !field.description.required;
  const schema = takesEmpty ? either([ofType, among([''])]) : ofType;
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
function fieldProperties(plan: ObjectPlan, builder: SchemaBuilder): Properties {
  const properties = new Map<string, JsonSchema>();
  const { defaultOf, examplesOf } = sampleDataOf(plan, builder.document.settings);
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

/** The keys of skipped fields are ignored on reading, not unknown, so a closed object must allow them. */
function allowIgnoredKeys(properties: Properties, plan: ObjectPlan, builder: SchemaBuilder): void {
  for (const key of plan.knownKeys) {
    if (!properties.has(key)) properties.set(key, builder.describesWriting ? true : { readOnly: true });
  }
}

/** A field with aliases stands under one of its keys at most. Undefined where there is nothing to say. */
function oneSpelling(field: FieldPlan, plan: ObjectPlan, builder: SchemaBuilder): JsonSchema | undefined {
  const keys = keysOf(field, builder);
  const writesOneOfThem = (other: FieldPlan): boolean => other !== field && other.writes && keys.includes(other.key);
  if (keys.length < 2 || (builder.describesWriting && plan.fields.some(writesOneOfThem))) return undefined;
  const onlyUnder = (key: string): JsonSchema => ({
    ...keyed(keys.map((other) => [other, other === key])),
    ...(mustBePresent(field, builder) && { required: [key] }),
  });
  return { anyOf: keys.map(onlyUnder) };
}

/** Exactly this class or `t.object`. `needsTag` is false where the class is known without its tag. */
export function objectSchema(plan: ObjectPlan, builder: SchemaBuilder, needsTag = false): JsonSchema {
  const properties: Properties = new Map();
  const required = new Set<string>();
  if (plan.discriminator !== undefined && plan.tag !== undefined) {
    properties.set(plan.discriminator, among([plan.tag]));
    if (needsTag) required.add(plan.discriminator);
  }
  for (const [key, schema] of fieldProperties(plan, builder)) properties.set(key, schema);
  const isClosed = plan.unknownKeys === 'error';
  if (isClosed && builder.describesReading) allowIgnoredKeys(properties, plan, builder);

  for (const field of plan.fields) {
    if (mustBePresent(field, builder) && keysOf(field, builder).length === 1) required.add(field.key);
  }
  const spellings = plan.fields.flatMap((field) => oneSpelling(field, plan, builder) ?? []);
  const keys = keyed(properties);
  // Ajv throws where `patternProperties` follows a failed `allOf`, unless `additionalProperties` is spelled out.
  const namesAdditional = isClosed || 'patternProperties' in keys;
  return {
    type: 'object',
    ...keys,
    ...(required.size > 0 && { required: [...required] }),
    ...(spellings.length > 0 && { allOf: spellings }),
    ...(namesAdditional && { additionalProperties: !isClosed }),
  };
}
