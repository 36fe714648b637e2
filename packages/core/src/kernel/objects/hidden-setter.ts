// A compiler that rewrites private members, as esbuild does, leaves no trace of a private setter that has no decorator.
// The marked getter is then only written, which is right if there is no setter, and loses the input if there is one.

import { getKey, type PlainObject } from '@objmap/internal/plain-object';
import { isSameData } from '../data/equal.js';
import { untypedValue } from '../data/source-scalar.js';
import type { FieldPlan } from '../plan/field-plan.js';
import type { Run } from '../step/run.js';
import { addWarning } from '../step/warnings.js';
import { getField } from './instances.js';

/** The members that have been warned of, by their access. */
const warnedOf = new WeakSet<object>();

export function mayHideSetter({ access, options }: FieldPlan): boolean {
  return access?.mayHideSetter === true && options.skip === undefined;
}

/** Warns, once for each member, if a record has another value than the finished object. `data` is what the record was made of. */
export function warnIfIgnored(field: FieldPlan, data: unknown, record: PlainObject, object: object, run: Run): void {
  const given = getKey(record, field.key);
  if (given === undefined || warnedOf.has(field.access as object)) return;
  if (isSameData(untypedValue(given), getField(field, object, run))) return;
  warnedOf.add(field.access as object);
  const fix = "if it has one, put @field() on that too; if not, give the getter the option skip: 'unmarshal'";
  const message = `this value is ignored, because no setter of ${field.property} can be reached; ${fix}`;
  addWarning(run, data, [field.key], { code: 'unsupported', message });
}
