// Where each hook stands among the others, and what `this` is in it.
import type { Mixin } from '../declare/hooks.js';
import { type Direction, lineageOf } from '../declare/registry.js';
import { type Class, isClass } from '../declare/type.js';
import { DeclarationError, messageOf } from '../errors/errors.js';
import { nameOf } from '../errors/show.js';
import type { Run } from '../run/run.js';
import type { Resolved } from '../types/kind.js';
import { type Hook, hooksOf } from './hooks.js';

// The levels, first to last. Each has room for a chain of classes or of mappers.
const CLASS_LEVEL = 0;
export const MODEL_LEVEL = 1e4;
export const CALL_LEVEL = 1e8;
const OWN_LEVEL = 1e9;

export interface PlacedHook extends Hook {
  readonly level: number;
  /** The class of the listed mixin that it came with. */
  readonly mixin?: Class;
  /** True for a field's converter function. */
  readonly takesNull?: boolean;
  self(run: Run, input: unknown): unknown;
}

const instances = new WeakMap<Class, object>();

function instanceOf(mixin: Class): object {
  try {
    const instance = instances.get(mixin) ?? new (mixin as new () => object)();
    instances.set(mixin, instance);
    return instance;
  } catch (error) {
    throw new DeclarationError([`${nameOf(mixin)}: its constructor threw (${messageOf(error)}); list an instance`]);
  }
}

export function classOfMixin(mixin: Mixin): Class {
  return isClass(mixin) ? mixin : Object.getPrototypeOf(mixin)?.constructor;
}

/** The hooks of a listed mixin. `given` finds the instance, where one was listed and not the class. */
export function mixinHooks(mixin: Class, level: number, given?: (run: Run) => unknown): PlacedHook[] {
  const hooks = hooksOf(mixin);
  if (!hooks.length) {
    const mend = 'mark methods with @marshalFor or @unmarshalFor, or make the mixin with hook()';
    throw new DeclarationError([`${nameOf(mixin)}: listed as a mixin, but it has no hook; ${mend}`]);
  }
  return hooks.map((hook) => {
    const self = hook.static ? mixin : given ? undefined : instanceOf(mixin);
    return { ...hook, level, mixin, self: self ? () => self : (given as PlacedHook['self']) };
  });
}

/** The hooks that a class declares for its fields. */
export function classHooks(model: Class): PlacedHook[] {
  return hooksOf(model)
    .filter((hook) => !hook.own)
    .map((hook) => ({
      ...hook,
      level: CLASS_LEVEL + hook.height,
      self: hook.static ? () => model : (run) => run.self,
    }));
}

function ownHooks(type: Resolved): PlacedHook[] {
  if (type.kind !== 'class') return [];
  return hooksOf(type.class)
    .filter((hook) => hook.own)
    .map((hook) => ({ ...hook, level: OWN_LEVEL, self: hook.static ? () => type.class : (_, value) => value }));
}

/** How many classes lie between a type and a hook's, or -1 if the hook is for another. */
function distance(type: Resolved, { target }: Hook): number {
  // An enum is a named type, however often `t.enum` is called for it.
  const sameEnum = target.kind === 'enum' && target.args.length === 1 && target.args[0] === type.args[0];
  if (target === type || sameEnum) return 0;
  const isBareClass = target.class && target.args.length === 1 && !target.of.length;
  const at = type.kind === 'class' && isBareClass ? lineageOf(type.class).indexOf(target.class) : -1;
  return at < 0 ? -1 : at + type.of.length;
}

const isGuarded = (hook: Hook): boolean => !!(hook.from ?? hook.when);

/** The hooks that may convert a type, in the order in which they are asked. */
export function candidates(
  hooks: readonly PlacedHook[],
  type: Resolved,
  direction: Direction,
  format: string,
): PlacedHook[] {
  return [...hooks, ...ownHooks(type)]
    .filter((hook) => hook.direction === direction && (hook.formats?.includes(format) ?? true))
    .filter((hook) => distance(type, hook) >= 0)
    .sort(
      (a, b) =>
        a.level - b.level ||
        distance(type, a) - distance(type, b) ||
        Number(!a.formats) - Number(!b.formats) ||
        Number(isGuarded(b)) - Number(isGuarded(a)),
    );
}

/** Tells of each two mixins in one list that claim the same thing, where no hook of the class settles it. */
export function conflicts(hooks: readonly PlacedHook[], format?: string): string[] {
  const claims = hooks.filter((hook) => !isGuarded(hook));
  const alike = (a: Hook, b: Hook): boolean => a.direction === b.direction && a.target === b.target;
  return claims.flatMap((a, at) =>
    claims.slice(at + 1).flatMap((b) => {
      if (a.level !== b.level || a.mixin === b.mixin || a.identity === b.identity || !alike(a, b)) return [];
      if (!a.formats !== !b.formats) return [];
      const contested = a.formats?.filter((name) => b.formats?.includes(name)) ?? [format];
      const settles = (name?: string) => (own: PlacedHook) =>
        own.level < MODEL_LEVEL && alike(a, own) && (own.formats?.includes(name as string) ?? true);
      if (contested.every((name) => claims.some(settles(name)))) return [];
      const mend = 'drop one, give one a format or a guard, or give the class its own hook';
      const type = a.target.class?.name ?? `t.${a.target.kind}`;
      return [`the mixins' hooks ${a.name} and ${b.name} both ${a.direction} ${type}; ${mend}`];
    }),
  );
}

/** Any name may be a format's, but not one that differs from the running format's only by letter case. */
export function misspellings(hooks: readonly Hook[], format: string): string[] {
  const isOff = (name: string): boolean => name !== format && name.toLowerCase() === format.toLowerCase();
  return hooks
    .filter((hook) => hook.formats?.some(isOff))
    .map((hook) => `${hook.name}: write the format's name as '${format}'`);
}
