import { type Flattened, flattenedOf } from '../../features/flatten/flatten.js';
import type { FieldDescription } from '../declare/description.js';
import type { Field } from '../describe/field.js';
import { servesFormat } from '../describe/hooks.js';
import { type KeyedField, spellingsOf } from '../describe/keys.js';
import type { PlacedHook } from '../describe/placed-hooks.js';
import type { Problems } from '../errors/problems.js';
import { type Omission, omissionOf } from '../objects/omission.js';
import { isCoercedIn } from '../types/form-data.js';
import { isRequired, type WhenMissing, whenMissingOf } from './missing-key.js';
import type { ObjectPlan } from './object-plan.js';
import type { Scope } from './scope.js';

/** A field under one plan, with all of its rules settled. */
export interface FieldPlan extends KeyedField {
  readonly scope: Scope;
  readonly description: FieldDescription;
  /** The keys that it is read from: its own, then its aliases. None if it is not read, or is flattened. */
  readonly readKeys: readonly string[];
  readonly whenMissing: WhenMissing;
  /** True under coercion, where `''` is a missing key unless the field's type reads it. */
  readonly emptyIsMissing: boolean;
  /** True when null is read as a missing key, and written as undefined is. */
  readonly nullIsMissing: boolean;
  /** True when undefined is written by leaving the key out. Otherwise undefined is an issue. */
  readonly mayBeUndefined: boolean;
  /** True for a `t.optional` in a partial class. There, null gives a property that is undefined, and a missing key none. */
  readonly clearsOnNull: boolean;
  /** Picks the other values whose key is left out. */
  readonly omits: Omission | undefined;
  /** True for the field under the discriminator's key, in a class that has a tag. */
  readonly holdsTag: boolean;
  /** Set where its keys stand in the parent. */
  readonly flattened: Flattened | undefined;
  /** Its converters for the plan's format. */
  readonly readConverters: readonly PlacedHook[];
  readonly writeConverters: readonly PlacedHook[];
}

function skipOf({ reads, writes }: Field): FieldDescription['skip'] {
  if (reads === writes) return !reads;
  return reads ? 'marshal' : 'unmarshal';
}

/** What settling a field needs to know of its object. */
export interface FieldPlanOwner extends Pick<ObjectPlan, 'name' | 'scope' | 'model' | 'discriminator' | 'tag'> {
  /** The whole plan, once it is settled. */
  whole(): ObjectPlan;
}

export function fieldPlanOf(field: KeyedField, owner: FieldPlanOwner, problems: Problems): FieldPlan {
  const { property, key, type, options, initialValue } = field;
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
  const flattened = flattenedOf({ ...field, converters }, scope, problems.at(`${owner.name}.${property}`));
  const nullIsMissing = (options.nullAsMissing ?? style.nullAsMissing ?? false) && !type.nullable;
  const settled: FieldPlan = {
    ...field,
    scope,
    description,
    readKeys: field.reads && !flattened ? spellingsOf(field) : [],
    whenMissing,
    nullIsMissing,
    emptyIsMissing: isCoercedIn(type, owner.scope),
    clearsOnNull: field.partial && field.marked && type.optional && !nullIsMissing && !flattened,
    mayBeUndefined: field.optional && !options.required,
    omits: undefined,
    holdsTag: key === owner.discriminator && owner.tag !== undefined && !flattened,
    flattened,
    readConverters: converters.filter((converter) => converter.direction === 'unmarshal'),
    writeConverters: converters.filter((converter) => converter.direction === 'marshal'),
  };
  return { ...settled, omits: omissionOf(settled, owner.whole) };
}
