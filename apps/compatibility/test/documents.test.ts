// What the release wrote opens whole.
import { readdirSync, readFileSync } from 'node:fs';
import * as core from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { toml } from '@objmap/toml';
import { xml } from '@objmap/xml';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import { optionsOf } from './samples.mjs';
import { storedBy } from './stored.mjs';

const codecs = { json, msgpack, toml, xml, yaml };
const commit = process.env.OBJMAP_COMMIT;
const folder = new URL(`../documents/${commit}/`, import.meta.url);
const cases = storedBy(commit, core);

test('every document has a sample', () => {
  expect(readdirSync(folder).sort()).toEqual(cases.map(({ file }) => file).sort());
});

describe.each([true, false])('with jit: %s', (jit) => {
  test.each(cases)('$file', async ({ file, sample, format }) => {
    const codec = codecs[format];
    const { type, value, sequence } = sample;
    const bytes = readFileSync(new URL(file, folder));
    const warnings = [];
    const onWarning = (warning) => warnings.push(warning);
    const options = { ...optionsOf(sample, format), jit, unknownKeys: 'error', onWarning };

    if (sequence) {
      expect(codec.decodeAll(type, bytes, options)).toStrictEqual(sequence);
      const chunks = Array.from(bytes, (byte) => Uint8Array.of(byte));
      const streamed = [];
      for await (const item of codec.decodeStream(type, chunks, options)) streamed.push(item);
      expect(streamed).toStrictEqual(sequence);
    } else {
      expect(codec.decode(type, bytes, options)).toStrictEqual(value);
      // A codec may take a faster way when no option is given.
      expect(codec.decode(type, bytes, { ...optionsOf(sample, format), jit })).toStrictEqual(value);
    }
    expect(warnings).toEqual([]);
  });
});
