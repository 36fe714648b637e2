import './jit/index.js';

export * from './index.js';
