import { type Codec, defineFunctions } from '@objmap/core/codec';
import { format } from './format.js';
import type { YamlOptions } from './options.js';

const functions = defineFunctions(format);

/** Serializes a value to YAML. Throws a `MappingError` if the value does not fit its type. */
export const encode: Codec<string, YamlOptions>['encode'] = functions.encode;

/** Parses YAML, validates it and deserializes it as a type. `t.unknown` gives untyped data. */
export const decode: Codec<string, YamlOptions>['decode'] = functions.decode;

/** Like `decode`, but returns `{ ok: true, value }` or `{ ok: false, error }`. */
export const safeDecode: Codec<string, YamlOptions>['safeDecode'] = functions.safeDecode;
