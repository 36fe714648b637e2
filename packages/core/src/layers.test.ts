import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const root = dirname(fileURLToPath(import.meta.url));

// A folder imports only from itself and from the rows above it.
const layers = [
  ['data'],
  ['errors'],
  ['declare'],
  ['step'],
  ['types'],
  ['describe'],
  ['assemble'],
  ['call'],
  ['jit', 'view', 'schema', 'derive'],
  ['codec'],
  ['patch', 'sequence'],
  ['edit'],
  ['facade'],
];
const rankOf = (folder) => layers.findIndex((layer) => layer.includes(folder));
const folderOf = (file) => relative(root, file).split(sep)[0];

const sources = readdirSync(root, { recursive: true })
  .filter((name) => name.includes(sep) && name.endsWith('.ts') && !/\.test(-d)?\.ts$/.test(name))
  // An entry gathers its exports from every layer.
  .filter((name) => name !== join('codec', 'index.ts'))
  .map((name) => join(root, name));

/** The files that a file imports or exports from, with or without `type`. */
function importsOf(file) {
  const specifiers = readFileSync(file, 'utf8').matchAll(/\b(?:from|import)\s*\(?'(\.[^']*)'/g);
  return [...specifiers].map(([, specifier]) => join(dirname(file), specifier));
}

test('every folder has a layer', () => {
  expect([...new Set(sources.map(folderOf))].sort()).toEqual(layers.flat().sort());
});

test('folders import one way, type imports included', () => {
  const imports = sources.flatMap((file) => importsOf(file).map((target) => ({ file, target })));
  const upwards = imports.filter(({ file, target }) => {
    const [from, to] = [folderOf(file), folderOf(target)];
    return from !== to && !(rankOf(to) >= 0 && rankOf(to) < rankOf(from));
  });
  expect(imports.length).toBeGreaterThan(sources.length);
  expect(upwards.map(({ file, target }) => `${relative(root, file)} imports ${relative(root, target)}`)).toEqual([]);
});
