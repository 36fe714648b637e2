/** What a format knows of a document beyond its data. Every part is optional. */
export interface ParsedDetails {
  /**
   * The offset of the value at `path`, or of its key. Where the path leads nowhere, the offset of the last value on the
   * way. Keys are given as text and list indexes as numbers. Called only on failure, once for each issue.
   */
  locate?(path: readonly (string | number)[], part: 'key' | 'value'): number | undefined;
  /**
   * For a parser that rounds: the same data again, with every integer beyond 2^53 as a bigint. Called at most once,
   * and only when a type needs the exact value of such a number.
   */
  exact?(): unknown;
  /**
   * For a format that left tags off the data: a member of one of the data's lists or maps, with the tags that it had at
   * any depth, or undefined if it had none. Unknown keys are kept in this form.
   */
  readonly withTags?: ((container: object, key: string | number) => unknown) | undefined;
  /**
   * For a parser that gives doubles: the same data again, with the source text in place of each number that JavaScript
   * would print in another way, such as `19.90`. Undefined if there is none. Called at most once, and only when a type
   * needs the digits of a number.
   */
  numberTexts?(): unknown;
  /** The offset at which more content starts after this document. */
  readonly rest?: number | undefined;
  /** True for a document that is there but holds nothing, so that its `data` is only by convention null. */
  readonly empty?: boolean | undefined;
  /** The warnings to pass to `onWarning`. */
  readonly warnings?: readonly {
    readonly message: string;
    readonly path: readonly (string | number)[];
    readonly offset: number;
  }[];
}

/** A decoded document with its details. `data` is undefined where the input holds no document at all. */
export class Parsed {
  constructor(
    readonly data: unknown,
    readonly details: ParsedDetails = {},
  ) {}
}
