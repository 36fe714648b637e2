import type { TypeDirection } from '../../../kernel/plan/type-direction.js';
import { placeKeptKeys, withKeptForm } from './kept-form.js';
import { missingKeyHint } from './missing-key-hint.js';
import { lazyNodeReader, nodeForHook, nodeReader, shapeAs, untypedNodeReader } from './read.js';
import { SourceNode } from './source-node.js';
import { nodeWriter } from './write.js';

/** How the steps of a type-directed format differ from the ordinary ones. */
export const nodeMapping: TypeDirection = {
  reader: nodeReader,
  lazyReader: lazyNodeReader,
  untypedReader: untypedNodeReader,
  writer: nodeWriter,
  nodeForHook,
  isObjectNode: (data) => data instanceof SourceNode && data.kind === 'object',
  shapeAs,
  missingKeyHint,
  withKeptForm,
  placeKeptKeys,
  // A name with any other character, such as `@id` or `#text`, was spelled for the format.
  isRenamable: (property) => /^[\p{ID_Continue}$ -]*$/u.test(property),
};
