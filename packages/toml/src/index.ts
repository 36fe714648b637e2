export { TomlClass, toml } from './codec.js';
export { decode, encode, safeDecode } from './functions.js';
