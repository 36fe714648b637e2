import { marshal } from '@objmap/core';
import { defineCodec } from '@objmap/core/codec';
import { yaml } from '@objmap/yaml';
import { expect, test } from 'vitest';
import { format } from '../../../packages/yaml/src/format.js';
import { decodeWithLibrary } from '../../../packages/yaml/src/read/decode.js';
import { scan } from '../../../packages/yaml/src/scan/scan.js';
import { write } from '../../../packages/yaml/src/write/write.js';
import { reportOf } from './agreement.js';
import { forAllModels, patience } from './generator/cases.js';
import { mutate } from './generator/mutate.js';

test("YAML's scanner and direct writer agree with the yaml library on generated models", patience, () => {
  const counts = { collections: 0, scanned: 0, faulty: 0 };
  const reference = defineCodec({
    ...format,
    encode: (data) => write(data),
    decode(text, settings) {
      const parsed = decodeWithLibrary(text, settings);
      if (/^(- |\S.*:\s)/.test(text)) counts.collections++;
      if ('data' in scan(text, settings)) counts.scanned++;
      return parsed;
    },
  });

  const read = (codec, type, text, options) => reportOf(options, (own) => codec.decode(type, text, own));

  forAllModels(({ type, options, sortedKeys, seeds, value }) => {
    for (const seed of seeds) {
      const text = yaml.encode(value(seed), { ...options, type, sortedKeys });
      expect(text).toBe(reference.encode(value(seed), { ...options, type, sortedKeys }));
      const mutated = yaml.encode(mutate(marshal(value(seed), { ...options, type, format: 'yaml' }), seed, true));
      for (const input of [text, mutated]) {
        const outcome = read(yaml, type, input, options);
        expect(outcome).toEqual(read(reference, type, input, options));
        if (outcome.issues) counts.faulty++;
      }
    }
  });
  expect(counts.faulty).toBeGreaterThan(0);
  expect(counts.scanned).toBeGreaterThan(0.7 * counts.collections);
  expect(counts.collections).toBeGreaterThan(0);
});
