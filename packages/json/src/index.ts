export { JsonClass, json } from './codec.js';
export { decode, encode, safeDecode } from './functions.js';
export type { JsonOptions } from './options.js';
