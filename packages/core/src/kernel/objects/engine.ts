import type { DirectAccess } from '../data/direct.js';
import type { ObjectPlan } from '../plan/object-plan.js';
import type { Plan } from '../plan/plan.js';
import type { Scope } from '../plan/scope.js';
import type { TagTable } from '../plan/tag-table.js';
import type { Reader, Writer } from '../step/step.js';
import type { ClassType } from '../types/objects.js';
import type { ResolvedType } from '../types/resolved-type.js';
import type { ObjectReader } from './read-object.js';
import type { FieldWriter } from './write-field.js';

/** Each method makes a faster step that does what `reference` does, and hands it whatever is out of the ordinary. */
export interface CodeGenerator {
  reader(type: ResolvedType, scope: Scope, reference: Reader): Reader;
  writer(type: ResolvedType, scope: Scope, reference: Writer): Writer;
  untypedWriter(reference: Writer): Writer;
  objectReader(reader: ObjectReader, reference: Reader): Reader;
  /** For a class that is a list. `readKeyed` reads it from a record. */
  listReader(reader: ObjectReader, readKeyed: Reader, reference: Reader): Reader;
  objectWriter(plan: ObjectPlan, fields: readonly FieldWriter[], reference: Writer): Writer;
  /** Picks a reader by a record's tag. */
  byTag(table: TagTable, scope: Scope, readerOf: (member: ClassType) => Reader, reference: Reader): Reader;
  /** Picks a writer by an instance's class. */
  byClass(writers: ReadonlyMap<object, Writer>, reference: Writer): Writer;

  /** A step that takes a document's bytes, and does what `step` would with its data. It may return `NOT_DIRECT`. */
  directReader(step: Reader, access: DirectAccess, plan: Plan): Reader | undefined;
  /** A step that returns a `DirectWriter`, which holds the data that `step` would return. */
  directWriter(step: Writer, access: DirectAccess): Writer | undefined;
}

/** Says that a document must be read as plain data after all. */
export const NOT_DIRECT = Symbol('NOT_DIRECT');

/** Filled in by importing the generator, so that a bundle without it holds none of its code. */
export const engine: { generator?: (plan: Plan) => CodeGenerator | undefined } = {};

/** Undefined where a plan's steps are all closures. */
export function generatorOf(plan: Plan): CodeGenerator | undefined {
  return plan.options.jit === false ? undefined : engine.generator?.(plan);
}
