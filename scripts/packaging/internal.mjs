// @objmap/internal is not published, so each built package gets its own copy of the modules that it imports from there.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

const INTERNAL_SPECIFIER = /(['"])@objmap\/internal\/([\w-]+)\1/g;
const SIBLING_SPECIFIER = /['"]\.\/([\w-]+)\.js['"]/g;

/** The modules and declarations below a folder, as paths from that folder. */
export function emittedFiles(folder) {
  return readdirSync(folder, { recursive: true }).filter((file) => /\.(js|d\.ts)$/.test(file));
}

/** Points a file's imports of internal modules at the folder of copies, and returns the names of those modules. */
function redirectImports(file, copies) {
  const path = relative(dirname(file), copies).replaceAll(sep, '/');
  const prefix = path.startsWith('.') ? path : `./${path}`;
  const source = readFileSync(file, 'utf8');
  writeFileSync(file, source.replace(INTERNAL_SPECIFIER, `$1${prefix}/$2.js$1`));
  return [...source.matchAll(INTERNAL_SPECIFIER)].map(([, , name]) => name);
}

/** Copies the internal modules that `dist` needs from the folder `built` into `dist/internal`, and imports them from there. */
export function includeInternal(dist, built) {
  const copies = join(dist, 'internal');
  const names = new Set(emittedFiles(dist).flatMap((file) => redirectImports(join(dist, file), copies)));

  // The set grows while it is walked, by the modules that its members import.
  for (const name of names) {
    mkdirSync(copies, { recursive: true });
    for (const file of [`${name}.js`, `${name}.d.ts`]) {
      copyFileSync(join(built, file), join(copies, file));
      for (const [, sibling] of readFileSync(join(built, file), 'utf8').matchAll(SIBLING_SPECIFIER)) names.add(sibling);
    }
  }
}
