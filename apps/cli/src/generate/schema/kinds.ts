// The kinds of JSON value, as bits, so that a set of them is a number.

export const STRING = 1;
export const INTEGER = 2;
const FRACTION = 4;
export const NUMBER = INTEGER | FRACTION;
export const BOOLEAN = 8;
export const ARRAY = 16;
export const OBJECT = 32;
export const NULL = 64;
export const NOT_NULL = NULL - 1;
export const ANY_KIND = NOT_NULL | NULL;

const BY_NAME: Record<string, number> = {
  object: OBJECT,
  array: ARRAY,
  string: STRING,
  number: NUMBER,
  integer: INTEGER,
  boolean: BOOLEAN,
  null: NULL,
};

/** The values of the keyword `type`. */
export const TYPE_NAMES: readonly string[] = Object.keys(BY_NAME);

/** The kinds that the keyword `type` allows. */
export function kindsNamed(type: string | readonly string[]): number {
  return [type].flat().reduce((kinds, name) => kinds | (BY_NAME[name] ?? 0), 0);
}

export function kindOf(value: unknown): number {
  if (value === null) return NULL;
  if (Array.isArray(value)) return ARRAY;
  if (typeof value === 'bigint' || Number.isInteger(value)) return INTEGER;
  return typeof value === 'number' ? FRACTION : (BY_NAME[typeof value] ?? 0);
}
