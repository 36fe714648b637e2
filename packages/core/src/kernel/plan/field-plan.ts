import type { FieldDescription } from '../declare/description.js';
import type { KeyedField } from '../describe/keys.js';
import type { PlacedHook } from '../describe/placed-hooks.js';
import { FAIL } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Guard, Reader, Step } from '../step/step.js';
import { NUMBER, overlap, STRING } from '../types/forms.js';
import type { WhenMissing } from './missing-key.js';
import type { Scope } from './scope.js';

/** True for a value whose key is left out, or `FAIL` if the user's predicate throws. It is never asked about undefined. */
export type Omission = (value: unknown, run: Run, depth: number) => boolean | typeof FAIL;

/** A field under one plan, with all of its rules settled. */
export interface FieldPlan extends KeyedField {
  readonly scope: Scope;
  readonly description: FieldDescription;
  /** The keys that it is read from: its own, then its aliases. None if it is not read, or has no key. */
  readonly readKeys: readonly string[];
  readonly whenMissing: WhenMissing;
  /** True under coercion, where `''` is a missing key unless the field's type reads it. */
  readonly emptyIsMissing: boolean;
  /** True when null is read as a missing key, and written as undefined is. */
  readonly nullIsMissing: boolean;
  /** True when undefined is written by leaving the key out. Otherwise only `lenientWrite` takes undefined. */
  readonly mayBeUndefined: boolean;
  /** True for a `t.optional` in a partial class. There, null gives a property that is undefined, and a missing key none. */
  readonly clearsOnNull: boolean;
  /** Picks the other values whose key is left out. */
  readonly omits: Omission | undefined;
  /** True for the field under the discriminator's key, in a class that has a tag. */
  readonly holdsTag: boolean;
  /** Goes around all that is done for the field, where its options change what it reports: see `guarded`. */
  readonly guard: Guard | undefined;
  /** Its converters for the plan's format. */
  readonly readConverters: readonly PlacedHook[];
  readonly writeConverters: readonly PlacedHook[];
}

/** A step of a field, with the field's guard around it. */
export function guarded({ guard }: Partial<Pick<FieldPlan, 'guard'>>, step: Reader): Step {
  return guard ? guard(step) : (step as Step);
}

/** Passes on the result of a field's accessor or default. If that is `FAIL`, the field's guard has its say. */
export function guardedResult(field: Partial<Pick<FieldPlan, 'guard'>>, result: unknown, run: Run): unknown {
  return result === FAIL ? guarded(field, () => FAIL)(undefined, run, 0) : result;
}

/** True for a field that holds the tag, and whose type takes both text and numbers. */
export function holdsTagLoosely({ holdsTag, type }: FieldPlan): boolean {
  return (
    holdsTag && overlap(type.forms({}), STRING) && overlap(type.forms({}), NUMBER) && type.unwrapped.kind !== 'enum'
  );
}

/** True for a field that is written and cannot be read, such as a getter with no setter. */
export function isComputed({ access, reads }: FieldPlan): boolean {
  return access !== undefined && !reads;
}
