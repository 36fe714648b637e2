// A model as plain data, which fast-check can print and shrink. It has few types, and mixes the options freely.
import fc from 'fast-check';
import { type Drawn, few, flag, type Made, maybe, oneOf, record } from '../generator/arbitraries.js';

export const FORMAT_NAMES = ['plain', 'json', 'msgpack', 'yaml', 'toml', 'xml'] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

const format = oneOf(...FORMAT_NAMES);
const skip = oneOf<true | 'marshal' | 'unmarshal'>(true, 'marshal', 'marshal', 'unmarshal');

const fieldOptions = {
  skip: maybe(skip, 3),
  /** The one format in which `skip` holds. */
  skippedIn: maybe(format, 4),
  /** It is in the group `admin`. */
  grouped: maybe(oneOf(true), 4),
  unmarked: maybe(oneOf(true), 6),
  /** A derived class leaves it out. */
  omitted: flag,
  secret: flag,
  flatten: maybe(oneOf(true), 1),
  named: flag,
  aliased: flag,
  /** The format in which it has another key. */
  renamedIn: maybe(format, 4),
  inXml: maybe(oneOf('attribute', 'path', 'prefix', 'text'), 1),
  /** A `constant` is an initial value that all instances share. */
  absence: maybe(oneOf('optional', 'initializer', 'initializer', 'constant', 'default', 'default function'), 1),
  accessor: maybe(oneOf(true), 6),
  converted: maybe(oneOf(true), 8),
  normalized: maybe(oneOf(true), 6),
  /** It has a message of its own for a wrong type. */
  worded: maybe(oneOf(true), 6),
};

const classOptions = {
  dialect: oneOf('defineModel', 'standard', 'legacy'),
  optIn: flag,
  unknownKeys: maybe(oneOf('keep', 'keep', 'keep', 'warn', 'error'), 1),
  snakeCase: flag,
  skipDefaults: maybe(oneOf(true), 5),
  asArray: maybe(oneOf(true), 4),
  /** Its instances are frozen, once a test has made them. */
  frozen: maybe(oneOf(true), 4),
  /** A hook reads it, and hands on its data or a copy. */
  hook: maybe(oneOf('same data', 'copy'), 8),
  /** In XML, it has a field with the key `*`. */
  takesOtherElements: flag,
  derived: maybe(oneOf('omit', 'omit', 'pick', 'partial'), 2),
};

export type FieldSpec = Drawn<typeof fieldOptions> & { type: NodeSpec };
export type ClassSpec = Drawn<typeof classOptions> & {
  kind: 'class';
  fields: FieldSpec[];
  /** The further fields of each class in its family. */
  subclasses?: FieldSpec[][] | undefined;
  /** It stands in a union, behind another class with the same fields. */
  hasLookalike?: true | undefined;
};
export type LeafKind = 'string' | 'int' | 'decimal' | 'unknown';
export type NodeSpec =
  | { kind: LeafKind }
  | { kind: 'list' | 'record' | 'map'; of: NodeSpec }
  | { kind: 'object'; of: NodeSpec[] }
  | ClassSpec;

const leaf: fc.Arbitrary<NodeSpec> = record({ kind: oneOf('string', 'string', 'int', 'decimal', 'unknown') });

function classes(type: fc.Arbitrary<NodeSpec>): fc.Arbitrary<ClassSpec> {
  const field = record({ ...fieldOptions, type });
  return record({
    kind: oneOf('class'),
    ...classOptions,
    fields: few(field, 1, 4),
    subclasses: maybe(few(few(field, 0, 2), 1, 2)),
    hasLookalike: maybe(oneOf(true), 10),
  });
}

function nodes(depth: number): fc.Arbitrary<NodeSpec> {
  const holderOf = (of: fc.Arbitrary<NodeSpec>) =>
    record({ kind: oneOf('list', 'list', 'record', 'record', 'map'), of });
  if (depth === 0) return fc.oneof({ withCrossShrink: true }, leaf, leaf, leaf, leaf, holderOf(leaf));
  const inner = nodes(depth - 1);
  return fc.oneof(
    { withCrossShrink: true },
    { weight: 5, arbitrary: leaf },
    { weight: 2, arbitrary: holderOf(leaf) },
    { weight: 3, arbitrary: classes(inner) },
    { weight: 2, arbitrary: holderOf(classes(inner)) },
    { weight: 1, arbitrary: record({ kind: oneOf('object'), of: few(inner, 1, 2) }) },
  );
}

/** The same class with one more field, which has no other option. */
const withField = ({ asArray: _, ...spec }: ClassSpec, field: Partial<FieldSpec>): ClassSpec =>
  ({
    ...spec,
    fields: [...spec.fields, field as FieldSpec],
  }) as ClassSpec;

/** A list or a record of objects that each have a flattened part. Chance alone seldom makes one that is mapped. */
const withFlattenedParts = fc
  .tuple(
    classes(leaf),
    classes(leaf),
    fc.oneof(classes(nodes(0)), classes(nodes(0)), record({ kind: oneOf('record'), of: leaf })),
    maybe(oneOf<FieldSpec[][]>([[], []]), 1),
    maybe(oneOf('optional')),
    oneOf('list', 'record'),
  )
  .map(([root, item, part, family, absence, kind]) => {
    const type = 'fields' in part ? { ...part, subclasses: part.subclasses ?? family } : part;
    return withField(root, { type: { kind, of: withField(item, { type, flatten: true, absence }) } });
  });

/** A class with the options of the call. The seed draws the samples. */
export const markedSpecs = record({
  root: fc.oneof({ arbitrary: classes(nodes(2)), weight: 3 }, { arbitrary: withFlattenedParts, weight: 1 }),
  call: record({
    optIn: maybe(oneOf(true), 6),
    unknownKeys: maybe(oneOf('keep', 'keep', 'warn'), 2),
    immutable: flag,
    structural: maybe(oneOf(true), 6),
    lenientWrite: maybe(oneOf(true), 6),
    jit: maybe(oneOf(false), 1),
  }),
  seed: fc.nat(),
});

export type MarkedSpec = Made<typeof markedSpecs>;
