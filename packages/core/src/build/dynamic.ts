// Writing without a declared type: the root of a call, `t.unknown`, and what a hook returns.
import { isMap, isSet } from '../data/built-ins.js';
import { isDeclared } from '../declare/registry.js';
import type { Class } from '../declare/type.js';
import type { PlacedHook } from '../describe/hook-order.js';
import type { HookCall, Step } from '../run/run.js';
import type { Resolved } from '../types/kind.js';
import { mapItems } from '../types/lists.js';
import { mapWriter } from '../types/map.js';
import { builtInTypeOf, resolve } from '../types/resolve.js';
import { dataWriter } from '../types/untyped-writing.js';
import type { Scope } from './scope.js';

export function classOf(value: unknown): Class<object> {
  return Object.getPrototypeOf(value)?.constructor;
}

const runtimeTypes = new WeakMap<Class, Resolved>();

/** A subclass of a built-in, such as Buffer, counts as the built-in unless it says otherwise. */
function runtimeTypeOf(value: unknown): Resolved {
  const model = classOf(value);
  const type = runtimeTypes.get(model) ?? ((!isDeclared(model) && builtInTypeOf(value)) || resolve(model));
  runtimeTypes.set(model, type);
  return type;
}

/** Writes data and collections itself, and all else with the step that `stepFor` gives for its run-time type. */
function walker(scope: Scope, stepFor: (type: Resolved) => Step, hookedScalars?: readonly string[]): Step {
  const hasHooks = (value: object): boolean =>
    !/^(Map|Set)$/.test(classOf(value).name) && scope.hooksFor(resolve(classOf(value)), 'marshal').length > 0;
  const choose = (value: unknown): Step => {
    if (isSet(value) && !hasHooks(value)) return writeSet;
    return isMap(value) && !hasHooks(value) ? writeMap : stepFor(runtimeTypeOf(value));
  };
  const write = dataWriter(scope, choose, hookedScalars);
  const writeMap = mapWriter(write, write, scope);
  const writeSet: Step = (set, run, depth) => mapItems([...(set as Set<unknown>)], write, run, depth, set as object);
  return write;
}

export function dynamicWriter(scope: Scope): Step {
  const hooked = ['string', 'number', 'boolean'].filter((kind) =>
    scope.site.hooks.some((hook) => hook.target.kind === kind),
  );
  return walker(scope, (type) => scope.writer(type), hooked);
}

/**
 * Writes what a hook returned. The hook does not run again for its input or for built-ins that it made, but it does for
 * other instances inside the result, such as the children of a tree.
 */
export function resultWriter(scope: Scope, hook: PlacedHook): Step {
  return walker(scope, (type) => (value, run, depth) => {
    const call = run.rare.call as HookCall;
    const again = type.kind === 'class' && value !== call.input && depth > call.depth;
    const within = call.finished?.has(value) ? scope.hookless : again ? scope : scope.without(hook);
    return within.writer(type)(value, run, depth);
  });
}
