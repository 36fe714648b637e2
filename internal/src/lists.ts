/** A longer list grows as its items are read, so that a false length in damaged input reserves little memory. */
export const MAX_RESERVED_ITEMS = 4096;

/** True if two lists have the same length, and `areSame` holds for each pair of their items. */
export function sameItems<Item>(
  a: ArrayLike<Item>,
  b: ArrayLike<Item>,
  areSame: (a: Item, b: Item) => boolean = Object.is,
): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    if (!areSame(a[index] as Item, b[index] as Item)) return false;
  }
  return true;
}
