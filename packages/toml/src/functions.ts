import { type Codec, defineFunctions } from '@objmap/core/codec';
import { format } from './format.js';

const functions = defineFunctions(format);

/** Serializes a value to TOML. Throws a `MappingError` if the value does not fit its type. */
export const encode: Codec<string, object>['encode'] = functions.encode;

/** Parses TOML, validates it and deserializes it as a type. `t.unknown` gives untyped data. */
export const decode: Codec<string, object>['decode'] = functions.decode;

/** Like `decode`, but returns `{ ok: true, value }` or `{ ok: false, error }`. */
export const safeDecode: Codec<string, object>['safeDecode'] = functions.safeDecode;
