// Merges a patch into a record, a map or untyped data. The result is a copy, because others may share the old value.

import { getKey, isPlain, type PlainObject, setKey } from '@objmap/internal/plain-object';
import { isMap } from '../../kernel/data/built-ins.js';
import { behavesAsMap } from '../../kernel/data/collections.js';
import { isNull } from '../../kernel/data/source-scalar.js';
import type { Key } from '../../kernel/data/walk.js';
import { FAIL } from '../../kernel/step/fault.js';
import type { Reader } from '../../kernel/step/step.js';
import { emptyAsMissing, isCoercedIn } from '../../kernel/types/form-data.js';
import { type EntrySteps, type MapType, mapEntries } from '../../kernel/types/map.js';
import { type RecordType, readRecord, toRecord } from '../../kernel/types/record.js';
import { firstOfEquals } from '../../kernel/types/value-numbering.js';
import { asCopyOf } from '../call/copies.js';
import type { Held, MergerFinder } from './held.js';

/** Stands for an entry that the patch deletes. */
const DELETED = Symbol('DELETED');

function copyOfRecord(current: unknown): PlainObject {
  return isPlain(current) ? asCopyOf(current, { ...current }) : {};
}

/** The algorithm of RFC 7396, section 2. */
export function mergeData(current: unknown, patch: unknown): unknown {
  if (!isPlain(patch)) return patch;
  const merged: PlainObject = copyOfRecord(current);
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
  { type, scope, isShared }: Omit<Held, 'current'>,
  heldUnder: (key: Key | undefined) => unknown,
  find: MergerFinder,
): Reader {
  const read: Reader = (data, run, depth, parent, key) => {
    if (isNull(data)) return DELETED;
    const merge = find({ type, scope, isShared, current: heldUnder(key) }, data, run) ?? scope.reader(type);
    return merge(data, run, depth, parent, key);
  };
  return isCoercedIn(type, scope) ? emptyAsMissing(read) : read;
}

export function recordMerger({ type, scope, current, isShared }: Held<RecordType>, find: MergerFinder): Reader {
  const merged: PlainObject = copyOfRecord(current);
  const readEntry = entryReader({ type: type.value(), scope, isShared }, (key) => getKey(merged, key as string), find);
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

export function mapMerger({ type, scope, current, isShared }: Held<MapType>, find: MergerFinder): Reader {
  const merged = behavesAsMap(current) ? asCopyOf(current, new Map(current)) : new Map();
  // A key such as a Date equals only itself, so the one that the map has is found by its contents.
  const sameKey = firstOfEquals();
  for (const key of merged.keys()) sameKey(key);
  const readKey = type.keyReader(scope);
  let latestKey: unknown;
  const steps: EntrySteps = {
    key(...args) {
      latestKey = sameKey(readKey(...args));
      return latestKey;
    },
    value: entryReader({ type: type.value(), scope, isShared }, () => merged.get(latestKey), find),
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
