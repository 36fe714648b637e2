import type { Step } from '../run/run.js';
import type { Resolved } from '../types/kind.js';
import type { ObjectReading } from './read-object.js';
import type { Scope } from './scope.js';
import type { ObjectWriting } from './write-object.js';

/** Makes a faster step that does what `reference` does, and hands it whatever is out of the ordinary. */
export interface Generator {
  reader(type: Resolved, scope: Scope, reference: Step): Step;
  writer(type: Resolved, scope: Scope, reference: Step): Step;
  objectReader(reading: ObjectReading, reference: Step): Step;
  objectWriter(writing: ObjectWriting, reference: Step): Step;
  /** Picks a step by a record's tag at `key`, for as long as `family` has its present length; after that, `stale`. */
  byTag(key: string, steps: ReadonlyMap<unknown, Step>, family: readonly unknown[], stale: Step, reference: Step): Step;
  /** Picks a step by an instance's class. */
  byClass(steps: ReadonlyMap<object, Step>, reference: Step): Step;
}

/** Filled in by importing the generator, so that a bundle without it holds none of its code. */
export const engine: { generator?: () => Generator | undefined } = {};
