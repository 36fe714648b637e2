import { isObject } from '@objmap/internal/plain-object';

/** What a scalar means to a declared type that asks for a string, a boolean or a number. */
export interface Readings {
  readonly string?: string | undefined;
  readonly boolean?: boolean | undefined;
  readonly number?: number | bigint | undefined;
  /** The source text of a number or a date that has no reading as a string. `t.decimal` and `t.dateOnly` look at it. */
  readonly source?: string | undefined;
  /** Why the scalar cannot safely be read as a number. A numeric type then reports this as an `ambiguous` issue. */
  readonly doubt?: string | undefined;
  /**
   * The scalar's type in its format, where `value` does not show it: `'float'` for a whole number, or a name of the
   * format's own. Kept keys and `exactData` hold such a scalar as it is, so that it is written with that type again.
   */
  readonly nativeType?: string | undefined;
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

/** A number with the digits that it was written with, such as `19.90`. They are in the grammar of JSON's numbers. */
export class ExactNumber extends SourceScalar {
  constructor(readonly digits: string) {
    super(Number(digits), { string: digits });
  }

  // A hook may come across one in the result of `ctx.marshal`.
  override toString(): string {
    return this.digits;
  }

  toJSON(): string {
    return this.digits;
  }
}

/** A whole number of `t.float`, on its way to a format that tells 3.0 from 3. */
export class WholeFloat extends SourceScalar {
  constructor(override readonly value: number) {
    super(value, { nativeType: 'float' });
  }

  // A hook may come across one in the result of `ctx.marshal`.
  override valueOf(): number {
    return this.value;
  }

  override toString(): string {
    return String(this.value);
  }

  toJSON(): number {
    return this.value;
  }
}

/** The text that a scalar had in its document, if the format has kept it. */
export function sourceOf(data: unknown): string | undefined {
  return data instanceof SourceScalar ? (data.readings.source ?? data.readings.string) : undefined;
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

/** True for data that is an object, and not only a scalar with its source text. */
export function hasParts(data: unknown): data is object {
  return isObject(data) && !(data instanceof SourceScalar);
}
