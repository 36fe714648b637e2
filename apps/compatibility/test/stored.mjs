import { laterSamplesFor } from './later-samples.mjs';
import { fileOf, samplesFor } from './samples.mjs';

const inFormats = (samples, formats) =>
  Object.entries(samples).flatMap(([name, sample]) =>
    (sample.formats ?? formats).map((format) => ({ file: fileOf(name, sample, format), sample, format })),
  );

/** The documents that a release wrote, each with its file, format and sample. `core` declares the samples. */
export function storedBy(commit, core) {
  const first = inFormats(samplesFor(core), ['json', 'msgpack', 'yaml']);
  if (commit === 'd4c89a2') return first;
  return [...first, ...inFormats(laterSamplesFor(core), ['json', 'msgpack', 'toml', 'xml', 'yaml'])];
}
