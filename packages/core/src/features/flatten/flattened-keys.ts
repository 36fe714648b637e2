// Which flattened field a key belongs to. That depends on the record, whose tags choose the parts' classes.

import type { PlainObject } from '@objmap/internal/plain-object';
import type { FieldPlan } from '../../kernel/plan/field-plan.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import type { Run } from '../../kernel/step/run.js';
import { RecordType } from '../../kernel/types/record.js';

/** The plan of a flattened part in this record. Undefined for a record, and where the tag names no class. */
function planIn({ flattened, scope }: FieldPlan, record: PlainObject, run: Run): ObjectPlan | undefined {
  if (!flattened?.table) return flattened?.plans()[0];
  const member = flattened.table.choose(record, run);
  return member && scope.objectPlan(member);
}

/** True for a key of a flattened part that `optIn` or `groups` leave out. It is unknown, but never kept. */
export function isHiddenInPart(field: FieldPlan, key: string, record: PlainObject, run: Run): boolean {
  const plan = planIn(field, record, run);
  if (!plan || plan.knownKeys.has(key)) return false;
  return plan.hiddenKeys.has(key) || plan.flattenedFields.some((inner) => isHiddenInPart(inner, key, record, run));
}

/** True when a flattened field has this key by name, in this record. */
function namesKey(field: FieldPlan, key: string, record: PlainObject, run: Run): boolean {
  if (key === field.flattened?.table?.key) return true;
  const plan = planIn(field, record, run);
  if (!plan) return false;
  return isReservedKey(plan, key) || plan.flattenedFields.some((inner) => namesKey(inner, key, record, run));
}

/** True when a flattened field takes any key in this record. A fallback class does, as it keeps what it does not know. */
function takesAnyKey(field: FieldPlan, record: PlainObject, run: Run): boolean {
  if (field.type.unwrapped instanceof RecordType) return true;
  const plan = planIn(field, record, run);
  return (
    plan !== undefined && (plan.isFallback || plan.flattenedFields.some((inner) => takesAnyKey(inner, record, run)))
  );
}

/** True for a key that an object has for itself, so that no flattened record may take it. */
export function isReservedKey({ discriminator, knownKeys, hiddenKeys }: ObjectPlan, key: string): boolean {
  return key === discriminator || knownKeys.has(key) || hiddenKeys.has(key);
}

/** The flattened field that a key of a record belongs to, if any. */
export function partWithKey(owner: ObjectPlan, key: string, record: PlainObject, run: Run): FieldPlan | undefined {
  const parts = owner.flattenedFields;
  const byName = parts.find((field) => namesKey(field, key, record, run));
  if (byName || isReservedKey(owner, key)) return byName;
  const takers = parts.filter((field) => field.reads && takesAnyKey(field, record, run));
  return takers.find((field) => field.type.unwrapped instanceof RecordType) ?? takers[0];
}
