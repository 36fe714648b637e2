// What the release wrote opens whole.
import { readdirSync, readFileSync } from 'node:fs';
import * as core from '@objmap/core';
import { json } from '@objmap/json';
import { msgpack } from '@objmap/msgpack';
import { yaml } from '@objmap/yaml';
import { describe, expect, test } from 'vitest';
import { fileOf, optionsOf, samplesFor } from './samples.mjs';

const folder = new URL('../documents/', import.meta.url);
const cases = Object.entries(samplesFor(core)).flatMap(([name, sample]) =>
  Object.entries({ json, msgpack, yaml }).map(([format, codec]) => ({
    file: fileOf(name, sample, format),
    sample,
    format,
    codec,
  })),
);

test('every document has a sample', () => {
  const files = readdirSync(folder).filter((file) => !file.startsWith('.'));
  expect(files.sort()).toEqual(cases.map(({ file }) => file).sort());
});

describe.each([true, false])('with jit: %s', (jit) => {
  test.each(cases)('$file', async ({ file, sample, format, codec }) => {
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
