// Settles the rules of one field under one plan.

import { extended } from '@objmap/internal/plain-object';
import type { Draft } from '../data/draft.js';
import type { FieldDescription } from '../declare/description.js';
import type { Field } from '../describe/field.js';
import { servesFormat } from '../describe/hooks.js';
import { type KeyedField, spellingsOf } from '../describe/keys.js';
import type { FieldPlan } from '../plan/field-plan.js';
import { isRequired, whenMissingOf } from '../plan/missing-key.js';
import type { ObjectPlan } from '../plan/object-plan.js';
import { isCoercedIn } from '../types/form-data.js';
import { omissionOf } from './omission.js';

function skipOf({ reads, writes }: Field): FieldDescription['skip'] {
  if (reads === writes) return !reads;
  return reads ? 'marshal' : 'unmarshal';
}

/** `owner` has no fields and no layout yet. */
export function fieldPlanOf(field: KeyedField, owner: ObjectPlan): FieldPlan {
  const { property, hasKey, key, type, options, initialValue } = field;
  const { style, classSkipsNull } = owner.scope.options;
  const whenMissing = whenMissingOf(field, options.skipNull ?? classSkipsNull ?? false);
  const description: FieldDescription = Object.freeze({
    property,
    name: key,
    aliases: Object.freeze([...field.aliases]),
    type: type.node,
    required: isRequired(whenMissing, initialValue),
    marked: field.marked,
    skip: skipOf(field),
    skipNull: options.skipNull ?? style.skipNull ?? false,
    ...(options.groups && { groups: Object.freeze([...options.groups]) }),
    ...(options.flatten && { flatten: true as const }),
    doc: options.doc,
    ...(options.secret && { secret: true }),
    ...(options.example !== undefined && { example: options.example }),
    ...(options.deprecated && { deprecated: true }),
  });
  // The fields of a `t.object` share the scope around it: one for each would never end for a recursive one.
  const scope = owner.model ? owner.scope.with({ field: description, initialValue }) : owner.scope;
  const converters = field.converters.filter((converter) => servesFormat(converter, scope.plan.options.format));
  const nullIsMissing = (options.nullAsMissing ?? style.nullAsMissing ?? false) && !type.nullable;
  const holdsTag = key === owner.discriminator && owner.tag !== undefined && hasKey;
  const readConverters = converters.filter((converter) => converter.direction === 'unmarshal');
  const settled: Draft<FieldPlan> = extended(field, {
    scope,
    description,
    readKeys: field.reads && hasKey ? spellingsOf(field) : [],
    whenMissing,
    nullIsMissing,
    emptyIsMissing: isCoercedIn(type, owner.scope),
    clearsOnNull: field.partial && field.marked && type.optional && !nullIsMissing && hasKey,
    mayBeUndefined: field.optional && !options.required,
    omits: undefined,
    holdsTag,
    guard: scope.plan.assembler.guardOf(field),
    readConverters,
    writeConverters: converters.filter((converter) => converter.direction === 'marshal'),
  });
  settled.omits = omissionOf(settled, owner);
  return settled;
}
