import { Bench } from 'tinybench';
import type { Pace } from './job.js';
import { pairedMedian } from './median.js';

/** Something to time. One run makes `calls` calls. */
export interface Runner {
  readonly calls: number;
  run(): void;
}

/** Calls `work` on each input. The results stay alive until the next run, so that none can be optimised away. */
export function over<T>(inputs: readonly T[], work: (input: T) => unknown): Runner & { readonly results: unknown[] } {
  const results: unknown[] = inputs.map(() => null);
  return {
    calls: inputs.length,
    results,
    run() {
      for (let index = 0; index < inputs.length; index++) results[index] = work(inputs[index] as T);
    },
  };
}

/** Times are in milliseconds. Where runs are so slow that the rounds outlast `budget`, `fewestRounds` will do. */
const PACES: Record<Pace, Record<'warm' | 'turn' | 'rounds' | 'fewestRounds' | 'budget', number>> = {
  full: { warm: 200, turn: 12, rounds: 31, fewestRounds: 5, budget: 2000 },
  brief: { warm: 60, turn: 8, rounds: 11, fewestRounds: 3, budget: 1200 },
  quick: { warm: 15, turn: 4, rounds: 3, fewestRounds: 1, budget: 500 },
};

/** Runs for `time` ms, and at least once. Gives the mean, in ns a call, so that collecting garbage is counted. */
function takeTurn({ run, calls }: Runner, time: number): number {
  const bench = new Bench({ time, iterations: 1, warmup: false, throws: true });
  const result = bench.add('turn', run, { async: false }).runSync()[0]?.result;
  if (result?.state !== 'completed') throw new Error(`A timing ended as ${result?.state}`);
  return (result.latency.mean * 1e6) / calls;
}

/** The most entries that each get the whole time to warm up. More share the time of this many. */
const MOST_FULLY_WARMED = 6;

/** The milliseconds for which the process has run, its compiler's threads included. */
function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Lets V8 optimise each entry. A second pass restores what a later entry's first run made it throw away. It goes by the
 * processor's time, so that a busy machine warms up as far as a quiet one.
 */
export function warm(entries: readonly Runner[], pace: Pace): void {
  const time = PACES[pace].warm * Math.min(1, MOST_FULLY_WARMED / entries.length);
  for (const entry of [...entries, ...entries]) {
    for (const end = processorTime() + time; processorTime() < end; ) entry.run();
  }
}

/** Warms all the entries, then times them in interleaved rounds, each paired with the first of its job. In ns a call. */
export function race<T extends Runner & { readonly job: string }>(entries: readonly T[], pace: Pace): [T, number][] {
  const { turn, rounds, fewestRounds, budget } = PACES[pace];
  warm(entries, pace);
  const lanes = entries.map((entry) => ({ entry, times: [] as number[] }));
  const firstOf = ({ job }: T): number => entries.findIndex((entry) => entry.job === job);
  const order = [...lanes].sort((a, b) => firstOf(a.entry) - firstOf(b.entry));
  const deadline = performance.now() + budget;
  for (let round = 0; round < rounds && (round < fewestRounds || performance.now() < deadline); round++) {
    for (const { entry, times } of order) times.push(takeTurn(entry, turn));
    // Every other round runs backwards, so that no entry always inherits the garbage of the same neighbour.
    order.reverse();
  }
  return lanes.map(({ entry, times }) => [entry, pairedMedian(times, lanes[firstOf(entry)]?.times ?? times)]);
}
