// Every step here only widens a shape, so whatever the heuristics decide, the result still fits every sample.
import { current, emptyShape, type ListShape, type ObjectShape, objectsOf, type Shape, type Tag } from './shape.js';

/** Objects still to be joined. Shapes can contain themselves, so joins wait in line rather than nest. */
type Pending = [into: ObjectShape, from: ObjectShape][];

/** Makes one object shape of two, and likewise of all that lies under the same keys. */
export function join(into: ObjectShape, from: ObjectShape): void {
  drain((pending) => pending.push([into, from]));
}

/** Stops telling the objects at a place apart by their tags. */
export function dropTags(shape: Shape): void {
  drain((pending) => foldTags(shape, pending));
}

/** Stops telling the indexes of a list apart. */
export function dropPositions(list: ListShape): void {
  drain((pending) => foldPositions(list, pending));
}

/** Stops telling the keys of an object apart, which makes it a dictionary. */
export function dropKeys(object: ObjectShape): void {
  drain((pending) => foldKeys(object, pending));
}

/** Finds the object shape for a tag. */
export function withTag(objects: readonly ObjectShape[], tag: Tag | undefined): ObjectShape | undefined {
  return objects.find((object) => object.tag?.key === tag?.key && object.tag?.value === tag?.value);
}

function drain(start: (pending: Pending) => void): void {
  const pending: Pending = [];
  start(pending);
  for (const [into, from] of pending) mergeObjects(current(into), current(from), pending);
}

function mergeObjects(into: ObjectShape, from: ObjectShape, pending: Pending): void {
  if (into === from) return;
  from.joined = into;
  into.count += from.count;
  if (into.values || from.values) {
    mergeShapes(foldKeys(into, pending), foldKeys(from, pending), pending);
    return;
  }
  for (const [key, shape] of from.fields) {
    const known = into.fields.get(key);
    if (known) mergeShapes(known, shape, pending);
    else into.fields.set(key, shape);
  }
}

/** Moves all of `from` into `into`; `from` is not used again. */
function mergeShapes(into: Shape, from: Shape, pending: Pending): void {
  into.count += from.count;
  for (const scalar of from.scalars) into.scalars.add(scalar);
  into.spelled ||= from.spelled;
  into.numeric ||= from.numeric;

  if (into.list && from.list) mergeLists(into.list, from.list, pending);
  else into.list ??= from.list;

  if (into.map && from.map) {
    mergeShapes(into.map.keys, from.map.keys, pending);
    mergeShapes(into.map.values, from.map.values, pending);
  } else into.map ??= from.map;

  for (const object of objectsOf(from)) {
    const known = withTag(objectsOf(into), object.tag);
    if (known) pending.push([known, object]);
    else into.objects.push(object);
  }
  const tagKeys = new Set(objectsOf(into).map((object) => object.tag?.key));
  if (tagKeys.size > 1) foldTags(into, pending);
}

function mergeLists(into: ListShape, from: ListShape, pending: Pending): void {
  const { positions } = from;
  if (into.positions && into.positions.length === positions?.length) {
    for (const [index, shape] of into.positions.entries()) mergeShapes(shape, positions[index] as Shape, pending);
  } else mergeShapes(foldPositions(into, pending), foldPositions(from, pending), pending);
}

function foldTags(shape: Shape, pending: Pending): void {
  const [first, ...others] = objectsOf(shape);
  if (!first) return;
  first.tag = undefined;
  shape.objects = [first];
  for (const other of others) pending.push([first, other]);
}

function foldPositions(list: ListShape, pending: Pending): Shape {
  for (const shape of list.positions ?? []) mergeShapes(list.items, shape, pending);
  list.positions = undefined;
  return list.items;
}

function foldKeys(object: ObjectShape, pending: Pending): Shape {
  object.values ??= emptyShape();
  for (const shape of object.fields.values()) mergeShapes(object.values, shape, pending);
  object.fields.clear();
  return object.values;
}
