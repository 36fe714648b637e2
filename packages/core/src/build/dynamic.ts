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
import { dataWriter } from '../types/unknown.js';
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

type ScopeFor = (value: unknown, type: Resolved, call: HookCall, depth: number) => Scope;

/** Writes data and collections itself, and all else in the scope that `scopeFor` picks. */
function walker(scope: Scope, scopeFor: ScopeFor, hookedScalars?: readonly string[]): Step {
  const hasHooks = (value: object): boolean =>
    classOf(value) !== Map && classOf(value) !== Set && scope.hooksFor(resolve(classOf(value)), 'marshal').length > 0;
  const other: Step = (value, run, depth) => {
    if (isSet(value) && !hasHooks(value)) return mapItems([...value], write, run, depth, value);
    if (isMap(value) && !hasHooks(value)) return writeMap(value, run, depth);
    const type = runtimeTypeOf(value);
    return scopeFor(value, type, run.rare.call as HookCall, depth).writer(type)(value, run, depth);
  };
  const write = dataWriter(scope, other, hookedScalars);
  const writeMap = mapWriter(write, write, scope);
  return write;
}

export function dynamicWriter(scope: Scope): Step {
  const hooked = ['string', 'number', 'boolean'].filter((kind) =>
    scope.site.hooks.some((hook) => hook.target.kind === kind),
  );
  return walker(scope, () => scope, hooked);
}

/**
 * Writes what a hook returned. The hook does not run again for its input or for built-ins that it made, but it does for
 * other instances inside the result, such as the children of a tree.
 */
export function resultWriter(scope: Scope, hook: PlacedHook): Step {
  return walker(scope, (value, type, call, depth) => {
    if (call.finished?.has(value)) return scope.hookless;
    return type.kind === 'class' && value !== call.input && depth > call.depth ? scope : scope.without(hook);
  });
}
