import { getKey, isInheritedKey, type PlainObject } from '@objmap/internal/plain-object';
import { quote } from '@objmap/internal/wording';
import { isNull } from '../data/source-scalar.js';
import { suggestKey } from '../errors/suggest.js';
import { hookedReader } from '../hooks/read-hooked.js';
import { type FieldPlan, guarded, guardedResult, holdsTagLoosely } from '../plan/field-plan.js';
import type { FieldReader } from '../plan/layout.js';
import { NO_VALUE, valueWhenMissing } from '../plan/missing-key.js';
import type { ObjectPlan } from '../plan/object-plan.js';
import { addFault, FAIL, type Fault, type Faults, fail, faultAt } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Reader } from '../step/step.js';
import { callUser } from '../step/user-code.js';
import { emptyAsMissing } from '../types/form-data.js';
import { findConstant, withCoercedReadings } from '../types/readings.js';
import { getField, setField } from './instances.js';

function valueReader({ scope, type, reads, readConverters, nullIsMissing, emptyIsMissing }: FieldPlan): Reader {
  if (!reads) return () => undefined;
  const convert = hookedReader(readConverters, type, scope, () => scope.reader(type));
  const read = emptyIsMissing ? emptyAsMissing(convert) : convert;
  if (!nullIsMissing) return read;
  return (data, run, depth, parent, key) => (isNull(data) ? undefined : read(data, run, depth, parent, key));
}

/** Under coercion `'2'` names the class whose tag is 2. Its field must then hold 2, or it could not be written. */
function tagReader(tag: unknown, read: Reader): Reader {
  const tags = new Map([[tag, tag]]);
  return (data, run, depth, parent, key) => {
    const value = read(data, run, depth, parent, key);
    return findConstant(tags, withCoercedReadings(value, run)) ?? value;
  };
}

/** Reads a field from under its key. */
export class KeyedFieldReader implements FieldReader {
  readonly read: Reader;
  readonly onlyKey: string | undefined;

  constructor(
    readonly field: FieldPlan,
    protected readonly owner: ObjectPlan,
  ) {
    const read = valueReader(field);
    this.read = guarded(field, holdsTagLoosely(field) ? tagReader(owner.tag, read) : read);
    this.onlyKey = field.readKeys.length === 1 && !isInheritedKey(field.key) ? field.key : undefined;
  }

  keyIn(record: PlainObject, run: Run): string | undefined | typeof FAIL {
    let found: string | undefined;
    for (const key of this.field.readKeys) {
      const data = getKey(record, key);
      if (data === undefined || (this.field.nullIsMissing && isNull(data))) continue;
      if (found !== undefined) {
        const message = `${quote(found)} and ${quote(key)} name the same field; keep one`;
        return fail(run, faultAt([key], { code: 'duplicate', message }));
      }
      found = key;
    }
    return found;
  }

  valueIn(record: PlainObject, run: Run, depth: number): unknown {
    const key = this.keyIn(record, run);
    if (typeof key !== 'string') return key;
    const value = this.read(record[key], run, depth, record, key);
    return value === FAIL ? fail(run, faultAt([key], run.failure)) : value;
  }

  fill(record: PlainObject, object: object, run: Run, depth: number, faults: Faults): Faults {
    // To look a key up is most of what a field costs here, so the usual case does it once.
    const { onlyKey, field } = this;
    if (onlyKey !== undefined) {
      const data = record[onlyKey];
      const result = data === undefined ? undefined : this.read(data, run, depth, record, onlyKey);
      if (result === undefined || result === FAIL || field.access) {
        const isLeftAsItIs = data === undefined && field.whenMissing.gives === 'nothing';
        return isLeftAsItIs ? faults : this.store(result, record, object, run, faults);
      }
      (object as PlainObject)[field.property] = result;
      return faults;
    }

    const key = this.keyIn(record, run);
    if (key === FAIL) return addFault(faults, undefined, run.failure);
    const value = key === undefined ? undefined : this.read(record[key], run, depth, record, key);
    return this.store(value, record, object, run, faults, key);
  }

  store(result: unknown, record: PlainObject, object: object, run: Run, faults: Faults, key = this.field.key): Faults {
    const { field } = this;
    const value = result === undefined ? this.inPlaceOfMissing(record, object, run) : result;
    const isStored = value !== undefined || (field.clearsOnNull && isNull(getKey(record, key)));
    const hasFailed = value === FAIL || (isStored && setField(field, object, value, run) === FAIL);
    return hasFailed ? addFault(faults, key, run.failure) : faults;
  }

  inPlaceOfMissing(record: PlainObject, object: object | undefined, run: Run): unknown {
    const { field } = this;
    if (field.whenMissing.gives === 'nothing') return undefined;
    if (field.whenMissing.gives === 'default') return guardedResult(field, callUser(run, field.whenMissing.make), run);
    const held = object && getField(field, object, run);
    // A getter that throws has no value yet.
    const before = held === FAIL ? undefined : held;
    const value = valueWhenMissing(field.whenMissing, before);
    if (value === NO_VALUE) return guardedResult(field, fail(run, this.missingFault(record)), run);
    return before === undefined ? value : undefined;
  }

  private missingFault(record: PlainObject): Fault {
    const { key, type, options, scope } = this.field;
    const hint = (): string => {
      if (options.required === false) return '; a key that may be missing needs t.optional(T), not required: false';
      const unknownKeys = Object.keys(record).filter((other) => !this.owner.knownKeys.has(other));
      const { typeDirection, format } = scope.plan.options;
      return typeDirection?.missingKeyHint(key, unknownKeys, format) ?? suggestKey(key, unknownKeys);
    };
    return { code: 'missing', expected: type.expected, hint };
  }
}
