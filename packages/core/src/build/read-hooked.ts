import { isObject } from '../data/record.js';
import { SourceScalar } from '../data/source-scalar.js';
import { needsHooks } from '../describe/blank.js';
import type { PlacedHook } from '../describe/hook-order.js';
import { anyOf, show } from '../errors/show.js';
import { attempt, FAIL, type Fault, fail } from '../run/fault.js';
import type { Copying, Step } from '../run/run.js';
import { formOf, type Resolved } from '../types/kind.js';
import { isNull } from '../types/scalar.js';
import { tentatively } from '../types/union-attempts.js';
import { readUnknown } from '../types/untyped-reading.js';
import { ask, fallbackStep } from './ask-hook.js';
import { Context, DECLINED } from './context.js';
import type { Scope } from './scope.js';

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
  const hooksOnly = needsHooks(type);
  return (data, run, depth) => {
    let misfit: Fault | undefined;
    let declined = false;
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
      declined = result === DECLINED;
      if (declined) continue;
      const verdict = result === FAIL ? FAIL : attempt(run, fits, result);
      if (verdict) return verdict === FAIL ? FAIL : result;
      const wanted = type.kind === 'class' ? `an instance of ${type.class.name}` : type.expected;
      return fail(run, { code: 'hook', say: `${hook.name} returned ${show(result)}, not ${wanted} as declared` });
    }
    if (misfit && hooksOnly && !declined) return fail(run, misfit);
    const result = fallback(data, run, depth);
    return result === FAIL ? fail(run, mostTelling(misfit, run.failure as Fault)) : result;
  };
}

/** Reads through each hook in turn, and in the end through `builtIn`. */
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
