// What it means when the data lacks a field's key. This is settled here, once, and all else reads the result.

import type { Field } from '../describe/field.js';
import { constraintBrokenBy } from '../types/constraints/constrained-type.js';

/** What a field gets when its key is missing. */
export type WhenMissing =
  /** Its `default`, even in place of an initial value. */
  | { readonly gives: 'default'; readonly make: () => unknown }
  /** Nothing: it keeps its initial value, or stays undefined. */
  | { readonly gives: 'nothing' }
  /** Null or an empty collection, unless it has an initial value. */
  | { readonly gives: 'empty'; readonly make: () => unknown }
  /** An issue, unless it has an initial value. */
  | { readonly gives: 'issueUnlessInitialized' }
  /** An issue in any case. */
  | { readonly gives: 'issue' };

/** `emptyIsLeftOut` says that the field or its class has `skipNull`, so that a missing collection is an empty one. */
export function whenMissingOf(
  { type, options, reads, optional, makeDefault }: Field,
  emptyIsLeftOut: boolean,
): WhenMissing {
  if (makeDefault) return { gives: 'default', make: makeDefault };
  if (!reads) return { gives: 'nothing' };
  if (options.required) return { gives: 'issue' };
  if (optional) return { gives: 'nothing' };
  if (type.nullable && !type.optional) return { gives: 'empty', make: () => null };
  const makeEmpty = emptyIsLeftOut ? type.unwrapped.makeEmpty : undefined;
  const mayBeEmpty = makeEmpty && !constraintBrokenBy(makeEmpty(), type);
  return mayBeEmpty ? { gives: 'empty', make: makeEmpty } : { gives: 'issueUnlessInitialized' };
}

/** Stands for the value of a field whose missing key is an issue. */
export const NO_VALUE = Symbol('NO_VALUE');

/** What a field holds after its key was missing, given what it held before. Calls the user's code for a default. */
export function valueWhenMissing(whenMissing: WhenMissing, before: unknown): unknown {
  switch (whenMissing.gives) {
    case 'default':
      return whenMissing.make();
    case 'nothing':
      return before;
    case 'empty':
      return before === undefined ? whenMissing.make() : before;
    case 'issueUnlessInitialized':
      return before === undefined ? NO_VALUE : before;
    case 'issue':
      return NO_VALUE;
  }
}

/** True when a missing key is an issue for a field with this initial value. */
export function isRequired(whenMissing: WhenMissing, initialValue: unknown): boolean {
  return whenMissing.gives !== 'default' && valueWhenMissing(whenMissing, initialValue) === NO_VALUE;
}
