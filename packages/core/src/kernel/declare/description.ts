import type { Class, Type } from './type.js';

/** A field, as `describeModel` and a hook's `ctx.field` describe it. */
export interface FieldDescription {
  /** The property's name, with its `#` if it is private. */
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
  /** If set, the field is mapped only in calls that name one of these groups. */
  readonly groups?: readonly string[];
  /** True if the field's keys stand in the parent. `name` is then not a key in the data. */
  readonly flatten?: true;
  readonly doc: string | undefined;
  readonly secret?: boolean;
  readonly example?: unknown;
  readonly deprecated?: boolean;
}

/** A class, with everything that it inherits, as `describeModel` describes it. */
export interface ModelDescription {
  readonly class: Class;
  readonly name: string;
  /** The fields, in the order in which they are serialized. */
  readonly fields: readonly FieldDescription[];
  readonly optIn: boolean;
  readonly unknownKeys: 'ignore' | 'warn' | 'error' | 'keep';
  readonly discriminator: string | undefined;
  readonly tag: string | number | undefined;
  readonly fallback: boolean;
  /** True if the class is written as a list, unless its `byFormat` says otherwise. */
  readonly asArray?: true;
  readonly doc: string | undefined;
}
