// Writes ./documents with the released packages. Run it after `npm run setup`, when a sample has been added.
import { fileURLToPath, pathToFileURL } from 'node:url';
import { write } from './dist/files.js';
import { buildRelease } from './dist/release.js';
import { releases } from './dist/releases.js';
import { optionsOf } from './test/samples.mjs';
import { storedBy } from './test/stored.mjs';

for (const { commit } of releases) {
  const release = await import(pathToFileURL(buildRelease(commit)));
  for (const { file, sample, format } of storedBy(commit, release.core)) {
    const codec = release[format][format];
    const options = { ...optionsOf(sample, format), type: sample.type };
    const written = sample.sequence ? codec.encodeAll(sample.sequence, options) : codec.encode(sample.value, options);
    write(fileURLToPath(new URL(`documents/${commit}/${file}`, import.meta.url)), written);
  }
}
