import { marshal, safeUnmarshal, unmarshal } from '@objmap/core';
import { expect, test } from 'vitest';
import { outcomeOf } from '../behaviour/support/outcome.js';
import { decode, formats, textFormats } from './formats.js';
import { forAllModels, patience } from './generator/cases.js';
import { mutate } from './generator/mutate.js';
import { everythingIn, printed } from './generator/snapshot.js';

test.for(Object.keys(formats))('%s reads back what it wrote', patience, (name) => {
  forAllModels(({ type, options, sortedKeys, seeds, value }) => {
    for (const original of seeds.map(value)) {
      const written = formats[name].encode(original, { ...options, type, ...(name !== 'plain' && { sortedKeys }) });
      expect(printed(decode(formats[name], type, written, options))).toBe(printed(original));
    }
  });
});

test.for(Object.keys(textFormats))('%s.update reads back as the changed value', patience, (name) => {
  const codec = textFormats[name];
  forAllModels(({ type, options, seeds, value }) => {
    let text = codec.encode(value(seeds[0]), { ...options, type });
    expect(codec.update(text, value(seeds[0]), { ...options, type })).toBe(text);
    for (const changed of seeds.slice(1).map(value)) {
      text = codec.update(text, changed, { ...options, type });
      expect(printed(decode(codec, type, text, options))).toBe(printed(changed));
    }
  });
});

test('what is read from mutated data can be written, and is then written the same again', patience, () => {
  let read = 0;
  forAllModels(({ type, options, seeds, value }) => {
    const write = (given) => marshal(given, { ...options, type });
    for (const seed of seeds) {
      const result = safeUnmarshal(type, mutate(write(value(seed)), seed, true), options);
      if (!result.ok) continue;
      read++;
      const data = write(result.value);
      expect(printed(write(unmarshal(type, data, options)))).toBe(printed(data));
    }
  });
  expect(read).toBeGreaterThan(0);
});

test('neither reading nor writing changes its input', patience, () => {
  const state = (input) => [printed(input), everythingIn(input).map(Object.isFrozen)];
  forAllModels(({ type, options, seeds, value }) => {
    const write = (given) => marshal(given, { ...options, type });
    const read = (given) => unmarshal(type, given, options);
    for (const seed of seeds) {
      for (const [call, input] of [
        [write, value(seed)],
        [write, mutate(value(seed), seed)],
        [read, write(value(seed))],
        [read, mutate(write(value(seed)), seed)],
      ]) {
        const before = state(input);
        outcomeOf(() => call(input));
        expect(state(input)).toEqual(before);
      }
    }
  });
});
