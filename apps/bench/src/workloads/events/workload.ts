import { asParsed, Random } from '../random.js';
import type { Workload } from '../workload.js';
import { EventPage } from './model.js';
import { readEventPage } from './read.js';
import { writeEventPage } from './write.js';

/** 1 January 2020, in seconds of Unix time. */
const START = Date.UTC(2020, 0) / 1000;

/** A seeded page of `count` events, as plain data. */
export function sampleEventPage(count: number): object {
  const random = new Random(5);
  const hex = (groups: number): string =>
    random.list(groups, () => random.int(0x10000).toString(16).padStart(4, '0')).join('');
  const commit = (): object => ({ sha: hex(10), message: random.words(3 + random.int(8)), distinct: true });
  const payloads = Object.entries({
    'repository.pushed': () => ({
      ref: `refs/heads/${random.words(1)}`,
      commits: random.list(1 + random.int(3), commit),
    }),
    'issue.opened': () => ({
      number: random.int(5000),
      title: random.words(5),
      labels: random.list(random.int(4), () => random.words(1)),
      assignee: null,
    }),
    'payment.succeeded': () => ({
      amount: random.int(100_000),
      currency: random.pick(['eur', 'usd', 'chf']),
      fee: random.int(1000) / 100,
      card: { brand: random.words(1), expires: { month: 1 + random.int(12), year: 2030 + random.int(6) } },
    }),
    'user.signed_in': () => ({
      method: random.pick(['password', 'passkey']),
      city: random.pick(['Oslo', 'Zürich', '京都']),
    }),
  });
  const events = random.list(count, () => {
    const [type, payload] = random.pick(payloads);
    const login = `${random.words(1)}${random.int(1000)}`;
    return {
      id: `evt_${hex(4)}`,
      type,
      created: START + random.int(3e8),
      actor: { id: random.int(1e7), login, url: `https://api.example.org/users/${login}` },
      live: random.int(10) > 0,
      payload: payload(),
      metadata: random.int(2) === 0 ? {} : { attempt: 1 + random.int(3), region: random.words(1) },
    };
  });
  return { events, next: `cursor_${hex(4)}` };
}

/** Five hundred events in one call. */
export const workload: Workload<EventPage> = {
  root: EventPage,
  inputs: (count = 500) => [asParsed(sampleEventPage(count))],
  byHand: { read: readEventPage, write: writeEventPage },
};
