import { boolean, fail, int, list, number, string } from '../checks.js';
import { Account } from './model.js';

/** Writes the model by hand. */
export function writeAccount(value: Account): object {
  if (!(value instanceof Account)) fail('Account');
  const data: Record<string, unknown> = {
    id: int(value.id),
    name: string(value.name),
    email: string(value.email),
    active: boolean(value.active),
    score: number(value.score),
    logins: int(value.logins),
    roles: list(value.roles).map(string),
  };
  if (value.note !== undefined) data.note = string(value.note);
  return data;
}
