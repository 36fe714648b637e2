// The schema of one class or `t.object`: its fields, its tag, its flattened parts, and its list under `asArray`.

import { partsOf } from '../../features/flatten/layout.js';
import { type Part, possibleKeysOf } from '../../features/flatten/part.js';
import { listPlanOf } from '../../features/positional/layout.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import type { TagTable } from '../../kernel/plan/tag-table.js';
import { RecordType } from '../../kernel/types/record.js';
import type { SchemaBuilder } from './builder.js';
import { fieldProperties, keysOf, mustBePresent, oneSpelling, type Properties, tagSpellings } from './fields.js';
import { among, either, type JsonSchema, keyed, tupleOf } from './keywords.js';

/** What an object's schema says, before it is put into keywords. */
interface ObjectRules {
  readonly properties: Properties;
  readonly required: Set<string>;
  /** Further schemas that the whole object must pass. */
  readonly conditions: JsonSchema[];
  /** The schema of all other keys, where a flattened part takes them. */
  otherKeys?: JsonSchema;
}

function ownRules(plan: ObjectPlan, builder: SchemaBuilder, needsTag: boolean): ObjectRules {
  const properties: Properties = new Map();
  const required = new Set<string>();
  if (plan.discriminator !== undefined && plan.tag !== undefined) {
    properties.set(plan.discriminator, among(tagSpellings(plan.tag, plan, builder)));
    if (needsTag) required.add(plan.discriminator);
  }
  for (const [key, schema] of fieldProperties(plan, builder)) properties.set(key, schema);
  for (const field of plan.fields) {
    if (mustBePresent(field, builder) && keysOf(field, builder).length === 1) required.add(field.key);
  }
  const conditions = plan.fields
    .map((field) => oneSpelling(field, plan, builder))
    .filter((schema) => schema !== undefined);
  return { properties, required, conditions };
}

function toKeywords({ properties, required, conditions }: ObjectRules): JsonSchema {
  return {
    type: 'object',
    ...keyed(properties),
    ...(required.size > 0 && { required: [...required] }),
    ...(conditions.length > 0 && { allOf: conditions }),
  };
}

function subclassRules(member: ObjectPlan, table: TagTable, builder: SchemaBuilder): ObjectRules {
  const rules = rulesOf(member, builder, member.type !== table.untagged || !builder.describesReading);
  if (!member.isFallback) return rules;
  return { ...rules, conditions: [...rules.conditions, fallbackTagSchema(member, table, builder)], otherKeys: {} };
}

function addFlattenedRules(rules: ObjectRules, flattened: Part, builder: SchemaBuilder): void {
  const { field, table, plans } = flattened;
  const { unwrapped } = field.type;
  if (unwrapped instanceof RecordType) {
    rules.otherKeys = builder.in(field.scope).schemaOf(unwrapped.value());
    return;
  }
  const parts = plans().map((plan) => (table ? subclassRules(plan, table, builder) : rulesOf(plan, builder, false)));
  for (const part of parts) {
    // Subclasses may differ in what they hold under a key, so the choice below says that.
    for (const [key, schema] of part.properties) rules.properties.set(key, table ? true : schema);
    rules.otherKeys ??= part.otherKeys;
  }
  if (table) rules.properties.set(table.key, true);
  const isAlwaysThere = mustBePresent(field, builder) && !field.type.nullable;
  const [part] = parts;
  if (part && !table && isAlwaysThere) {
    for (const key of part.required) rules.required.add(key);
    rules.conditions.push(...part.conditions);
    return;
  }
  const noKey = { type: 'object', ...keyed(possibleKeysOf(flattened).map((key) => [key, false])) };
  const present = parts.map((one) =>
    toKeywords(table ? one : { ...one, properties: new Map([...one.required].map((key) => [key, true])) }),
  );
  rules.conditions.push(either(isAlwaysThere ? present : [...present, noKey]));
}

function rulesOf(plan: ObjectPlan, builder: SchemaBuilder, needsTag: boolean): ObjectRules {
  const rules = ownRules(plan, builder, needsTag);
  for (const part of partsOf(plan)) {
    const { reads, writes } = part.field;
    if ((builder.describesReading && reads) || (builder.describesWriting && writes))
      addFlattenedRules(rules, part, builder);
  }
  return rules;
}

function recordSchema(plan: ObjectPlan, builder: SchemaBuilder, needsTag: boolean): JsonSchema {
  const rules = rulesOf(plan, builder, needsTag);
  const otherKeys = rules.otherKeys ?? plan.unknownKeys !== 'error';
  if (otherKeys !== true && builder.describesReading) {
    // The keys of skipped fields are ignored on reading, not unknown, so they must be allowed.
    for (const key of plan.layout.possibleKeys()) {
      if (!rules.properties.has(key)) rules.properties.set(key, builder.describesWriting ? true : { readOnly: true });
    }
  }
  const schema = toKeywords(rules);
  // Ajv throws where `patternProperties` follows a failed `allOf`, unless `additionalProperties` is spelled out.
  return otherKeys !== true || 'patternProperties' in schema ? { ...schema, additionalProperties: otherKeys } : schema;
}

function listSchema(plan: ObjectPlan, builder: SchemaBuilder): JsonSchema {
  const { properties, required } = ownRules(plan, builder, true);
  const prefixItems = [...plan.knownKeys].map((index) => {
    const schema = (properties.get(index) ?? {}) as JsonSchema;
    // Null holds the place of a field that is left out.
    return required.has(index) ? schema : either([schema, { type: 'null' }]);
  });
  // Strict validators take `prefixItems` only for a list of one length, so each length is a choice of its own.
  const shortest = Math.max(-1, ...[...required].map(Number)) + 1;
  const lengths = Array.from({ length: prefixItems.length - shortest + 1 }, (_item, index) => shortest + index);
  return either(lengths.map((length) => tupleOf(prefixItems.slice(0, length))));
}

/** A fallback takes each tag that no other class of the whole family has. */
export function fallbackTagSchema(plan: ObjectPlan, table: TagTable, builder: SchemaBuilder): JsonSchema {
  const tags = [...table.members.allTags.keys()].filter((tag) => tag !== plan.model?.options.tag);
  const taken = new Set(tags.flatMap((tag) => tagSpellings(tag, plan, builder)));
  return {
    type: 'object',
    ...keyed([[table.key, { not: { enum: [...taken, null] } }]]),
    ...(table.untagged !== plan.type && { required: [table.key] }),
  };
}

/** Exactly this class or `t.object`. `needsTag` is false where the class is known without its tag. */
export function objectSchema(plan: ObjectPlan, builder: SchemaBuilder, needsTag = false): JsonSchema {
  const listPlan = listPlanOf(plan);
  if (!listPlan) return recordSchema(plan, builder, needsTag);
  const list = listSchema(listPlan, builder);
  return builder.describesReading ? either([list, recordSchema(plan, builder, needsTag)]) : list;
}
