import { getOrCreate } from '@objmap/internal/maps';
import { ValueNumbering } from '../value-numbering.js';

/** The indexes of the first two items that are equal, if any are. */
export function findRepeat(items: readonly unknown[]): [first: number, second: number] | undefined {
  const numbering = new ValueNumbering();
  const indexes = new Map<number, number>();
  for (const [index, item] of items.entries()) {
    const first = getOrCreate(indexes, numbering.numberOf(item), () => index);
    if (first !== index) return [first, index];
  }
  return undefined;
}
