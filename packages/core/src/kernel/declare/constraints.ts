// The constraints that a field's options or `t.refine` may give, and which of them suit which values.

import type { IssueCode } from '../errors/issue.js';
import type { Advice, Infer, Type } from './type.js';

/** The value of the constraint `format`. */
export type StringFormat = 'email' | 'uuid' | 'uri' | 'url' | 'hostname' | 'ipv4' | 'ipv6';

/** Stands for the values of `t.decimal`, which are strings but have the constraints of a number. */
interface Decimal {
  readonly '~decimal': true;
}

/** What the constraints of a type look at. None suits `t.unknown`, just as none suits a symbol. */
export type Constrained<L> =
  L extends Type<unknown, 'decimal'> ? Decimal : unknown extends Infer<L> ? symbol : Infer<L>;

/** `Argument`, if every value but null and undefined is a `Suited`, or if nothing is known of the values. */
type For<T, Suited, Argument, Otherwise> = unknown extends T
  ? Argument
  : [NonNullable<T>] extends [Suited]
    ? Argument
    : Otherwise;

type Bound<T> =
  | For<T, number | bigint, number | bigint, never>
  | For<T, Date, Date, never>
  | For<T, Decimal, string | number | bigint, never>;

type ForOrdered<T> = [Bound<T>] extends [never]
  ? Advice<'this constraint is for numbers, decimals and dates; see minLength and minItems'>
  : Bound<T>;

type ForStrings<T, Argument> = For<T, string, Argument, Advice<'this constraint is for strings'>>;

/** A tuple is left out, because its length is fixed. */
type AnyList<T> = T extends readonly unknown[] ? (number extends T['length'] ? T : never) : never;
type AnyRecord<T> = string extends keyof T ? T : never;

type ForCollections<T> = For<
  T,
  AnyList<T> | AnyRecord<NonNullable<T>> | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>,
  number,
  Advice<'this constraint is for lists, sets, maps and records'>
>;

/** Checks on values of the type `T`. They look through `t.optional` and `t.nullable`, and appear in JSON Schema. */
export interface Constraints<T = unknown> {
  /** The least number, decimal or date allowed. */
  readonly min?: ForOrdered<T>;
  /** The greatest number, decimal or date allowed. */
  readonly max?: ForOrdered<T>;
  /** Values must be greater than this. */
  readonly exclusiveMin?: ForOrdered<T>;
  /** Values must be less than this. */
  readonly exclusiveMax?: ForOrdered<T>;
  /** Numbers must be a whole multiple of this, going by their digits: 0.07 is a multiple of 0.01. */
  readonly multipleOf?: For<T, number | bigint, number | bigint, Advice<'this constraint is for numbers and bigints'>>;
  /** The fewest characters of a string, counted in code points. */
  readonly minLength?: ForStrings<T, number>;
  /** The most characters of a string, counted in code points. */
  readonly maxLength?: ForStrings<T, number>;
  /** Must match somewhere in a string. Use `^` and `$` to match all of it. */
  readonly pattern?: ForStrings<T, RegExp | string>;
  /** The format that a string must have, such as `'email'` or `'uuid'`. */
  readonly format?: ForStrings<T, StringFormat>;
  /** The fewest items of a list or a set, or entries of a map or a record. */
  readonly minItems?: ForCollections<T>;
  /** The most items of a list or a set, or entries of a map or a record. */
  readonly maxItems?: ForCollections<T>;
  /** No two items of a list may be equal. Objects are compared by their contents. */
  readonly uniqueItems?: For<T, AnyList<T>, boolean, Advice<'this constraint is for lists'>>;
}

export type ConstraintName = keyof Constraints;

/** The message of every issue about a value, or one for each constraint or code. A constraint's wins over a code's. */
export type Messages = string | { readonly [Name in ConstraintName | IssueCode]?: string };

/** What a field and `t.refine` take beside constraints. */
export interface ValidationOptions<T = unknown> {
  /** Replaces the message of an issue about this value itself, word for word. */
  readonly message?: Messages;
  /** Changes a value that has been read, before it is checked. It never gets null or undefined. */
  normalize?(value: NonNullable<T>): T;
}

type AdviceOn<Names, T> = Extract<Constraints<T>[Names & ConstraintName], Advice<string>>;

/** Unknown where the constraints `Names` suit a member, whose type is in a tuple, and else what is wrong. */
export type SuitsMember<Names, Member> = [Names] extends [never]
  ? unknown
  : Member extends [infer V]
    ? [AdviceOn<Names, V>] extends [never]
      ? unknown
      : AdviceOn<Names, V>
    : unknown;

/** A validator of another library, by the Standard Schema interface, version 1. Only its verdict is used. */
export interface StandardCheck {
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => unknown;
  };
}
