import { getKey, isObject, type PlainObject, setKey } from '@objmap/internal/plain-object';
import { type MaybeView, VIEW } from '../../kernel/plan/view-support.js';

/** Messages in a tree shaped like the data. List indexes are keys, and an object's own message is under `''`. */
export interface Invalid {
  readonly [key: string]: string | Invalid | undefined;
}

/** Validates a whole view. Returns undefined if it is valid, or else a tree of messages. */
export function invalid(view: object): Invalid | undefined {
  const issues = (view as MaybeView)[VIEW]?.issues() ?? [];
  const tree: PlainObject = {};
  for (const { path, message } of issues) {
    let branch = tree;
    for (const key of path.slice(0, -1).map(String)) {
      const held = getKey(branch, key);
      if (!isObject(held)) setKey(branch, key, held === undefined ? {} : { '': held });
      branch = branch[key] as PlainObject;
    }
    const key = String(path.at(-1) ?? '');
    const held = getKey(branch, key);
    if (isObject(held)) setKey(held as PlainObject, '', message);
    else setKey(branch, key, held === undefined ? message : `${held}; ${message}`);
  }
  return issues.length ? (tree as Invalid) : undefined;
}
