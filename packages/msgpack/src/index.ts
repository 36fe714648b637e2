export { MsgpackClass, msgpack } from './codec.js';
export { decode, encode, safeDecode } from './functions.js';
