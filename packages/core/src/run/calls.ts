// One whole reading or writing, for mappers and codecs alike.
import { freeze } from './freeze.js';
import { perform } from './perform.js';
import type { Run, Step } from './run.js';

export function read(step: Step, data: unknown, run: Run, depth = 0): unknown {
  const value = perform(step, data, run, depth);
  return run.settings.immutable ? freeze(value, run) : value;
}

export function write(value: unknown, run: Run): unknown {
  const { plan, type } = run.settings;
  return perform(type === undefined ? plan.runtimeWriter(value) : plan.writer(type), value, run);
}
