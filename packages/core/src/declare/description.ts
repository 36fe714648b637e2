import type { Class, Type } from './type.js';

/** What is known of a field. */
export interface FieldDescription {
  /** With its `#`, if private. */
  readonly property: string;
  /** The key in the data. */
  readonly name: string;
  readonly aliases: readonly string[];
  readonly type: Type;
  /** True when a missing key is an issue. */
  readonly required: boolean;
  /** False for a public field that has no `@field`. */
  readonly marked: boolean;
  /** The direction in which it is left out, or true for both. A getter without a setter skips `'unmarshal'`. */
  readonly skip: boolean | 'marshal' | 'unmarshal';
  readonly skipNull: boolean;
  /** Set where it is mapped only in calls that name one of these groups. */
  readonly groups?: readonly string[];
  /** Set where its keys stand in the parent. `name` is then no key. */
  readonly flatten?: true;
  readonly doc: string | undefined;
  readonly secret?: boolean;
  readonly example?: unknown;
  readonly deprecated?: boolean;
}

/** What is known of a class, with all that it inherits. */
export interface ModelDescription {
  readonly class: Class;
  readonly name: string;
  /** In the order in which they are written. */
  readonly fields: readonly FieldDescription[];
  readonly optIn: boolean;
  readonly unknownKeys: 'ignore' | 'warn' | 'error' | 'keep';
  readonly discriminator: string | undefined;
  readonly tag: string | number | undefined;
  readonly fallback: boolean;
  /** Set where it is written as a list in every format that does not say otherwise. */
  readonly asArray?: true;
  readonly doc: string | undefined;
}
