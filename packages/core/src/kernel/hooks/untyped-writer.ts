// Writing without a declared type: the root of a call, `t.unknown`, and what a hook returns.

import { classOf } from '@objmap/internal/classes';
import { getOrCreate } from '@objmap/internal/maps';
import { isObject } from '@objmap/internal/plain-object';
import { isTaggedValue } from '@objmap/internal/tagged-value';
import { isMap, isSet } from '../data/built-ins.js';
import { builtInName } from '../data/collections.js';
import { isDeclared } from '../declare/registry.js';
import type { Class } from '../declare/type.js';
import type { PlacedHook } from '../describe/placed-hooks.js';
import { ownDescription, show } from '../errors/show.js';
import type { Scope } from '../plan/scope.js';
import { fail } from '../step/fault.js';
import type { HookCall } from '../step/run.js';
import type { Writer } from '../step/step.js';
import { setWriter } from '../types/lists.js';
import { mapWriter } from '../types/map.js';
import { ClassType } from '../types/objects.js';
import { builtInTypeOf, resolve } from '../types/resolve.js';
import type { ResolvedType } from '../types/resolved-type.js';
import { TaggedType, taggedWriter } from '../types/tagged.js';
import { plainDataWriter } from '../types/untyped-writing.js';

const runtimeTypes = new WeakMap<Class, ResolvedType>();

/** A subclass of a built-in, such as Buffer, counts as the built-in unless it has declarations of its own. */
function runtimeTypeOf(value: unknown): ResolvedType {
  const model = classOf(value);
  return getOrCreate(
    runtimeTypes,
    model,
    () => (isDeclared(model) ? undefined : builtInTypeOf(value)) ?? resolve(model),
  );
}

/** Writes plain data, Sets, Maps and tagged values itself, and all else with the writer that `writerOf` gives for its run-time type. */
function byRuntimeType(
  scope: Scope,
  writerOf: (type: ResolvedType) => Writer,
  hookedScalars?: readonly string[],
): Writer {
  const hasHooks = (value: object): boolean => scope.hooksFor(resolve(classOf(value)), 'marshal').length > 0;
  const isSubclassWithHooks = (collection: object): boolean => {
    const { name } = classOf(collection);
    return name !== 'Map' && name !== 'Set' && hasHooks(collection);
  };
  const refuse: Writer = (value, run) => {
    const message = `${show(value)} cannot be written as ${scope.plan.options.format} unless a hook converts it`;
    return fail(run, { code: 'unsupported', value, message });
  };
  const writerFor = (value: unknown): Writer => {
    // MobX's collections are no subclasses of Set and Map, but go by those names.
    const standsFor = isObject(value) && !isDeclared(classOf(value)) ? builtInName(value) : undefined;
    if ((isSet(value) || standsFor === 'Set') && !isSubclassWithHooks(value as object)) return writeSet;
    if ((isMap(value) || standsFor === 'Map') && !isSubclassWithHooks(value as object)) return writeMap;
    if (isTaggedValue(value) && !hasHooks(value)) return writeTagged;
    const type = runtimeTypeOf(value);
    const isOfAnotherFormat = type instanceof ClassType && ownDescription(value as object) !== undefined;
    return isOfAnotherFormat && scope.hooksFor(type, 'marshal').length === 0 ? refuse : writerOf(type);
  };
  const write = plainDataWriter(scope.native, writerFor, hookedScalars);
  const writeSet = setWriter(write);
  const writeMap = mapWriter(write, write, scope.native);
  const writeTagged = taggedWriter(write, scope.native);
  return write;
}

export function untypedWriterIn(scope: Scope): Writer {
  const isHooked = (kind: string): boolean => scope.options.hooks.some((hook) => hook.target.kind === kind);
  return byRuntimeType(scope, (type) => scope.writer(type), ['string', 'number', 'boolean'].filter(isHooked));
}

/**
 * Writes what a hook returned. The hook does not run again for its input or for built-ins that it made, but it does for
 * other instances inside the result, such as the children of a tree.
 */
export function hookResultWriter(scope: Scope, hook: PlacedHook): Writer {
  const scopeFor = (value: unknown, type: ResolvedType, call: HookCall, depth: number): Scope => {
    if (call.writtenNatives?.has(value)) return scope.hookless;
    const isInstance = type instanceof ClassType || type instanceof TaggedType;
    const isAnotherInstance = isInstance && value !== call.input && depth > call.depth;
    return isAnotherInstance ? scope : scope.without(hook);
  };
  return byRuntimeType(
    scope,
    (type) => (value, run, depth) =>
      scopeFor(value, type, run.around.hookCall as HookCall, depth).writer(type)(value, run, depth),
  );
}
