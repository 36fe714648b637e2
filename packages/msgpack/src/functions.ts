import { type Codec, defineFunctions } from '@objmap/core/codec';
import { format } from './format.js';

const functions = defineFunctions(format);

/** Serializes a value to MessagePack. Throws a `MappingError` if the value does not fit its type. */
export const encode: Codec<Uint8Array, object>['encode'] = functions.encode;

/** Parses MessagePack, validates it and deserializes it as a type. `t.unknown` gives untyped data. */
export const decode: Codec<Uint8Array, object>['decode'] = functions.decode;

/** Like `decode`, but returns `{ ok: true, value }` or `{ ok: false, error }`. */
export const safeDecode: Codec<Uint8Array, object>['safeDecode'] = functions.safeDecode;
