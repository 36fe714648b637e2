const WORDS = 'amber birch cedar delta ember fjord grove heath inlet juniper kelp larch moss north'.split(' ');

/** A seeded source of sample values. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  /** An integer from 0 up to, and not including, `limit`. */
  int(limit: number): number {
    this.#state = (this.#state * 48_271) % 2_147_483_647;
    return Math.floor((this.#state / 2_147_483_647) * limit);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.int(items.length)] as T;
  }

  words(count: number): string {
    return this.list(count, () => this.pick(WORDS)).join(' ');
  }

  /** An instant in the 2020s, as ISO text. */
  instant(): string {
    return new Date(Date.UTC(2020, 0) + this.int(3e8) * 1000 + this.int(1000)).toISOString();
  }

  list<T>(length: number, make: (index: number) => T): T[] {
    return Array.from({ length }, (_, index) => make(index));
  }
}

/** The data as a parser would hand it over: V8 lays out parsed objects and strings in its own way. */
export function asParsed<T>(data: T): T {
  return JSON.parse(JSON.stringify(data));
}
