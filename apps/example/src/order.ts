import { field, model, t } from '@objmap/core';
import { Prices, UnixTimes } from './mixins.js';
import { Money } from './money.js';

/** What the shop's models share. */
@model({ mixins: [UnixTimes, Prices], rename: 'snake_case', unknownKeys: 'error' })
abstract class ShopModel {}

/** One article of an order. */
class Line extends ShopModel {
  @field(String) sku!: string;
  @field(t.int) quantity = 1;
  @field(Money) price!: Money;
}

/** What a customer has ordered. */
export class Order extends ShopModel {
  @field(BigInt, { byFormat: { xml: { name: '@id' } } }) id!: bigint;
  @field(Date) placedAt!: Date;
  @field(String) postcode!: string;
  @field(t.array(Line), { byFormat: { xml: { name: 'lines/line' } } }) lines: Line[] = [];
  @field(t.optional(String)) note?: string;
}
