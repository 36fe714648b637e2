import { type Fields, getKey } from '../data/record.js';
import type { Field } from '../describe/field.js';
import { quote } from '../errors/issue.js';
import { suggestKey } from '../errors/suggest.js';
import { attempt, type Branch, FAIL, type Leaf, note } from '../run/fault.js';
import { type Run, type Step, stepAt } from '../run/run.js';
import { hookedReader } from './read-hooked.js';
import { convertersOf, type Shape, type Slot } from './shape.js';
import { type MaybeView, VIEW } from './view-support.js';

type Faults = Branch | undefined;

export function getField({ access, property }: Field, object: object, run: Run): unknown {
  return access
    ? access.get && attempt(run, access.get, (object as MaybeView)[VIEW]?.whole?.() ?? object)
    : (object as Fields)[property];
}

/** Reads one field of an object. Its methods take the object's faults so far, and return them with their own. */
export class FieldReader {
  readonly read: Step;

  constructor(
    readonly slot: Slot,
    private readonly shape: Shape,
  ) {
    const { scope, type, reads } = slot;
    this.read = reads
      ? hookedReader(convertersOf(slot, 'unmarshal'), type, scope, () => scope.reader(type))
      : () => undefined;
  }

  /** The key under which the record has this field: undefined if none, and `FAIL` if several. */
  keyIn(record: Fields, run: Run): string | undefined | typeof FAIL {
    let found: string | undefined;
    for (const key of this.slot.keys) {
      if (getKey(record, key) === undefined) continue;
      if (found === undefined) found = key;
      else {
        const say = `${quote(found)} and ${quote(key)} name the same field; keep one`;
        run.failure = note(undefined, run, key, { code: 'duplicate', say });
        return FAIL;
      }
    }
    return found;
  }

  fill(record: Fields, object: object, run: Run, depth: number, faults: Faults): Faults {
    const key = this.keyIn(record, run);
    if (key === FAIL) return note(faults, run);
    const value = key === undefined ? key : stepAt(this.read, record[key], record, key, run, depth);
    return this.store(value, record, object, run, faults, key);
  }

  /** Stores what was read. Undefined stands for a missing key. */
  store(value: unknown, record: Fields, object: object, run: Run, faults: Faults, key = this.slot.key): Faults {
    const final = value === undefined ? this.absent(record, getField(this.slot, object, run), run) : value;
    return final === FAIL || (final !== undefined && this.set(object, final, run) === FAIL)
      ? note(faults, run, key)
      : faults;
  }

  /** What to store for a missing key, given what the object has: a value, undefined for nothing, or `FAIL`. */
  absent(record: Fields, current: unknown, run: Run): unknown {
    const { options, makeDefault, makeAbsent, optional, reads } = this.slot;
    if (makeDefault) return attempt(run, makeDefault);
    if (!reads || (!options.required && (optional || (current !== undefined && current !== FAIL)))) return undefined;
    if (makeAbsent) return makeAbsent();
    run.failure = this.missing(record);
    return FAIL;
  }

  set(object: object, value: unknown, run: Run): unknown {
    const { access, property } = this.slot;
    if (access) return attempt(run, () => access.set?.(object, value));
    (object as Fields)[property] = value;
    return undefined;
  }

  private missing(record: Fields): Leaf {
    const { key, type, options } = this.slot;
    const say = (): string =>
      suggestKey(
        key,
        Object.keys(record).filter((other) => !this.shape.known.has(other)),
      );
    const mend = options.required === false && '; a key that may be missing needs t.optional(T), not required: false';
    return { code: 'missing', expected: type.expected, say: mend || say };
  }
}
