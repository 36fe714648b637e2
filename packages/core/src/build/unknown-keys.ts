import { emptyRecord, type Fields, setKey } from '../data/record.js';
import { quote } from '../errors/issue.js';
import { suggest } from '../errors/suggest.js';
import { type Branch, FAIL, isFull, type Leaf, note } from '../run/fault.js';
import { type Run, stepAt } from '../run/run.js';
import { readVerbatim } from '../types/untyped-reading.js';
import type { Shape } from './shape.js';

/** Where an object holds its kept keys, out of sight. */
export const KEPT: unique symbol = Symbol.for('objmap.kept');

/** What a record has beyond its shape. */
export interface Extras {
  faults: Branch | undefined;
  kept?: Fields;
}

/** Refuses, warns of or keeps a record's unknown keys. `data` is what the record was made of. */
export function readExtras(
  shape: Shape,
  data: unknown,
  record: Fields,
  run: Run,
  depth: number,
  faults?: Branch,
): Extras {
  const { unknownKeys, known, hidden } = shape;
  const extras: Extras = { faults };
  for (const key of unknownKeys === 'ignore' ? [] : Object.keys(record)) {
    if (known.has(key) || record[key] === undefined) continue;
    const fault: Leaf = { code: 'unknown_key', say: () => `unknown key ${quote(key)}${suggest(key, known)}` };
    if (unknownKeys === 'error') extras.faults = note(extras.faults, run, key, fault);
    else if (unknownKeys === 'warn') {
      run.warnings ??= [];
      run.warnings.push({ holder: data, path: [key], fault });
    } else if (!hidden.has(key)) {
      const value = stepAt(readVerbatim, record[key], record, key, run, depth);
      extras.kept ??= emptyRecord(key);
      if (value === FAIL) extras.faults = note(extras.faults, run, key);
      else setKey(extras.kept, key, value);
    }
    if (extras.faults && isFull(extras.faults, run)) break;
  }
  return extras;
}

const keptOutside = new WeakMap<object, Fields>();

export function keep(object: object, kept: Fields): void {
  if (Reflect.defineProperty(object, KEPT, { value: kept, configurable: true })) return;
  // A frozen object takes no property, so its class answers for it.
  keptOutside.set(object, kept);
  const inherited = Object.getPrototypeOf(object);
  if (Object.hasOwn(inherited, KEPT)) return;
  Object.defineProperty(inherited, KEPT, {
    get(this: object) {
      return keptOutside.get(this);
    },
  });
}

/** Adds an object's kept keys to its data, but never in a field's place. */
export function writeExtras(
  shape: Shape,
  kept: Fields,
  data: Fields,
  run: Run,
  depth: number,
  faults?: Branch,
): Branch | undefined {
  let all = faults;
  for (const [key, value] of Object.entries(kept)) {
    if (shape.known.has(key) || shape.hidden.has(key)) continue;
    const written = shape.scope.hookless.dynamic(value, run, depth);
    if (written === FAIL) all = note(all, run, key);
    else setKey(data, key, written);
  }
  return all;
}
