// A model as plain data, which fast-check can print and shrink.
import fc from 'fast-check';
import { type Drawn, few, flag, type Made, maybe, oneOf, record } from './arbitraries.js';

const SCALARS = [
  ...([
    'string',
    'number',
    'int',
    'float',
    'boolean',
    'bigint',
    'decimal',
    'date',
    'dateOnly',
    'bytes',
    'url',
    'unknown',
  ] as const),
  ...(['literal', 'enum', 'token'] as const),
];
const WRAPPERS = [
  'array',
  'set',
  'record',
  'optional',
  'nullable',
  'nullish',
  'refine',
  'coerce',
  'custom',
  'nested',
] as const;

/** Keys that an object, a format or generated code might take for something else. */
export const AWKWARD_KEYS = [
  ...['__proto__', 'constructor', 'toString', '0', '17', '-1', '1.10', 'a"b', "it's", 'back\\slash', 'two\nlines'],
  ...['`$\u007bx}`', '*/', 'é ü', '\u2028', '', '<<', 'null', 'yes', '#', 'a: b', '$ref', 'a/b~c', 'length'],
];
const PLAIN_KEYS = ['alpha', 'betaGamma', 'userID', 'x1', '_lead', 'HTTPPort', 'delta', 'omega'];

const key = fc.oneof(oneOf(...PLAIN_KEYS), oneOf(...AWKWARD_KEYS));

const hook = record({
  target: oneOf('date', 'int', 'bigint', 'bytes', 'url', 'token'),
  /** How the hook tells its own data: by a guard, by declining (perhaps after reading), by `from` alone; or it only wraps the default. */
  style: oneOf('when', 'decline', 'read and decline', 'from', 'wrap'),
  format: maybe(oneOf<string | string[]>('json', 'yaml', 'plain', ['msgpack', 'json']), 1),
  untyped: flag,
  home: oneOf('hook()', 'mixin class', 'mixin instance', 'method'),
});

const style = {
  rename: maybe(oneOf('snake_case', 'kebab-case', 'camelCase', 'PascalCase', 'SCREAMING_SNAKE_CASE', 'function')),
  skipNull: maybe(fc.boolean(), 2),
  skipDefaults: maybe(fc.boolean()),
  nullAsMissing: maybe(fc.boolean(), 5),
  unknownKeys: maybe(oneOf('ignore', 'warn', 'error', 'keep'), 1),
  optIn: maybe(fc.constant(true), 6),
  hooks: maybe(few(hook, 1, 3), 1),
};

const fieldOptions = {
  property: key,
  name: maybe(key, 2),
  alias: maybe(key),
  member: maybe(oneOf('accessor', 'private', 'getter', 'unmarked'), 2),
  absence: maybe(oneOf('default', 'default function', 'initializer', 'required'), 1),
  skip: maybe(oneOf<true | 'marshal' | 'unmarshal'>(true, 'marshal', 'unmarshal'), 8),
  skipNull: maybe(fc.boolean()),
  skipDefaults: maybe(fc.boolean(), 6),
  nullAsMissing: maybe(fc.boolean(), 6),
  skipIf: maybe(fc.constant(true), 4),
  /** Every call names the first of these groups. */
  group: maybe(oneOf('named', 'other'), 6),
  /** The format in which it has another key. */
  renamedIn: maybe(oneOf('json', 'yaml', 'msgpack'), 6),
  /** Its type stands in a part of this kind, which is flattened. */
  flatten: maybe(oneOf('object', 'optional object', 'record'), 6),
  /** Picks among the constraints that suit its type. */
  constraint: maybe(fc.nat(3), 2),
  /** It has a `normalize` that changes nothing. */
  normalized: maybe(fc.constant(true), 6),
  message: maybe(
    oneOf<string | object>('Not this', { type: 'Not this kind', missing: 'Not there', min: 'Too low' }),
    6,
  ),
  secret: maybe(fc.constant(true), 6),
  /** It has an example, and is deprecated. */
  annotated: maybe(fc.constant(true), 6),
  converter: maybe(oneOf('function', 'by format', 'method'), 5),
  /** Its type is supplied by `t.generic`. */
  generic: maybe(fc.constant(true), 5),
  /** It holds its own class, in place of its type. */
  self: maybe(oneOf('optional', 'nullable', 'array', 'record'), 8),
};

const layerOptions = {
  ...style,
  dialect: oneOf('defineModel', 'standard', 'legacy'),
  construct: maybe(fc.constant(true), 5),
  after: flag,
  /** The format in which its keys are in another style. */
  restyledIn: maybe(oneOf('json', 'yaml', 'msgpack'), 6),
};

const call = record({
  ...style,
  enumsAsValue: flag,
  coerce: flag,
  immutable: flag,
  sortedKeys: flag,
  structural: flag,
  lenientWrite: maybe(fc.constant(true), 6),
  quoteValues: maybe(fc.constant(false), 6),
  /** It has `messages`, which rewords some issues. */
  reworded: maybe(fc.constant(true), 6),
});

export type HookSpec = Made<typeof hook>;
export type StyleSpec = Drawn<typeof style>;
export type ScalarSpec = { kind: (typeof SCALARS)[number]; variant: number };
export type WrapperSpec = { kind: (typeof WRAPPERS)[number]; of: TypeSpec };
export type FieldSpec = Drawn<typeof fieldOptions> & { type: TypeSpec };
/** One class of a chain or a family. */
export type LayerSpec = Drawn<typeof layerOptions> & { fields: FieldSpec[] };
export type ClassSpec = { kind: 'class'; layers: LayerSpec[]; asArray?: boolean | undefined };
export type FamilySpec = {
  kind: 'family';
  key: string;
  base: LayerSpec;
  members: { layer: LayerSpec; extendsLast: boolean | undefined; holdsTag: boolean | undefined }[];
  fallback: boolean | undefined;
  asArray?: boolean | undefined;
};
export type TypeSpec =
  | ScalarSpec
  | WrapperSpec
  | { kind: 'checked'; of: TypeSpec; variant: number }
  | { kind: 'tuple' | 'union' | 'union by literal' | 'union by key'; of: TypeSpec[] }
  | { kind: 'map'; key: ScalarSpec; of: TypeSpec }
  | { kind: 'object'; of: [string, TypeSpec][] }
  | ClassSpec
  | FamilySpec;

const scalar: fc.Arbitrary<ScalarSpec> = record({ kind: oneOf(...SCALARS), variant: fc.nat(5) });

function classes(type: fc.Arbitrary<TypeSpec>): fc.Arbitrary<TypeSpec> {
  const layer = (most: number): fc.Arbitrary<LayerSpec> =>
    record({ ...layerOptions, fields: few(record({ ...fieldOptions, type }), 0, most) });
  const member = record({ layer: layer(2), extendsLast: flag, holdsTag: flag });
  return fc.oneof(
    record({ kind: oneOf('class'), layers: few(layer(5), 1, 1) }),
    record({ kind: oneOf('class'), layers: few(layer(3), 1, 3), asArray: flag }),
    record({
      kind: oneOf('family'),
      key,
      base: layer(2),
      members: few(member, 1, 3),
      fallback: maybe(oneOf(true), 1),
      asArray: flag,
    }),
  );
}

function types(depth: number): fc.Arbitrary<TypeSpec> {
  if (!depth) return scalar;
  const of = types(depth - 1);
  const several = oneOf('tuple', 'union', 'union', 'union by literal', 'union by key');
  return fc.oneof(
    { withCrossShrink: true },
    { weight: 6, arbitrary: scalar },
    { weight: 6, arbitrary: record({ kind: oneOf(...WRAPPERS, 'optional', 'nullable', 'array'), of }) },
    { weight: 2, arbitrary: record({ kind: several, of: few(of, 1, 3) }) },
    { weight: 1, arbitrary: record({ kind: oneOf('checked'), of, variant: fc.nat(2) }) },
    { weight: 1, arbitrary: record({ kind: oneOf('map'), key: scalar, of }) },
    { weight: 1, arbitrary: record({ kind: oneOf('object'), of: few(fc.tuple(key, of), 0, 3) }) },
    { weight: 1, arbitrary: classes(of) },
  );
}

/** A type with the options of the call. The seed draws its defaults and values. */
export const modelSpecs = record({
  type: fc.oneof(types(3), classes(types(2)), classes(types(3))),
  call,
  seed: fc.nat(),
});

export type ModelSpec = Made<typeof modelSpecs>;
