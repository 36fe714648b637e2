// A call site for each subclass, so that each is compiled for its own kind of object.
import type { Generator } from '../build/engine.js';
import { quoted, Source } from './source.js';

export const byTag: Generator['byTag'] = (key, steps, family, stale, reference) => {
  if (key in Object.prototype) return reference;
  const source = new Source();
  source.add(
    `if (${source.constant(family)}.length !== ${family.length}) return ${source.call(stale)};`,
    'if (typeof input === "object" && input !== null && input.constructor === Object) {',
    `const tag = input[${quoted(key)}];`,
    ...[...steps].map(([tag, step]) => `if (tag === ${source.constant(tag)}) return ${source.call(step)};`),
    '}',
    `return ${source.call(reference)};`,
  );
  return source.compile();
};

export const byClass: Generator['byClass'] = (steps, reference) => {
  const source = new Source();
  source.add(
    'const actual = input?.constructor;',
    ...[...steps].map(([model, step]) => `if (actual === ${source.constant(model)}) return ${source.call(step)};`),
    `return ${source.call(reference)};`,
  );
  return source.compile();
};
