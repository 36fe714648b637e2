// Keeps what a secret field holds out of its faults and warnings.

import { isObject, isPlain } from '@objmap/internal/plain-object';
import { SourceScalar, untypedValue } from '../data/source-scalar.js';
import type { Path } from '../data/walk.js';
import { show } from '../errors/show.js';
import { addFault, FAIL, type Failure, type Fault, type FaultGroup, fail, faultsIn } from './fault.js';
import type { Reader, Step } from './step.js';
import { rebaseWarnings } from './warnings.js';

/** Stands for the value in a message. */
export const SECRET_VALUE = 'a secret value';

/** Stands for a value of the wrong type, whose kind is what the reader needs to know. */
function kindOfSecret(value: unknown): string {
  const plain = untypedValue(value);
  if (plain === null || Array.isArray(plain) || isPlain(plain)) return show(plain);
  return plain === undefined || isObject(plain)
    ? SECRET_VALUE
    : `a ${typeof plain} (not shown, because it may be a secret)`;
}

/** The same fault with nothing that came from its value. `hiddenPath` is the end of its path, which is not shown either. */
export function conceal(fault: Fault, hiddenPath: Path = []): Fault {
  const { code, rule, expected } = fault;
  const wholeHiddenPath = [...hiddenPath, ...(fault.hiddenPath ?? [])];
  const subject = code === 'unknown_key' ? 'unknown key' : 'not valid';
  const message = fault.secretMessage ?? `${subject}; more is not shown, because it may quote a secret`;
  const hint = wholeHiddenPath.length > 0 ? '; the rest of the path is not shown' : '';
  // A fault that was concealed before has no value any more.
  const concealedBefore = fault.hiddenPath && fault.received;
  return {
    code,
    rule,
    expected,
    received: concealedBefore ?? (code === 'type' ? kindOfSecret(fault.value) : SECRET_VALUE),
    hint,
    message,
    secretMessage: message,
    hiddenPath: wholeHiddenPath,
  };
}

/** Conceals each fault, and ends its path at the value that failed. */
function concealAll(failure: Failure): Failure {
  if (failure.code) return conceal(failure);
  let faults: FaultGroup | undefined;
  for (const [fault, path] of faultsIn(failure)) faults = addFault(faults, undefined, conceal(fault, path));
  return faults as FaultGroup;
}

/** Makes a step in a secret field, of either direction, keep its input out of what it reports. */
export function concealing(step: Reader): Step {
  return (input, run, depth, parent, key) => {
    const earlierCount = run.hasWarnings ? run.state.warnings.length : 0;
    const result = step(input, run, depth, parent, key);
    if (run.hasWarnings && run.state.warnings.length > earlierCount) {
      const { warnings } = run.state;
      const own = warnings.splice(earlierCount);
      // Only an object can hold a path below it. A warning about a scalar is already at the scalar's own key.
      const hasParts = isObject(input) && !(input instanceof SourceScalar);
      for (const warning of hasParts ? rebaseWarnings(own, input, input) : own) {
        const [shown, hidden] = hasParts ? [[], warning.path] : [warning.path, []];
        // A note that has no words is for the core itself, and reaches no user.
        const hasWords = warning.fault.message !== undefined || warning.fault.expected !== undefined;
        warnings.push(hasWords ? { ...warning, path: shown, fault: conceal(warning.fault, hidden) } : warning);
      }
    }
    return result === FAIL ? fail(run, concealAll(run.failure)) : result;
  };
}
