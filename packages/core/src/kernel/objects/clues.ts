// What a union can tell a class or a `t.object` by.

import { getOrCreate } from '@objmap/internal/maps';
import { spellingsOf } from '../describe/keys.js';
import type { FieldPlan } from '../plan/field-plan.js';
import type { ObjectPlan } from '../plan/object-plan.js';
import type { Scope } from '../plan/scope.js';
import { tagTableOf } from '../plan/tag-table.js';
import type { FieldedType } from '../types/objects.js';
import { type Clue, type ClueFinder, literalMatcher } from '../types/union-fit.js';

function fieldClue(field: FieldPlan): Clue {
  return {
    keys: spellingsOf(field),
    required: field.description.required,
    matches: field.converters.length > 0 ? undefined : literalMatcher(field.type),
  };
}

/** The clues of an object's tag, and of its fields that have a key. */
export function cluesOf(
  { fields, options, discriminator, isFallback }: ObjectPlan,
  matchesTag: Clue['matches'],
): Clue[] {
  const clues = fields.filter((field) => field.hasKey && field.key !== discriminator).map(fieldClue);
  if (discriminator === undefined) return clues;
  const matches = isFallback ? undefined : matchesTag;
  return [{ keys: [discriminator], required: options.tag === undefined, matches }, ...clues];
}

export function clueFinderOf(type: FieldedType, scope: Scope): ClueFinder {
  const table = tagTableOf(type, scope);
  const matchesTag: Clue['matches'] = table && ((tag, run) => table.memberWith(tag, run) !== undefined);
  const finders = new Map<FieldedType, ClueFinder>();
  return (record, run) => {
    const member = table?.choose(record, run) ?? type;
    return getOrCreate(finders, member, () => scope.objectPlan(member).layout.clueFinder(matchesTag))(record, run);
  };
}
