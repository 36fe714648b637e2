/**
 * How a format carries a type: `true` takes the value as it is; a function returns what stands for it in the data that
 * the format's `encode` gets. What the function throws becomes an `unsupported` issue at the value's path.
 */
export type Carrier<T, Settings> = boolean | ((value: T, settings: Settings) => unknown);

/** What a format carries beyond null, booleans, numbers, strings, arrays and plain objects. */
export interface NativeTypes<Settings = never> {
  /** False for a format that has no null. A field's null is then left out, where a missing key reads back as null. */
  readonly null?: boolean;
  /** Otherwise written as decimal text. */
  readonly bigint?: Carrier<bigint, Settings>;
  /** The values of `t.decimal`, and kept numbers, in the grammar of JSON's numbers. Otherwise text, and doubles. */
  readonly decimal?: Carrier<string, Settings>;
  /** True for a format that tells 3.0 from 3. It gets a whole float as a `SourceScalar` whose `nativeType` is `'float'`. */
  readonly float?: boolean;
  /** Otherwise written as ISO text. */
  readonly date?: Carrier<Date, Settings>;
  /** Gets a `t.dateOnly` as its text, such as `2030-05-17`. Otherwise that text is written. */
  readonly dateOnly?: Carrier<string, Settings>;
  /** Otherwise written as base64. */
  readonly bytes?: Carrier<Uint8Array, Settings>;
  /** Maps, whose keys may be of any type. Otherwise written as objects, with their keys as text. */
  readonly map?: Carrier<Map<unknown, unknown>, Settings>;
  /** Tagged values, whose `value` has been written already. Otherwise they are an `unsupported` issue. */
  readonly tagged?: Carrier<{ readonly tag: string; readonly value: unknown }, Settings>;
  /**
   * Sees the numbers that need care: NaN, the infinities, -0, and, in untyped data, doubles beyond 2^53, which must not
   * read back as integers. Otherwise they are passed on as they are.
   */
  readonly number?: (value: number, settings: Settings) => unknown;
  /**
   * Picks out, by their class, values of the format's own, which pass through `t.unknown` and out of hooks untouched. If it picks a
   * `SourceScalar`, one that was kept under an unknown key comes back, to be written as it was read.
   */
  readonly other?: (value: object) => boolean;
}
