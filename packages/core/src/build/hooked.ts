import { isObject } from '../data/record.js';
import { SourceScalar } from '../data/source-scalar.js';
import type { PlacedHook } from '../describe/hook-order.js';
import { DeclarationError } from '../errors/errors.js';
import { anyOf, show } from '../errors/show.js';
import { attempt, enter, FAIL, type Fault, fail, mismatch, synchronous, thrown } from '../run/fault.js';
import type { Copying, Run, Step } from '../run/run.js';
import { formOf, type Resolved } from '../types/kind.js';
import { isSafe } from '../types/numbers.js';
import { isNull } from '../types/scalar.js';
import { tentatively } from '../types/union-attempts.js';
import { readUnknown } from '../types/unknown.js';
import { Context, DECLINED } from './context.js';
import { resultWriter } from './dynamic.js';
import type { Scope } from './scope.js';

/** Asks one hook. Returns its result, `DECLINED` or `FAIL`. */
function ask(hook: PlacedHook, ctx: Context, run: Run): unknown {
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
function fallbackStep(type: Resolved, build: () => Step): Step {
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

/** Of the faults of two ways to read some data, the one that tells more. The first way wins a tie. */
function mostTelling(first: Fault | undefined, second: Fault): Fault {
  if (first?.code !== 'type') return first ?? second;
  if (second.code !== 'type') return second.code === 'unsupported' ? first : second;
  return { ...first, expected: anyOf([first.expected, second.expected] as string[]) };
}

function readerThrough(hooks: readonly PlacedHook[], type: Resolved, scope: Scope, fallback: Step): Step {
  const sites = hooks.map((hook) => ({
    hook,
    type,
    scope,
    from: hook.from ? scope.hookless.reader(hook.from) : readUnknown,
  }));
  const fits = (value: unknown): boolean => type.holds(value, true);
  return (data, run, depth) => {
    let misfit: Fault | undefined;
    for (const site of sites) {
      const { hook } = site;
      if (data === undefined || (!hook.takesNull && isNull(data))) continue;
      let copying: Copying | undefined;
      let input: unknown;
      if (isObject(data)) {
        const outer = run.rare.copying;
        copying = run.rare.copying = { originals: new Map(), settled: false };
        input = tentatively(site.from, data, run, depth);
        run.rare.copying = outer;
      } else input = site.from(data, run, depth);
      if (input === FAIL) {
        misfit = mostTelling(misfit, run.failure as Fault);
        continue;
      }
      const result = ask(hook, new Context(site, run, depth, input, data, copying), run);
      if (result === DECLINED) continue;
      const verdict = result === FAIL ? FAIL : attempt(run, fits, result);
      if (verdict) return verdict === FAIL ? FAIL : result;
      const wanted = type.kind === 'class' ? `an instance of ${type.class.name}` : type.expected;
      return fail(run, { code: 'hook', say: `${hook.name} returned ${show(result)}, not ${wanted} as declared` });
    }
    const result = fallback(data, run, depth);
    return result === FAIL ? fail(run, mostTelling(misfit, run.failure as Fault)) : result;
  };
}

export function hookedReader(hooks: readonly PlacedHook[], type: Resolved, scope: Scope, builtIn: () => Step): Step {
  if (!hooks.length) return builtIn();
  const fallback = fallbackStep(type, builtIn);
  const inOrder = readerThrough(hooks, type, scope, fallback);
  if (!hooks.some((hook) => hook.from)) return inOrder;

  // A scalar with several readings goes by its own meaning first, as it would in a format where it has no other.
  const byMeaning = (form: number): Step => {
    const others = hooks.filter(({ from }) => from && !(from.forms(scope.native) & form));
    const near = hooks.filter((hook) => !others.includes(hook));
    if (!others.length || !(near.length || type.forms(scope.native) & form)) return inOrder;
    const [first, second] = [near, others].map((part) => readerThrough(part, type, scope, fallback)) as [Step, Step];
    return (data, run, depth) => {
      const result = first(data, run, depth);
      const fault = run.failure as Fault;
      if (result !== FAIL || fault.code === 'ambiguous') return result;
      const retried = second(data, run, depth);
      return retried === FAIL ? fail(run, mostTelling(fault, run.failure as Fault)) : retried;
    };
  };
  const byForm: Step[] = [];
  return (data, run, depth) => {
    if (!(data instanceof SourceScalar)) return inOrder(data, run, depth);
    const form = formOf(data.value ?? 0);
    byForm[form] ??= byMeaning(form);
    return byForm[form](data, run, depth);
  };
}

/** True for a result that no format has anything to say about. */
function isFinal(result: unknown): boolean {
  return typeof result === 'string' || isSafe(result);
}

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
