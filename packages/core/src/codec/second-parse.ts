// A fast parser gives every number as a double. When a type needs more, the format parses the document again, into data
// of the same shape. In both functions here, `box` is a list that holds the document's data.

import { once } from '../data/caches.js';
import { isObject, type PlainObject } from '../data/plain-object.js';
import { SourceScalar } from '../data/source-scalar.js';
import type { Key } from '../data/walk.js';
import type { DocumentInfo } from '../step/run.js';
import type { ParsedDetails } from './parsed.js';

type WithPlace = (error: unknown) => unknown;

/** Calls `visit` for each scalar of the second parse that differs from what stands in its place in the first. */
function forEachDifference(
  first: PlainObject,
  second: PlainObject,
  visit: (parent: PlainObject, key: Key, scalar: unknown, secondParent: PlainObject) => void,
): void {
  for (const key of Array.isArray(second) ? second.keys() : Object.keys(second)) {
    const value = second[key];
    if (isObject(value) && !(value instanceof SourceScalar)) {
      // Untyped data that is in the result already may have been changed by the user's code.
      const counterpart = first[key];
      if (isObject(counterpart)) forEachDifference(counterpart as PlainObject, value as PlainObject, visit);
    } else if (value !== first[key]) visit(first, key, value, second);
  }
}

function compareParses(
  box: unknown[],
  parseAgain: () => unknown,
  withPlace: WithPlace,
  visit: Parameters<typeof forEachDifference>[2],
): void {
  try {
    const second = parseAgain();
    if (second !== undefined) forEachDifference(box as never, [second] as never, visit);
  } catch (error) {
    throw withPlace(error);
  }
}

/** Makes the function that puts exact integers in place of the rounded ones. */
export function exactNumberLoader(box: unknown[], details: ParsedDetails, withPlace: WithPlace): () => void {
  const replace = (parent: PlainObject, key: Key, scalar: unknown): void => {
    if (typeof scalar === 'bigint' || scalar instanceof SourceScalar) parent[key] = scalar;
  };
  return once(() => compareParses(box, () => details.exact?.(), withPlace, replace));
}

/** Makes the function that finds a number's source text. The data stays as it is, so other types still see a double. */
export function numberTextFinder(
  box: unknown[],
  details: ParsedDetails,
  withPlace: WithPlace,
): NonNullable<DocumentInfo['numberText']> {
  const twins = once(() => {
    const found = new Map<object, PlainObject>();
    const note = (parent: object, _key: Key, _scalar: unknown, twin: PlainObject): unknown => found.set(parent, twin);
    compareParses(box, () => details.numberTexts?.(), withPlace, note);
    return found;
  });
  return (parent, key) => {
    const text = twins().get(parent)?.[key];
    return typeof text === 'string' ? text : undefined;
  };
}
