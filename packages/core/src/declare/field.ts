import { isObject } from '../data/record.js';
import type { HookContext } from './hooks.js';
import { type MemberKey, type Misfit, memberDecorator } from './member.js';
import { type Infer, isNode, type TypeLike } from './type.js';

/** One converter for every format, or one for each format's name. */
type ByFormat<Converter> = Converter | { readonly [format: string]: Converter };

type MethodName<T> = unknown extends T ? string : keyof NonNullable<T> & string;

// Method signatures, so that a converter may state the data or context that it expects.
interface Converters<T> {
  marshal(value: T, ctx: HookContext): unknown;
  unmarshal(data: unknown, ctx: HookContext): T;
}

/** How one field is mapped. */
export interface FieldOptions<T = unknown> {
  /** The key in the data. */
  readonly name?: string;
  /** Further keys that are accepted on reading. */
  readonly aliases?: readonly string[];
  /** The value when the key is missing, or a function that makes it. */
  readonly default?: T | (() => T);
  /** The key must be present, even though the field has an initializer. */
  readonly required?: boolean;
  /** Leaves the field out in both directions, or in one. */
  readonly skip?: boolean | 'marshal' | 'unmarshal';
  /** Leaves the key out for null or an empty collection, where that reads back the same. */
  readonly skipNull?: boolean;
  /** Writes the whole field: a function, or the name of a method of the value. */
  readonly marshalledBy?: ByFormat<Converters<T>['marshal'] | MethodName<T>>;
  /** Reads the whole field: a function, the name of a static method of the field's class, or `'new'`. */
  readonly unmarshalledBy?: ByFormat<Converters<T>['unmarshal'] | string>;
  /** A description, for reflection and JSON Schema. */
  readonly doc?: string;
}

/** The member's type, in a tuple. Empty where the compiler hides it: a `private` field under legacy decorators. */
type MemberType<Target, Key> = Key extends { readonly access: { get(object: never): infer V } }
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

type TakesAll<T, V> = [V] extends [T | Readable<T>]
  ? unknown
  : [V] extends [T | Readable<T> | undefined]
    ? Misfit<'the field may be undefined: wrap the type in t.optional', T, V>
    : [V] extends [T | Readable<T> | undefined | null]
      ? Misfit<'the field may be null: wrap the type in t.nullable', T, V>
      : Misfit<'the field can hold values that the type in @field does not allow', T, V>;

/** Unknown where a type fits a field, and else what is wrong. */
export type FitsField<T, Member> =
  true extends IsOpen<T>
    ? unknown
    : Member extends [infer V]
      ? [T] extends [V]
        ? TakesAll<T, V>
        : [Made<T>] extends [V]
          ? TakesAll<T, V>
          : Misfit<'the type in @field allows values that the field cannot hold: change one of them', T, V>
      : unknown;

/** A decorator, of either dialect, for a field that holds `T`. */
export type FieldDecorator<T> = <Target, Key extends MemberKey>(
  target: Target,
  key: Key & FitsField<T, MemberType<Target, Key>>,
  descriptor?: unknown,
) => void;

/** Tells a decorator's optional type from its options. */
export function typeAndOptions(args: readonly unknown[]): { args: unknown[]; options: unknown } {
  const [first, second] = args;
  const typed = args.length > 0 && (!isObject(first) || isNode(first) || Array.isArray(first));
  return typed ? { args: [first], options: second } : { args: [], options: first };
}

let count = 0;

/** Maps a field, a getter or an accessor. Without a type, it comes from reflect-metadata or from the initial value. */
export function field<L extends TypeLike>(type: L, options?: FieldOptions<Infer<L>>): FieldDecorator<Infer<L>>;
export function field<T = unknown>(options?: FieldOptions<T>): FieldDecorator<unknown>;
export function field(...args: unknown[]): FieldDecorator<unknown> {
  const order = count++;
  return memberDecorator('field', args, ({ fields }, member) => {
    // Standard decorators reach accessors before fields, but they are made in the order of the source.
    let at = fields.length;
    while (fields[at - 1]?.kind === 'accessor' && (fields[at - 1]?.order ?? 0) > order) at--;
    fields.splice(at, 0, { ...member, ...typeAndOptions(args), order });
  });
}
