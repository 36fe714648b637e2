// Importing this module turns generated code on. The entries for Node, Bun and Deno import it themselves.

import { generator } from '../features/jit/generator.js';
import { engine } from '../kernel/objects/engine.js';

let allowed: boolean | undefined;

function probe(): boolean {
  try {
    return new Function('return true')();
  } catch {
    return false;
  }
}

engine.generator = () => {
  allowed ??= probe();
  return allowed ? generator : undefined;
};
