import { listPlanOf } from '../../features/positional/layout.js';
import { canonical } from '../../kernel/describe/canonical.js';
import { modelOf } from '../../kernel/describe/model.js';
import { type TagTable, tagTableOf } from '../../kernel/plan/tag-table.js';
import type { ClassType } from '../../kernel/types/objects.js';
import type { SchemaBuilder } from './builder.js';
import { annotate, either, type JsonSchema } from './keywords.js';
import { fallbackTagSchema, objectSchema } from './objects.js';

/** A class is mapped the same wherever it stands, so one definition serves all places. */
function define(type: ClassType, variant: unknown, builder: SchemaBuilder, build: () => JsonSchema): JsonSchema {
  const { name } = type.class;
  return builder.document.definitions.named([canonical(type.node), variant], name, () => ({
    ...annotate({}, { title: name || undefined, description: modelOf(type).options.doc }),
    ...build(),
  }));
}

function exactSchema(type: ClassType, builder: SchemaBuilder, needsTag = false): JsonSchema {
  return define(type, needsTag, builder, () => objectSchema(builder.scope.objectPlan(type), builder, needsTag));
}

function fallbackSchema(type: ClassType, table: TagTable, builder: SchemaBuilder): JsonSchema {
  return { allOf: [fallbackTagSchema(builder.scope.objectPlan(type), table, builder), exactSchema(type, builder)] };
}

/** OpenAPI's Discriminator Object. A fallback has no entry, because its schema is no reference and it has no one tag. */
function discriminatorOf({ key, members }: TagTable, schemaOf: (member: ClassType) => JsonSchema): JsonSchema {
  const tagged = [...members.byTag].filter(([, member]) => member !== members.fallback);
  return {
    propertyName: key,
    mapping: Object.fromEntries(tagged.map(([tag, member]) => [tag, schemaOf(member).$ref])),
  };
}

function familySchema(type: ClassType, table: TagTable, builder: SchemaBuilder): JsonSchema {
  const { untagged } = table;
  const { byTag, fallback } = table.members;
  const members = [...new Set([...byTag.values(), ...(fallback ? [fallback] : [])])];
  // The hooks for the declared class have had their turn.
  const below = builder.in(builder.scope.afterHooksFor(type, 'unmarshal').afterHooksFor(type, 'marshal'));
  // The declared class is read without its tag too, but every class is written with it.
  const needsTag = (member: ClassType): boolean => member !== untagged || !builder.describesReading;
  const memberSchema = (member: ClassType): JsonSchema =>
    below.withHooks(member, () =>
      member === fallback ? fallbackSchema(member, table, builder) : exactSchema(member, builder, needsTag(member)),
    );
  const choice = (): JsonSchema => either(members.map(memberSchema));
  if (members.some((member) => below.hasHooks(member))) return choice();

  const hasSubclass = members.some((member) => member !== type);
  const hasTagKey = members.every((member) => !listPlanOf(builder.scope.objectPlan(member)));
  if (builder.document.isOpenApi && hasSubclass && hasTagKey) {
    return define(type, 'family', builder, () => ({
      anyOf: members.map(memberSchema),
      discriminator: discriminatorOf(table, memberSchema),
    }));
  }
  return members.length > 1 ? define(type, 'family', builder, choice) : choice();
}

/** A class or, where it has a discriminator, the choice among its subclasses that have loaded. */
export function classSchema(type: ClassType, builder: SchemaBuilder): JsonSchema {
  const table = tagTableOf(type, builder.scope);
  return table ? familySchema(type, table, builder) : exactSchema(type, builder);
}
