import { hook, t } from '@objmap/core';

/** A class with no mapping of its own: it has no public field and cannot be made without an argument. */
export class Color {
  readonly #hex: string;

  constructor(hex: string) {
    if (!/^#[\da-f]{3}$/.test(hex)) throw new RangeError(`${hex} is no colour`);
    this.#hex = hex;
  }

  get hex() {
    return this.#hex;
  }

  /** Lets deep equality, which cannot see private fields, tell two colours apart. */
  *[Symbol.iterator]() {
    yield this.#hex;
  }
}

export const hexColors = hook(Color, {
  from: t.string,
  marshal: (color) => color.hex,
  unmarshal: (hex) => new Color(hex),
});
