import type { PlainObject } from '../../data/plain-object.js';
import type { FieldDescription } from '../../declare/description.js';
import type { Field } from '../../describe/field.js';
import { servesFormat } from '../../describe/hooks.js';
import type { KeyedField } from '../../describe/keys.js';
import type { PlacedHook } from '../../describe/placed-hooks.js';
import type { Run } from '../../step/run.js';
import { callUser } from '../../step/user-code.js';
import { isCoercedIn } from '../../types/form-data.js';
import type { Scope } from '../scope.js';
import { isRequired, type WhenMissing, whenMissingOf } from './missing-key.js';
import type { ObjectPlan } from './object-plan.js';
import { emptyOmission, type Omission } from './omission.js';
import { type MaybeView, VIEW } from './view-support.js';

/** A field under one plan, with all of its rules settled. */
export interface FieldPlan extends KeyedField {
  readonly scope: Scope;
  readonly description: FieldDescription;
  /** The keys that it is read from: its own, then its aliases. None if it is not read. */
  readonly readKeys: readonly string[];
  readonly whenMissing: WhenMissing;
  /** True under coercion, where `''` is a missing key unless the field's type reads it. */
  readonly emptyIsMissing: boolean;
  /** True when undefined is written by leaving the key out. Otherwise undefined is an issue. */
  readonly mayBeUndefined: boolean;
  /** True for a `t.optional` in a partial class. There, null gives a property that is undefined, and a missing key none. */
  readonly clearsOnNull: boolean;
  /** Picks the other values whose key is left out. */
  readonly omits: Omission | undefined;
  /** True for the field under the discriminator's key, in a class that has a tag. */
  readonly holdsTag: boolean;
  /** Its converters for the plan's format. */
  readonly readConverters: readonly PlacedHook[];
  readonly writeConverters: readonly PlacedHook[];
}

function skipOf({ reads, writes }: Field): FieldDescription['skip'] {
  if (reads === writes) return !reads;
  return reads ? 'marshal' : 'unmarshal';
}

/** `owner` is the plan of the object, so far without its fields. */
export function fieldPlanOf(
  field: KeyedField,
  owner: Pick<ObjectPlan, 'scope' | 'model' | 'discriminator' | 'tag'>,
): FieldPlan {
  const { property, key, type, options, initialValue } = field;
  const { style, classSkipsNull } = owner.scope.options;
  const skipNull = options.skipNull ?? style.skipNull ?? false;
  const whenMissing = whenMissingOf(field, options.skipNull ?? classSkipsNull ?? false);
  const description: FieldDescription = Object.freeze({
    property,
    name: key,
    aliases: Object.freeze([...field.aliases]),
    type: type.node,
    required: isRequired(whenMissing, initialValue),
    marked: field.marked,
    skip: skipOf(field),
    skipNull,
    doc: options.doc,
    ...(options.secret && { secret: true }),
    ...(options.example !== undefined && { example: options.example }),
    ...(options.deprecated && { deprecated: true }),
  });
  const converters = field.converters.filter((converter) => servesFormat(converter, owner.scope.plan.options.format));
  return {
    ...field,
    // The fields of a `t.object` share the scope around it: one for each would never end for a recursive one.
    scope: owner.model ? owner.scope.with({ field: description, initialValue }) : owner.scope,
    description,
    readKeys: field.reads ? [...new Set([key, ...field.aliases])] : [],
    whenMissing,
    emptyIsMissing: isCoercedIn(type, owner.scope),
    mayBeUndefined: field.optional && !options.required,
    clearsOnNull: field.partial && field.marked && type.optional,
    omits: skipNull ? emptyOmission(field, whenMissing) : undefined,
    holdsTag: key === owner.discriminator && owner.tag !== undefined,
    readConverters: converters.filter((converter) => converter.direction === 'unmarshal'),
    writeConverters: converters.filter((converter) => converter.direction === 'marshal'),
  };
}

/** The value of a field in an object, or `FAIL` if its getter throws. */
export function getField({ access, property }: Field, object: object, run: Run): unknown {
  if (!access) return (object as PlainObject)[property];
  if (!access.get) return undefined;
  // A view may stand in for an object that was built whole, and only that object has the private members.
  return callUser(run, access.get, (object as MaybeView)[VIEW]?.whole?.() ?? object);
}

/** Returns `FAIL` if the field's setter throws. */
export function setField({ access, property }: Field, object: object, value: unknown, run: Run): unknown {
  if (access) return callUser(run, () => access.set?.(object, value));
  (object as PlainObject)[property] = value;
  return undefined;
}
