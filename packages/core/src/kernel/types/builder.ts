import type { NativeTypes } from '../data/native.js';
import type { FieldDescription } from '../declare/description.js';
import type { Reader, Writer } from '../step/step.js';
import type { ClassType, FieldedType } from './objects.js';
import type { ResolvedType } from './resolved-type.js';
import type { ClueFinder } from './union-fit.js';

/**
 * What a type may ask of the place where it stands, as it makes its reader or writer. The steps that it gets for the
 * types inside it already have their hooks before them.
 */
export interface Builder {
  readonly native: NativeTypes;
  readonly coerce: boolean;
  /** True under `t.coerce` itself, and not only under the call's option. */
  readonly coercesExplicitly: boolean;
  readonly enumsAsValue: boolean;
  readonly structural: boolean;
  readonly lenientWrite: boolean;
  /** The field in which the type stands, if any, and its value in a blank instance. */
  readonly field: FieldDescription | undefined;
  readonly initialValue: unknown;
  /** The same place under `t.coerce`. */
  readonly coercing: Builder;
  /** The same place without its hooks. A class's hooks for itself still apply. */
  readonly hookless: Builder;
  /** Writes any value by its run-time type. */
  readonly untypedWriter: Writer;

  reader(type: ResolvedType): Reader;
  writer(type: ResolvedType): Writer;
  /** The forms of data that a type may be read from here, hooks included. */
  formsOf(type: ResolvedType): number;
  hasReadHooks(type: ResolvedType): boolean;

  // A class and a `t.object` are made of fields, which only ../objects knows how to map.
  objectReader(type: FieldedType): Reader;
  objectWriter(type: FieldedType): Writer;
  clueFinder(type: FieldedType): ClueFinder;
  /** The same for a program's object that is written as this class under `structural`. */
  structuralClueFinder(type: ClassType): ClueFinder;
}
