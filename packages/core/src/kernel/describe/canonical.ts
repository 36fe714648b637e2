import { getOrCreate } from '@objmap/internal/maps';
import { WeakCache } from '../data/caches.js';
import { t } from '../declare/t.js';
import { type Class, typeNode } from '../declare/type.js';
import { EnumType, LiteralType } from '../types/constants.js';
import { ClassType } from '../types/objects.js';
import { resolve } from '../types/resolve.js';
import type { ResolvedType } from '../types/resolved-type.js';
import { hooksOf, hookTargets } from './hooks.js';

/** A node of a tree whose paths spell types: first the kind, then the parts. */
interface Spelling {
  readonly next: WeakCache<Spelling>;
  type: ResolvedType | undefined;
}

const newSpelling = (): Spelling => ({ next: new WeakCache(), type: undefined });
const spellings = newSpelling();

/**
 * One type for all that are spelled alike, so that a `t.array(Line)` written into a call finds the steps of the last
 * one. A type that a hook matches by identity stays itself, and so does whatever is behind a function.
 * `known` has the parts that this search has met, since a type may use one part many times.
 */
export function canonical(given: unknown, known?: Map<unknown, ResolvedType>): ResolvedType {
  const type = resolve(given);
  if (typeof given === 'function' || hookTargets.has(type)) return type;
  const { kind, of, args } = type.node;
  const hasParts = of.length > 0 || type instanceof LiteralType || type instanceof EnumType;
  if (!hasParts) return type;
  // The class's hooks may match the types inside it, and must be among `hookTargets` before those are replaced.
  if (type instanceof ClassType) hooksOf(type.class);

  const parts = known ?? new Map();
  const inside = of.map((inner) => getOrCreate(parts, inner, () => canonical(inner, parts)).node);
  let spelling = spellings;
  for (const part of [kind, inside.length, ...inside, ...args])
    spelling = getOrCreate(spelling.next, part, newSpelling);
  spelling.type ??= resolve(typeNode(kind, inside, args));
  return spelling.type;
}

/** The type of a subclass, with what `t.generic` supplied for its base. */
export function subtypeOf(base: ClassType, subclass: Class): ClassType {
  if (!base.isGeneric) return resolve(subclass) as ClassType;
  const supplied = Object.fromEntries([...base.supplied()].map(([property, type]) => [property, type.node]));
  return canonical(t.generic(subclass, supplied as never)) as ClassType;
}
