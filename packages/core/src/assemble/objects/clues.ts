// What a union can tell a class or a `t.object` by.

import { getOrCreate } from '../../data/caches.js';
import type { FieldedType } from '../../types/objects.js';
import { type Clue, type ClueFinder, literalMatcher } from '../../types/union-fit.js';
import type { Scope } from '../scope.js';
import type { FieldPlan } from './field-plan.js';
import { type ObjectPlan, objectPlanOf } from './object-plan.js';
import { type TagTable, tagTableOf } from './tag-table.js';

function fieldClue({ key, aliases, type, converters, description }: FieldPlan): Clue {
  return {
    keys: [key, ...aliases],
    required: description.required,
    matches: converters.length > 0 ? undefined : literalMatcher(type),
  };
}

function tagClue(table: TagTable, { model, isFallback }: ObjectPlan): Clue {
  return {
    keys: [table.key],
    required: model?.options.tag === undefined,
    matches: isFallback ? undefined : (tag, run) => table.memberWith(tag, run) !== undefined,
  };
}

export function clueFinderOf(type: FieldedType, scope: Scope): ClueFinder {
  const table = tagTableOf(type, scope);
  const cluesByMember = new Map<FieldedType, readonly Clue[]>();
  const cluesOf = (member: FieldedType): Clue[] => {
    const plan = objectPlanOf(member, scope);
    if (!table) return plan.fields.map(fieldClue);
    return [tagClue(table, plan), ...plan.fields.filter((field) => field.key !== table.key).map(fieldClue)];
  };
  return (record, run) => {
    const member = table?.choose(record, run) ?? type;
    return getOrCreate(cluesByMember, member, () => cluesOf(member));
  };
}
