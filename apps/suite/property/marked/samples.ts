// A sample fills every field of a model with markers, protected or not. It can be made into a value or into a document.
import type { Markers } from './markers.js';
import { type Field, isLeaf, type Node, type Path, type Variant } from './nodes.js';

export interface Sample {
  readonly node: Node;
  /** What a leaf holds. */
  scalar?: unknown;
  variant?: Variant;
  /** By property, index or key. */
  readonly parts: Map<string | number, Sample>;
  /** The marker under a key that no field has. */
  readonly unmapped?: number | undefined;
}

/** Gives a whole number below `bound`. */
export type Random = (bound: number) => number;

export function seededRandom(seed: number): Random {
  let state = seed >>> 0;
  return (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export const pick = <T>(choices: readonly T[], random: Random): T => choices[random(choices.length)] as T;

/** More digits than a double holds. */
export const DECIMAL_TAIL = '.000000000000000001';

export function scalarOf({ kind }: Node, marker: number): unknown {
  if (kind === 'int') return marker;
  return kind === 'decimal' ? marker + DECIMAL_TAIL : `v${marker}`;
}

/** `keyPrefix` is how each key of a record or a map starts. */
export function sampleOf(node: Node, markers: Markers, random: Random, keyPrefix = 'k'): Sample {
  const inner = (part: Node): Sample => sampleOf(part, markers, random, keyPrefix);
  if (isLeaf(node)) return { node, scalar: scalarOf(node, markers.next(node)), parts: new Map() };
  if (node.kind === 'objects') {
    const variant = pick(node.variants, random);
    const parts = new Map(variant.fields.map((field) => [field.property, inner(field.node)]));
    return { node, variant, parts, unmapped: markers.next(node) };
  }
  const keyAt = (index: number) => (node.kind === 'list' ? index : keyPrefix + markers.next(node));
  const indexes = random(4) ? [0, 1] : [0];
  return { node, parts: new Map(indexes.map((index) => [keyAt(index), inner(node.of)])) };
}

/** The fields that a sample of an object has a part for. */
export function fieldsOf({ variant, parts }: Sample): [Field, Sample][] {
  return (variant?.fields ?? []).flatMap((field) => {
    const part = parts.get(field.property);
    return part ? [[field, part]] : [];
  });
}

/** The sample as a program would hold it. */
export function valueFrom(sample: Sample): unknown {
  const { node, scalar, variant, parts } = sample;
  if (isLeaf(node)) return scalar;
  if (variant) {
    const object = variant.class ? new variant.class() : {};
    for (const [{ property, omitted }, part] of fieldsOf(sample)) {
      if (!omitted) Reflect.set(object, property, valueFrom(part));
    }
    return variant.frozen ? Object.freeze(object) : object;
  }
  const entries = [...parts].map(([key, part]) => [key, valueFrom(part)] as const);
  if (node.kind === 'list') return entries.map(([, item]) => item);
  return node.kind === 'map' ? new Map(entries) : Object.fromEntries(entries);
}

/** A part of a sample, with the samples that it stands in, outermost first. */
export interface SamplePlace {
  readonly sample: Sample;
  readonly path: Path;
  readonly around: readonly Sample[];
}

export function samplesIn(sample: Sample, path: Path = [], around: readonly Sample[] = []): SamplePlace[] {
  const inside = [...sample.parts].flatMap(([key, part]) => samplesIn(part, [...path, key], [...around, sample]));
  return [{ sample, path, around }, ...inside];
}

/** A copy of a sample that has nothing but `leaf`, at `path`. */
export function onlyAt(sample: Sample, [key, ...rest]: Path, leaf: Sample): Sample {
  if (key === undefined) return leaf;
  const part = onlyAt(sample.parts.get(key) as Sample, rest, leaf);
  return { ...sample, parts: new Map([[key, part]]), unmapped: undefined };
}
