// Writes ./documents with the released packages. Run it after `npm run setup`, when a sample has been added.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { buildRelease } from './dist/release.js';
import { fileOf, optionsOf, samplesFor } from './test/samples.mjs';

const release = await import(pathToFileURL(buildRelease()));

for (const [name, sample] of Object.entries(samplesFor(release.core))) {
  for (const format of ['json', 'msgpack', 'yaml']) {
    const codec = release[format][format];
    const options = { ...optionsOf(sample, format), type: sample.type };
    const written = sample.sequence ? codec.encodeAll(sample.sequence, options) : codec.encode(sample.value, options);
    writeFileSync(new URL(`documents/${fileOf(name, sample, format)}`, import.meta.url), written);
  }
}
