// Which class to write: a value's own, which may be a subclass of the declared one.

import { classOf } from '@objmap/internal/classes';
import { isPlain, isRecord } from '@objmap/internal/plain-object';
import { isSubclass } from '../declare/registry.js';
import type { Class } from '../declare/type.js';
import { subtypeOf } from '../describe/canonical.js';
import { membersOfFamily } from '../describe/family.js';
import type { PlacedHook } from '../describe/placed-hooks.js';
import { buildOnce } from '../plan/build-once.js';
import type { Scope } from '../plan/scope.js';
import { type FAIL, fail, wrongType } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Writer } from '../step/step.js';
import { ClassType, type FieldedType, ObjectType } from '../types/objects.js';
import { generatorOf } from './engine.js';

function notAnInstance({ expectedValue: expected }: ClassType, scope: Scope, value: unknown, run: Run): typeof FAIL {
  if (scope.structural || !isPlain(value)) return wrongType(run, expected, value);
  return fail(run, { code: 'type', expected, value, hint: '; a plain object needs the option structural: true' });
}

/** Hands instances of the declared class itself to `writeExact`, and those of a subclass to the subclass's writer in `scope`. */
function byInstanceClass(type: ClassType, scope: Scope, writeExact: Writer, expectsExact: boolean): Writer {
  const declared = type.class;
  const subclassWriter = (subclass: Class): Writer => scope.writer(subtypeOf(type, subclass));
  const taggedSubclasses = membersOfFamily(declared).filter((member) => member !== declared);
  const expected = new Map<object, Writer>(taggedSubclasses.map((member) => [member, subclassWriter(member)]));
  const writers = new WeakMap([...expected, [declared, writeExact]]);
  const reference: Writer = (value, run, depth) => {
    if (!type.holds(value)) return notAnInstance(type, scope, value, run);
    const actual = classOf(value);
    let write = writers.get(actual);
    if (!write) {
      write = isSubclass(actual, declared) ? subclassWriter(actual) : writeExact;
      writers.set(actual, write);
    }
    return write(value, run, depth);
  };
  if (expectsExact) expected.set(declared, writeExact);
  return expected.size === 0 ? reference : (generatorOf(scope.plan)?.byClass(expected, reference) ?? reference);
}

export function fieldedWriter(type: FieldedType, scope: Scope): Writer {
  const { plan } = scope;
  if (type instanceof ObjectType) {
    return scope
      .objectPlan(type)
      .layout.writer(
        (write) => (value, run, depth) =>
          isRecord(value) ? write(value, run, depth) : wrongType(run, type.expected, value),
      );
  }
  // Generated code takes the instances of the declared class before they come to the choice.
  return buildOnce(plan.classWriters, type, () =>
    scope.objectPlan(type).layout.writer((write) => byInstanceClass(type, plan.root, write, false)),
  );
}

/**
 * A class's own writer picks a subclass's writer as the root of the call would. Where the hooks of `scope` make a
 * difference to that, this picks it first.
 */
export function withSubclassesInScope(type: ClassType, scope: Scope, write: Writer): Writer {
  const { hooks, skippedHooks } = scope.options;
  const isForSubclass = ({ target }: PlacedHook): boolean =>
    target instanceof ClassType && isSubclass(target.class, type.class);
  const scopeMatters =
    skippedHooks.length > 0 ||
    scope.hooksFor(type, 'marshal').length > 0 ||
    [...hooks, ...scope.plan.hooks].some(isForSubclass);
  return scopeMatters ? byInstanceClass(type, scope, write, true) : write;
}
