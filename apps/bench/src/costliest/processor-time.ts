// Compares the processor time of two jobs that both leave much garbage.

/** A turn repeats its job for this many seconds, so that it pays for its own garbage and little of the other job's. */
const TURN_SECONDS = 0.4;

/** The total time of some runs of one job. */
class Tally {
  private seconds = 0;
  private runs = 0;

  constructor(private readonly job: () => void) {}

  get mean(): number {
    return this.seconds / this.runs;
  }

  takeTurn(): void {
    const end = this.seconds + TURN_SECONDS;
    for (; this.seconds < end; this.runs++) this.seconds += processorSeconds(this.job);
  }
}

/** Processor time depends less on other processes than the clock does. It includes the garbage collector's threads. */
export function processorSeconds(job: () => void): number {
  const start = process.cpuUsage();
  job();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

/**
 * Gives the mean seconds of each job. Each follows the other as often as it follows itself: in strict alternation, every
 * full collection can fall to the same job, and two equal jobs then seem to differ by a factor of two.
 */
export function meanSeconds(first: () => void, second: () => void): [first: number, second: number] {
  // The first runs also compile the code and grow the heap.
  for (const job of [second, first]) new Tally(job).takeTurn();
  const [a, b] = [new Tally(first), new Tally(second)];
  for (const tally of [a, b, b, a, a, b, b, a]) tally.takeTurn();
  return [a.mean, b.mean];
}
