import { isA } from '../data/built-ins.js';
import { isPlain } from '../data/record.js';
import { t } from '../declare/t.js';
import { type Class, isClass, isNode, type KindName, node, type TypeNode } from '../declare/type.js';
import { DeclarationError, messageOf } from '../errors/errors.js';
import { show } from '../errors/show.js';
import { bytes } from './bytes.js';
import { enumeration, literal } from './constants.js';
import { date, dateOnly } from './dates.js';
import { type Kind, Resolved } from './kind.js';
import { array, set, tuple } from './lists.js';
import { map } from './map.js';
import { coerce, custom, nullable, optional, refine } from './modifiers.js';
import { bigint, int, number } from './numbers.js';
import { instance, object } from './objects.js';
import { boolean, string } from './primitives.js';
import { record } from './record.js';
import { union } from './union.js';
import { plain, unknown } from './unknown.js';
import { url } from './url.js';

const kinds: Record<KindName, Kind> = {
  ...{ string, number, int, boolean, bigint, date, dateOnly, bytes, url, literal, enum: enumeration, unknown, plain },
  ...{ array, set, tuple, record, map, object, class: instance, optional, nullable, union, refine, coerce, custom },
};

const resolved = new WeakMap<object, Resolved>();

/** The types that take no arguments. Another copy's `t.int` must be this one's, for hooks to match it. */
const singletons = new Map<KindName, Resolved>();
for (const single of [...Object.values(t).filter(isNode), node('url', [], [URL]), node('plain')]) {
  const type = new Resolved(single, kinds[single.kind], resolve);
  singletons.set(single.kind, type);
  resolved.set(single, type).set(type.class ?? single, type);
}

/** What to write in place of the built-ins that do not tell what they hold. */
export const vagueTypes = new Map<unknown, string>([
  [Array, 't.array(T)'],
  [Set, 't.set(T)'],
  [Map, 't.map(K, V)'],
  [Object, 't.object({ ... }), t.record(T), t.union(A, B), t.optional(T), t.nullable(T) or t.unknown'],
  [Function, 'a class or one of t'],
]);

function refuse(problem: string): never {
  throw new DeclarationError([problem]);
}

function resolveNode(given: TypeNode): Resolved {
  const kind = kinds[given.kind] ?? refuse(`t.${given.kind} is from a newer objmap; update this one`);
  const type = singletons.get(given.kind) ?? new Resolved(given, kind, resolve);
  const takes = /^(array|set|record|optional|nullable|coerce)$/.test(given.kind)
    ? 1
    : given.kind === 'map'
      ? 2
      : given.of.length;
  if (given.of.length !== takes)
    refuse(`t.${given.kind} takes ${takes > 1 ? 'a key type and a value type' : 'one type and nothing else'}`);
  const problem = kind.problem?.(type);
  return problem ? refuse(problem) : type;
}

function resolveNew(given: unknown): Resolved {
  if (isNode(given)) return resolveNode(given);
  if (vagueTypes.has(given)) refuse(`${(given as Class).name} does not tell enough; write ${vagueTypes.get(given)}`);
  if (isClass(given)) return resolveNode(node('class', [], [given]));
  if (given === undefined) refuse('the type is undefined; for a class that is defined later, write () => TheClass');
  if (typeof given !== 'function') {
    const mend = isPlain(given)
      ? 't.enum(E) for an enum, or t.object({ ... })'
      : 'a class, String, t.int, t.array(T) or the like';
    refuse(`${show(given)} is not a type; write ${mend}`);
  }
  const builder = Object.entries(t).find(([, value]) => value === given);
  if (builder) refuse(`t.${builder[0]} makes a type; call it, as in t.${builder[0]}(...)`);
  let later: unknown;
  try {
    later = given();
  } catch (error) {
    refuse(`the type's arrow threw: ${messageOf(error)}`);
  }
  return resolve(later);
}

/** The one `Resolved` for anything that stands for a type. Throws a `DeclarationError` for what does not. */
export function resolve(given: unknown): Resolved {
  const known = resolved.get(given as object);
  if (known) return known;
  const type = resolveNew(given);
  resolved.set(given as object, type).set(type.node, type);
  return type;
}

/** Resolves a type and all that is inside it, so that a fault shows now. */
export function resolveFully(given: unknown): Resolved {
  const type = resolve(given);
  const all = new Set([type]);
  for (const { of } of all) for (const inner of of) all.add(inner);
  return type;
}

/** The built-in type of a value, if its class is one. */
export function builtInTypeOf(value: unknown): Resolved | undefined {
  if (value === undefined || value === null) return undefined;
  for (const type of singletons.values()) {
    if (type.class && isA(Object(value), type.class)) return type;
  }
  return undefined;
}
