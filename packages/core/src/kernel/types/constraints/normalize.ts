// The option `normalize`, of a field and of `t.refine`.

import type { TypeNode } from '../../declare/type.js';
import { show } from '../../errors/show.js';
import { FAIL, fail } from '../../step/fault.js';
import type { Run } from '../../step/run.js';
import { callUser } from '../../step/user-code.js';
import type { Builder } from '../builder.js';
import { WrapperType } from '../modifiers.js';
import type { LazyType, ResolvedType } from '../resolved-type.js';

/** Applies a type's normalizers to one of its values, the innermost first. Returns the result, or `FAIL`. */
export function normalized(given: unknown, type: ResolvedType, run: Run): unknown {
  let value = given;
  for (const { normalize } of type.constraints) {
    if (!normalize || value === null || value === undefined) continue;
    value = callUser(run, normalize, value);
    if (value === FAIL) return FAIL;
    if (!type.holds(value)) {
      return fail(run, {
        code: 'hook',
        value,
        message: `normalize returned ${show(value)}, not ${type.expectedValue}`,
      });
    }
  }
  return value;
}

export const hasNormalizer = ({ constraints }: ResolvedType): boolean => constraints.some((each) => each.normalize);

/** The same type without the refinements around it, which must wait for the normalizers. One that has a hook stays. */
export function unrefined(type: ResolvedType, builder: Builder): ResolvedType {
  if (!(type instanceof WrapperType) || builder.hasReadHooks(type)) return type;
  const inner = unrefined(type.inner(), builder);
  if (type.kind === 'refine') return inner;
  const Wrapper = type.constructor as new (node: TypeNode, inner: LazyType) => WrapperType;
  return inner === type.inner() ? type : new Wrapper(type.node, () => inner);
}
