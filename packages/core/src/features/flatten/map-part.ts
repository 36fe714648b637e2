// Reads and writes a flattened field. Its own type does the mapping, as if its keys were an object of their own.

import { type PlainObject, setKey } from '@objmap/internal/plain-object';
import { KeyedFieldReader } from '../../kernel/objects/read-field.js';
import { FieldWriter, valueWriter } from '../../kernel/objects/write-field.js';
import { type FieldPlan, guardedResult } from '../../kernel/plan/field-plan.js';
import { isRequired, valueWhenMissing } from '../../kernel/plan/missing-key.js';
import type { ObjectPlan } from '../../kernel/plan/object-plan.js';
import { addFault, FAIL, type Faults, fail, faultAt } from '../../kernel/step/fault.js';
import type { Run } from '../../kernel/step/run.js';
import type { Reader, Writer } from '../../kernel/step/step.js';
import { changeWarningsSince } from '../../kernel/step/warnings.js';
import { RecordType } from '../../kernel/types/record.js';

/** The run in which a number's source text is found for `part`, although the document has it in `record`. */
export function runForPart(part: PlainObject, record: PlainObject, run: Run): Run {
  const { document } = run;
  if (!document?.numberText) return run;
  return run.withDocument({
    ...document,
    numberText: (parent, key) => document.numberText?.(parent === part ? record : parent, key),
  });
}

/** True when a key of a record is one part's. */
type KeyTest = (key: string, record: PlainObject, run: Run) => boolean;

export class PartReader extends KeyedFieldReader {
  constructor(
    field: FieldPlan,
    owner: ObjectPlan,
    private readonly takes: KeyTest,
  ) {
    super(field, owner);
  }

  /** The keys of a record that belong to this field, as an object of their own. */
  partOf(record: PlainObject, run: Run): PlainObject {
    const keys = Object.keys(record).filter((key) => record[key] !== undefined && this.takes(key, record, run));
    const part: PlainObject = {};
    for (const key of keys) {
      // Exact numbers are put into the record itself, and only once a type asks for one.
      const mayChange = typeof record[key] === 'number' && run.document?.loadExactNumbers !== undefined;
      if (mayChange) Object.defineProperty(part, key, { get: () => record[key], enumerable: true });
      else setKey(part, key, record[key]);
    }
    return part;
  }

  /** With none of its keys the field is missing, if it can be. Otherwise its own fields say what is missing. */
  private isMissing(part: PlainObject): boolean {
    const { type, whenMissing, initialValue } = this.field;
    const isPlainRecord = type.unwrapped instanceof RecordType && !this.field.optional && !type.nullable;
    return Object.keys(part).length === 0 && !isPlainRecord && !isRequired(whenMissing, initialValue);
  }

  override valueIn(record: PlainObject, run: Run, depth: number): unknown {
    const part = this.partOf(record, run);
    return this.isMissing(part) ? undefined : this.readPart(this.read, part, record, run, depth);
  }

  /** Runs a step on what `partOf` has taken from a record. */
  readPart(read: Reader, part: PlainObject, record: PlainObject, run: Run, depth: number): unknown {
    const { warningCount } = run;
    // The part's keys lie no deeper than its parent's.
    const value = read(part, runForPart(part, record, run), depth - 1, undefined, undefined);
    changeWarningsSince(warningCount, run, (added) =>
      added.map((warning) => (warning.parent === part ? { ...warning, parent: record } : warning)),
    );
    return value;
  }

  override fill(record: PlainObject, object: object, run: Run, depth: number, faults: Faults): Faults {
    const value = this.valueIn(record, run, depth);
    return value === FAIL ? addFault(faults, undefined, run.failure) : this.store(value, record, object, run, faults);
  }
}

/** Writes a flattened field's value as a record, or as undefined where it has no keys. */
function withoutNull({ whenMissing, initialValue, property }: FieldPlan, write: Writer): Writer {
  return (value, run, depth) => {
    if (value !== null) return write(value, run, depth);
    if (write(value, run, depth) === FAIL) return FAIL;
    if (valueWhenMissing(whenMissing, initialValue) === null) return undefined;
    return fail(run, {
      code: 'unsupported',
      message: `null in the flattened field ${property} has no keys, and would not read back as null`,
    });
  };
}

/** The keys that would not read back into the field that wrote them, once a part is added to its parent's data. */
type ClashFinder = (part: PlainObject, data: PlainObject, run: Run) => string[];

export class PartWriter extends FieldWriter {
  constructor(
    field: FieldPlan,
    owner: ObjectPlan,
    private readonly findClashes: ClashFinder,
  ) {
    super(field, owner, withoutNull(field, valueWriter(field)));
  }

  /** Adds the part's keys to its parent's, and refuses those that clash. */
  override store(written: unknown, data: PlainObject, run: Run, earlier: Faults): Faults {
    if (written === FAIL) return addFault(earlier, undefined, run.failure);
    const part = written as PlainObject;
    const message = `the flattened field ${this.field.property} has a key that belongs to another field`;
    let faults = earlier;
    for (const key of this.findClashes(part, data, run)) {
      guardedResult(this.field, fail(run, faultAt([key], { code: 'duplicate', message })), run);
      faults = addFault(faults, undefined, run.failure);
    }
    for (const [key, value] of Object.entries(part)) setKey(data, key, value);
    return faults;
  }
}
