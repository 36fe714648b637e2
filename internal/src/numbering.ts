import { getOrCreate } from './maps.js';

/** Gives each value a number, which equal values share. It visits a value once, however often that is used. */
export abstract class Numbering {
  /** Scalars by value, and objects by identity. */
  readonly #byValue = new Map<unknown, number>();
  readonly #byContents = new Map<string, number>();

  numberOf(value: unknown): number {
    const known = this.#byValue.get(value);
    if (known !== undefined) return known;
    // A value has a number of its own while its contents are looked at, so that a cycle ends there.
    const own = this.#byValue.size;
    this.#byValue.set(value, own);
    const contents = this.contentsOf(value);
    if (contents === undefined) return own;
    const shared = getOrCreate(this.#byContents, contents, () => own);
    this.#byValue.set(value, shared);
    return shared;
  }

  /** A text that equal values share, made with the numbers of their parts. Undefined for a value that equals only itself. */
  protected abstract contentsOf(value: unknown): string | undefined;

  /** The contents of entries whose order does not matter. */
  protected unordered(entries: readonly (readonly [key: unknown, value: unknown])[]): string {
    const pairs = entries.map(([key, value]) => `${this.numberOf(key)}:${this.numberOf(value)}`);
    return pairs.sort().join();
  }
}
