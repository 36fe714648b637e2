// What a union can tell a class or a `t.object` by.

import { getOrCreate } from '@objmap/internal/maps';
import { partWithKey } from '../../features/flatten/flattened-keys.js';
import { positionalPlanOf } from '../../features/positional/as-array.js';
import { spellingsOf } from '../describe/keys.js';
import type { FieldPlan } from '../plan/field-plan.js';
import { type ObjectPlan, objectPlanOf } from '../plan/object-plan.js';
import type { Scope } from '../plan/scope.js';
import { type TagTable, tagTableOf } from '../plan/tag-table.js';
import { type FieldedType, isFielded } from '../types/objects.js';
import { type Clue, type ClueFinder, literalMatcher } from '../types/union-fit.js';

function fieldClue(field: FieldPlan): Clue {
  return {
    keys: spellingsOf(field),
    required: field.description.required,
    matches: field.converters.length > 0 ? undefined : literalMatcher(field.type),
  };
}

function tagClue(table: TagTable, { model, isFallback, discriminator }: ObjectPlan): Clue {
  return {
    keys: [discriminator as string],
    required: model?.options.tag === undefined,
    matches: isFallback ? undefined : (tag, run) => table.memberWith(tag, run) !== undefined,
  };
}

function ownClues(plan: ObjectPlan, table: TagTable | undefined): Clue[] {
  const clues = plan.fields.filter((field) => !field.flattened && field.key !== plan.discriminator).map(fieldClue);
  return table ? [tagClue(table, plan), ...clues] : clues;
}

/** The clues of the flattened fields, and one for each further key of the record that they take. */
function flattenedClueFinder(plan: ObjectPlan): ClueFinder {
  const finders = plan.flattenedFields.map((field): ClueFinder => {
    const { unwrapped } = field.type;
    if (!isFielded(unwrapped)) return () => [];
    const find = clueFinderOf(unwrapped, field.scope);
    return field.description.required
      ? find
      : (record, run) => find(record, run).map((clue) => ({ ...clue, required: false }));
  });
  return (record, run) => {
    const named = finders.flatMap((find) => find(record, run));
    const isFurther = (key: string): boolean =>
      !named.some((clue) => clue.keys.includes(key)) && partWithKey(plan, key, record, run) !== undefined;
    return [
      ...named,
      ...Object.keys(record)
        .filter(isFurther)
        .map((key) => ({ keys: [key], required: false, matches: undefined })),
    ];
  };
}

function memberClueFinder(plan: ObjectPlan, table: TagTable | undefined): ClueFinder {
  const clues = ownClues(plan, table);
  if (plan.asArray) {
    const positionalClues = ownClues(positionalPlanOf(plan), table);
    return (record) => (Array.isArray(record) ? positionalClues : clues);
  }
  if (plan.flattenedFields.length === 0) return () => clues;
  const findFlattened = flattenedClueFinder(plan);
  return (record, run) => [...clues, ...findFlattened(record, run)];
}

export function clueFinderOf(type: FieldedType, scope: Scope): ClueFinder {
  const table = tagTableOf(type, scope);
  const finders = new Map<FieldedType, ClueFinder>();
  return (record, run) => {
    const member = table?.choose(record, run) ?? type;
    return getOrCreate(finders, member, () => memberClueFinder(objectPlanOf(member, scope), table))(record, run);
  };
}
