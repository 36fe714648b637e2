// What a type takes, as far as it decides how a node is read. Hooks count, since they read the data first.

import { t } from '../../../kernel/declare/t.js';
import type { PlacedHook } from '../../../kernel/describe/placed-hooks.js';
import type { FieldPlan } from '../../../kernel/plan/field-plan.js';
import type { Scope } from '../../../kernel/plan/scope.js';
import { EnumType, LiteralType } from '../../../kernel/types/constants.js';
import { CustomType } from '../../../kernel/types/custom.js';
import { LIST, overlap, RECORD } from '../../../kernel/types/forms.js';
import { WrapperType } from '../../../kernel/types/modifiers.js';
import { resolve } from '../../../kernel/types/resolve.js';
import type { ResolvedType } from '../../../kernel/types/resolved-type.js';
import { UnionType } from '../../../kernel/types/union.js';
import { UntypedType } from '../../../kernel/types/unknown.js';

/** True for `t.unknown`, and for the type of an unmarked field that gives no hint. */
export function isUntyped({ unwrapped }: ResolvedType): boolean {
  return unwrapped instanceof UntypedType;
}

/** The constants of a literal or an enum. Undefined for any other type. */
export function constantsOf(type: ResolvedType): readonly unknown[] | undefined {
  return type instanceof LiteralType || type instanceof EnumType ? type.values : undefined;
}

/**
 * The types whose readers get the data that is given to `type`: its members, and what its hooks read from, at any depth.
 * A hook without `from` counts as `t.unknown`.
 */
export function readingTypesOf(
  type: ResolvedType,
  scope: Scope,
  converters: readonly PlacedHook[] = [],
): ResolvedType[] {
  const hooks = [...converters, ...scope.hooksFor(type, 'unmarshal')];
  const ofHooks = hooks.flatMap(({ from }) =>
    from ? readingTypesOf(from, scope.afterHooksFor(type, 'unmarshal').hookless) : resolve(t.unknown),
  );
  if (type instanceof CustomType) return [...ofHooks, ...readingTypesOf(type.from(), scope.hookless)];
  const passesDataOn = type instanceof WrapperType || type instanceof UnionType;
  return [...ofHooks, ...(passesDataOn ? type.children.flatMap((inner) => readingTypesOf(inner, scope)) : [type])];
}

export function isListType(type: ResolvedType): boolean {
  return type.forms({}) === LIST;
}

/** True for a type that an empty node can be a value of. A number or a date has no empty form. */
export function hasEmptyValue(type: ResolvedType): boolean {
  const constants = constantsOf(type);
  if (constants) return constants.some((constant) => typeof constant === 'string' && constant.trim() === '');
  return type.kind === 'string' || type.kind === 'bytes' || overlap(type.forms({}), LIST | RECORD);
}

/** True for a required list. No repeat of an element is an empty list, so its missing key is not an issue. */
export function isEmptyWhenAbsent({ type, scope, readConverters, description }: FieldPlan): boolean {
  const takesAnyLength = (each: ResolvedType): boolean => isListType(each) && each.makeEmpty !== undefined;
  const typed = readingTypesOf(type, scope, readConverters).filter((each) => !isUntyped(each));
  return description.required && typed.length > 0 && typed.every(takesAnyLength);
}

/** True where null may be read as something other than null. */
export function hasHookForNull({ type, scope, readConverters }: FieldPlan): boolean {
  return [...readConverters, ...scope.hooksFor(type, 'unmarshal')].some((hook) => hook.takesNull);
}
