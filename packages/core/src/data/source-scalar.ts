/** What a scalar means to a declared type that asks for a string, a boolean or a number. */
export interface Readings {
  readonly string?: string | undefined;
  readonly boolean?: boolean | undefined;
  readonly number?: number | bigint | undefined;
  /** Why the scalar cannot safely be read as a number. A numeric type then reports this as an `ambiguous` issue. */
  readonly doubt?: string | undefined;
}

/**
 * A scalar whose meaning depends on the declared type, such as an unquoted `1.10`.
 *
 * `value` is its meaning where no type is declared, or where `readings` has none for that type; when it is undefined,
 * `readings.doubt` is reported there too. As a Map's key, a scalar stands for `readings.string` everywhere but in `t.map`.
 */
export class SourceScalar {
  constructor(
    readonly value: unknown,
    readonly readings: Readings,
  ) {}

  get [Symbol.toStringTag](): string {
    return 'SourceScalar';
  }
}

/** What data means where no type is declared. Anything but a `SourceScalar` means itself. */
export function untypedValue(data: unknown): unknown {
  return data instanceof SourceScalar ? data.value : data;
}

/** What data means to a type that asks for a string, a boolean or a number. */
export function valueAs(data: unknown, wanted: 'string' | 'boolean' | 'number'): unknown {
  return data instanceof SourceScalar ? (data.readings[wanted] ?? data.value) : data;
}

/** True for null, however the format spelled it. */
export function isNull(data: unknown): boolean {
  return untypedValue(data) === null;
}
