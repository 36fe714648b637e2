/** Some roots, and all that `next` leads to from them, each once and the nearest first. Cycles and depth do no harm. */
export function reachable<Item>(roots: Iterable<Item>, next: (item: Item) => Iterable<Item>): Set<Item> {
  // A Set's iterator sees what is added meanwhile, so the set also serves as the queue.
  const found = new Set(roots);
  for (const item of found) {
    for (const other of next(item)) found.add(other);
  }
  return found;
}
