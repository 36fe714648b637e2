import { escapeInvisible } from '@objmap/internal/unicode';
import { isTuple } from './classify.js';
import { dropPositions } from './merge.js';
import { isFlat, type ListShape, type ObjectShape, objectsOf, type Scalar, type Shape } from './shape.js';
import { isClass } from './usages.js';

/** A type as it is printed: the value that objmap takes, and the members of the TypeScript union that it gives. */
export interface TypeCode {
  readonly value: string;
  readonly types: readonly string[];
}

/** Gives the code that refers to a class. */
export type Refer = (object: ObjectShape) => TypeCode;

const code = (value: string, type: string): TypeCode => ({ value, types: [type] });

/** The type of a place of which the samples tell nothing. It takes null and a missing key as it is. */
export const UNKNOWN = code('t.unknown', 'unknown');

/** Spells a type in TypeScript. */
export function annotationOf(type: TypeCode): string {
  return type.types.join(' | ');
}

/** Writes any text as a string literal, with what cannot be seen escaped. */
export function quote(text: string): string {
  const body = escapeInvisible(text.replace(/['\\]/g, '\\$&'));
  return `'${body}'`;
}

/** The narrowest type that reads every value seen at a place and writes it back unchanged. */
export function typeOf(shape: Shape, refer: Refer, within: readonly ObjectShape[] = []): TypeCode {
  const objects = objectsOf(shape);
  const { list, map } = shape;
  const scalars = scalarsOf(shape);
  if (hasNoExactType({ ...shape, scalars }) || objects.some((object) => within.includes(object))) return UNKNOWN;

  const inner = (part: Shape): TypeCode => typeOf(part, refer, within);
  const members = scalarTypes(scalars);
  if (list) members.push(listType(list, inner));
  if (map) members.push(generic('t.map', 'Map', [inner(map.keys), inner(map.values)]));
  for (const object of objects) {
    if (isClass(object)) members.push(refer(object));
    else {
      const values = object.values ? typeOf(object.values, refer, [...within, object]) : UNKNOWN;
      members.push(code(`t.record(${values.value})`, `Record<string, ${annotationOf(values)}>`));
    }
  }

  const [first, second] = members;
  if (!first) return UNKNOWN;
  const type = second ? { value: call('t.union', members), types: members.flatMap(({ types }) => types) } : first;
  return scalars.has('null') ? nullable(type) : type;
}

/** The type that takes null too. */
export function nullable(type: TypeCode): TypeCode {
  return { value: `t.nullable(${type.value})`, types: [...type.types, 'null'] };
}

const NUMBERS: readonly Scalar[] = ['int', 'float', 'bigint', 'decimal'];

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
  const mixesNumbers = scalars.has('bigint') && scalars.has('float');
  const mixesTextWithNative = fromText.length > 1 && (scalars.has('date') || scalars.has('bytes'));
  const mixesMapsWithObjects = map !== undefined && objects.length > 0;
  const hasMixedKeys = map !== undefined && (!isFlat(map.keys) || map.keys.scalars.size > 1);
  return scalars.has('other') || mixesNumbers || mixesTextWithNative || mixesMapsWithObjects || hasMixedKeys;
}

function scalarTypes(scalars: ReadonlySet<Scalar>): TypeCode[] {
  const types: TypeCode[] = [];
  if (needsString(scalars)) types.push(code('String', 'string'));
  else if (scalars.has('instant') || scalars.has('date')) types.push(code('Date', 'Date'));
  else if (scalars.has('day')) types.push(code('t.dateOnly', 'Date'));
  else if (scalars.has('bytes')) types.push(code('Uint8Array', 'Uint8Array'));

  if (scalars.has('decimal')) types.push(code('t.decimal', 'string'));
  else if (scalars.has('bigint')) types.push(code('BigInt', 'bigint'));
  else if (scalars.has('float')) types.push(code('Number', 'number'));
  else if (scalars.has('int')) types.push(code('t.int', 'number'));

  if (scalars.has('boolean')) types.push(code('Boolean', 'boolean'));
  return types;
}

function listType(list: ListShape, inner: (part: Shape) => TypeCode): TypeCode {
  if (list.positions?.every(isFlat) && !isTuple(list.positions)) dropPositions(list);
  if (list.positions) {
    const parts = list.positions.map(inner);
    return code(call('t.tuple', parts), `[${parts.map(annotationOf).join(', ')}]`);
  }
  return arrayOf(inner(list.items));
}

/** A list of the type. */
export function arrayOf(item: TypeCode): TypeCode {
  return code(call('t.array', [item]), item.types.length > 1 ? `(${annotationOf(item)})[]` : `${annotationOf(item)}[]`);
}

function generic(maker: string, name: string, parts: readonly TypeCode[]): TypeCode {
  return code(call(maker, parts), `${name}<${parts.map(annotationOf).join(', ')}>`);
}

function call(maker: string, parts: readonly TypeCode[]): string {
  return `${maker}(${parts.map(({ value }) => value).join(', ')})`;
}

/** True where the samples have text that no one type of date reads. */
function needsString(scalars: ReadonlySet<Scalar>): boolean {
  return scalars.has('string') || (scalars.has('instant') && scalars.has('day'));
}
