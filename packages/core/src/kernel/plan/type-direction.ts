import type { PlainObject } from '@objmap/internal/plain-object';
import type { Run } from '../step/run.js';
import type { Reader, Writer } from '../step/step.js';
import type { ResolvedType } from '../types/resolved-type.js';
import type { ObjectPlan } from './object-plan.js';
import type { Scope } from './scope.js';

/**
 * The places where a format takes part in the mapping, if only the declared type can settle what its text means. All
 * of the work is in operations/codec/type-directed, which the format brings along.
 */
export interface TypeDirection {
  /** Wraps the built-in reader of a type. */
  reader(type: ResolvedType, scope: Scope, builtIn: Reader): Reader;
  /** Wraps the reader that makes a view. */
  lazyReader(type: ResolvedType, scope: Scope, makeView: Reader): Reader;
  /** Reads the input of a hook that has no `from`. With `read`, it puts the same shaping before that reader. */
  untypedReader(scope: Scope, read?: Reader): Reader;
  /** Wraps the built-in writer of a type. */
  writer(type: ResolvedType, scope: Scope, builtIn: Writer): Writer;
  /** True for data that has no shape yet, and may be an object's. Mere text may be, if `type` leaves no other choice. */
  isObjectNode(data: unknown, type?: ResolvedType): boolean;
  /**
   * Shapes such data as a type, or as exactly the class of an object plan. `data` is only to be looked at, and `before`
   * puts the same shaping before a reader.
   */
  shapeAs(
    shape: ResolvedType | ObjectPlan,
    scope: Scope,
    node: unknown,
    run: Run,
  ): { readonly data: unknown; before(read: Reader): Reader };
  /** False for a property that `rename` must leave alone, because its name has a meaning in the format. */
  isRenamable(property: string): boolean;
  /** Ends the message about a missing key, if one of the `present` keys is the same name in the format's own syntax. */
  missingKeyHint(missing: string, present: readonly string[], format: string): string | undefined;
  /** An object's kept keys, with what else it has to keep of the record that it was read from. */
  withKeptForm(kept: PlainObject | undefined, record: PlainObject): PlainObject | undefined;
  /** Puts the keys of an object's data back in the order of that record. */
  placeKeptKeys(kept: PlainObject, data: PlainObject): void;
  /** What `ctx.unmarshal` reads in place of `given`, if anything, in a hook whose input was made of `source`. */
  nodeForHook(given: unknown, source: unknown): unknown;
}
