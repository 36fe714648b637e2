import { call } from '../print/code.js';
import {
  annotationOf,
  arrayOf,
  nullable,
  recordOf,
  type TypeCode,
  tupleOf,
  typeCode,
  UNKNOWN,
  unionOf,
} from '../print/type-code.js';
import { isTuple } from './classify.js';
import { dropPositions } from './merge.js';
import { isFlat, type ListShape, type ObjectShape, objectsOf, type Scalar, type Shape } from './shape.js';
import { isClass } from './usages.js';

/** Gives the code that refers to a class. */
export type Refer = (object: ObjectShape) => TypeCode;

/** The narrowest type that reads every value seen at a place and writes it back unchanged. */
export function typeOf(shape: Shape, refer: Refer, within: readonly ObjectShape[] = []): TypeCode {
  const objects = objectsOf(shape);
  const { list, map } = shape;
  const scalars = scalarsOf(shape);
  if (hasNoExactType({ ...shape, scalars }) || objects.some((object) => within.includes(object))) return UNKNOWN;

  const inner = (part: Shape): TypeCode => typeOf(part, refer, within);
  const members = scalarTypes(scalars);
  if (list) members.push(listType(list, inner));
  if (map) members.push(mapOf(inner(map.keys), inner(map.values)));
  for (const object of objects) {
    if (isClass(object)) members.push(refer(object));
    else {
      const values = object.values ? typeOf(object.values, refer, [...within, object]) : UNKNOWN;
      members.push(recordOf(values));
    }
  }

  if (members.length === 0) return UNKNOWN;
  const type = unionOf(members);
  return scalars.has('null') ? nullable(type) : type;
}

const NUMBERS: readonly Scalar[] = ['int', 'float', 'wholeFloat', 'bigint', 'decimal'];

/** The kinds at a place, with its numbers made one kind where a union could not tell them apart. */
function scalarsOf({ scalars, spelled, numeric }: Shape): Set<Scalar> {
  const replacing = (old: readonly Scalar[], kind: Scalar): Set<Scalar> =>
    new Set([...scalars].map((scalar) => (old.includes(scalar) ? kind : scalar)));
  // Where one number needs its spelling, all are text: a union with a number would read that one as a number too.
  if (spelled && !numeric) return replacing(NUMBERS, 'string');
  if (!scalars.has('decimal')) return scalars;
  // A decimal's value is a string, so beside other strings it could not be written back as a number.
  return needsString(scalars) ? replacing(['decimal'], 'float') : replacing(NUMBERS, 'decimal');
}

/** True for what has no type of its own, and for kinds that a union could take for one another. */
function hasNoExactType({ scalars, map, objects }: Shape): boolean {
  const fromText = ['string', 'instant', 'day', 'date', 'bytes'].filter((kind) => scalars.has(kind as Scalar));
  const mixesNumbers = scalars.has('bigint') && (scalars.has('float') || scalars.has('wholeFloat'));
  const mixesTextWithNative = fromText.length > 1 && (scalars.has('date') || scalars.has('bytes'));
  const mixesMapsWithObjects = map !== undefined && objects.length > 0;
  const hasMixedKeys = map !== undefined && (!isFlat(map.keys) || map.keys.scalars.size > 1);
  return scalars.has('other') || mixesNumbers || mixesTextWithNative || mixesMapsWithObjects || hasMixedKeys;
}

function scalarTypes(scalars: ReadonlySet<Scalar>): TypeCode[] {
  const types: TypeCode[] = [];
  if (needsString(scalars)) types.push(typeCode('String', 'string'));
  else if (scalars.has('instant') || scalars.has('date')) types.push(typeCode('Date', 'Date'));
  else if (scalars.has('day')) types.push(typeCode('t.dateOnly', 'Date'));
  else if (scalars.has('bytes')) types.push(typeCode('Uint8Array', 'Uint8Array'));

  if (scalars.has('decimal')) types.push(typeCode('t.decimal', 'string'));
  else if (scalars.has('bigint')) types.push(typeCode('BigInt', 'bigint'));
  else if (scalars.has('wholeFloat')) types.push(typeCode('t.float', 'number'));
  else if (scalars.has('float')) types.push(typeCode('Number', 'number'));
  else if (scalars.has('int')) types.push(typeCode('t.int', 'number'));

  if (scalars.has('boolean')) types.push(typeCode('Boolean', 'boolean'));
  return types;
}

function listType(list: ListShape, inner: (part: Shape) => TypeCode): TypeCode {
  if (list.positions?.every(isFlat) && !isTuple(list.positions)) dropPositions(list);
  return list.positions ? tupleOf(list.positions.map(inner)) : arrayOf(inner(list.items));
}

function mapOf(key: TypeCode, value: TypeCode): TypeCode {
  return typeCode(call('t.map', [key.value, value.value]), `Map<${annotationOf(key)}, ${annotationOf(value)}>`);
}

/** True where the samples have text that no one type of date reads. */
function needsString(scalars: ReadonlySet<Scalar>): boolean {
  return scalars.has('string') || (scalars.has('instant') && scalars.has('day'));
}
