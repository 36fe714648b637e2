import { isObject } from '../data/record.js';
import type { PlacedHook } from '../describe/hook-order.js';
import { attempt, enter, FAIL, fail } from '../run/fault.js';
import type { Step } from '../run/run.js';
import type { Resolved } from '../types/kind.js';
import { isSafe } from '../types/numbers.js';
import { ask, fallbackStep } from './ask-hook.js';
import { Context, DECLINED } from './context.js';
import { resultWriter } from './dynamic.js';
import type { Scope } from './scope.js';

/** True for a result that no format has anything to say about. */
function isFinal(result: unknown): boolean {
  return typeof result === 'string' || isSafe(result);
}

/** Writes through each hook in turn, and in the end through `builtIn`. */
export function hookedWriter(hooks: readonly PlacedHook[], type: Resolved, scope: Scope, builtIn: () => Step): Step {
  if (!hooks.length) return builtIn();
  const sites = hooks.map((hook) => ({ hook, type, scope, writeResult: resultWriter(scope, hook) }));
  const fallback = fallbackStep(type, builtIn);
  const fits = (value: unknown): boolean => value !== undefined && type.holds(value, true);

  const write: Step = (value, run, depth) => {
    // What is not of the type goes to the built-in mapping, which says what is wrong with it.
    if (attempt(run, fits, value) !== true) return fallback(value, run, depth);
    for (const site of sites) {
      if (value === null && !site.hook.takesNull) continue;
      const ctx = new Context(site, run, depth, value);
      const result = ask(site.hook, ctx, run);
      if (result === DECLINED) continue;
      if (result === FAIL || isFinal(result)) return result;
      if (result === undefined) return fail(run, { code: 'hook', say: `${site.hook.name} returned nothing` });
      const outer = run.rare.call;
      run.rare.call = ctx;
      const data = site.writeResult(result, run, depth);
      run.rare.call = outer;
      return data;
    }
    return fallback(value, run, depth);
  };

  // A hook returns fresh containers, so a cycle through it shows only in the values that it is handed.
  return (value, run, depth) => {
    if (depth < run.watch || !isObject(value)) return write(value, run, depth);
    if (!enter(run, value, depth, run.rare.hooked)) return FAIL;
    const data = write(value, run, depth);
    run.rare.hooked.length = depth;
    return data;
  };
}
