// The checks that the hand-written mappings share. Lists are copied by `.map` at each use: a shared loop would
// see every kind of list, and V8 would compile it for none.

/** Throws for a value of the wrong type. */
export function fail(expected: string): never {
  throw new TypeError(`expected ${expected}`);
}

/** The value, if it is a string. */
export const string = (value: unknown): string => (typeof value === 'string' ? value : fail('a string'));

/** The value, if it is a number. */
export const number = (value: unknown): number => (typeof value === 'number' ? value : fail('a number'));

/** The value, if it is a safe integer. */
export const int = (value: unknown): number => (Number.isSafeInteger(value) ? (value as number) : fail('an integer'));

/** The value, if it is a boolean. */
export const boolean = (value: unknown): boolean => (typeof value === 'boolean' ? value : fail('a boolean'));

/** The value, if it is a string or null. */
export const stringOrNull = (value: unknown): string | null => (value === null ? null : string(value));

/** The value, if it is a list. */
export function list<T>(value: T[]): T[];
export function list(value: unknown): unknown[];
export function list(value: unknown): unknown[] {
  return Array.isArray(value) ? value : fail('a list');
}

/** The value, if it is an object. */
export function object(value: unknown): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) fail('an object');
  return value as Record<string, unknown>;
}

/** A copy of a pair of numbers. A literal would, in some runs, be allocated in V8's old generation and be far slower. */
export function point(value: unknown): [number, number] {
  if (!Array.isArray(value) || value.length !== 2) fail('a pair');
  number(value[0]);
  number(value[1]);
  return value.slice() as [number, number];
}

/** A copy of an object whose keys are data. */
export function record<From, To>(value: Record<string, From>, convert: (item: From) => To): Record<string, To>;
export function record<To>(value: unknown, convert: (item: unknown) => To): Record<string, To>;
export function record<To>(value: unknown, convert: (item: unknown) => To): Record<string, To> {
  const source = object(value);
  const copy: Record<string, To> = {};
  for (const key of Object.keys(source)) copy[key] = convert(source[key]);
  return copy;
}

/** A deep copy of untyped data, which shares nothing with its source. */
export function untyped(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  return Array.isArray(value) ? value.map(untyped) : record(value, untyped);
}
