import { SourceScalar } from '@objmap/core/codec';
import { isPlain } from '@objmap/internal/plain-object';
import { dropKeys, dropPositions, dropTags, withTag } from './merge.js';
import { Numeral } from './numerals.js';
import { exceedsDouble, scalarOf, scalarOfDigits, scalarOfText } from './scalars.js';
import { emptyShape, type ObjectShape, objectsOf, type Scalar, type Shape, type Tag } from './shape.js';

// These bounds keep a shape small however long the input is.
const MAX_FIELDS = 1000;
const MAX_POSITIONS = 32;
const MAX_TAGS = 32;

const TAG_KEYS = ['kind', 'type', '@type', '$type', '_type', '__typename', 'event'];

/** Widens a shape to fit one more value, as `exactData` or `Sample` reads it. */
export function observe(shape: Shape, given: unknown): void {
  // TOML's times are text to a model.
  const value = given instanceof SourceScalar && typeof given.value === 'string' ? given.value : given;
  shape.count++;
  shape.numeric ||= typeof value === 'number' || typeof value === 'bigint' || value instanceof SourceScalar;
  if (value instanceof Numeral) observeNumeral(shape, value);
  else if (value instanceof SourceScalar) shape.scalars.add(scalarOfSource(value));
  else if (Array.isArray(value)) observeList(shape, value);
  else if (value instanceof Map) observeMap(shape, value);
  else if (isPlain(value)) observeObject(shape, value);
  else if (typeof value !== 'string') shape.scalars.add(scalarOf(value));
  else if (!shape.scalars.has('string')) shape.scalars.add(scalarOfText(value));
}

function scalarOfSource({ value, readings }: SourceScalar): Scalar {
  if (readings.nativeType === 'float' && Number.isInteger(value)) return 'wholeFloat';
  return scalarOfDigits(readings.string ?? readings.source ?? '');
}

function observeNumeral(shape: Shape, { value, text, losesSpelling, isWholeFloat }: Numeral): void {
  const isDecimal = typeof value === 'number' && exceedsDouble(text);
  shape.scalars.add(isDecimal ? 'decimal' : isWholeFloat ? 'wholeFloat' : scalarOf(value));
  shape.spelled ||= losesSpelling && !isDecimal;
}

function observeList(shape: Shape, items: readonly unknown[]): void {
  const mayBeTuple = items.length >= 2 && items.length <= MAX_POSITIONS;
  shape.list ??= { positions: mayBeTuple ? items.map(emptyShape) : undefined, items: emptyShape() };
  const { list } = shape;
  if (list.positions && list.positions.length !== items.length) dropPositions(list);
  for (const [index, item] of items.entries()) observe(list.positions?.[index] ?? list.items, item);
}

function observeMap(shape: Shape, map: ReadonlyMap<unknown, unknown>): void {
  shape.map ??= { keys: emptyShape(), values: emptyShape() };
  for (const [key, value] of map) {
    observe(shape.map.keys, key);
    observe(shape.map.values, value);
  }
}

function observeObject(shape: Shape, data: Record<string, unknown>): void {
  const object = objectFor(shape, tagOf(data));
  object.count++;
  for (const [key, value] of Object.entries(data)) {
    let field = object.values ?? object.fields.get(key);
    if (!field) {
      field = emptyShape();
      object.fields.set(key, field);
    }
    observe(field, value);
    if (object.fields.size > MAX_FIELDS) dropKeys(object);
  }
}

function tagOf(data: Record<string, unknown>): Tag | undefined {
  const key = TAG_KEYS.find((name) => typeof data[name] === 'string');
  return key === undefined ? undefined : { key, value: data[key] as string };
}

function objectFor(shape: Shape, tag: Tag | undefined): ObjectShape {
  const objects = objectsOf(shape);
  const [first] = objects;
  const known = withTag(objects, tag);
  if (known) return known;
  if (first && (first.tag?.key !== tag?.key || objects.length >= MAX_TAGS)) {
    if (first.tag) dropTags(shape);
    return first;
  }
  const object: ObjectShape = { count: 0, fields: new Map(), tag };
  shape.objects.push(object);
  return object;
}
