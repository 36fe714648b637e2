import { isDictionary } from './dictionaries.js';
import { dropKeys, dropPositions, dropTags } from './merge.js';
import {
  areUniform,
  elementsOf,
  isFlat,
  keysOf,
  kindsOf,
  type ObjectShape,
  objectsOf,
  partsOf,
  type Shape,
} from './shape.js';

/** The longest list of numbers that counts as a point: a bounding box, or a colour with its opacity. */
const MAX_COORDINATES = 4;

/**
 * Decides, from the root down, which lists are tuples, which tags name classes and which objects are dictionaries.
 * Each decision pools what lies below it, so the next is made on all the evidence.
 */
export function classify(shape: Shape, key?: string, isElement = true): void {
  const { list } = shape;
  // A list of scalars stays undecided until like objects have pooled their evidence too.
  if (list?.positions && !list.positions.every(isFlat) && !isTuple(list.positions)) dropPositions(list);
  for (const element of elementsOf(shape)) classify(element);

  if (!isElement || !areVariants(objectsOf(shape))) dropTags(shape);
  for (const object of objectsOf(shape)) {
    if (!object.tag && isDictionary(object, key)) dropKeys(object);
    for (const [name, part] of partsOf(object)) classify(part, name, false);
  }
}

/** Judges lists that all have one length: they are rows if the indexes differ in kind, or points if short and numeric. */
export function isTuple(positions: readonly Shape[]): boolean {
  const seen = positions[0]?.count ?? 0;
  if (!areUniform(positions)) return seen >= 2;
  const isNumeric = positions.every((position) => kindsOf(position) === 'number');
  return isNumeric && seen >= 3 && positions.length <= MAX_COORDINATES;
}

/** Tags are worth a class each when at least two of them come with keys that no other has. */
function areVariants(objects: readonly ObjectShape[]): boolean {
  if (objects.length < 2 || objects.some((object) => object.values)) return false;
  const paths = objects.map(steadyPaths);
  const everyPath = objects.map((object) => new Set(pathsOf(object, () => true)));
  const isOwn = (path: string): boolean => everyPath.filter((set) => set.has(path)).length === 1;
  return paths.filter((list) => list.some(isOwn)).length >= 2;
}

function steadyPaths(object: ObjectShape): string[] {
  return pathsOf(object, (field) => field.count === object.count);
}

/** An object's keys, and the keys of the objects right under them. */
function pathsOf(object: ObjectShape, counts: (field: Shape) => boolean): string[] {
  return [...object.fields]
    .filter(([, field]) => counts(field))
    .flatMap(([key, field]) => [key, ...keysOf(field).map((name) => `${key}.${name}`)]);
}
