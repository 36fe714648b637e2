// The constraints among a field's options.

import type { Constraints } from '../declare/constraints.js';
import { t } from '../declare/t.js';
import type { Type } from '../declare/type.js';
import { constraintBrokenBy, constraintRules } from '../types/constraints/constrained-type.js';
import { resolveFully } from '../types/resolve.js';
import type { ResolvedType } from '../types/resolved-type.js';

/** A field's type, refined by its constraints if it has any. */
export function withConstraints(type: ResolvedType, options: Constraints): ResolvedType {
  const given = Object.entries(options).filter(([name]) => constraintRules.has(name));
  return given.length > 0 ? resolveFully(t.refine(type.node as Type<never>, Object.fromEntries(given))) : type;
}

/** An initial value such as `''` or `[]` may only be there to satisfy the compiler. If it breaks a constraint, it is no default. */
export function isPlaceholder(initialValue: unknown, type: ResolvedType): boolean {
  return type.holds(initialValue) && constraintBrokenBy(initialValue, type) !== undefined;
}
