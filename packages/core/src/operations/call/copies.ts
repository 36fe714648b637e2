// A patch puts a copy in the place of an object that others may share. An edit follows objects by their identity, so it
// must hear of those copies, although the patch is a call of its own.

let originals: Map<unknown, unknown> | undefined;

/** Says that `copy` takes the place of `original`. Returns the copy. */
export function asCopyOf<T>(original: unknown, copy: T): T {
  originals?.set(copy, originals.get(original) ?? original);
  return copy;
}

/** Runs `work`, and meanwhile notes in `found` the original of each copy. */
export function followingCopies<T>(found: Map<unknown, unknown>, work: () => T): T {
  const outer = originals;
  originals = found;
  try {
    return work();
  } finally {
    originals = outer;
  }
}
