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
}

/** Filled in by importing the generator, so that a bundle without it holds none of its code. */
export const engine: { generator?: () => Generator | undefined } = {};
