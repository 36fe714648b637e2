/**
 * What a value with no parts can be. `instant` and `day` are text; `date` is a format's own timestamp.
 * `wholeFloat` is a number such as `3.0` in a format that tells it from `3`.
 */
export type Scalar =
  | 'string'
  | 'instant'
  | 'day'
  | 'boolean'
  | 'int'
  | 'float'
  | 'wholeFloat'
  | 'bigint'
  | 'decimal'
  | 'date'
  | 'bytes'
  | 'null'
  | 'other';

/** All that the samples held at one place. */
export interface Shape {
  /** How many values were seen. A field seen less often than its object is optional. */
  count: number;
  readonly scalars: Set<Scalar>;
  /** Set if a number here has a spelling that only text keeps, such as YAML's `1.10`. */
  spelled?: boolean | undefined;
  /** Set if a number here cannot be read as text, as none of JSON's can. */
  numeric?: boolean | undefined;
  list?: ListShape;
  /** A map whose keys are not all strings. */
  map?: { readonly keys: Shape; readonly values: Shape };
  /** One for each tag while every object has a tag; otherwise at most one. Read it through `objectsOf`. */
  objects: ObjectShape[];
}

/** The lists at one place. */
export interface ListShape {
  /** One shape for each index, while all lists have one length and so may be tuples. `items` is empty until then. */
  positions: Shape[] | undefined;
  readonly items: Shape;
}

/** A key, such as `kind`, whose value says what sort of object holds it. */
export interface Tag {
  readonly key: string;
  readonly value: string;
}

/** The objects that will share a class, or be dictionaries of one type. */
export interface ObjectShape {
  count: number;
  readonly fields: Map<string, Shape>;
  tag?: Tag | undefined;
  /** Set for a dictionary, which has no fields. */
  values?: Shape;
  /** Set once this has been joined to another, which stands for both. */
  joined?: ObjectShape;
}

/** The shape of a place where nothing has been seen yet. */
export function emptyShape(): Shape {
  return { count: 0, scalars: new Set(), objects: [] };
}

/** The object shape that stands for this one after every join so far. */
export function current(object: ObjectShape): ObjectShape {
  let last = object;
  while (last.joined) last = last.joined;
  if (last !== object) object.joined = last;
  return last;
}

/** The object shapes at a place. */
export function objectsOf(shape: Shape): ObjectShape[] {
  return shape.objects.map(current);
}

/** The keys of the objects at a place, dictionaries aside. */
export function keysOf(shape: Shape): string[] {
  return objectsOf(shape).flatMap((object) => [...object.fields.keys()]);
}

/** The shapes inside an object, each with its key. A dictionary's values have none. */
export function partsOf(object: ObjectShape): [key: string | undefined, shape: Shape][] {
  return object.values ? [[undefined, object.values]] : [...object.fields];
}

/** The shapes of the elements of the lists and maps at a place. */
export function elementsOf({ list, map }: Shape): Shape[] {
  return [...(list ? (list.positions ?? [list.items]) : []), ...(map ? [map.values] : [])];
}

/** Tells whether a place holds no list, map or object. */
export function isFlat(shape: Shape): boolean {
  return !shape.list && !shape.map && shape.objects.length === 0;
}

const BROAD: Partial<Record<Scalar, string>> = {
  instant: 'string',
  day: 'string',
  int: 'number',
  float: 'number',
  wholeFloat: 'number',
  bigint: 'number',
  decimal: 'number',
};

/** The broad kinds at a place, such as `number,string`, to compare places by. Empty where only null was seen. */
export function kindsOf(shape: Shape): string {
  const kinds = new Set([...shape.scalars].map((scalar) => BROAD[scalar] ?? scalar));
  if (shape.list) kinds.add('list');
  if (shape.map || shape.objects.length) kinds.add('object');
  kinds.delete('null');
  return [...kinds].sort().join();
}

/** Tells whether several places hold the same kinds, nulls aside. */
export function areUniform(shapes: Iterable<Shape>): boolean {
  return new Set([...shapes].map(kindsOf).filter(Boolean)).size <= 1;
}
