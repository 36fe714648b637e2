// What the printer is given: a module's declarations, with every name and type settled.
import type { Code } from './code.js';
import type { Rename } from './properties.js';
import type { TypeCode } from './type-code.js';

/** One field of a class to print. */
export interface FieldOutline {
  readonly key: string;
  readonly property: string;
  /** The type without `t.optional`. */
  readonly type: TypeCode;
  readonly optional: boolean;
  /** True when the type names a class that is not defined yet at this point: its own, or a later one. */
  readonly recursive: boolean;
  /** The entries of its options, apart from its key. */
  readonly options?: readonly Code[];
  /** True if its options say `flatten`, so that it has no key. */
  readonly isFlattened?: boolean;
  readonly isReadonly?: boolean;
  readonly initializer?: Code | undefined;
  /** Each is printed above it. */
  readonly comments?: readonly string[];
}

/** One class to print. */
export interface ClassOutline {
  readonly name: string;
  readonly fields: readonly FieldOutline[];
  /** The `rename` that holds for its fields. A subclass has its base's, and does not state it. */
  readonly rename?: Rename | undefined;
  /** Set where the keys hold for one format only. `options` are the entries of that format's options for the class. */
  readonly format?: { readonly name: string; readonly options: readonly Code[] };
  /** The entries of its other options. */
  readonly options?: readonly Code[];
  /** Each as its lines, without indentation. */
  readonly methods?: readonly (readonly string[])[];
  readonly base?: string | undefined;
  readonly isAbstract?: boolean;
  readonly comments?: readonly string[];
}

/** A constant that holds a type, with a TypeScript type of the same name. */
export interface AliasOutline {
  readonly name: string;
  readonly type: TypeCode;
  /** True if TypeScript cannot infer the constant's type, because it refers to itself. */
  readonly isRecursive?: boolean;
  readonly doc?: string | undefined;
  readonly comments?: readonly string[];
}

/** All that is to be printed. A string is code that is printed as it is. */
export type Outline = readonly (ClassOutline | AliasOutline | string)[];
