import { type Constraints, t } from '@objmap/core';
import fc from 'fast-check';
import type { Built } from './built.js';
import { REFUSED } from './scalars.js';
import type { TypeSpec } from './spec.js';

/** Constraints, and a test of its own for the values that meet them. Most generated values do, or else it has its own. */
type Choice = readonly [Constraints, meets: (value: never) => boolean, values?: fc.Arbitrary<unknown>];

const sizes = (sizeOf: (value: never) => number): Choice[] => [
  [{ minItems: 1 }, (value) => sizeOf(value) >= 1],
  [{ maxItems: 1 }, (value) => sizeOf(value) <= 1],
];

const numeric: Choice[] = [
  [{ min: 0 }, (value: number) => value >= 0],
  [{ exclusiveMin: -2, max: 2 ** 40 }, (value: number) => value > -2 && value <= 2 ** 40],
  [
    { exclusiveMax: 16, min: -16, multipleOf: 2 },
    (value: number) => value < 16 && value >= -16 && Number(value) % 2 === 0,
  ],
];

const choices: Partial<Record<TypeSpec['kind'], Choice[]>> = {
  string: [
    [{ minLength: 2 }, (text: string) => [...text].length >= 2],
    [{ maxLength: 3 }, (text: string) => [...text].length <= 3],
    [{ pattern: /^[^a]*$/ }, (text: string) => !text.includes('a')],
    [{ format: 'url' }, () => false, fc.constantFrom('https://example.com/a?b=c#d', 'http://localhost:8080')],
  ],
  number: numeric,
  int: numeric,
  float: numeric,
  bigint: numeric,
  date: [[{ min: new Date(0) }, (date: Date) => date.getTime() >= 0]],
  array: [...sizes((list: unknown[]) => list.length), [{ uniqueItems: true }, (list: unknown[]) => list.length < 2]],
  set: sizes((set: Set<unknown>) => set.size),
  map: sizes((map: Map<unknown, unknown>) => map.size),
  record: sizes((record: object) => Object.keys(record).length),
};

function kindOfValues(spec: TypeSpec): TypeSpec['kind'] {
  const isWrapper = spec.kind === 'optional' || spec.kind === 'nullable' || spec.kind === 'coerce';
  return isWrapper ? kindOfValues(spec.of) : spec.kind;
}

/** Constraints that suit a type, or none, and the type with only the values that meet them. */
export function constrain(spec: TypeSpec, built: Built, variant: number | undefined): [Constraints, Built] {
  const suited = variant === undefined ? undefined : choices[kindOfValues(spec)];
  if (!suited) return [{}, built];
  const [constraints, meets, own] = suited[(variant as number) % suited.length] as Choice;
  const values = own ?? built.values.filter((value) => value === null || meets(value as never));
  return [constraints, { ...built, values }];
}

/** A refinement by constraints, where any suit the type, and else by a Standard Schema. */
export function checked(spec: TypeSpec, inner: Built, variant: number): Built {
  const [constraints, built] = constrain(spec, inner, variant);
  const validate = (value: unknown): object =>
    REFUSED.includes(value) ? { issues: [{ message: 'refused' }] } : { value };
  const check = built === inner ? { '~standard': { version: 1, validate } } : constraints;
  return { ...built, type: t.refine(inner.type, check as never) };
}
