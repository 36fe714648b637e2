/** A small seeded source of choices (mulberry32). */
export class Random {
  constructor(private state: number) {}

  below(bound: number): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), 1 | this.state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) % bound;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)] as T;
  }

  list<T>(longest: number, make: () => T): T[] {
    return Array.from({ length: this.below(longest + 1) }, make);
  }
}

const PIECES = [
  ...'a b word x1 é 😀 0 1 7 8 59 1e3 0x 0o 0b _ . - + : , # ? ! & * | > % @ ` [ ] { } \' " \\ = << ~'.split(' '),
  ...'null yes NO off y true .inf .nan --- ... 2024-01-02 T03:04:05 12:30 __proto__'.split(' '),
  ...[' ', ' ', '  ', '\n', '\n', '\n\n', '\t', '\r', '\0', '\x7f', '\x85', '\xa0', '\u2028', '\ufeff', '\uffff'],
];

/** A string made of the pieces that mean something to some YAML reader. */
export function awkwardString(random: Random): string {
  return random.list(random.pick([1, 2, 3, 6]), () => random.pick(PIECES)).join('');
}

/** Plain data, with awkward strings as values and as keys. */
export function awkwardData(random: Random, depth = 2): unknown {
  const kind = random.below(depth ? 9 : 6);
  if (kind < 2) return awkwardString(random);
  if (kind === 2)
    return random.pick(['plain', 'two words', 'one\ntwo\n', 'one\n\n  two', `${'long '.repeat(30)}line\n`]);
  if (kind === 3) return random.below(2000) - 1000;
  if (kind === 4) return random.pick([0.5, -1e-7, 1e21, 1.5e300, 2 ** 53, 5e-324, 2n ** 70n]);
  if (kind === 5) return random.pick([true, false, null]);
  if (kind === 6) return random.list(3, () => awkwardData(random, depth - 1));
  const key = (): string => (random.below(3) ? random.pick(['a', 'b', 'c', 'd']) : awkwardString(random));
  return Object.fromEntries(random.list(3, () => [key(), awkwardData(random, depth - 1)]));
}
