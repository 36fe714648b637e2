// The account model in other validators, as their manuals declare it.
import 'reflect-metadata';
import { plainToInstance, Type } from 'class-transformer';
import * as is from 'class-validator';
import { z } from 'zod';
import { HANDLE, ZIP } from './accounts.js';

class Address {}
class Account {}

/** Their decorators are of the legacy dialect only, and this program is also built in the standard one. */
function decorate(model: new () => object, fields: Record<string, PropertyDecorator[]>): void {
  for (const [name, decorators] of Object.entries(fields)) {
    for (const decorator of decorators) decorator(model.prototype, name);
  }
}

decorate(Address, { city: [is.IsString(), is.Length(1, 80)], zip: [is.Matches(ZIP)] });
decorate(Account, {
  id: [is.IsUUID()],
  email: [is.IsEmail()],
  handle: [is.Length(3, 30), is.Matches(HANDLE)],
  password: [is.MinLength(12)],
  age: [is.IsInt(), is.Min(13), is.Max(130)],
  tags: [is.ArrayMaxSize(5), is.MaxLength(20, { each: true })],
  address: [is.ValidateNested(), Type(() => Address)],
});

export function readWithClassValidator(data: unknown): object {
  const account = plainToInstance(Account, data);
  const errors = is.validateSync(account);
  if (errors.length > 0) throw new Error(errors.join());
  return account;
}

const schema = z.object({
  id: z.uuid(),
  email: z.email(),
  handle: z.string().min(3).max(30).regex(HANDLE),
  password: z.string().min(12),
  age: z.int().min(13).max(130),
  tags: z.array(z.string().max(20)).max(5),
  address: z.object({ city: z.string().min(1).max(80), zip: z.string().regex(ZIP) }),
});

/** Gives plain objects, not instances. */
export function readWithZod(data: unknown): object {
  return schema.parse(data);
}
