// An API model with constraints, its seeded inputs, and the same checks written by hand.
import { field, t } from '@objmap/core';
import { int, list, object, string } from '../workloads/checks.js';
import { asParsed, Random } from '../workloads/random.js';

export const ZIP = /^\d{5}$/;
export const HANDLE = /^[a-z][a-z\d_]*$/;

class Address {
  @field(String, { minLength: 1, maxLength: 80 }) city!: string;
  @field(String, { pattern: ZIP }) zip!: string;
}

export class Account {
  @field(String, { format: 'uuid' }) id!: string;
  @field(String, { format: 'email' }) email!: string;
  @field(String, { minLength: 3, maxLength: 30, pattern: HANDLE }) handle!: string;
  @field(String, { minLength: 12, secret: true }) password!: string;
  @field(t.int, { min: 13, max: 130 }) age!: number;
  @field(t.array(t.refine(String, { maxLength: 20 })), { maxItems: 5 }) tags!: string[];
  @field(Address) address!: Address;
}

/** How many different inputs are timed in turn. */
const INPUT_COUNT = 200;

export function accountInputs(): Record<string, unknown>[] {
  const random = new Random(13);
  const hex = (length: number): string => random.list(length, () => random.int(16).toString(16)).join('');
  const account = (): Record<string, unknown> => ({
    id: `${hex(8)}-${hex(4)}-4${hex(3)}-8${hex(3)}-${hex(12)}`,
    email: `${random.words(1)}.${random.words(1)}@${random.words(1)}.example.org`,
    handle: `${random.words(1)}_${random.int(1000)}`,
    password: random.words(3),
    age: 13 + random.int(80),
    tags: random.list(random.int(6), () => random.words(1)),
    address: { city: random.words(2), zip: String(10_000 + random.int(90_000)) },
  });
  return asParsed(random.list(INPUT_COUNT, account));
}

/** Changes that each break one constraint. Every contender must refuse them all. */
export const violations: readonly Record<string, unknown>[] = [
  { id: 'none' },
  { email: 'kit@' },
  { handle: 'ab' },
  { handle: 'a'.repeat(31) },
  { handle: 'Kit' },
  { password: 'short' },
  { age: 12 },
  { age: 131 },
  { age: 20.5 },
  { tags: ['a'.repeat(21)] },
  { tags: [...'abcdef'] },
  { address: { city: '', zip: '12345' } },
  { address: { city: 'a'.repeat(81), zip: '12345' } },
  { address: { city: 'a', zip: '1234' } },
];

const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;
/** The usual short test, which accepts more than the other contenders do. */
const EMAIL = /^[^\s@]+@[^\s@]+\.[^\s@]+$/;

function refuse(name: string): never {
  throw new Error(`Invalid ${name}`);
}

function readAddress(data: unknown): Address {
  const input = object(data);
  const address = new Address();
  address.city = string(input.city);
  if (address.city.length < 1 || address.city.length > 80) refuse('city');
  address.zip = string(input.zip);
  if (!ZIP.test(address.zip)) refuse('zip');
  return address;
}

function readTag(data: unknown): string {
  const tag = string(data);
  return tag.length <= 20 ? tag : refuse('tag');
}

/** Stops at the first failure, and counts UTF-16 units, as such code usually does. */
export function readAccount(data: unknown): Account {
  const input = object(data);
  const account = new Account();
  account.id = string(input.id);
  if (!UUID.test(account.id)) refuse('id');
  account.email = string(input.email);
  if (!EMAIL.test(account.email)) refuse('email');
  account.handle = string(input.handle);
  if (account.handle.length < 3 || account.handle.length > 30 || !HANDLE.test(account.handle)) refuse('handle');
  account.password = string(input.password);
  if (account.password.length < 12) refuse('password');
  account.age = int(input.age);
  if (account.age < 13 || account.age > 130) refuse('age');
  account.tags = list(input.tags).map(readTag);
  if (account.tags.length > 5) refuse('tags');
  account.address = readAddress(input.address);
  return account;
}
