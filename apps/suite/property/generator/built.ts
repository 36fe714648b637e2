import type { TypeLike } from '@objmap/core';
import fc from 'fast-check';
import type { TypeSpec } from './spec.js';

/** The forms that data takes. The members of a union share none, or a value might read back as another member. */
type Form = 'text' | 'number' | 'boolean' | 'list' | 'record' | 'null';

/** A type, with the values that must read back as themselves. */
export interface Built {
  readonly type: TypeLike;
  /** Never undefined: whether that may stand depends on the place. */
  readonly values: fc.Arbitrary<unknown>;
  /** Those of any format, under any generated hook. */
  readonly forms: readonly Form[];
  readonly optional?: boolean;
  readonly nullable?: boolean;
}

/** What holds for a whole model. */
export interface Setting {
  readonly seed: number;
  /** The call has `optIn`. */
  readonly optIn: boolean;
  /** No NaN or infinity, which standard JSON lacks. */
  readonly finite: boolean;
  /** Nothing that keeps a schema from telling a wrong type or a missing key, such as a converter. */
  readonly transparent: boolean;
  /** Untyped data holds only strings, as it does in XML. */
  readonly untypedIsText?: boolean;
  /** No field is secret. Only a whole reading looks for secrets outside their fields, so a view words some issues otherwise. */
  readonly withoutSecrets?: boolean;
  build(spec: TypeSpec): Built;
}

/** A type's values under a key, which can be left out. */
export function underKey({ values, optional }: Built): fc.Arbitrary<unknown> {
  return optional ? fc.option(values, { nil: undefined, freq: 3 }) : values;
}

/** Its values where undefined is written as null, and so comes back only if null does not. */
export function asItem(built: Built): fc.Arbitrary<unknown> {
  return built.nullable ? built.values : underKey(built);
}

/** A fresh value, equal for equal seeds. */
export function draw<T>(values: fc.Arbitrary<T>, seed: number): T {
  return fc.sample(values, { seed, numRuns: 1 })[0] as T;
}

/** Keeps a class's keys apart under every `rename`. */
export class Keys {
  constructor(private readonly taken = new Set<string>()) {}

  /** False if the key, or one that could be renamed to it, is taken. */
  claim(key: string): boolean {
    const stem = key.toLowerCase().replace(/[-_ !]/g, '');
    return !this.taken.has(stem) && !!this.taken.add(stem);
  }

  copy(): Keys {
    return new Keys(new Set(this.taken));
  }
}
