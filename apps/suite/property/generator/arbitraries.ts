// The pieces that specs are drawn from.
import fc from 'fast-check';

/** Most options are left out of most declarations. */
export const maybe = <T>(some: fc.Arbitrary<T>, odds = 3): fc.Arbitrary<T | undefined> =>
  fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.constant(undefined), weight: odds },
    { arbitrary: some, weight: 1 },
  );
export const oneOf = <const T>(...values: T[]): fc.Arbitrary<T> => fc.constantFrom(...values);
export const few = <T>(item: fc.Arbitrary<T>, minLength: number, maxLength: number): fc.Arbitrary<T[]> =>
  fc.array(item, { minLength, maxLength });
/** A record without its undefined entries, so that a counterexample shows only what matters. */
export const record = <T>(model: { [K in keyof T]: fc.Arbitrary<T[K]> }): fc.Arbitrary<T> =>
  fc
    .record(model)
    .map((made) => Object.fromEntries(Object.entries(made as object).filter(([, value]) => value !== undefined)) as T);
export const flag = maybe(fc.constant(true));

export type Made<A> = A extends fc.Arbitrary<infer T> ? T : never;
export type Drawn<Model> = { [K in keyof Model]: Made<Model[K]> };
