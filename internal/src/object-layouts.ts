// How V8 stores objects, as far as an estimate of the heap has to know.

/** V8 keeps an object of more properties than this in a hash table. */
export const MAX_FAST_PROPERTIES = 16;

/** V8 takes minutes to add more properties than this to one object, and holds at most twice as many in a Map. */
export const MAX_ENTRIES = 2 ** 23 - 1;

/** V8 shares only so many layouts: up to 1,536 that branch from one. */
const MAX_SHARED_LAYOUTS = 1000;

/** The multiplier of the 32-bit FNV-1a hash. */
const FNV_PRIME = 0x01000193;

/** A layout is known by a hash of its keys. This adds one character or byte of a key to that hash. */
export function extendLayout(layout: number, code: number): number {
  return Math.imul(layout ^ code, FNV_PRIME);
}

/** The layouts of a document's objects so far. Objects that start with the same keys share one. */
export class ObjectLayouts {
  /** The layout of an object with no key. It is random, so that nobody can prepare keys whose hashes collide. */
  readonly empty: number = (Math.random() * 2 ** 32) | 0;
  private readonly shared = new Set<number>();

  /** Notes that an object has this layout. Returns true if it shares that with an earlier object. */
  share(layout: number): boolean {
    if (this.shared.has(layout)) return true;
    if (this.shared.size < MAX_SHARED_LAYOUTS) this.shared.add(layout);
    return false;
  }
}
