import { fail, int, list, object, string } from '../checks.js';
import { Money } from '../money.js';
import { Address, Customer, Line, Order, OrderBook } from './model.js';

function readDate(input: unknown): Date {
  const date = new Date(input instanceof Date ? input.getTime() : string(input));
  return Number.isNaN(date.getTime()) ? fail('a date') : date;
}

const readMoney = (input: unknown): Money => Money.parse(string(input));

function readAddress(input: unknown): Address {
  const data = object(input);
  const value = new Address();
  value.street = string(data.street);
  value.city = string(data.city);
  value.postcode = string(data.postcode);
  return value;
}

function readCustomer(input: unknown): Customer {
  const data = object(input);
  const value = new Customer();
  value.id = int(data.id);
  value.name = string(data.name);
  value.since = readDate(data.since);
  value.address = readAddress(data.address);
  return value;
}

function readLine(input: unknown): Line {
  const data = object(input);
  const value = new Line();
  value.sku = string(data.sku);
  value.quantity = int(data.quantity);
  value.price = readMoney(data.price);
  return value;
}

function readOrder(input: unknown): Order {
  const data = object(input);
  const value = new Order();
  value.id = int(data.id);
  value.placedAt = readDate(data.placedAt);
  value.shippedAt = data.shippedAt === null ? null : readDate(data.shippedAt);
  value.customer = readCustomer(data.customer);
  value.lines = list(data.lines).map(readLine);
  value.total = readMoney(data.total);
  if (data.note !== undefined) value.note = string(data.note);
  return value;
}

/** Reads the model by hand. */
export function readOrderBook(input: unknown): OrderBook {
  const data = object(input);
  const value = new OrderBook();
  value.orders = list(data.orders).map(readOrder);
  return value;
}
