import { type MaybeView, VIEW } from '../build/view-support.js';
import { type Fields, getKey, isObject, setKey } from '../data/record.js';

/** Messages in a tree shaped like the data. List indexes are keys, and an object's own message is under `''`. */
export interface Invalid {
  readonly [key: string]: string | Invalid | undefined;
}

/** Checks all of a view. Returns undefined if it is sound, and else what is wrong where. */
export function invalid(view: object): Invalid | undefined {
  const issues = (view as MaybeView)[VIEW]?.issues() ?? [];
  const tree: Fields = {};
  for (const { path, message } of issues) {
    let branch = tree;
    for (const key of path.slice(0, -1).map(String)) {
      const held = getKey(branch, key);
      if (!isObject(held)) setKey(branch, key, held === undefined ? {} : { '': held });
      branch = branch[key] as Fields;
    }
    const key = String(path.at(-1) ?? '');
    const held = getKey(branch, key);
    if (isObject(held)) setKey(held as Fields, '', message);
    else setKey(branch, key, held === undefined ? message : `${held}; ${message}`);
  }
  return issues.length ? (tree as Invalid) : undefined;
}
