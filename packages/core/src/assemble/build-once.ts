import type { Reader } from '../step/step.js';

/** Builds a step once for each key. Whoever asks for it meanwhile, as a recursive type does, gets a stand-in. */
export function buildOnce<Key extends object, Built extends Reader>(
  cache: WeakMap<Key, Built>,
  key: Key,
  build: () => Built,
): Built {
  let step = cache.get(key);
  if (step) return step;
  const standIn: Reader = (input, run, depth, parent, keyInParent) =>
    (step ?? buildOnce(cache, key, build))(input, run, depth, parent, keyInParent);
  cache.set(key, standIn as Built);
  try {
    step = build();
    cache.set(key, step);
    return step;
  } finally {
    if (!step) cache.delete(key);
  }
}
