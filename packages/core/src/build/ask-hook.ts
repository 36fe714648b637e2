// What reading and writing through hooks have in common.
import type { PlacedHook } from '../describe/hook-order.js';
import { DeclarationError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import { fail, mismatch, synchronous, thrown } from '../run/fault.js';
import type { Run, Step } from '../run/run.js';
import type { Resolved } from '../types/kind.js';
import { isNull } from '../types/scalar.js';
import { type Context, DECLINED } from './context.js';

/** Asks one hook. Returns its result, `DECLINED` or `FAIL`. */
export function ask(hook: PlacedHook, ctx: Context, run: Run): unknown {
  const { input } = ctx;
  try {
    if (hook.when && !synchronous(hook.when(input, ctx))) return DECLINED;
    return synchronous(hook.method.call(hook.self(run, input), input, ctx));
  } catch (error) {
    return thrown(run, error);
  }
}

/**
 * The mapping behind the hooks, built only if they all pass. A class that only hooks can map has none, and what they
 * pass over is then a fault of the value, not of the program.
 */
export function fallbackStep(type: Resolved, build: () => Step): Step {
  let step: Step | undefined;
  const refusal =
    ({ message }: Error): Step =>
    (input, run) =>
      input === undefined || isNull(input)
        ? mismatch(run, type.expected, input)
        : fail(run, {
            code: 'unsupported',
            say: `no hook takes ${show(input)}, and there is no other way. ${message}`,
          });
  return (input, run, depth) => {
    try {
      step ??= build();
    } catch (error) {
      if (!(error instanceof DeclarationError)) throw error;
      step = refusal(error);
    }
    return step(input, run, depth);
  };
}
