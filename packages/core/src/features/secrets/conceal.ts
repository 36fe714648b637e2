// Keeps what a secret field holds out of its faults and warnings.

import { isObject, isPlain } from '@objmap/internal/plain-object';
import { hasParts, untypedValue } from '../../kernel/data/source-scalar.js';
import type { Path } from '../../kernel/data/walk.js';
import { show } from '../../kernel/errors/show.js';
import { FAIL, type Failure, type Fault, fail, faultsIn, groupOf } from '../../kernel/step/fault.js';
import type { Reader, Step } from '../../kernel/step/step.js';
import { changeWarningsSince, rebaseWarnings, type Warning } from '../../kernel/step/warnings.js';

/** Stands for the value in a message. */
const SECRET_VALUE = 'a secret value';

/** Stands for a message that may quote the value. */
const NOT_SHOWN = 'more is not shown, because it may quote a secret';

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
  const { code, rule, argument, expected, reason, ownMessage, isRepeat } = fault;
  const wholeHiddenPath = [...hiddenPath, ...(fault.hiddenPath ?? [])];
  const hint = wholeHiddenPath.length > 0 ? '; the rest of the path is not shown' : '';
  const wasConcealed = fault.hiddenPath !== undefined;
  if (wasConcealed) return { ...fault, hint, hiddenPath: wholeHiddenPath };
  return {
    code,
    rule,
    argument,
    expected,
    reason,
    ownMessage,
    isRepeat,
    received: code === 'type' ? kindOfSecret(fault.value) : SECRET_VALUE,
    hint,
    message: `${code === 'unknown_key' ? 'unknown key' : 'not valid'}; ${NOT_SHOWN}`,
    hiddenPath: wholeHiddenPath,
  };
}

/** Conceals each fault, and ends its path at the value that failed. */
function concealAll(failure: Failure): Failure {
  // Where the field itself is missing, there is no value to hide.
  if (failure.code) return failure.code === 'missing' ? failure : conceal(failure);
  return groupOf(faultsIn(failure).map(([fault, path]) => conceal(fault, path)));
}

/** Conceals the warnings of a step, and ends their paths at its input. */
function concealWarnings(warnings: Warning[], input: unknown): Warning[] {
  // Only an object can hold a path below it. A warning about a scalar is already at the scalar's own key.
  const isContainer = hasParts(input);
  return (isContainer ? rebaseWarnings(warnings, input, input) : warnings).map((warning) => {
    const [shown, hidden] = isContainer ? [[], warning.path] : [warning.path, []];
    // A note that has no words is for the core itself, and reaches no user.
    const hasWords = warning.fault.message !== undefined || warning.fault.expected !== undefined;
    return hasWords ? { ...warning, path: shown, fault: conceal(warning.fault, hidden) } : warning;
  });
}

/** The guard of a secret field. It makes a step of either direction keep its input out of what it reports. */
export function concealing(step: Reader): Step {
  return (input, run, depth, parent, key) => {
    const { warningCount } = run;
    const result = step(input, run, depth, parent, key);
    changeWarningsSince(warningCount, run, (added) => concealWarnings(added, input));
    return result === FAIL ? fail(run, concealAll(run.failure)) : result;
  };
}
