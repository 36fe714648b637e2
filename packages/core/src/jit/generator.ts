import type { CodeGenerator } from '../assemble/engine.js';
import type { Reader, Step } from '../step/step.js';
import { ArrayType, TupleType } from '../types/lists.js';
import type { ResolvedType } from '../types/resolved-type.js';
import { generateByClass, generateByTag } from './dispatch.js';
import { InlineType } from './inline.js';
import { generateList, generateTuple, type Item } from './lists.js';
import { generateObjectReader } from './read-object.js';
import { generateObjectWriter } from './write-object.js';

function containerStep<Reference extends Reader>(
  type: ResolvedType,
  reference: Reference,
  itemOf: (inner: ResolvedType) => Item,
): Reference | Step {
  if (type instanceof ArrayType) return generateList(itemOf(type.item()), reference);
  if (type instanceof TupleType) return generateTuple(type.items().map(itemOf), reference);
  return reference;
}

export const generator: CodeGenerator = {
  reader: (type, scope, reference) =>
    containerStep(type, reference, (item) => ({
      inline: new InlineType(item, scope, 'unmarshal'),
      step: scope.reader(item),
    })),
  writer: (type, scope, reference) =>
    containerStep(type, reference, (item) => ({
      inline: new InlineType(item, scope, 'marshal'),
      step: scope.writer(item),
    })),
  objectReader: generateObjectReader,
  objectWriter: generateObjectWriter,
  byTag: generateByTag,
  byClass: generateByClass,
};
