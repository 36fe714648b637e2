// A patch need not repeat the tag of an object. One that names another tag replaces the object.

import { classOf } from '@objmap/internal/classes';
import { getKey, type PlainObject } from '@objmap/internal/plain-object';
import { partsOf } from '../../features/flatten/layout.js';
import { keptKeysOf } from '../../kernel/data/kept.js';
import { isNull } from '../../kernel/data/source-scalar.js';
import { keyText } from '../../kernel/data/text.js';
import { subtypeOf } from '../../kernel/describe/canonical.js';
import { getField } from '../../kernel/objects/instances.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import type { TagTable } from '../../kernel/plan/tag-table.js';
import type { Run } from '../../kernel/step/run.js';
import { ClassType, isFielded } from '../../kernel/types/objects.js';

/** The tag of an instance. A fallback has it in a field, or among its kept keys. */
function tagOf(instance: object, { tag, discriminator, fields }: ObjectPlan, run: Run): unknown {
  if (tag !== undefined || discriminator === undefined) return tag;
  const field = fields.find(({ key }) => key === discriminator);
  return field ? getField(field, instance, run) : getKey(keptKeysOf(instance) ?? {}, discriminator);
}

/** True when a patch names no tag, or the one that the instance has. `plan` is that of the instance's own class. */
export function keepsTag(patch: PlainObject, instance: object, plan: ObjectPlan, table: TagTable, run: Run): boolean {
  const given = table.tagOf(patch);
  if (given === undefined || isNull(given)) return true;
  const named = table.memberWith(given, run);
  if (named) return plan.tag !== undefined && plan.scope.objectPlan(named).tag === plan.tag;
  return plan.isFallback && keyText(given) === keyText(tagOf(instance, plan, run));
}

/** The discriminators and tags of the parts that are flattened into an object, at any depth. */
function tagsOfParts(object: object, plan: ObjectPlan, run: Run): [key: string, tag: unknown][] {
  return partsOf(plan).flatMap(({ field }) => {
    const part = getField(field, object, run);
    const declared = field.type.unwrapped;
    if (!isFielded(declared) || !declared.holds(part)) return [];
    const partPlan = field.scope.objectPlan(
      declared instanceof ClassType ? subtypeOf(declared, classOf(part)) : declared,
    );
    const inner = tagsOfParts(part as object, partPlan, run);
    const { discriminator } = partPlan;
    return discriminator === undefined ? inner : [[discriminator, tagOf(part as object, partPlan, run)], ...inner];
  });
}

/** Which keys belong to a flattened part depends on its tag. This adds the tags that a patch has left out. */
export function withTagsOfParts(patch: PlainObject, object: object, plan: ObjectPlan, run: Run): PlainObject {
  const missing = tagsOfParts(object, plan, run).filter(([key]) => getKey(patch, key) === undefined);
  if (missing.length === 0) return patch;
  const completed = Object.fromEntries(missing);
  // Exact numbers are put into the patch itself, and only once a type asks for one.
  for (const key of Object.keys(patch)) {
    if (patch[key] !== undefined) Object.defineProperty(completed, key, { get: () => patch[key], enumerable: true });
  }
  return completed;
}
