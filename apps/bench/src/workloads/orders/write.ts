import { fail, int, list, string } from '../checks.js';
import { Money } from '../money.js';
import { Address, Customer, Line, Order, OrderBook } from './model.js';

type WriteDate = (date: Date) => unknown;

/** Writes a date as text. `toISOString` refuses an invalid one. */
export const dateAsText: WriteDate = (date) => (date instanceof Date ? date.toISOString() : fail('a Date'));

/** Checks a date for a format that has dates of its own. */
export const dateAsIs: WriteDate = (date) =>
  date instanceof Date && !Number.isNaN(date.getTime()) ? date : fail('a Date');

const writeMoney = (money: Money): string => (money instanceof Money ? Money.format(money) : fail('Money'));

function writeAddress(value: Address): object {
  if (!(value instanceof Address)) fail('Address');
  return { street: string(value.street), city: string(value.city), postcode: string(value.postcode) };
}

function writeCustomer(value: Customer, writeDate: WriteDate): object {
  if (!(value instanceof Customer)) fail('Customer');
  return {
    id: int(value.id),
    name: string(value.name),
    since: writeDate(value.since),
    address: writeAddress(value.address),
  };
}

function writeLine(value: Line): object {
  if (!(value instanceof Line)) fail('Line');
  return { sku: string(value.sku), quantity: int(value.quantity), price: writeMoney(value.price) };
}

function writeOrder(value: Order, writeDate: WriteDate): object {
  if (!(value instanceof Order)) fail('Order');
  const data: Record<string, unknown> = {
    id: int(value.id),
    placedAt: writeDate(value.placedAt),
    shippedAt: value.shippedAt === null ? null : writeDate(value.shippedAt),
    customer: writeCustomer(value.customer, writeDate),
    lines: list(value.lines).map(writeLine),
    total: writeMoney(value.total),
  };
  if (value.note !== undefined) data.note = string(value.note);
  return data;
}

/** Writes the model by hand. */
export function writeOrderBook(value: OrderBook, writeDate: WriteDate): object {
  if (!(value instanceof OrderBook)) fail('OrderBook');
  return { orders: list(value.orders).map((item) => writeOrder(item, writeDate)) };
}
