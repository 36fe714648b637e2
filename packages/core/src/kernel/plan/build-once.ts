/** A step of any kind. None takes more than six arguments. */
type AnyStep = (a: never, b: never, c: never, d: never, e: never, f: never) => unknown;

const stepsByStandIn = new WeakMap<AnyStep, AnyStep>();

/** Builds a step once for each key. Whoever asks for it meanwhile, as a recursive type does, gets a stand-in. */
export function buildOnce<Key extends object, Built extends AnyStep>(
  cache: WeakMap<Key, Built>,
  key: Key,
  build: () => Built,
): Built {
  let step = cache.get(key);
  if (step) return step;
  const standIn: AnyStep = (a, b, c, d, e, f) => (step ?? buildOnce(cache, key, build))(a, b, c, d, e, f);
  cache.set(key, standIn as Built);
  try {
    step = build();
    cache.set(key, step);
    stepsByStandIn.set(standIn, step);
    return step;
  } finally {
    if (!step) cache.delete(key);
  }
}

/** The step behind a stand-in, once it is built. Any other step is its own. */
export function builtStepOf<Built extends AnyStep>(step: Built): Built {
  const built = stepsByStandIn.get(step) as Built | undefined;
  return built && built !== step ? builtStepOf(built) : step;
}
