// Where a hook comes from decides when it is asked, and what `this` is in it.

import { classOf, isClass } from '@objmap/internal/classes';
import { getOrCreate } from '@objmap/internal/maps';
import { extended } from '@objmap/internal/plain-object';
import type { Mixin } from '../declare/hooks.js';
import type { Class } from '../declare/type.js';
import { DeclarationError, messageOf } from '../errors/errors.js';
import { nameOf } from '../errors/show.js';
import type { Run } from '../step/run.js';
import { type Hook, hooksOf } from './hooks.js';

// A hook with a lower level is asked first. The gaps leave room for a chain of base classes, or of mappers.
export const CONVERTER_LEVEL = -1;
/** The class's own methods, plus their height in its chain of bases. */
const CLASS_LEVEL = 0;
/** The mixins that `@model` lists, plus the height of the class that lists them. */
export const MODEL_LEVEL = 1e4;
/** The mixins of mappers and calls, minus one for each list, so that a later list goes first. */
export const CALL_LEVEL = 1e8;
/** The hooks that a type has for itself. */
const OWN_LEVEL = 1e9;

/** A hook with its place among the others. */
export interface PlacedHook extends Hook {
  readonly level: number;
  /** The class of the listed mixin that it came with. */
  readonly mixin?: Class;
  /** True for a field's converter function, which is the only kind of hook that is given null. */
  readonly takesNull?: boolean;
  /** Finds the `this` of the hook's method. */
  self(run: Run, input: unknown): unknown;
}

const sharedInstances = new WeakMap<Class, object>();

function sharedInstanceOf(mixin: Class): object {
  try {
    return getOrCreate(sharedInstances, mixin, () => new (mixin as new () => object)());
  } catch (error) {
    throw new DeclarationError([`${nameOf(mixin)}: its constructor threw (${messageOf(error)}); list an instance`]);
  }
}

export function classOfMixin(mixin: Mixin): Class {
  return isClass(mixin) ? mixin : classOf(mixin);
}

/** The hooks of a listed mixin. `findInstance` is given where an instance was listed, and not the class. */
export function mixinHooks(mixin: Class, level: number, findInstance?: (run: Run) => unknown): PlacedHook[] {
  const hooks = hooksOf(mixin);
  if (hooks.length === 0) {
    const fix = 'mark methods with @marshalFor or @unmarshalFor, or make the mixin with hook()';
    throw new DeclarationError([`${nameOf(mixin)}: listed as a mixin, but it has no hook; ${fix}`]);
  }
  const selfFor = (hook: Hook): PlacedHook['self'] => {
    if (hook.static) return () => mixin;
    if (findInstance) return findInstance;
    const instance = sharedInstanceOf(mixin);
    return () => instance;
  };
  return hooks.map((hook) => extended(hook, { level, mixin, self: selfFor(hook) }));
}

/** The hooks of a mixin that is the same in every call. */
export function fixedMixinHooks(mixin: Mixin, level: number): PlacedHook[] {
  return mixinHooks(classOfMixin(mixin), level, isClass(mixin) ? undefined : () => mixin);
}

/** The hooks of what the option `mixinFor` has returned. They are asked only where there is no other. */
export function suppliedHooks(mixin: Mixin | undefined): PlacedHook[] {
  return mixin ? fixedMixinHooks(mixin, OWN_LEVEL) : [];
}

/** The hooks that a class declares for its fields. */
export function classHooks(model: Class): PlacedHook[] {
  return hooksOf(model)
    .filter((hook) => !hook.isForOwnClass)
    .map((hook) =>
      extended(hook, {
        level: CLASS_LEVEL + hook.height,
        self: hook.static ? () => model : (run: Run) => run.around.self,
      }),
    );
}

/** True for one of `classHooks`. */
export function isClassHook({ level }: PlacedHook): boolean {
  return level < MODEL_LEVEL;
}

/** The hooks that a class declares for itself. */
export function ownHooks(model: Class): PlacedHook[] {
  return hooksOf(model)
    .filter((hook) => hook.isForOwnClass)
    .map((hook) =>
      extended(hook, { level: OWN_LEVEL, self: hook.static ? () => model : (_run: Run, value: unknown) => value }),
    );
}
