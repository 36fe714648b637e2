// The option `flatten`: what can be flattened, and which keys a flattened field may have.

import { quote } from '@objmap/internal/wording';
import type { Field } from '../../kernel/describe/field.js';
import { claimKeys, type KeyedField, spellingsOf } from '../../kernel/describe/keys.js';
import type { Problems, Report } from '../../kernel/errors/problems.js';
import type { FieldPlan } from '../../kernel/plan/field-plan.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import type { Scope } from '../../kernel/plan/scope.js';
import { type TagTable, tagTableOf } from '../../kernel/plan/tag-table.js';
import { isFielded } from '../../kernel/types/objects.js';
import { RecordType } from '../../kernel/types/record.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';

/** A field whose keys stand in its parent. */
export interface Flattened {
  /** Chooses the part's class, if it has a discriminator. */
  readonly table: TagTable | undefined;
  /** The plans that the part may have: one, or one for each subclass that has loaded. None for a record. */
  plans(): ObjectPlan[];
}

/** The classes whose flattened fields are being settled. One that is met again contains itself. */
const beingSettled = new Set<ResolvedType>();

function problemWith(field: KeyedField, scope: Scope): string | undefined {
  const { type, options, converters } = field;
  const { unwrapped } = type;
  if (!isFielded(unwrapped) && !(unwrapped instanceof RecordType))
    return `flatten takes a class, a t.object or a t.record, not ${type.expected}`;
  if (options.name !== undefined || options.aliases)
    return 'a flattened field has no key of its own; drop name and aliases';
  const hasHooks = (part: ResolvedType): boolean =>
    scope.hasReadHooks(part) || scope.hooksFor(part, 'marshal').length > 0;
  if (converters.length > 0 || hasHooks(type) || hasHooks(unwrapped))
    return 'a hook or converter maps this field, so its keys are not known; drop flatten';
  return beingSettled.has(unwrapped)
    ? `${unwrapped.class?.name} would be flattened into itself; drop flatten`
    : undefined;
}

/** Undefined for an ordinary field, and for one that cannot be flattened, which is reported. */
export function flattenedOf(field: KeyedField, scope: Scope, report: Report): Flattened | undefined {
  if (!field.options.flatten) return undefined;
  const problem = problemWith(field, scope);
  if (problem) {
    report(problem);
    return undefined;
  }
  const type = field.type.unwrapped;
  if (!isFielded(type)) return { table: undefined, plans: () => [] };
  const table = tagTableOf(type, scope);
  const ownPlan = whileSettling(type, () => scope.objectPlan(type));
  if (ownPlan.asArray) report(`${ownPlan.name} is written as a list, which has no keys; drop flatten`);
  if (!table) return { table, plans: () => [ownPlan] };
  const plans = (): ObjectPlan[] => {
    const { byTag, fallback } = table.members;
    return [...new Set([...byTag.values(), fallback ?? type])].map((member) =>
      whileSettling(type, () => scope.objectPlan(member)),
    );
  };
  return { table, plans };
}

function whileSettling<Result>(type: ResolvedType, settle: () => Result): Result {
  beingSettled.add(type);
  try {
    return settle();
  } finally {
    beingSettled.delete(type);
  }
}

/** Every key that an object may have by name, those of its flattened fields included. */
export function possibleKeysOfPlan({ knownKeys, flattenedFields }: ObjectPlan): string[] {
  return [...knownKeys, ...flattenedFields.flatMap((field) => [...possibleKeys(field.flattened as Flattened)])];
}

/** Every key that a flattened field may have, whatever its subclass. */
export function possibleKeys({ table, plans }: Flattened): Set<string> {
  return new Set([...(table ? [table.key] : []), ...plans().flatMap(possibleKeysOfPlan)]);
}

/** True for a flattened record, or a part that has one. It takes the keys that nothing else does. */
export function takesOtherKeys({ flattened, type }: FieldPlan): boolean {
  if (!flattened) return false;
  return type.unwrapped instanceof RecordType || flattened.plans().some((plan) => plan.fields.some(takesOtherKeys));
}

/** The fields that have a key in an object: its own, and those of its flattened parts and all their subclasses. */
export function keyedFieldsOf(plan: ObjectPlan): FieldPlan[] {
  return plan.fields.flatMap((field) => (field.flattened ? field.flattened.plans().flatMap(keyedFieldsOf) : [field]));
}

/** Reports each key that a flattened field shares with another field, or with the tag. */
export function checkFlattenedKeys({ fields, name, discriminator }: ObjectPlan, problems: Problems): void {
  const owners = new Map<string, Field>();
  for (const field of fields) {
    if (field.flattened || (!field.reads && !field.writes)) continue;
    for (const key of spellingsOf(field)) owners.set(key, field);
  }
  let restTaker: FieldPlan | undefined;
  for (const field of fields) {
    if (!field.flattened) continue;
    const report = problems.at(`${name}.${field.property}`);
    const keys = possibleKeys(field.flattened);
    if (discriminator !== undefined && keys.has(discriminator))
      report(`the discriminator has the key ${quote(discriminator)} too; give one of them another name`);
    claimKeys(keys, field, owners, report);
    if (!takesOtherKeys(field)) continue;
    if (restTaker) report(`${restTaker.property} takes all other keys too; flatten only one record`);
    restTaker = field;
  }
}
