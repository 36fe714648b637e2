/** A type made by `t`, whose values are `T`. `Mark` tells `t.decimal`, which has a number's constraints, from a string. */
export interface Type<T = unknown, Mark = unknown> {
  readonly '~objmap': 1;
  /** Carries `T` for the compiler. Never set. */
  readonly '~value'?: [T];
  /** Carries `Mark` for the compiler. Never set. */
  readonly '~mark'?: Mark;
}

/** Lets a type that wraps `L`, such as `t.optional(L)`, keep its mark. */
export type MarkOf<L> = L extends Type<unknown, 'decimal'> ? 'decimal' : unknown;

/** Any class, also an abstract one or one with a private constructor. */
export interface Class<T = unknown> {
  readonly prototype: T;
  readonly name: string;
  readonly length: number;
}

/**
 * Anything that names a type: a member of `t`, a class, a built-in such as `String`, or a function such as `() =>
 * Folder`.
 */
export type TypeLike = Type | Class | (() => TypeLike);

/** No argument is of this type. Where a parameter has it, the compiler prints the message. */
export interface Advice<Message extends string> {
  readonly '~advice': Message;
}

/** Stands beside a parameter that takes a type, so that the error for a common mistake names its fix. */
export type TypeHint = 'for an enum write t.enum(E), and for a list t.array(T)';

/** A subclass of Uint8Array reads as itself. */
type InferBytes<L extends Uint8ArrayConstructor> = Uint8ArrayConstructor extends L ? Uint8Array : L['prototype'];

type InferBuiltIn<L, Otherwise> = L extends StringConstructor
  ? string
  : L extends NumberConstructor
    ? number
    : L extends BooleanConstructor
      ? boolean
      : L extends BigIntConstructor
        ? bigint
        : L extends Uint8ArrayConstructor
          ? InferBytes<L>
          : Otherwise;

/** A private constructor shows only in `prototype`, which is second choice: it has `any` for type parameters. */
type InferClass<L> = L extends abstract new (
  ...args: never
) => infer Instance
  ? Instance
  : L extends () => unknown
    ? unknown
    : L extends Class<infer Instance>
      ? Instance
      : never;

type InferNow<L> = L extends Type<infer T> ? T : InferBuiltIn<L, InferClass<L>>;

/** The TypeScript type of a type's values: `Infer<typeof t.int>` is `number`. */
export type Infer<L> = L extends DateConstructor
  ? Date
  : InferBuiltIn<L, L extends () => infer Later ? InferNow<Later> : InferNow<L>>;

/** Shows an intersection as the one object type that it is. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/** An object type in which each property that may be undefined may be left out. */
export type WithOptionals<T> = Flat<
  { [K in keyof T as undefined extends T[K] ? never : K]: T[K] } & {
    [K in keyof T as undefined extends T[K] ? K : never]?: T[K];
  }
>;

export type KindName =
  | ('string' | 'number' | 'int' | 'boolean' | 'bigint' | 'date' | 'dateOnly' | 'bytes' | 'url' | 'literal' | 'enum')
  | ('array' | 'set' | 'tuple' | 'record' | 'map' | 'object' | 'class' | 'tagged')
  | ('optional' | 'nullable' | 'union' | 'refine' | 'coerce' | 'custom' | 'unknown' | 'plain')
  | ('decimal' | 'exactData' | 'float');

/**
 * A `Type` from the inside. It is only data, so that another installed copy of the core can read it, and so the order
 * of `of` and `args` never changes. `t` writes them, and only ../types/decode-type.ts reads their meaning.
 */
export interface TypeNode extends Type<never, never> {
  readonly kind: KindName;
  /** The types inside it, as they were given. */
  readonly of: readonly unknown[];
  /** Whatever else its kind needs. */
  readonly args: readonly unknown[];
}

export function typeNode(kind: KindName, of: readonly unknown[] = [], args: readonly unknown[] = []): TypeNode {
  return { '~objmap': 1, kind, of, args };
}

export function isNode(value: unknown): value is TypeNode {
  return typeof value === 'object' && value !== null && '~objmap' in value;
}

/** A property of the type `any` would pass for a method. */
type IsMethod<Value> = 0 extends 1 & Value ? false : [Value] extends [(...args: never) => unknown] ? true : false;

/** The names of an instance's properties that are not methods. */
export type FieldName<T> = keyof T & { [K in keyof T]-?: IsMethod<T[K]> extends true ? never : K }[keyof T];
