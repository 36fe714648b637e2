import { canonical } from '../build/canonical.js';
import { subclassScope } from '../build/read-class.js';
import { shapeOf } from '../build/shape.js';
import { type TagTable, tagTableOf } from '../build/tag-table.js';
import type { Class } from '../declare/type.js';
import { familyOf } from '../describe/family.js';
import { modelOf } from '../describe/model.js';
import { Problems } from '../describe/problems.js';
import type { Resolved } from '../types/kind.js';
import { shapeSchema } from './fields.js';
import { annotate, either, type JsonSchema, keyed } from './keywords.js';
import type { Place } from './place.js';

/** A class is mapped the same wherever it stands, so one definition serves all places. */
function define(type: Resolved, variant: unknown, place: Place, build: () => JsonSchema): JsonSchema {
  const { name } = type.class;
  return place.document.definitions.named([canonical(type.node), variant], name, () => ({
    ...annotate({}, { title: name || undefined, description: modelOf(type).options.doc }),
    ...build(),
  }));
}

function exactSchema(type: Resolved, place: Place, needsTag = false): JsonSchema {
  return define(type, needsTag, place, () => shapeSchema(shapeOf(type, place.scope), place, needsTag));
}

/** The fallback takes each tag that no other class of the whole family has. */
function fallbackSchema(type: Resolved, table: TagTable, place: Place): JsonSchema {
  const { root, options } = modelOf(type);
  const taken = [...familyOf(root as Class, new Problems()).byTag.keys()].filter((tag) => tag !== options.tag);
  const tag = {
    type: 'object',
    ...keyed([[table.key, { not: { enum: [...taken, null] } }]]),
    ...(table.choose({}) !== type && { required: [table.key] }),
  };
  return { allOf: [tag, exactSchema(type, place)] };
}

function familySchema(type: Resolved, table: TagTable, place: Place): JsonSchema {
  const untagged = table.choose({});
  const fallback = table.choose({ [table.key]: Symbol('no class has this tag') });
  const members = [...new Set([...table.members.values(), ...(fallback ? [fallback] : [])])];
  // The hooks for the declared class have had their turn.
  const { scope } = place;
  const below = place.in(
    scope.hooksFor(type, 'marshal').reduce((rest, hook) => rest.without(hook), subclassScope(type, scope)),
  );
  const memberSchema = (member: Resolved): JsonSchema =>
    below.hooked(member, () =>
      member === fallback ? fallbackSchema(member, table, place) : exactSchema(member, place, member !== untagged),
    );
  const build = (): JsonSchema => either(members.map(memberSchema));
  const shareable = members.length > 1 && !members.some((member) => below.hasHooks(member));
  return shareable ? define(type, 'family', place, build) : build();
}

/** A class or, where it has a discriminator, the choice among its subclasses that have loaded. */
export function classSchema(type: Resolved, place: Place): JsonSchema {
  const table = tagTableOf(type, place.scope);
  return table ? familySchema(type, table, place) : exactSchema(type, place);
}
