// Tells a format what it needs to know of an object's plan.

import type { FieldPlan } from '../../assemble/objects/field-plan.js';
import { valueWhenMissing } from '../../assemble/objects/missing-key.js';
import type { ObjectPlan } from '../../assemble/objects/object-plan.js';
import { isSet } from '../../data/built-ins.js';
import { getOrCreate, once } from '../../data/caches.js';
import type { KeyOutline, ObjectOutline } from './source-node.js';
import { isEmptyWhenAbsent, isListType, readingTypesOf } from './traits.js';

/** The outline of every record and map. */
export const MAP_OUTLINE: ObjectOutline = { options: {} };

const TAG_KEY: KeyOutline = { required: false, isNamedForFormat: false, isList: false, isImplied: () => false };

function isEmptyList(value: unknown): boolean {
  return isSet(value) ? value.size === 0 : Array.isArray(value) && value.length === 0;
}

function keyOutlineOf(field: FieldPlan): KeyOutline {
  const { type, scope, reads, readConverters, whenMissing, initialValue, description } = field;
  const readingTypes = reads ? readingTypesOf(type, scope, readConverters) : [type.unwrapped];
  const hooks = [...readConverters, ...scope.hooksFor(type, 'unmarshal')];
  const isReadAsItIs = readingTypes.length === 1 && readingTypes[0] === type.unwrapped;
  const emptyWhenAbsent = isEmptyWhenAbsent(field);
  const whenAbsent = once(() => valueWhenMissing(whenMissing, initialValue));
  return {
    required: description.required,
    isNamedForFormat: false,
    isList: readingTypes.some(isListType),
    isImplied(data) {
      if (!reads) return true;
      if (data === null) return whenAbsent() === null && !hooks.some((hook) => hook.takesNull && hook.from?.nullable);
      if (isEmptyList(data)) return emptyWhenAbsent || (isReadAsItIs && isEmptyList(whenAbsent()));
      return data === '' && isReadAsItIs && whenAbsent() === '';
    },
  };
}

function newOutline(plan: ObjectPlan, fields: readonly FieldPlan[]): ObjectOutline {
  const { model, name, discriminator: tagKey } = plan;
  const keys = new Map<string, KeyOutline>();
  if (tagKey !== undefined) keys.set(tagKey, TAG_KEY);
  // One field may read a key that another writes, and it is the reading that the outline tells of.
  for (const field of [...fields].sort((a, b) => Number(a.reads) - Number(b.reads))) {
    const outline = keyOutlineOf(field);
    for (const alias of field.aliases) keys.set(alias, { ...outline, required: false });
    // An empty text would stand in for a required key that is there under its alias.
    keys.set(field.key, field.aliases.length > 0 ? { ...outline, required: false } : outline);
  }
  return { className: model && name, options: {}, tagKey, keys };
}

const outlines = new WeakMap<ObjectPlan, ObjectOutline>();

export function outlineOfPlan(plan: ObjectPlan): ObjectOutline {
  return getOrCreate(outlines, plan, () => newOutline(plan, plan.fields));
}

/** An outline with nothing but the discriminator, by which a node is asked for its tag. */
export function tagOutlineOf(plan: ObjectPlan): ObjectOutline {
  return newOutline(plan, []);
}
