import { asParsed, Random } from '../random.js';
import type { Workload } from '../workload.js';
import { Account } from './model.js';
import { readAccount } from './read.js';
import { writeAccount } from './write.js';

function inputs(count = 1000): unknown[] {
  const random = new Random(1);
  const account = (id: number): object => ({
    id,
    name: random.words(2),
    email: `${random.words(1)}${id}@example.com`,
    active: random.int(4) > 0,
    score: random.int(10_000) / 100,
    logins: random.int(500),
    roles: random.list(1 + random.int(3), () => random.words(1)),
    note: random.int(3) === 0 ? random.words(5) : undefined,
  });
  return asParsed(random.list(count, account));
}

/** A thousand different small objects, each in a call of its own. */
export const workload: Workload<Account> = {
  root: Account,
  inputs,
  byHand: { read: readAccount, write: writeAccount },
};
