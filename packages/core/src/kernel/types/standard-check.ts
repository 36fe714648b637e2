// Another library's validator as a refinement. The interface is specified at https://standardschema.dev.

import { isObject } from '@objmap/internal/plain-object';
import type { Path } from '../data/walk.js';
import type { StandardCheck } from '../declare/constraints.js';
import { isFunction } from '../errors/option-rules.js';
import { faultAt, groupOf } from '../step/fault.js';
import { synchronous } from '../step/user-code.js';
import type { Refinement } from './refine.js';
import type { LazyType } from './resolved-type.js';

interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

export function isStandardCheck(given: unknown): given is StandardCheck {
  // Some libraries' schemas are functions.
  return (isObject(given) || isFunction(given)) && '~standard' in (given as object);
}

function pathOf({ path = [] }: StandardIssue): Path {
  const keys = path.map((step) => (isObject(step) ? step.key : step));
  return keys.map((key) => (typeof key === 'number' ? key : String(key)));
}

/** `inner` is the type that is refined. */
export function standardRefinement(schema: StandardCheck, inner: LazyType): Refinement {
  return (value) => {
    const isAbsent = (value === null || value === undefined) && !inner().unwrapped.holds(value);
    if (isAbsent) return undefined;
    const result = synchronous(schema['~standard'].validate(value), 'check');
    const { issues } = result as { issues?: readonly StandardIssue[] };
    if (!issues) return undefined;
    if (issues.length === 0) return { code: 'value', expected: 'a value that its schema accepts', value };
    return groupOf(issues.map((issue) => faultAt(pathOf(issue), { code: 'value', value, message: issue.message })));
  };
}
