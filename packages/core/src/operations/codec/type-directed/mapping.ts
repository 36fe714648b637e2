import type { TypeDirection } from '../../../kernel/plan/type-direction.js';
import type { ResolvedType } from '../../../kernel/types/resolved-type.js';
import { UnionType } from '../../../kernel/types/union.js';
import { placeKeptKeys, withKeptForm } from './kept-form.js';
import { missingKeyHint } from './missing-key-hint.js';
import { lazyNodeReader, nodeForHook, nodeReader, shapeAs, untypedNodeReader } from './read.js';
import { SourceNode } from './source-node.js';
import { nodeWriter } from './write.js';

function isObjectNode(data: unknown, type?: ResolvedType): boolean {
  if (!(data instanceof SourceNode)) return false;
  const isText = data.kind === 'scalar' || data.kind === 'empty';
  return isText ? type !== undefined && !(type instanceof UnionType) : data.kind === 'object';
}

/** How the steps of a type-directed format differ from the ordinary ones. */
export const nodeMapping: TypeDirection = {
  reader: nodeReader,
  lazyReader: lazyNodeReader,
  untypedReader: untypedNodeReader,
  writer: nodeWriter,
  nodeForHook,
  isObjectNode,
  shapeAs,
  missingKeyHint,
  withKeptForm,
  placeKeptKeys,
  // A name with any other character, such as `@id` or `#text`, was spelled for the format.
  isRenamable: (property) => /^[\p{ID_Continue}$ -]*$/u.test(property),
};
