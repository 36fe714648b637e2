import type { FieldName, Flat } from '../../../kernel/declare/type.js';

type Primitive = string | number | bigint | boolean | null | undefined;

/** A brand is what validation gives, so the input need not have it. */
type Unbranded<T> = T extends object ? (T extends string ? string : T extends number ? number : bigint) : T;

/** True for an object that is written as text, such as a Date, a URL or a Decimal. `any` would pass for text. */
type IsText<T> = T extends { toJSON(): infer Json }
  ? unknown extends Json
    ? false
    : Json extends string | null
      ? true
      : false
  : false;

/** Bytes, or a `File` where the program has no types for the DOM too. */
type Binary = Uint8Array | { arrayBuffer(): Promise<ArrayBuffer> };

/** The compiler tells a `readonly` property from another only where it compares two generic functions. */
type IsSame<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** A getter with no setter is among them. */
type ReadonlyName<T> = { [K in keyof T]-?: IsSame<Pick<T, K>, Readonly<Pick<T, K>>> extends true ? K : never }[keyof T];

type Properties<T> = Flat<
  { [K in keyof T as K extends Exclude<FieldName<T>, ReadonlyName<T>> ? K : never]: FormInput<T[K]> } & {
    -readonly [K in FieldName<T> & ReadonlyName<T>]?: FormInput<T[K]>;
  }
>;

/** What `formSchema` takes for a `T`: its properties at every depth, without methods. Read-only ones are optional. */
export type FormInput<T> = unknown extends T
  ? T
  : T extends Primitive
    ? Unbranded<T>
    : T extends Binary
      ? T
      : IsText<T> extends true
        ? T
        : T extends readonly unknown[]
          ? { -readonly [K in keyof T]: FormInput<T[K]> }
          : T extends ReadonlyMap<infer Key, infer Value>
            ? Map<Key, FormInput<Value>>
            : T extends ReadonlySet<infer Item>
              ? Set<FormInput<Item>>
              : string extends keyof T
                ? { [K in keyof T]: FormInput<T[K]> }
                : Properties<T>;

/**
 * What `formSchema` writes for a `T`: its properties at every depth, as plain data. The compiler sees no decorators, so
 * this does not show what hooks change, or which fields are left out.
 */
export type FormOutput<T> = unknown extends T
  ? T
  : T extends bigint | Uint8Array
    ? string
    : T extends Primitive
      ? T
      : IsText<T> extends true
        ? string
        : T extends readonly unknown[]
          ? { -readonly [K in keyof T]: FormOutput<T[K]> }
          : T extends ReadonlyMap<unknown, infer Value>
            ? Record<string, FormOutput<Value>>
            : T extends ReadonlySet<infer Item>
              ? FormOutput<Item>[]
              : string extends keyof T
                ? { [K in keyof T]: FormOutput<T[K]> }
                : Flat<{ -readonly [K in keyof T as K extends FieldName<T> ? K : never]: FormOutput<T[K]> }>;
