export type { DirectAccess, DirectReader, DirectWriter } from '../kernel/data/direct.js';
export type { NativeTypes } from '../kernel/data/native.js';
export { SourceScalar } from '../kernel/data/source-scalar.js';
export type {
  Codec,
  CodecOptions,
  DecodeError,
  EditingCodec,
  EncodeOptions,
  ExactEditingCodec,
  ItemDecoder,
  PatchingCodec,
  SingleDocumentCodec,
} from '../operations/codec/codec.js';
export { exactData } from '../operations/codec/exact-data.js';
export type { Edit, EditContext, Format, FormatOption, FormatSettings, Wire } from '../operations/codec/format.js';
export { defineFunctions } from '../operations/codec/functions.js';
export type { Input } from '../operations/codec/input/wire.js';
export { hasSecrets } from '../operations/codec/issues.js';
export type { ItemScanner } from '../operations/codec/item-scanner.js';
export { Parsed } from '../operations/codec/parsed.js';
export { typeDirected } from '../operations/codec/type-directed/index.js';
export {
  type NodeKind,
  type NodeReport,
  type ObjectOutline,
  SourceNode,
} from '../operations/codec/type-directed/source-node.js';
export { type ClassMixin, defineClassMixin } from '../operations/facade/class-mixin.js';
export { defineCodec } from '../operations/facade/define-codec.js';
export { definePatchingCodec } from '../operations/facade/patching-codec.js';
