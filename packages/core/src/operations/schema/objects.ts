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

/** What an object does with a key that belongs to none of its fields. */
type OtherKeys = JsonSchema | boolean;

/** The schema that a flattened part gives all other keys, if one takes them. */
function takenByParts(plan: ObjectPlan, builder: SchemaBuilder): JsonSchema | undefined {
  const takenBy = ({ field, table, plans }: Part): JsonSchema | undefined => {
    const { unwrapped } = field.type;
    if (unwrapped instanceof RecordType) return builder.in(field.scope).schemaOf(unwrapped.value());
    const taken = plans().map((part) => (part.isFallback ? {} : takenByParts(part, builder)));
    // In a family, it depends on the tag whether they are taken.
    return table && taken.some(Boolean) ? {} : taken[0];
  };
  return describedParts(plan, builder).map(takenBy).filter(Boolean).at(-1);
}

function describedParts(plan: ObjectPlan, builder: SchemaBuilder): Part[] {
  return partsOf(plan).filter(
    ({ field }) => (builder.describesReading && field.reads) || (builder.describesWriting && field.writes),
  );
}

/** A base with no tag stands for none of a family's classes. */
const membersOf = ({ plans }: Part): ObjectPlan[] =>
  plans().filter((plan) => plan.tag !== undefined || plan.isFallback);

/** The keys that show by themselves that a part is there. A subclass's own keys do so only beside its tag. */
function tellingKeysOf(part: Part): string[] {
  const { table, plans } = part;
  const plan = table ? membersOf(part).find(({ type }) => type === table.untagged) : plans()[0];
  const own = plan ? [...plan.knownKeys, ...partsOf(plan).flatMap(tellingKeysOf)] : [];
  return table ? [table.key, ...own] : own;
}

/** The rules for those keys of a part that are not among `own`, and so are other keys. */
function keysBeside(part: Part, own: readonly string[], otherKeys: OtherKeys): [string, OtherKeys][] {
  return possibleKeysOf(part).flatMap((key) => (own.includes(key) || otherKeys === true ? [] : [[key, otherKeys]]));
}

/** An object that lacks a part. */
function withoutPart(part: Part, otherKeys: OtherKeys): JsonSchema {
  const telling = tellingKeysOf(part);
  const absent = telling.map((key): [string, OtherKeys] => [key, false]);
  return { type: 'object', ...keyed([...absent, ...keysBeside(part, telling, otherKeys)]) };
}

/** One choice for each class of a flattened family. */
function familyChoices(part: Part, table: TagTable, builder: SchemaBuilder, otherKeys: OtherKeys): JsonSchema[] {
  return membersOf(part).map((member) => {
    const rules = rulesOf(member, builder, member.type !== table.untagged || !builder.describesReading, otherKeys);
    if (member.isFallback) rules.conditions.push(fallbackTagSchema(member, table, builder));
    for (const [key, schema] of keysBeside(part, [table.key, ...member.layout.possibleKeys()], otherKeys))
      rules.properties.set(key, schema);
    return toKeywords(rules);
  });
}

function addFlattenedRules(rules: ObjectRules, part: Part, builder: SchemaBuilder, otherKeys: OtherKeys): void {
  const { field, table, plans } = part;
  const mayBeMissing = !mustBePresent(field, builder) || field.type.nullable;
  const [plan] = plans();
  if (table) {
    // Subclasses may differ in what they hold under a key, so the choice says that.
    const choices = familyChoices(part, table, builder, otherKeys);
    if (mayBeMissing) choices.push(withoutPart(part, otherKeys));
    for (const key of possibleKeysOf(part)) rules.properties.set(key, true);
    rules.conditions.push(either(choices));
  } else if (plan) {
    const own = rulesOf(plan, builder, false, otherKeys);
    for (const [key, schema] of own.properties) rules.properties.set(key, schema);
    if (mayBeMissing) {
      const present = toKeywords({ ...own, properties: new Map([...own.required].map((key) => [key, true])) });
      rules.conditions.push(either([present, withoutPart(part, otherKeys)]));
    } else {
      for (const key of own.required) rules.required.add(key);
      rules.conditions.push(...own.conditions);
    }
  }
}

function rulesOf(plan: ObjectPlan, builder: SchemaBuilder, needsTag: boolean, otherKeys: OtherKeys): ObjectRules {
  const rules = ownRules(plan, builder, needsTag);
  for (const part of describedParts(plan, builder)) addFlattenedRules(rules, part, builder, otherKeys);
  return rules;
}

function recordSchema(plan: ObjectPlan, builder: SchemaBuilder, needsTag: boolean): JsonSchema {
  const otherKeys = takenByParts(plan, builder) ?? plan.unknownKeys !== 'error';
  const rules = rulesOf(plan, builder, needsTag, otherKeys);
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
