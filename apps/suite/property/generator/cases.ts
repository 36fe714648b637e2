import type { MapOptions, TypeLike } from '@objmap/core';
import fc from 'fast-check';
import { expect } from 'vitest';
import { asItem, draw, type Setting } from './built.js';
import { styleOptions } from './hooks.js';
import { type ModelSpec, modelSpecs } from './spec.js';
import { buildType } from './types.js';

/** A generated model, ready for use. */
interface Case {
  readonly type: TypeLike;
  readonly options: MapOptions;
  /** For a codec: plain data has no order of keys. */
  readonly sortedKeys: boolean;
  /** A few seeds, for `value` and `mutate`. */
  readonly seeds: readonly number[];
  /** A fresh value of the type, equal for equal seeds. */
  value(seed: number): unknown;
}

type Restrictions = Partial<Pick<Setting, 'finite' | 'untypedIsText' | 'transparent' | 'withoutSecrets'>>;

/** Declares fresh classes for a spec. */
export function caseOf({ type, call, seed }: ModelSpec, restrictions: Restrictions = {}): Case {
  const setting: Setting = {
    ...{ seed, optIn: !!call.optIn, finite: false, transparent: false, ...restrictions },
    build: (spec) => buildType(spec, setting),
  };
  const built = setting.build(type);
  const { enumsAsValue, coerce, immutable, structural, lenientWrite, quoteValues } = call;
  return {
    type: built.type,
    options: {
      ...styleOptions(call, 'call', setting),
      enumsAsValue,
      coerce,
      immutable,
      structural,
      lenientWrite,
      quoteValues,
      messages: call.reworded && (({ code, rule }) => (code === 'value' ? `Wrong by ${rule}` : undefined)),
      groups: ['named'],
      onWarning: () => {},
    },
    sortedKeys: !!call.sortedKeys,
    seeds: [1, 2, 3].map((step) => seed + step * 7919),
    value: (at) => draw(asItem(built), at),
  };
}

function numberFrom(variable: string, otherwise: number): number {
  const number = Number(process.env[variable] || otherwise);
  if (Number.isSafeInteger(number) && number > 0) return number;
  throw new Error(`${variable} must be a positive integer, got ${process.env[variable]}`);
}

const numRuns = numberFrom('OBJMAP_RUNS', 40);
const seed = numberFrom('OBJMAP_SEED', 1);

/** A test's options: a long run may take its time. */
export const patience = { timeout: 60_000 + numRuns * 200 };

/** fast-check's parameters for the running test: `OBJMAP_RUNS` times `factor` cases, drawn from `OBJMAP_SEED`. */
export function runs(factor = 1): { numRuns: number; seed: number; unbiased: boolean } {
  // Each test sees other cases, so that a short run of them all still covers much.
  const name = expect.getState().currentTestName ?? '';
  const own = [...name].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) | 0, seed);
  return { numRuns: numRuns * factor, seed: own, unbiased: true };
}

/** Checks a property for `OBJMAP_RUNS` models, drawn from `OBJMAP_SEED`. A failure prints the shrunk spec. */
export function forAllModels(check: (model: Case) => void, restrictions: Restrictions = {}): void {
  fc.assert(
    fc.property(modelSpecs, (spec) => check(caseOf(spec, restrictions))),
    { ...runs(), includeErrorInReport: true },
  );
}
