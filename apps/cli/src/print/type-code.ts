import { type Code, call } from './code.js';

/** A type as it is printed: the value that objmap takes, and the members of the TypeScript union that it gives. */
export interface TypeCode {
  readonly value: Code;
  readonly types: readonly string[];
}

/** A type that is no union. */
export function typeCode(value: Code, type: string): TypeCode {
  return { value, types: [type] };
}

/** The type of a place of which nothing is known. It takes null and a missing key as it is. */
export const UNKNOWN = typeCode('t.unknown', 'unknown');

/** Spells a type in TypeScript. */
export function annotationOf(type: TypeCode): string {
  return type.types.join(' | ');
}

/** The type that takes null too. */
export function nullable(type: TypeCode): TypeCode {
  return { value: call('t.nullable', [type.value]), types: [...type.types, 'null'] };
}

/** The type that takes a missing key too. */
export function optional(type: TypeCode): Code {
  const { value } = type;
  if (type === UNKNOWN) return value;
  const isNullable = typeof value !== 'string' && value.open === 't.nullable(';
  return isNullable ? { ...value, open: 't.nullish(' } : call('t.optional', [value]);
}

/** A list of the type. */
export function arrayOf(item: TypeCode): TypeCode {
  const annotation = item.types.length > 1 ? `(${annotationOf(item)})[]` : `${annotationOf(item)}[]`;
  return typeCode(call('t.array', [item.value]), annotation);
}

/** A dictionary of the type. */
export function recordOf(value: TypeCode): TypeCode {
  return typeCode(call('t.record', [value.value]), `Record<string, ${annotationOf(value)}>`);
}

/** A list with a type for each index. */
export function tupleOf(items: readonly TypeCode[]): TypeCode {
  const values = items.map(({ value }) => value);
  return typeCode(call('t.tuple', values), `[${items.map(annotationOf).join(', ')}]`);
}

/** One of several types, or the only one. `maker` is the function that makes the union. */
export function unionOf(members: readonly TypeCode[], maker = 't.union'): TypeCode {
  if (members.length === 1) return members[0] as TypeCode;
  const values = members.map(({ value }) => value);
  return { value: call(maker, values), types: [...new Set(members.flatMap(({ types }) => types))] };
}
