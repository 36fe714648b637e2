// The one place that knows what the positions in a `TypeNode` mean. It checks them, and gives them their names.

import { isClass } from '@objmap/internal/classes';
import { isPlain, isRecord } from '@objmap/internal/plain-object';
import { once } from '../data/caches.js';
import type { Constraints } from '../declare/constraints.js';
import type { Class, KindName, TypeNode } from '../declare/type.js';
import { DeclarationError } from '../errors/errors.js';
import { checkOptions, isFunction, isString } from '../errors/option-rules.js';
import { show } from '../errors/show.js';
import { BytesType } from './bytes.js';
import { EnumType, LiteralType } from './constants.js';
import { ConstrainedType, refineRules } from './constraints/constrained-type.js';
import { CustomType } from './custom.js';
import { DateOnlyType, DateType } from './dates.js';
import { DecimalType } from './decimal.js';
import { ArrayType, SetType, TupleType } from './lists.js';
import { MapType } from './map.js';
import { CoerceType, NullableType, OptionalType } from './modifiers.js';
import { BigIntType, FloatType, IntType, NumberType } from './numbers.js';
import { ClassType, ObjectType, type PropertyTypes } from './objects.js';
import { BooleanType, StringType } from './primitives.js';
import { RecordType } from './record.js';
import { predicateRefinement, RefineType } from './refine.js';
import type { LazyType, ResolvedType } from './resolved-type.js';
import { isStandardCheck, standardRefinement } from './standard-check.js';
import { TaggedType } from './tagged.js';
import { UnionType } from './union.js';
import { ExactDataType, PlainType, UnknownType } from './unknown.js';
import { UrlType } from './url.js';

type Resolve = (given: unknown) => ResolvedType;
type Callback = (value: unknown) => unknown;

export function badType(problem: string): never {
  throw new DeclarationError([problem]);
}

function onlyChild({ kind, of }: TypeNode, resolve: Resolve): LazyType {
  if (of.length !== 1) badType(`t.${kind} takes one type and nothing else`);
  return once(() => resolve(of[0]));
}

function allChildren({ of }: TypeNode, resolve: Resolve): () => readonly ResolvedType[] {
  return once(() => of.map((child) => resolve(child)));
}

function namedChildren({ of }: TypeNode, names: readonly unknown[], resolve: Resolve): () => PropertyTypes {
  return once(() => new Map(of.map((child, index) => [names[index] as string, resolve(child)])));
}

function decodeLiteral(node: TypeNode): LiteralType {
  const isConstant = (value: unknown): boolean =>
    value === null || isString(value) || typeof value === 'boolean' || Number.isFinite(value);
  if (node.args.length === 0 || !node.args.every(isConstant))
    badType('t.literal takes strings, numbers, booleans or null');
  return new LiteralType(node, node.args);
}

function decodeEnum(node: TypeNode): EnumType {
  const [enumObject, optionName = 'fallback', fallback, otherOption] = node.args;
  const isMember = (value: unknown): boolean => isString(value) || typeof value === 'number';
  if (!isRecord(enumObject) || !Object.values(enumObject).every(isMember)) {
    badType('t.enum takes an enum, or an object of strings and numbers; t.literal takes loose values');
  }
  if (optionName !== 'fallback' || otherOption) badType('the only option of t.enum is fallback');
  const type = new EnumType(node, enumObject, fallback);
  if (fallback !== undefined && !type.holds(fallback)) badType(`the fallback ${show(fallback)} is not in the enum`);
  return type;
}

function decodeMap(node: TypeNode, resolve: Resolve): MapType {
  if (node.of.length !== 2) badType('t.map takes a key type and a value type');
  const [key, value] = node.of;
  return new MapType(
    node,
    once(() => resolve(key)),
    once(() => resolve(value)),
  );
}

function decodeClass(node: TypeNode, resolve: Resolve): ClassType {
  const [model, ...properties] = node.args;
  if (!isClass(model)) badType('t.generic takes a class');
  return new ClassType(node, model, namedChildren(node, properties, resolve));
}

function decodeUnion(node: TypeNode, resolve: Resolve): UnionType {
  if (node.of.length === 0) badType('t.union takes at least one type');
  return new UnionType(node, allChildren(node, resolve));
}

function decodeRefine(node: TypeNode, resolve: Resolve): RefineType {
  const [check, message] = node.args;
  const inner = onlyChild(node, resolve);
  if (isFunction(check) && isString(message))
    return new RefineType(node, inner, predicateRefinement(check as Callback, message));
  if (message === undefined && isStandardCheck(check))
    return new RefineType(node, inner, standardRefinement(check, inner));
  if (message === undefined && isPlain(check))
    return new ConstrainedType(node, inner, checkOptions<Constraints>(refineRules, check, badType));
  return badType(
    't.refine takes a type, a predicate and a message; or a type and either constraints or a Standard Schema',
  );
}

function decodeCustom(node: TypeNode, resolve: Resolve): CustomType {
  const [unmarshal, marshal] = node.args;
  if (!isFunction(unmarshal) || !isFunction(marshal)) badType('t.custom takes from, marshal and unmarshal');
  return new CustomType(node, onlyChild(node, resolve), unmarshal as Callback, marshal as Callback);
}

const decoders = {
  string: (node) => new StringType(node),
  number: (node) => new NumberType(node),
  int: (node) => new IntType(node),
  float: (node) => new FloatType(node),
  boolean: (node) => new BooleanType(node),
  bigint: (node) => new BigIntType(node),
  decimal: (node) => new DecimalType(node),
  date: (node) => new DateType(node),
  dateOnly: (node) => new DateOnlyType(node),
  bytes: (node) => new BytesType(node),
  url: (node) => new UrlType(node),
  unknown: (node) => new UnknownType(node),
  tagged: (node) => new TaggedType(node, node.args[0] as Class<object>),
  exactData: (node) => new ExactDataType(node),
  plain: (node) => new PlainType(node),
  literal: decodeLiteral,
  enum: decodeEnum,
  array: (node, resolve) => new ArrayType(node, onlyChild(node, resolve)),
  set: (node, resolve) => new SetType(node, onlyChild(node, resolve)),
  tuple: (node, resolve) => new TupleType(node, allChildren(node, resolve)),
  record: (node, resolve) => new RecordType(node, onlyChild(node, resolve)),
  map: decodeMap,
  object: (node, resolve) => new ObjectType(node, namedChildren(node, node.args, resolve)),
  class: decodeClass,
  optional: (node, resolve) => new OptionalType(node, onlyChild(node, resolve)),
  nullable: (node, resolve) => new NullableType(node, onlyChild(node, resolve)),
  coerce: (node, resolve) => new CoerceType(node, onlyChild(node, resolve)),
  union: decodeUnion,
  refine: decodeRefine,
  custom: decodeCustom,
} satisfies Record<KindName, (node: TypeNode, resolve: Resolve) => ResolvedType>;

/** The class of the types of one kind. It lets a table by kind, such as the schemas', see each type's own parts. */
export type TypeOfKind<Kind extends KindName> = ReturnType<(typeof decoders)[Kind]>;

/** `resolve` is for the types inside it. */
export function decodeType(node: TypeNode, resolve: Resolve): ResolvedType {
  const decode = decoders[node.kind] ?? badType(`t.${node.kind} is from a newer objmap; update this one`);
  return decode(node, resolve);
}
