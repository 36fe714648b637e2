import { type PlainObject, setKey } from '@objmap/internal/plain-object';
import { quote } from '@objmap/internal/wording';
import { KEPT, keptKeysOf } from '../data/kept.js';
import { spellingsOf } from '../describe/keys.js';
import { suggest } from '../errors/suggest.js';
import type { ObjectPlan } from '../plan/object-plan.js';
import { addFault, FAIL, type Fault, type Faults, isFull } from '../step/fault.js';
import type { Run } from '../step/run.js';
import { addWarning } from '../step/warnings.js';
import { readVerbatim } from '../types/untyped-reading.js';

/**
 * A fallback keeps its tag under the discriminator that the class declares, so that any format can write it. Where the
 * format has a discriminator of its own, the two keys change places, on the way in and on the way out.
 */
function swapTagKeys({ model, discriminator }: ObjectPlan, key: string): string {
  const declared = model?.options.discriminator;
  if (key === discriminator) return declared as string;
  return key === declared ? (discriminator as string) : key;
}

/** Each level around a warning may copy it or its path, so deeper than this there are only so many. */
const DEEP = 24;

const MORE_KEYS: Fault = { code: 'unknown_key', message: 'more unknown keys follow; see the option limits.issues' };

function warnOfKey(run: Run, data: unknown, key: string, fault: Fault, depth: number): void {
  const { warnings } = run.state;
  const isListed = depth < DEEP || warnings.length < run.settings.limits.issues;
  if (isListed || warnings.at(-1)?.fault !== MORE_KEYS) addWarning(run, data, [key], isListed ? fault : MORE_KEYS);
}

/** What came of a record's unknown keys. `faults` includes the earlier ones. */
export interface UnknownKeys {
  readonly faults: Faults;
  readonly kept: PlainObject | undefined;
}

/** Refuses, warns of or keeps a record's unknown keys. `data` is what the record was made of. */
export function readUnknownKeys(
  plan: ObjectPlan,
  data: unknown,
  record: PlainObject,
  run: Run,
  depth: number,
  earlier?: Faults,
): UnknownKeys {
  const { unknownKeys, knownKeys, layout } = plan;
  let faults = earlier;
  let kept: PlainObject | undefined;
  if (unknownKeys === 'ignore') return { faults, kept };
  for (const key of Object.keys(record)) {
    const role = record[key] === undefined ? 'known' : layout.roleOf(key, record, run);
    if (role === 'known') continue;
    const hint = (): string => suggest(key, [...layout.keyedFields().flatMap(spellingsOf), ...knownKeys]);
    const fault: Fault = {
      code: 'unknown_key',
      value: record[key],
      hint,
      message: () => `unknown key ${quote(key)}${hint()}`,
    };
    if (unknownKeys === 'error') {
      faults = addFault(faults, key, fault);
    } else if (unknownKeys === 'warn') {
      warnOfKey(run, data, key, fault, depth);
    } else if (role === 'unknown') {
      const given = run.document?.withTags?.(data as object, key) ?? record[key];
      const read = plan.scope.plan.options.typeDirection?.untypedReader(plan.scope, readVerbatim) ?? readVerbatim;
      const value = read(given, run, depth, record, key);
      kept ??= {};
      if (value === FAIL) faults = addFault(faults, key, run.failure);
      else setKey(kept, swapTagKeys(plan, key), value);
    }
    if (faults && isFull(faults, run)) break;
  }
  return { faults, kept: withKeptForm(plan, kept, record) };
}

/** In a format such as XML an object keeps more of its record than the unknown keys, even if there are none. */
export function withKeptForm(
  plan: ObjectPlan,
  kept: PlainObject | undefined,
  record: PlainObject,
): PlainObject | undefined {
  const direction = plan.unknownKeys === 'keep' ? plan.scope.plan.options.typeDirection : undefined;
  return direction ? direction.withKeptForm(kept, record) : kept;
}

const keptBesideFrozen = new WeakMap<object, PlainObject>();

export function keepKeys(object: object, kept: PlainObject): void {
  if (Reflect.defineProperty(object, KEPT, { value: kept, configurable: true })) return;
  // A frozen object takes no property, so its class answers for it.
  keptBesideFrozen.set(object, kept);
  const prototype = Object.getPrototypeOf(object);
  if (Object.hasOwn(prototype, KEPT)) return;
  Object.defineProperty(prototype, KEPT, {
    get(this: object) {
      return keptBesideFrozen.get(this);
    },
  });
}

export function copyKeptKeys(original: object, copy: object): void {
  const kept = keptKeysOf(original);
  if (kept) keepKeys(copy, kept);
}

/** Adds an object's kept keys to its data, but never in a field's place. Returns `earlier` with its own faults added. */
export function writeKeptKeys(
  plan: ObjectPlan,
  kept: PlainObject,
  data: PlainObject,
  run: Run,
  depth: number,
  earlier: Faults,
): Faults {
  const write = plan.scope.hookless.untypedWriter;
  let faults = earlier;
  for (const [keptKey, value] of Object.entries(kept)) {
    const key = swapTagKeys(plan, keptKey);
    if (plan.layout.roleOf(key, data, run) !== 'unknown') continue;
    const written = write(value, run, depth);
    if (written === FAIL) faults = addFault(faults, key, run.failure);
    else setKey(data, key, written);
  }
  plan.scope.plan.options.typeDirection?.placeKeptKeys(kept, data);
  return faults;
}
