import { isMap } from './built-ins.js';
import { isObject, isRecord } from './record.js';
import { keyText } from './text.js';

export type Path = readonly (string | number)[];

/** What a list, a record or a Map holds, each with its step in a path. Nothing for other data. */
export function childrenOf(data: unknown): [string | number, unknown][] {
  if (Array.isArray(data)) return [...data.entries()];
  if (isMap(data)) return [...data].map(([key, value], index) => [keyText(key) ?? index, value]);
  return isRecord(data) ? Object.entries(data) : [];
}

/** Walks `root` once, and answers where in it an object first stands. */
export function pathFinder(root: unknown): (target: unknown) => Path | undefined {
  const parents = new Map<unknown, [parent: unknown, step: string | number] | undefined>([[root, undefined]]);
  // A Map's iterator sees what is added meanwhile, so the map is the queue too.
  for (const parent of parents.keys()) {
    for (const [step, child] of childrenOf(parent)) {
      if (isObject(child) && !parents.has(child)) parents.set(child, [parent, step]);
    }
  }
  return (target) => {
    const path: (string | number)[] = [];
    for (let link = parents.get(target); link; link = parents.get(link[0])) path.unshift(link[1]);
    return parents.has(target) ? path : undefined;
  };
}
