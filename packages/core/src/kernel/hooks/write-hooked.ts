import { isObject } from '@objmap/internal/plain-object';
import type { PlacedHook } from '../describe/placed-hooks.js';
import type { Scope } from '../plan/scope.js';
import { checkingHookInputs } from '../step/cycles.js';
import { FAIL, fail } from '../step/fault.js';
import type { Writer } from '../step/step.js';
import { callUser } from '../step/user-code.js';
import { messagesOf, rewording } from '../types/constraints/messages.js';
import { isSafeNumber } from '../types/numbers.js';
import { ClassType } from '../types/objects.js';
import { writesLeniently } from '../types/refine.js';
import { typesIn } from '../types/resolve.js';
import type { ResolvedType } from '../types/resolved-type.js';
import { builtInFallback, callHook, refinementCheck } from './call-hook.js';
import { Context, DECLINED, type HookInScope } from './context.js';
import { hookResultWriter } from './untyped-writer.js';

/** True for a result that every format writes as it is. */
function isFinal(result: unknown): boolean {
  return typeof result === 'string' || isSafeNumber(result);
}

/** True for a type with a class somewhere inside it, whose values `holds` does not know under `structural`. */
function hasClassInside(type: ResolvedType): boolean {
  return [...typesIn(type.unwrapped.children)].some((inner) => inner instanceof ClassType);
}

/** Writes through each hook in turn, and in the end through the writer that `buildBuiltIn` makes. */
export function hookedWriter(
  hooks: readonly PlacedHook[],
  type: ResolvedType,
  scope: Scope,
  buildBuiltIn: () => Writer,
): Writer {
  if (hooks.length === 0) return buildBuiltIn();
  const places: (HookInScope & { writeResult: Writer })[] = hooks.map((hook) => ({
    hook,
    type,
    scope,
    writeResult: hookResultWriter(scope, hook),
  }));
  const builtIn = builtInFallback(type, buildBuiltIn);
  // A hook must not be passed by because a list holds rows in place of instances.
  const mayHoldRows = scope.structural && hasClassInside(type);
  const holds = (value: unknown): boolean =>
    value !== undefined && (type.holds(value) || (mayHoldRows && isObject(value)));
  const passesRefinements = refinementCheck(type);

  const write = checkingHookInputs((value, run, depth) => {
    // What is not of the type goes to the built-in mapping, which says what is wrong with it.
    if (callUser(run, holds, value) !== true) return builtIn(value, run, depth);
    if (!writesLeniently(scope, run) && !passesRefinements(value, run)) return FAIL;
    for (const place of places) {
      const { hook, writeResult } = place;
      if (value === null && !hook.takesNull) continue;
      const ctx = new Context(place, run, depth, value);
      const result = callHook(hook, ctx, run);
      if (result === DECLINED) continue;
      if (result === undefined) return fail(run, { code: 'hook', message: `${hook.name} returned nothing` });
      const data = result === FAIL || isFinal(result) ? result : writeResult(result, run.withHookCall(ctx), depth);
      if (data !== FAIL) run.settings.observer?.converted(value, data);
      return data;
    }
    return builtIn(value, run, depth);
  });
  return rewording(write, messagesOf(type));
}
