// Values compared by all that they hold. Deep equality would miss accessors and private members, and trip over views.
import type { Access } from './declarer.js';

/** The fields of each generated class, by its prototype. */
export const membersOf = new WeakMap<object, readonly (Access & { readonly property: string })[]>();

/** One thing that a container holds. */
interface Part {
  readonly key: unknown;
  readonly value: unknown;
  replace(value: unknown): void;
}

export const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

export function put(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** What a list, a Set, a Map, an object or an instance holds. */
export function partsOf(whole: unknown): Part[] {
  if (typeof whole !== 'object' || whole === null || whole instanceof Uint8Array) return [];
  if (whole instanceof Map)
    return [...whole].map(([key, value]) => ({ key, value, replace: (by) => whole.set(key, by) }));
  if (whole instanceof Set) {
    return [...whole].map((value, key) => ({ key, value, replace: (by) => whole.delete(value) && whole.add(by) }));
  }
  const members = membersOf.get(Object.getPrototypeOf(whole));
  if (!members)
    return Object.entries(whole).map(([key, value]) => ({ key, value, replace: (by) => put(whole, key, by) }));
  return members.map(({ property, get, set }) => ({
    key: property,
    value: get(whole),
    replace: (by) => set?.(whole, by),
  }));
}

/** A value and all that is in it, at any depth. */
export function everythingIn(value: unknown): unknown[] {
  return [value, ...partsOf(value).flatMap((part) => everythingIn(part.value))];
}

const builtIns = [Object, Array, Set, Map, Date, URL, Uint8Array].map(({ prototype }) => prototype as object);

export function holdsInstance(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return (
    !builtIns.includes(Object.getPrototypeOf(value)) ||
    partsOf(value).some((part) => holdsInstance(part.key) || holdsInstance(part.value))
  );
}

const classNumbers = new WeakMap<object, number>();
let classCount = 0;

function classLabel(prototype: object): string {
  if (builtIns.includes(prototype)) return prototype.constructor.name;
  if (!classNumbers.has(prototype)) classNumbers.set(prototype, ++classCount);
  return `${prototype.constructor.name}#${classNumbers.get(prototype)}`;
}

/** Text that is equal for equal values. The order of keys does not count, and an undefined property is none. */
export function printed(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  const prototype = Object.getPrototypeOf(value);
  const label = classLabel(prototype);
  if (value instanceof Date) return `Date(${value.getTime()})`;
  if (Array.isArray(value) || value instanceof Set) return `${label}[${[...value].map(printed).join(', ')}]`;
  // A URL, bytes or a token.
  if (!membersOf.has(prototype) && prototype.toString !== Object.prototype.toString) return `${label}(${value})`;
  const parts = partsOf(value).filter((part) => value instanceof Map || part.value !== undefined);
  return `${label}{${parts
    .map((part) => `${printed(part.key)}: ${printed(part.value)}`)
    .sort()
    .join(', ')}}`;
}
