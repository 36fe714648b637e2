import { type Codec, defineFunctions } from '@objmap/core/codec';
import { format } from './format.js';
import type { XmlOptions } from './options.js';

const functions = defineFunctions(format);

/** Serializes a value to XML. Throws a `MappingError` if the value does not fit its type. */
export const encode: Codec<string, XmlOptions>['encode'] = functions.encode;

/** Parses XML, validates it and deserializes it as a type. `t.unknown` gives untyped data. */
export const decode: Codec<string, XmlOptions>['decode'] = functions.decode;

/** Like `decode`, but returns `{ ok: true, value }` or `{ ok: false, error }`. */
export const safeDecode: Codec<string, XmlOptions>['safeDecode'] = functions.safeDecode;
