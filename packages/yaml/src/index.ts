export { YamlClass, yaml } from './codec.js';
export { decode, encode, safeDecode } from './functions.js';
export type { YamlOptions } from './options.js';
export { Tagged } from './tagged.js';
