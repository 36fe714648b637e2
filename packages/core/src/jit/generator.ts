import type { Generator } from '../build/engine.js';
import type { Step } from '../run/run.js';
import type { Resolved } from '../types/kind.js';
import { byClass, byTag } from './dispatch.js';
import { Inline } from './inline.js';
import { type Item, listStep, tupleStep } from './lists.js';
import { objectReader } from './read-object.js';
import { objectWriter } from './write-object.js';

function containerStep(type: Resolved, reference: Step, itemOf: (inner: Resolved) => Item): Step {
  if (type.kind === 'array') return listStep(itemOf(type.inner), reference);
  return type.kind === 'tuple' ? tupleStep(type.of.map(itemOf), reference) : reference;
}

export const generator: Generator = {
  reader: (type, scope, reference) =>
    containerStep(type, reference, (item) => ({
      inline: new Inline(item, scope, 'unmarshal'),
      step: scope.reader(item),
    })),
  writer: (type, scope, reference) =>
    containerStep(type, reference, (item) => ({
      inline: new Inline(item, scope, 'marshal'),
      step: scope.writer(item),
    })),
  objectReader,
  objectWriter,
  byTag,
  byClass,
};
