// From whatever may stand for a type, such as `String`, a class, `t.array(T)` or `() => T`, to its one `ResolvedType`.

import { isClass } from '@objmap/internal/classes';
import { isPlain } from '@objmap/internal/plain-object';
import { reachable } from '@objmap/internal/reachable';
import { isTaggedValue } from '@objmap/internal/tagged-value';
import { isBuiltIn } from '../data/built-ins.js';
import { t } from '../declare/t.js';
import { type Class, isNode, type KindName, type TypeNode, typeNode } from '../declare/type.js';
import { messageOf } from '../errors/errors.js';
import { show } from '../errors/show.js';
import { BytesType, isBytesSubclass } from './bytes.js';
import { badType, decodeType } from './decode-type.js';
import type { ResolvedType } from './resolved-type.js';

const resolved = new WeakMap<object, ResolvedType>();

/** The types that have no parts. Another copy's `t.int` must be this one's, for hooks to match it. */
const singletons = new Map<KindName, ResolvedType>();
for (const singleton of [...Object.values(t).filter(isNode), typeNode('url', [], [URL]), typeNode('plain')]) {
  const type = decodeType(singleton, resolve);
  singletons.set(type.kind, type);
  resolved.set(singleton, type);
  if (type.class) resolved.set(type.class, type);
}

/** What to write in place of the built-ins that do not tell what they hold. */
export const vagueTypes = new Map<unknown, string>([
  [Array, 't.array(T)'],
  [Set, 't.set(T)'],
  [Map, 't.map(K, V)'],
  [Object, 't.object({ ... }), t.record(T), t.union(A, B), t.optional(T), t.nullable(T) or t.unknown'],
  [Function, 'a class or one of t'],
]);

function callTypeFunction(given: () => unknown): unknown {
  const [name] = Object.entries(t).find(([, value]) => value === given) ?? [];
  if (name) badType(`t.${name} makes a type; call it, as in t.${name}(...)`);
  try {
    return given();
  } catch (error) {
    return badType(`the function that returns the type threw: ${messageOf(error)}`);
  }
}

function resolveNew(given: unknown): ResolvedType {
  if (isNode(given)) return singletons.get(given.kind) ?? decodeType(given, resolve);
  if (vagueTypes.has(given)) badType(`${(given as Class).name} does not tell enough; write ${vagueTypes.get(given)}`);
  if (isClass(given) && isTaggedValue(given.prototype)) return decodeType(typeNode('tagged', [], [given]), resolve);
  if (isClass(given) && isBytesSubclass(given)) return new BytesType(t.generic(given, {}) as TypeNode, given);
  if (isClass(given)) return decodeType(t.generic(given, {}) as TypeNode, resolve);
  if (typeof given === 'function') return resolve(callTypeFunction(given as () => unknown));
  if (given === undefined) badType('the type is undefined; for a class that is defined later, write () => TheClass');
  const fix = isPlain(given)
    ? 't.enum(E) for an enum, or t.object({ ... })'
    : 'a class, String, t.int, t.array(T) or the like';
  return badType(`${show(given)} is not a type; write ${fix}`);
}

/** Throws a `DeclarationError` for what does not stand for a type. */
export function resolve(given: unknown): ResolvedType {
  const known = resolved.get(given as object);
  if (known) return known;
  const type = resolveNew(given);
  resolved.set(given as object, type).set(type.node, type);
  return type;
}

/** Some types, and those inside them at any depth. The fields of a class are not looked at. */
export function typesIn(roots: readonly ResolvedType[]): Set<ResolvedType> {
  return reachable(roots, (type) => type.children);
}

/** Resolves a type and all that is inside it, so that a wrong declaration shows now. */
export function resolveFully(given: unknown): ResolvedType {
  const type = resolve(given);
  for (const each of typesIn([type])) each.checkDeclaration();
  return type;
}

/** The built-in type of a value, if its class is one. */
export function builtInTypeOf(value: unknown): ResolvedType | undefined {
  if (value === undefined || value === null) return undefined;
  return [...singletons.values()].find((type) => type.class && isBuiltIn(Object(value), type.class));
}
