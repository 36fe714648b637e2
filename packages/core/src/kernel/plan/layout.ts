// A layout is how the fields of an object stand in its data: each under its key (../objects/keyed-layout.ts), in a list
// (features/positional), or with some objects' keys among their parent's (features/flatten).
import type { PlainObject } from '@objmap/internal/plain-object';
import type { FAIL, Faults } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Reader, Writer } from '../step/step.js';
import type { Clue, ClueFinder } from '../types/union-fit.js';
import type { FieldPlan } from './field-plan.js';

/** What a key of a record is to an object. A protected key counts as unknown, but is never kept. */
export type KeyRole = 'known' | 'protected' | 'unknown';

/** The layout of one object plan. */
export interface Layout {
  /** The role may depend on the record, whose tags choose the classes of flattened parts. */
  roleOf(key: string, record: PlainObject, run: Run): KeyRole;
  /** Every key that is known by name, whatever the record. */
  possibleKeys(): string[];
  /** The keys that one field may have, whatever the record. */
  keysOf(field: FieldPlan): string[];
  /** True for a field that may have any further key too. */
  takesOtherKeys(field: FieldPlan): boolean;
  /** The fields that have a key in the object: its own, and those of its parts. */
  keyedFields(): readonly FieldPlan[];
  /** What a union can tell the object by. `matchesTag` is set for a member of a family. */
  clueFinder(matchesTag: Clue['matches']): ClueFinder;
  fieldReader(field: FieldPlan): FieldReader;
  /** The step that reads exactly this class or `t.object`, whatever the data's tag. */
  reader(): Reader;
  /** The step that writes exactly this one. `checkingClass` puts the check of the value's class before it. */
  writer(checkingClass: (write: Writer) => Writer): Writer;
}

/** Reads one field of an object. The methods that take the object's faults return them with their own added. */
export interface FieldReader {
  readonly field: FieldPlan;
  /** Converts the field's data, through its converters and hooks. Undefined stands for a missing key. */
  readonly read: Reader;
  /** Its key, if it has only one, and one that no object inherits. */
  readonly onlyKey: string | undefined;
  /** The key under which the record has this field: undefined if none, and `FAIL` if several. */
  keyIn(record: PlainObject, run: Run): string | undefined | typeof FAIL;
  /** The field's value in a record: undefined if it is missing, or `FAIL` with the faults under its key. */
  valueIn(record: PlainObject, run: Run, depth: number): unknown;
  /** Reads the field from a record into an object. */
  fill(record: PlainObject, object: object, run: Run, depth: number, faults: Faults): Faults;
  /** Stores a result of `read` in an object. */
  store(result: unknown, record: PlainObject, object: object, run: Run, faults: Faults): Faults;
  /** What to store for a missing key: a value, undefined to leave the object as it is, or `FAIL`. */
  inPlaceOfMissing(record: PlainObject, object: object | undefined, run: Run): unknown;
}
