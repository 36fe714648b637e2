export { type EnvOptions, readEnv, readEnvInto } from './read.js';
