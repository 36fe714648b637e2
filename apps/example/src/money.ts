import { field, model, t } from '@objmap/core';

/** An amount in a currency that has hundredths. */
@model({ construct: ({ cents, currency }: Money) => new Money(cents, currency) })
export class Money {
  @field(t.int) readonly cents: number;
  @field(String) readonly currency: string;

  constructor(cents: number, currency: string) {
    this.cents = cents;
    this.currency = currency;
  }

  /** Reads text such as `12.50 EUR`. */
  static parse(text: string): Money {
    const [, units, hundredths, currency] = /^(-?\d{1,13})\.(\d\d) ([A-Z]{3})$/.exec(text) ?? [];
    if (!currency) throw new Error(`expected a price such as 12.50 EUR, got ${JSON.stringify(text)}`);
    return new Money(Number(`${units}${hundredths}`), currency);
  }

  toString(): string {
    return `${(this.cents / 100).toFixed(2)} ${this.currency}`;
  }
}
