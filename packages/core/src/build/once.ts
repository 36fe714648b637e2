import type { Step } from '../run/run.js';

/** Builds a step once for each key. Whoever asks for it meanwhile, as a recursive type does, gets a stand-in. */
export function buildOnce<Key extends object>(cache: WeakMap<Key, Step>, key: Key, build: () => Step): Step {
  let step = cache.get(key);
  if (step) return step;
  cache.set(key, (input, run, depth) => (step ?? buildOnce(cache, key, build))(input, run, depth));
  try {
    step = build();
    cache.set(key, step);
    return step;
  } finally {
    if (!step) cache.delete(key);
  }
}

/** A map from any value to the next link of a chain. It keeps no object alive, and only so many other values. */
export class Branches<T> {
  private readonly objects = new WeakMap<object, T>();
  private readonly others = new Map<unknown, T>();

  get(key: unknown): T | undefined {
    return (Object(key) === key ? this.objects : this.others).get(key as object);
  }

  add(key: unknown, value: T): T {
    if (this.others.size > 256) this.others.clear();
    (Object(key) === key ? this.objects : this.others).set(key as object, value);
    return value;
  }
}
