import { lineageOf } from '@objmap/internal/classes';
import type { Direction } from '../declare/registry.js';
import { ClassType } from '../types/objects.js';
import type { ResolvedType } from '../types/resolved-type.js';
import { type Hook, isGuarded, servesFormat } from './hooks.js';
import { ownHooks, type PlacedHook } from './placed-hooks.js';

/** How far a hook's type is from `type`: 0 for the type itself, and more for a base class. Undefined if it is another. */
function distance(type: ResolvedType, { target }: Hook): number | undefined {
  if (target.coversForHooks(type)) return 0;
  const isGenericTarget = target instanceof ClassType && target.isGeneric;
  if (!type.class || !target.class || isGenericTarget) return undefined;
  const height = lineageOf(type.class).indexOf(target.class);
  if (height < 0) return undefined;
  return height + (type instanceof ClassType ? type.supplied().size : 0);
}

/** The hooks that may convert a type, its own included, in the order in which they are asked. */
export function hooksInOrder(
  placed: readonly PlacedHook[],
  type: ResolvedType,
  direction: Direction,
  format: string,
): PlacedHook[] {
  const hooks = type instanceof ClassType ? [...placed, ...ownHooks(type.class)] : placed;
  const nearerFirst = (a: Hook, b: Hook): number => (distance(type, a) as number) - (distance(type, b) as number);
  const forThisFormatFirst = (a: Hook, b: Hook): number =>
    Number(a.formats === undefined) - Number(b.formats === undefined);
  const guardedFirst = (a: Hook, b: Hook): number => Number(isGuarded(b)) - Number(isGuarded(a));
  return hooks
    .filter((hook) => hook.direction === direction && servesFormat(hook, format) && distance(type, hook) !== undefined)
    .sort((a, b) => a.level - b.level || nearerFirst(a, b) || forThisFormatFirst(a, b) || guardedFirst(a, b));
}
