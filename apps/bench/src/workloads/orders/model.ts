// Orders with dates, and with money that a shared mixin converts.
import { field, marshalFor, model, t, unmarshalFor } from '@objmap/core';
import { Money } from '../money.js';

/** The hooks that lines and orders share. */
export class MoneyAsText {
  @marshalFor(Money)
  format(money: Money): string {
    return Money.format(money);
  }

  @unmarshalFor(Money, { from: t.string })
  parse(text: string): Money {
    return Money.parse(text);
  }
}

/** Where a customer lives. */
export class Address {
  @field(String) street!: string;
  @field(String) city!: string;
  @field(String) postcode!: string;
}

/** Who placed an order. */
export class Customer {
  @field(t.int) id!: number;
  @field(String) name!: string;
  @field(Date) since!: Date;
  @field(Address) address!: Address;
}

/** One item of an order. */
@model({ mixins: [MoneyAsText] })
export class Line {
  @field(String) sku!: string;
  @field(t.int) quantity!: number;
  @field(Money) price!: Money;
}

/** One order. */
@model({ mixins: [MoneyAsText] })
export class Order {
  @field(t.int) id!: number;
  @field(Date) placedAt!: Date;
  @field(t.nullable(Date)) shippedAt!: Date | null;
  @field(Customer) customer!: Customer;
  @field(t.array(Line)) lines!: Line[];
  @field(Money) total!: Money;
  @field(t.optional(String)) note?: string;
}

/** The document. */
export class OrderBook {
  @field(t.array(Order)) orders!: Order[];
}
