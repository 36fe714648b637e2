// The compile-time check that a type fits the field on which it stands.

import type { Misfit } from './member.js';

/** The member's type, in a tuple. Empty where the compiler hides it: a `private` field under legacy decorators. */
export type MemberType<Target, Key> = Key extends { readonly access: { get(object: never): infer V } }
  ? [V]
  : Key extends { readonly access: { set(object: never, value: infer V): void } }
    ? [V]
    : Key extends keyof Target
      ? [Target[Key]]
      : [];

/** True where `unknown` stands in for a type parameter, which no run-time type can be compared with. */
type IsOpen<T> = unknown extends T
  ? true
  : T extends ReadonlyMap<unknown, infer Item> | ReadonlySet<infer Item> | readonly (infer Item)[]
    ? unknown extends Item
      ? true
      : never
    : string extends keyof T
      ? unknown extends T[keyof T]
        ? true
        : never
      : never;

/** True for an instance of a generic class, or a list of them: its type arguments show as `unknown` fields. */
type IsGeneric<T> = T extends readonly (infer Item)[]
  ? IsGeneric<Item>
  : T extends object
    ? { [K in keyof T]-?: IsOpen<T[K]> }[keyof T]
    : never;

/** `T` with read-only collections, since a field that is only written out may be declared so. */
type Readable<T> =
  T extends Map<infer K, infer V>
    ? ReadonlyMap<K, Readable<V>>
    : T extends Set<infer Item>
      ? ReadonlySet<Readable<Item>>
      : T extends readonly unknown[] | Record<string, unknown>
        ? { readonly [K in keyof T]: Readable<T[K]> }
        : T;

/** What reading really gives: bytes with a buffer of their own, and objects in which no key is undefined. */
type Made<T> = T extends Uint8Array
  ? ReturnType<Uint8Array['slice']>
  : T extends Map<infer K, infer V>
    ? Map<K, Made<V>>
    : T extends readonly unknown[]
      ? { [K in keyof T]: Made<T[K]> }
      : T extends Record<string, unknown>
        ? { [K in keyof T]: Made<Exclude<T[K], undefined>> }
        : T;

/** True for a type that takes every string or every number, as TypeScript infers it from a literal. */
type IsWide<T> = string extends T ? true : number extends T ? true : false;

/** `Array` as a type is inferred as `never`. */
type TooNarrow<T, V> = [T, V] extends [null | undefined, readonly unknown[] | null | undefined]
  ? 'Array does not tell what the list holds: write t.array(T)'
  : [T, IsWide<T>, IsWide<V>] extends [string | number | null | undefined, false, true]
    ? 'the field holds more than these literals: annotate it with their union'
    : 'the field can hold values that the type in @field does not allow';

/** Unknown where the type `T` accepts every value `V` of the field, and else what is wrong. */
type TakesAll<T, V> = [V] extends [T | Readable<T>]
  ? unknown
  : [V] extends [T | Readable<T> | undefined]
    ? Misfit<'the field may be undefined: wrap the type in t.optional', T, V>
    : [V] extends [T | Readable<T> | undefined | null]
      ? Misfit<'the field may be null: wrap the type in t.nullable', T, V>
      : Misfit<TooNarrow<T, V>, T, V>;

/** Checks both directions: the field `V` holds whatever is `Read`, and the type `T` accepts whatever the field holds. */
type FitsValue<T, Read, V> = [Read] extends [V]
  ? TakesAll<T, V>
  : [Made<Read>] extends [V]
    ? TakesAll<T, V>
    : Misfit<'the type in @field allows values that the field cannot hold: change one of them', T, V>;

/**
 * Unknown where a type fits a field, and else what is wrong. `FitsValue` cannot follow a type such as
 * `Tree = string | Tree[]`, so it is not asked where the two are the same. Inferring `Given` keeps the compiler from
 * starting on it before the field is known.
 */
export type FitsField<T, Member> =
  true extends IsOpen<T>
    ? unknown
    : [T, Member] extends [infer Given, [infer V]]
      ? [Given, V] extends [V, Given]
        ? unknown
        : FitsValue<Given, true extends IsGeneric<Given> ? Extract<Given, null | undefined> : Given, V>
      : unknown;
