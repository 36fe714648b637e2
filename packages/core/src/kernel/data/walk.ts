import { isObject, isRecord } from '@objmap/internal/plain-object';
import { reachable } from '@objmap/internal/reachable';
import { isTaggedValue } from '@objmap/internal/tagged-value';
import { isMap, isSet } from './built-ins.js';
import { propertyKeyText } from './text.js';

/** A key of an object, or an index of a list. */
export type Key = string | number;

/** The way from the root of some data to a value in it. */
export type Path = readonly Key[];

/** What a list, a record or a Map holds, each with its key, also under a tag. Nothing for other data. */
export function childrenOf(data: unknown): [Key, unknown][] {
  if (Array.isArray(data)) return [...data.entries()];
  if (isMap(data)) return [...data].map(([key, value], index) => [propertyKeyText(key) ?? index, value]);
  // No format has a tag directly under a tag, but a program's value may, and may even hold itself so.
  if (isTaggedValue(data)) return isTaggedValue(data.value) ? [['value', data.value]] : childrenOf(data.value);
  return isRecord(data) ? Object.entries(data) : [];
}

function partsOf(value: unknown): Iterable<unknown> {
  if (isSet(value)) return value;
  if (value instanceof Error) return [{ ...value }, value.message, value.cause, (value as AggregateError).errors];
  return childrenOf(value).map(([, child]) => child);
}

/** Some values, and all that they hold at any depth, each once. An error also holds its message and its causes. */
export function valuesIn(roots: Iterable<unknown>): Set<unknown> {
  return reachable(roots, partsOf);
}

/** Walks `root` once, and returns a function that gives the path to any object in it. */
export function pathFinder(root: unknown): (target: unknown) => Path | undefined {
  const links = new Map<unknown, { parent: unknown; key: Key } | undefined>([[root, undefined]]);
  // A Map's iterator sees the entries that are added meanwhile, so the map also serves as the queue.
  for (const parent of links.keys()) {
    for (const [key, child] of childrenOf(parent)) {
      if (isObject(child) && !links.has(child)) links.set(child, { parent, key });
    }
  }
  return (target) => {
    if (!links.has(target)) return undefined;
    const path: Key[] = [];
    for (let link = links.get(target); link; link = links.get(link.parent)) path.push(link.key);
    return path.reverse();
  };
}
