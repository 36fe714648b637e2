// Which class to write: a value's own, which may be a subclass of the declared one.
import { declarationOf } from '../declare/registry.js';
import { isSubclass } from '../describe/family.js';
import { nameOf } from '../errors/show.js';
import { mismatch } from '../run/fault.js';
import type { Step } from '../run/run.js';
import type { Resolved } from '../types/kind.js';
import { classOf } from './dynamic.js';
import { buildOnce } from './once.js';
import type { Scope } from './scope.js';
import { shapeOf } from './shape.js';
import { subtypeOf } from './subtype.js';
import { shapeWriter } from './write-object.js';

/**
 * Hands instances of the declared class itself to `exact`, and those of a subclass to the subclass's writer. `first`
 * says that no generated code stands before it to take the former.
 */
function dispatcher(type: Resolved, scope: Scope, exact: Step, first = false): Step {
  const declared = type.class;
  const expected = `an instance of ${nameOf(declared)}`;
  const tagged = declarationOf(declared).tagged.filter((member) => member !== declared);
  const known = new Map<object, Step>(tagged.map((member) => [member, scope.writer(subtypeOf(type, member))]));
  const steps = new WeakMap([...known, [declared, exact]]);
  const reference: Step = (value, run, depth) => {
    if (!type.holds(value)) return mismatch(run, expected, value);
    const actual = classOf(value);
    let step = steps.get(actual);
    if (!step) {
      step = isSubclass(actual, declared) ? scope.writer(subtypeOf(type, actual)) : exact;
      steps.set(actual, step);
    }
    return step(value, run, depth);
  };
  if (first) known.set(declared, exact);
  return (known.size && scope.plan.generator?.byClass(known, reference)) || reference;
}

export function objectWriter(type: Resolved, scope: Scope): Step {
  const { plan } = scope;
  if (type.kind === 'object') return shapeWriter(shapeOf(type, scope), (exact) => exact);
  return buildOnce(plan.fieldWriters, type, () =>
    shapeWriter(shapeOf(type, scope), (exact) => dispatcher(type, plan.root, exact)),
  );
}

/** A class's own writer dispatches as the root of the call would. This does so first where the place makes a difference. */
export function byRuntimeClass(type: Resolved, scope: Scope, step: Step, hooked: boolean): Step {
  const { hooks, skipped } = scope.site;
  const forSubclass = [...hooks, ...scope.plan.hooks].some(
    ({ target }) => target.kind === 'class' && isSubclass(target.class, type.class),
  );
  return hooked || forSubclass || skipped.length ? dispatcher(type, scope, step, true) : step;
}
