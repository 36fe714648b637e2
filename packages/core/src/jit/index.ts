// Importing this module turns generated code on. The entries for Node, Bun and Deno import it themselves.

import { generator } from '../features/jit/generator.js';
import { engine } from '../kernel/objects/engine.js';
import { isOrdinaryPlan } from '../kernel/plan/ordinary.js';

let allowed: boolean | undefined;

function probe(): boolean {
  try {
    return new Function('return true')();
  } catch {
    return false;
  }
}

engine.generator = (plan) => {
  allowed ??= probe();
  return allowed && isOrdinaryPlan(plan) ? generator : undefined;
};
