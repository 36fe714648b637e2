import { Money } from '../money.js';
import { asParsed, Random } from '../random.js';
import type { Workload } from '../workload.js';
import { OrderBook } from './model.js';
import { readOrderBook } from './read.js';
import { dateAsIs, dateAsText, writeOrderBook } from './write.js';

/** Seeded orders, as plain data, with ids from 0. */
export function sampleOrders(count: number): object[] {
  const random = new Random(2);
  const money = (): string => Money.format(new Money(random.int(50_000), random.pick(['EUR', 'USD', 'CHF'])));
  const line = (): object => ({ sku: `SKU-${random.int(1e5)}`, quantity: 1 + random.int(9), price: money() });
  return random.list(count, (id) => ({
    id,
    placedAt: random.instant(),
    shippedAt: random.int(3) > 0 ? random.instant() : null,
    customer: {
      id: random.int(1e6),
      name: random.words(2),
      since: random.instant(),
      address: { street: random.words(2), city: random.words(1), postcode: `P${random.int(1e5)}` },
    },
    lines: random.list(1 + random.int(5), line),
    total: money(),
    note: random.int(4) === 0 ? random.words(6) : undefined,
  }));
}

/** Two hundred orders in one call. */
export const workload: Workload<OrderBook> = {
  root: OrderBook,
  inputs: (count = 200) => [asParsed({ orders: sampleOrders(count) })],
  byHand: {
    read: readOrderBook,
    write: (book) => writeOrderBook(book, dateAsText),
    writeNative: (book) => writeOrderBook(book, dateAsIs),
  },
};
