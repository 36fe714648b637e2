// Merges a patch into a record, a map or untyped data. The result is a copy, because others may share the old value.

import { getKey, isObject, isPlain, type PlainObject, setKey } from '@objmap/internal/plain-object';
import { isMap } from '../../kernel/data/built-ins.js';
import { behavesAsMap } from '../../kernel/data/collections.js';
import { isNull } from '../../kernel/data/source-scalar.js';
import { keyText } from '../../kernel/data/text.js';
import type { Key } from '../../kernel/data/walk.js';
import type { Scope } from '../../kernel/plan/scope.js';
import { FAIL } from '../../kernel/step/fault.js';
import type { Reader } from '../../kernel/step/step.js';
import { emptyAsMissing, isCoercedIn } from '../../kernel/types/form-data.js';
import { type EntrySteps, type MapType, mapEntries } from '../../kernel/types/map.js';
import { type RecordType, readRecord, toRecord } from '../../kernel/types/record.js';
import type { ResolvedType } from '../../kernel/types/resolved-type.js';
import type { Held, MergerFinder } from './held.js';

/** Stands for an entry that the patch deletes. */
const DELETED = Symbol('DELETED');

/** The algorithm of RFC 7396, section 2. */
export function mergeData(current: unknown, patch: unknown): unknown {
  if (!isPlain(patch)) return patch;
  const merged: PlainObject = isPlain(current) ? { ...current } : {};
  for (const [key, value] of Object.entries(patch)) {
    if (isNull(value)) delete merged[key];
    else setKey(merged, key, mergeData(getKey(merged, key), value));
  }
  return merged;
}

export function untypedMerger({ type, scope, current }: Held): Reader {
  return (data, run, depth, parent, key) => {
    const patch = scope.reader(type)(data, run, depth, parent, key);
    return patch === FAIL ? FAIL : mergeData(current, patch);
  };
}

/** Reads the patch's value for one entry. `heldUnder` gives what the entry holds now. */
function entryReader(
  type: ResolvedType,
  scope: Scope,
  heldUnder: (key: Key | undefined) => unknown,
  find: MergerFinder,
): Reader {
  const read: Reader = (data, run, depth, parent, key) => {
    if (isNull(data)) return DELETED;
    const merge = find({ type, scope, current: heldUnder(key) }, data, run) ?? scope.reader(type);
    return merge(data, run, depth, parent, key);
  };
  return isCoercedIn(type, scope) ? emptyAsMissing(read) : read;
}

export function recordMerger({ type, scope, current }: Held<RecordType>, find: MergerFinder): Reader {
  const merged: PlainObject = isPlain(current) ? { ...current } : {};
  const readEntry = entryReader(type.value(), scope, (key) => getKey(merged, key as string), find);
  return (data, run, depth) => {
    const changes = readRecord(data, readEntry, true, run, depth);
    if (changes === FAIL) return FAIL;
    for (const [key, value] of Object.entries(changes as PlainObject)) {
      if (value === DELETED) delete merged[key];
      else setKey(merged, key, value);
    }
    return merged;
  };
}

export function mapMerger({ type, scope, current }: Held<MapType>, find: MergerFinder): Reader {
  const merged = new Map(behavesAsMap(current) ? current : []);
  // A key such as a Date equals only itself, so the one that the map has is found by its text.
  const objectKeys = new Map([...merged.keys()].filter(isObject).map((key) => [textOfKey(key), key]));
  const readKey = type.keyReader(scope);
  let latestKey: unknown;
  const steps: EntrySteps = {
    key(...args) {
      const key = readKey(...args);
      latestKey = isObject(key) ? (objectKeys.get(textOfKey(key)) ?? key) : key;
      return latestKey;
    },
    value: entryReader(type.value(), scope, () => merged.get(latestKey), find),
  };
  return (data, run, depth) => {
    const source = isMap(data) ? data : toRecord(data, run);
    const changes = source === FAIL ? FAIL : mapEntries(source, steps, run, depth);
    if (changes === FAIL) return FAIL;
    for (const [key, value] of changes) {
      if (value === DELETED) merged.delete(key);
      else if (value !== undefined) merged.set(key, value);
    }
    return merged;
  };
}

/** An object that has no text of its own stands for itself. */
function textOfKey(key: object): unknown {
  return keyText(key) ?? (key.toString === Object.prototype.toString ? key : String(key));
}
