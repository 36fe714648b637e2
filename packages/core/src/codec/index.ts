export type { DirectAccess, DirectReader, DirectWriter } from '../data/direct.js';
export type { NativeTypes } from '../data/native.js';
export { SourceScalar } from '../data/source-scalar.js';
export { type ClassMixin, defineClassMixin } from '../facade/class-mixin.js';
export { defineCodec } from '../facade/define-codec.js';
export { definePatchingCodec } from '../facade/patching-codec.js';
export type {
  Codec,
  CodecOptions,
  DecodeError,
  EditingCodec,
  EncodeOptions,
  ExactEditingCodec,
  PatchingCodec,
} from './codec.js';
export { exactData } from './exact-data.js';
export type { Edit, EditContext, Format, FormatOption, FormatSettings, Wire } from './format.js';
export { defineFunctions } from './functions.js';
export type { Input } from './input/wire.js';
export { Parsed } from './parsed.js';
export { hasSecrets } from './secrets.js';
export { typeDirected } from './type-directed/index.js';
export { type NodeKind, type NodeReport, type ObjectOutline, SourceNode } from './type-directed/source-node.js';
