// Tells a format what it needs to know of an object's plan.

import { getOrCreate } from '@objmap/internal/maps';
import { hasRecord, partsOf } from '../../../features/flatten/layout.js';
import { isSet } from '../../../kernel/data/built-ins.js';
import { once } from '../../../kernel/data/caches.js';
import { spellingsOf } from '../../../kernel/describe/keys.js';
import { DeclarationError } from '../../../kernel/errors/errors.js';
import { nameOf } from '../../../kernel/errors/show.js';
import type { FieldPlan } from '../../../kernel/plan/field-plan.js';
import { valueWhenMissing } from '../../../kernel/plan/missing-key.js';
import type { ObjectPlan } from '../../../kernel/plan/object-plan.js';
import type { Scope } from '../../../kernel/plan/scope.js';
import type { ResolvedType } from '../../../kernel/types/resolved-type.js';
import type { KeyOutline, ObjectOutline } from './source-node.js';
import { hasHookForNull, isEmptyWhenAbsent, isListType, readingTypesOf } from './traits.js';

const TAG_KEY: KeyOutline = { required: false, isNamedForFormat: false, isList: false, isImplied: () => false };

function isEmptyList(value: unknown): boolean {
  return isSet(value) ? value.size === 0 : Array.isArray(value) && value.length === 0;
}

function keyOutlineOf(field: FieldPlan): KeyOutline {
  const { type, scope, reads, readConverters, whenMissing, initialValue, description } = field;
  const readingTypes = reads ? readingTypesOf(type, scope, readConverters) : [type.unwrapped];
  const isReadAsItIs = readingTypes.length === 1 && readingTypes[0] === type.unwrapped;
  const emptyWhenAbsent = isEmptyWhenAbsent(field);
  const whenAbsent = once(() => valueWhenMissing(whenMissing, initialValue));
  return {
    required: description.required,
    isNamedForFormat: field.options.byFormat?.[scope.plan.options.format]?.name !== undefined,
    isList: readingTypes.some(isListType),
    isImplied(data) {
      if (!reads) return true;
      if (data === null) return whenAbsent() === null && !hasHookForNull(field);
      if (isEmptyList(data)) return emptyWhenAbsent || (isReadAsItIs && isEmptyList(whenAbsent()));
      return data === '' && isReadAsItIs && whenAbsent() === '';
    },
  };
}

/** Adds the keys of an object. The absence of a key tells nothing where its field `mayBeAbsent`, as in an optional part. */
function addKeys(keys: Map<string, KeyOutline>, plan: ObjectPlan, mayBeAbsent: boolean): void {
  for (const field of plan.fields) {
    const { description, aliases } = field;
    const flattened = partsOf(plan).find((part) => part.field === field);
    if (flattened) {
      if (flattened.table) keys.set(flattened.table.key, TAG_KEY);
      const partMayBeAbsent = mayBeAbsent || !description.required || flattened.table !== undefined;
      for (const partPlan of flattened.plans()) addKeys(keys, partPlan, partMayBeAbsent);
      continue;
    }
    const outline = { ...keyOutlineOf(field), ...(mayBeAbsent && { required: false, isImplied: () => false }) };
    // No one spelling of a field with aliases is required.
    if (aliases.length > 0) outline.required = false;
    // One field may read a key that another writes, and it is the reading that the outline tells of.
    for (const key of spellingsOf(field)) if (field.reads || !keys.has(key)) keys.set(key, outline);
  }
}

function protectedKeysOf(plan: ObjectPlan): string[] {
  return [...plan.protection().keys, ...partsOf(plan).flatMap((part) => part.plans().flatMap(protectedKeysOf))];
}

function otherKeysOf(plan: ObjectPlan): ObjectOutline['otherKeys'] {
  const parts = partsOf(plan);
  if (parts.some(hasRecord)) return 'record';
  return parts.some(({ field }) => plan.layout.takesOtherKeys(field)) ? 'keep' : plan.unknownKeys;
}

function newOutline(plan: ObjectPlan, hasFields: boolean): ObjectOutline {
  const { model, name, discriminator: tagKey, formatOptions: options } = plan;
  const keys = new Map<string, KeyOutline>();
  if (tagKey !== undefined) keys.set(tagKey, TAG_KEY);
  if (hasFields) addKeys(keys, plan, false);
  const protectedKeys = new Set(protectedKeysOf(plan).filter((key) => key !== tagKey));
  return { className: model && name, options, tagKey, keys, protectedKeys, otherKeys: otherKeysOf(plan) };
}

/** A list may be the repeats of one element, so a class that is a list could not be told from a list of that class. */
export function refuseAsArray(type: ResolvedType, scope: Scope): void {
  if (!scope.takesLists(type)) return;
  const { format } = scope.plan.options;
  const fix = `turn it off there with byFormat: { ${format}: { asArray: false } }`;
  throw new DeclarationError([
    `${nameOf(type.class)}: asArray cannot be used in ${format}, which has no lists of its own; ${fix}`,
  ]);
}

const outlines = new WeakMap<ObjectPlan, ObjectOutline>();

export function outlineOfPlan(plan: ObjectPlan): ObjectOutline {
  return getOrCreate(outlines, plan, () => newOutline(plan, true));
}

/** An outline with nothing but the discriminator, by which a node is asked for its tag. */
export function tagOutlineOf(plan: ObjectPlan): ObjectOutline {
  return newOutline(plan, false);
}
