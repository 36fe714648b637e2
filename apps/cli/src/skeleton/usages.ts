import { addToGroup } from '@objmap/internal/maps';
import { elementOf, wordsOf } from '../print/words.js';
import { elementsOf, isFlat, type ObjectShape, objectsOf, partsOf, type Shape } from './shape.js';

/** One place where a class stands. */
export interface Usage {
  /** What the place calls one such object: its key, in the singular for an element. */
  readonly words: readonly string[];
  /** The class that holds it. */
  readonly owner: ObjectShape | undefined;
}

/** Tells a class from a dictionary. An object that was always empty tells nothing of its keys, so it is a dictionary. */
export function isClass(object: ObjectShape): boolean {
  return object.fields.size > 0;
}

/** Finds every class under a root and all the places where it stands, the nearest to the root first. */
export function usagesOf(root: Shape, rootName: string): Map<ObjectShape, Usage[]> {
  const usages = new Map<ObjectShape, Usage[]>();
  const seen = new Set<ObjectShape>();
  const queue: [Shape, Usage][] = [[root, { words: wordsOf(rootName), owner: undefined }]];
  for (const [shape, usage] of queue) {
    if (isFlat(shape)) continue;
    const element = { words: elementOf(usage.words), owner: usage.owner };
    for (const inner of elementsOf(shape)) queue.push([inner, element]);
    for (const object of objectsOf(shape)) {
      if (isClass(object)) {
        addToGroup(usages, object, object.tag ? { ...usage, words: wordsOf(object.tag.value) } : usage);
      }
      if (seen.has(object)) continue;
      seen.add(object);
      for (const [key, part] of partsOf(object)) {
        if (isFlat(part)) continue;
        queue.push([part, key === undefined ? element : { words: wordsOf(key), owner: object }]);
      }
    }
  }
  return usages;
}
