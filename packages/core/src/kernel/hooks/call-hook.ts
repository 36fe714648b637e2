// What reading and writing through hooks have in common.

import { once } from '../data/caches.js';
import { isNull } from '../data/source-scalar.js';
import type { PlacedHook } from '../describe/placed-hooks.js';
import { DeclarationError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import { Restart } from '../step/cycles.js';
import { type Failure, fail, wrongType } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Reader, Step } from '../step/step.js';
import { failWithThrown, passesCheck, synchronous } from '../step/user-code.js';
import { ClassType } from '../types/objects.js';
import type { ResolvedType } from '../types/resolved-type.js';
import { type Context, DECLINED } from './context.js';

/** Asks one hook. Returns its result, `DECLINED` or `FAIL`. */
export function callHook(hook: PlacedHook, ctx: Context, run: Run): unknown {
  const { input } = ctx;
  let result: unknown;
  try {
    const applies = !hook.when || synchronous(hook.when(input, ctx));
    result = applies ? synchronous(hook.method.call(hook.self(run, input), input, ctx)) : DECLINED;
  } catch (thrown) {
    result = failWithThrown(run, thrown, input);
  }
  // A hook may catch what `ctx.marshal` throws, but no hook can mend a cycle.
  const { cycle } = ctx;
  if (!cycle) return result;
  if (cycle instanceof Restart) throw cycle;
  return fail(run, cycle);
}

/** Makes the check that a value which a hook takes or returns passes its type's refinements. */
export function refinementCheck(type: ResolvedType): (value: unknown, run: Run) => boolean {
  // Most hooks are for a class, which has no refinements.
  if (type instanceof ClassType) return () => true;
  const findBroken = (value: unknown): Failure | undefined => type.brokenRefinement(value);
  return (value, run) => passesCheck(run, findBroken, value);
}

function refusal(type: ResolvedType, { message }: DeclarationError): Step {
  return (input, run) => {
    if (input === undefined || isNull(input)) return wrongType(run, type.expected, input);
    return fail(run, {
      code: 'unsupported',
      value: input,
      message: `no hook takes ${show(input)}, and there is no other way. ${message}`,
    });
  };
}

/**
 * The built-in mapping behind the hooks, which is built only once they have all declined a value. A class that only
 * hooks can map has none, and what they decline is then a fault of the value, not of the program.
 */
export function builtInFallback(type: ResolvedType, build: () => Reader): Step {
  const builtIn = once((): Reader => {
    try {
      return build();
    } catch (error) {
      if (error instanceof DeclarationError) return refusal(type, error);
      throw error;
    }
  });
  return (input, run, depth, parent, key) => builtIn()(input, run, depth, parent, key);
}
