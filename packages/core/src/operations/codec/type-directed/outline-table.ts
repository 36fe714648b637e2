// The outline of each object in some data. A WeakMap would do, but with an entry for every object that is written, it
// makes garbage collection the larger part of writing. So the outline is a private field of the object itself, which
// no other code can see.

import type { ObjectOutline } from './source-node.js';

/** A constructor that returns its argument makes a subclass add its fields to that. */
const Given = function (this: unknown, data: object): object {
  return data;
} as unknown as new (
  data: object,
) => object;

class Outlined extends Given {
  #outline: ObjectOutline | undefined;

  static get(data: object): ObjectOutline | undefined {
    return #outline in data ? data.#outline : undefined;
  }

  static set(data: object, outline: ObjectOutline): void {
    (#outline in data ? data : new Outlined(data)).#outline = outline;
  }
}

export const outlinesByData: Pick<typeof Outlined, 'get' | 'set'> = Outlined;
