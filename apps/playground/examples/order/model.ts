import { field, model, t } from '@objmap/core';

class Line {
  @field(String) sku!: string;
  @field(t.int) quantity = 1;
}

@model({ rename: 'snake_case' })
export default class Order {
  @field(BigInt) orderId!: bigint;
  @field(Date) placedAt!: Date;
  @field(t.array(Line)) lines: Line[] = [];
  @field(t.optional(String)) note?: string;
}
