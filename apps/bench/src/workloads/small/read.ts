import { boolean, int, list, number, object, string } from '../checks.js';
import { Account } from './model.js';

/** Reads the model by hand. */
export function readAccount(input: unknown): Account {
  const data = object(input);
  const value = new Account();
  value.id = int(data.id);
  value.name = string(data.name);
  value.email = string(data.email);
  value.active = boolean(data.active);
  value.score = number(data.score);
  value.logins = int(data.logins);
  value.roles = list(data.roles).map(string);
  if (data.note !== undefined) value.note = string(data.note);
  return value;
}
