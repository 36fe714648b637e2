// A property holds for any case that is refused before its check. So each test counts the cases that got there.
import { expect } from 'vitest';

/** Notes that cases of a kind have reached their check. */
export type Reach = (kind: string, count?: number | boolean) => void;

export class Tally {
  private readonly counts: Record<string, number> = {};

  /** `least` has the count that each kind must reach for every hundred models. */
  constructor(private readonly least: Record<string, number>) {}

  readonly reach: Reach = (kind, count = 1) => {
    this.counts[kind] = (this.counts[kind] ?? 0) + Number(count);
  };

  expectEnough(models: number): void {
    if (process.env.OBJMAP_RUNS) console.log(`${models} models: ${JSON.stringify(this.counts)}`);
    for (const [kind, least] of Object.entries(this.least)) {
      expect(this.counts[kind] ?? 0, `the count of "${kind}"`).toBeGreaterThanOrEqual((least * models) / 100);
    }
  }
}
