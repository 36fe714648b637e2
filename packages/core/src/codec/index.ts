export type { DirectAccess, DirectReader, DirectWriter } from '../data/direct.js';
export type { NativeTypes } from '../data/native.js';
export { SourceScalar } from '../data/source-scalar.js';
export { type ClassMixin, defineClassMixin } from './class-mixin.js';
export type { Codec, CodecOptions, DecodeError, EditingCodec, EncodeOptions } from './codec.js';
export { defineCodec } from './define.js';
export type { Edit, Format, FormatOption, FormatSettings, Wire } from './format.js';
export type { Input } from './input/wire.js';
export { Parsed } from './parsed.js';
