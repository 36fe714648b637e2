import type { Constrained, Constraints, StandardCheck, ValidationOptions } from './constraints.js';
import {
  type Advice,
  type Class,
  type Infer,
  type MarkOf,
  type Type,
  type TypeHint,
  type TypeLike,
  typeNode,
  type WithOptionals,
} from './type.js';

type Literal = string | number | boolean | null;
type Inferred<Types> = { -readonly [K in keyof Types]: Infer<Types[K]> };
type Supplied<Instance, Types> = { [K in keyof Instance]: K extends keyof Types ? Infer<Types[K]> : Instance[K] };

/** Builds types, such as `t.int`, `t.array(User)` and `t.optional(String)`. */
export interface Types {
  readonly string: Type<string>;
  readonly number: Type<number>;
  /** A safe integer. */
  readonly int: Type<number>;
  /** Any number. TOML, YAML and MessagePack write it as a float even when it is whole, as in `3.0`. */
  readonly float: Type<number>;
  readonly boolean: Type<boolean>;
  readonly bigint: Type<bigint>;
  /** A decimal number, held exactly as text such as `'19.90'`. JSON and YAML write it as bare digits. */
  readonly decimal: Type<string, 'decimal'>;
  /** An instant, as RFC 3339 text unless the format has dates of its own. */
  readonly date: Type<Date>;
  /** A day such as `2030-05-17`, held as midnight UTC. */
  readonly dateOnly: Type<Date>;
  /** Bytes, as base64 unless the format has bytes of its own. */
  readonly bytes: Type<Uint8Array>;
  /** Any data, unchecked. It may be null or missing. */
  readonly unknown: Type<unknown>;
  /** One of the given values. */
  literal<const Values extends readonly [Literal, ...Literal[]]>(...values: Values): Type<Values[number]>;
  /** A member of an enum or of an object of constants. `fallback` is read in place of an unknown one. */
  enum<const E extends Readonly<Record<string, string | number>>>(
    members: E | Advice<'for a list of values write t.literal(a, b)'>,
    options?: { readonly fallback?: NoInfer<E[keyof E]> },
  ): Type<E[keyof E]>;
  /** A list whose items are of one type. */
  array<L extends TypeLike>(item: L | Advice<TypeHint>): Type<Infer<L>[]>;
  /** A Set, written as a list. */
  set<L extends TypeLike>(item: L | Advice<TypeHint>): Type<Set<Infer<L>>>;
  /** A list of fixed length, with a type for each index. */
  tuple<Items extends readonly TypeLike[]>(...items: Items): Type<Inferred<Items>>;
  /** A plain object that is used as a dictionary, with values of one type. */
  record<L extends TypeLike>(value: L | Advice<TypeHint>): Type<Record<string, Infer<L>>>;
  /** A Map with typed keys. */
  map<K extends TypeLike, V extends TypeLike>(key: K, value: V): Type<Map<Infer<K>, Infer<V>>>;
  /** A plain object with known keys, as an interface describes. */
  object<Shape extends Readonly<Record<string, TypeLike>>>(shape: Shape): Type<WithOptionals<Inferred<Shape>>>;
  /** May be missing. Null is read as missing. */
  optional<L extends TypeLike>(type: L | Advice<TypeHint>): Type<Infer<L> | undefined, MarkOf<L>>;
  nullable<L extends TypeLike>(type: L | Advice<TypeHint>): Type<Infer<L> | null, MarkOf<L>>;
  /** Short for `t.optional(t.nullable(T))`: a missing key stays missing, and null stays null. */
  nullish<L extends TypeLike>(type: L | Advice<TypeHint>): Type<Infer<L> | null | undefined, MarkOf<L>>;
  /** One of several types, picked by the kind of value, then by literal fields, then by keys, then in order. */
  union<Members extends readonly [TypeLike, ...TypeLike[]]>(...members: Members): Type<Infer<Members[number]>>;
  /** A type whose values must meet some constraints, or pass a synchronous Standard Schema, on reading and on writing. */
  refine<L extends TypeLike>(
    type: L,
    check: (Constraints<Constrained<L>> & ValidationOptions<Infer<L>>) | StandardCheck,
  ): Type<Infer<L>, MarkOf<L>>;
  /** A type whose values must pass a type guard, which narrows it: to a branded id, for example. */
  refine<L extends TypeLike, Narrowed extends Infer<L>>(
    type: L,
    guard: (value: Infer<L>) => value is Narrowed,
    message: string,
  ): Type<Narrowed, MarkOf<L>>;
  /** A type whose values must pass `predicate`, on reading and on writing. */
  refine<L extends TypeLike>(
    type: L,
    predicate: (value: Infer<L>) => boolean,
    message: string,
  ): Type<Infer<L>, MarkOf<L>>;
  /** Also reads numbers and booleans from strings, and strings from them, as forms and query strings need. */
  coerce<L extends TypeLike>(type: L): Type<Infer<L>, MarkOf<L>>;
  /** A type of your own. The data is validated as `from`, and `unmarshal` and `marshal` convert it. */
  custom<From extends TypeLike, T>(conversion: {
    readonly from: From;
    readonly unmarshal: (data: Infer<From>) => T;
    readonly marshal: (value: T) => Infer<From>;
  }): Type<T>;
  /** A generic class, with the types of some of its fields: `t.generic(Page, { items: t.array(User) })`. */
  generic<C extends Class, Fields extends { readonly [K in keyof Infer<C>]?: TypeLike }>(
    model: C,
    fields: Fields & {
      readonly [K in keyof Fields]: K extends keyof Infer<C>
        ? Infer<Fields[K]> extends Infer<C>[K]
          ? unknown
          : never
        : never;
    },
  ): Type<Supplied<Infer<C>, Fields>>;
}

/** Builds types, such as `t.int`, `t.array(User)` and `t.optional(String)`. */
export const t: Types = {
  string: typeNode('string', [], [String]),
  number: typeNode('number', [], [Number]),
  int: typeNode('int'),
  float: typeNode('float'),
  boolean: typeNode('boolean', [], [Boolean]),
  bigint: typeNode('bigint', [], [BigInt]),
  decimal: typeNode('decimal'),
  date: typeNode('date', [], [Date]),
  dateOnly: typeNode('dateOnly'),
  bytes: typeNode('bytes', [], [Uint8Array]),
  unknown: typeNode('unknown'),
  literal: (...values) => typeNode('literal', [], values),
  enum: (members, options) => typeNode('enum', [], [members, ...Object.entries(options ?? {}).flat()]),
  array: (...item) => typeNode('array', item),
  set: (...item) => typeNode('set', item),
  tuple: (...items) => typeNode('tuple', items),
  record: (...value) => typeNode('record', value),
  map: (...parts) => typeNode('map', parts),
  object: (shape) => typeNode('object', Object.values(shape), Object.keys(shape)),
  optional: (...type) => typeNode('optional', type),
  nullable: (...type) => typeNode('nullable', type),
  nullish: (...type) => typeNode('optional', [typeNode('nullable', type)]),
  union: (...members) => typeNode('union', members),
  refine: (type: unknown, check: unknown, message?: string) => typeNode('refine', [type], [check, message]),
  coerce: (...type) => typeNode('coerce', type),
  custom: ({ from, unmarshal, marshal }) => typeNode('custom', [from], [unmarshal, marshal]),
  generic: (model, fields) => typeNode('class', Object.values(fields), [model, ...Object.keys(fields)]),
};
