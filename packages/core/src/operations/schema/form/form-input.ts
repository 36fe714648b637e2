import type { FieldName, Flat } from '../../../kernel/declare/type.js';

type Scalar = string | number | bigint | boolean | null | undefined | Date | URL | Uint8Array;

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
  : T extends Scalar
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
