// A part is the value of a flattened field. This says what can be flattened, and which keys a part may have.

import type { PlainObject } from '@objmap/internal/plain-object';
import type { Report } from '../../kernel/errors/problems.js';
import type { FieldPlan } from '../../kernel/plan/field-plan.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import { type TagTable, tagTableOf } from '../../kernel/plan/tag-table.js';
import type { Run } from '../../kernel/step/run.js';
import { isFielded } from '../../kernel/types/objects.js';
import { RecordType } from '../../kernel/types/record.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';

/** A field whose keys stand in its parent. */
export interface Part {
  readonly field: FieldPlan;
  /** Chooses the part's class, if it has a discriminator. */
  readonly table: TagTable | undefined;
  /** The plans that the part may have: one, or one for each subclass that has loaded. None for a record. */
  plans(): ObjectPlan[];
}

/** The classes whose flattened fields are being settled. One that is met again contains itself. */
const beingSettled = new Set<ResolvedType>();

function problemWith({ type, scope, options, readConverters, writeConverters }: FieldPlan): string | undefined {
  const { unwrapped } = type;
  if (!isFielded(unwrapped) && !(unwrapped instanceof RecordType))
    return `flatten takes a class, a t.object or a t.record, not ${type.expected}`;
  if (options.name !== undefined || options.aliases)
    return 'a flattened field has no key of its own; drop name and aliases';
  const hasHooks = (part: ResolvedType): boolean =>
    scope.hasReadHooks(part) || scope.hooksFor(part, 'marshal').length > 0;
  if (readConverters.length + writeConverters.length > 0 || hasHooks(type) || hasHooks(unwrapped))
    return 'a hook or converter maps this field, so its keys are not known; drop flatten';
  return beingSettled.has(unwrapped)
    ? `${unwrapped.class?.name} would be flattened into itself; drop flatten`
    : undefined;
}

/** Undefined for a field that cannot be flattened, which is reported. */
export function settlePart(field: FieldPlan, report: Report): Part | undefined {
  const { scope } = field;
  const problem = problemWith(field);
  if (problem) {
    report(problem);
    return undefined;
  }
  const type = field.type.unwrapped;
  if (!isFielded(type)) return { field, table: undefined, plans: () => [] };
  const table = tagTableOf(type, scope);
  const ownPlan = whileSettling(type, () => scope.objectPlan(type));
  if (ownPlan.options.asArray) report(`${ownPlan.name} is written as a list, which has no keys; drop flatten`);
  if (!table) return { field, table, plans: () => [ownPlan] };
  const plans = (): ObjectPlan[] => {
    const { byTag, fallback } = table.members;
    return [...new Set([...byTag.values(), fallback ?? type])].map((member) =>
      whileSettling(type, () => scope.objectPlan(member)),
    );
  };
  return { field, table, plans };
}

function whileSettling<Result>(type: ResolvedType, settle: () => Result): Result {
  beingSettled.add(type);
  try {
    return settle();
  } finally {
    beingSettled.delete(type);
  }
}

export function isRecordPart({ field }: Part): boolean {
  return field.type.unwrapped instanceof RecordType;
}

/** Every key that a part knows by name, whatever its subclass. */
export function possibleKeysOf({ table, plans }: Part): string[] {
  return [...new Set([...(table ? [table.key] : []), ...plans().flatMap((plan) => plan.layout.possibleKeys())])];
}

/** The plan of a part in one record. Undefined for a `t.record`, and where the tag names no class. */
export function planIn({ field, table, plans }: Part, record: PlainObject, run: Run): ObjectPlan | undefined {
  if (!table) return plans()[0];
  const member = table.choose(record, run);
  return member && field.scope.objectPlan(member);
}
