import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { subset } from 'semver';
import { describe, expect, test } from 'vitest';
import { emittedFiles } from '../../scripts/packaging/internal.mjs';
import { derivedManifests } from '../../scripts/packaging/manifests.mjs';
import { commands, libraries, readManifest } from '../../scripts/packaging/workspace.mjs';

const root = fileURLToPath(new URL('../..', import.meta.url));
const text = (...path) => readFileSync(join(root, ...path), 'utf8');
const foldersIn = (group) => readdirSync(join(root, group)).map((name) => join(group, name));
const folders = [...foldersIn('packages'), 'internal', ...foldersIn('apps')];

/** The folders of a package and of all that it needs at run time, our own peers included. */
function dependenciesOf(start) {
  const found = new Set([start]);
  for (const folder of found) {
    const { dependencies = {}, peerDependencies = {} } = readManifest(folder);
    const ownPeers = Object.keys(peerDependencies).filter((name) => name.startsWith('@objmap/'));
    const places = createRequire(join(folder, 'package.json')).resolve.paths('any');
    for (const name of [...Object.keys(dependencies), ...ownPeers]) {
      found.add(realpathSync(places.map((place) => join(place, name)).find(existsSync)));
    }
  }
  return found;
}

describe('package.json', () => {
  const derived = derivedManifests().map(([folder, manifest]) => [manifest.name, folder, manifest]);

  // Compared as text, because the order of export conditions matters.
  test.each(derived)('of %s is as `npm run manifests` writes it', (_, folder, manifest) => {
    expect(JSON.stringify(readManifest(folder), null, 2)).toBe(JSON.stringify(manifest, null, 2));
  });

  test.each(['version', 'license'])('has the same %s in the root and in each package', (key) => {
    for (const { manifest } of [...libraries(), ...commands()]) {
      expect(manifest[key], manifest.name).toEqual(readManifest(root)[key]);
    }
  });

  test.each([...libraries(), ...commands(), { name: 'the root', folder: root }])(
    'of $name claims no version of Node that one of its dependencies refuses',
    ({ folder }) => {
      const { engines } = readManifest(folder);
      const needed = [...dependenciesOf(folder)].map(readManifest).filter((manifest) => manifest.engines?.node);
      const refusing = needed.filter((manifest) => !subset(engines.node, manifest.engines.node));
      expect(refusing.map(({ name }) => name)).toEqual([]);
    },
  );

  // An older core lacks what a newer package imports.
  test('demands its own version or a later one of our other packages', () => {
    const ranges = [...libraries(), ...commands()].flatMap(({ manifest }) =>
      Object.entries(manifest.peerDependencies ?? {}).filter(([name]) => name.startsWith('@objmap/')),
    );
    expect(new Set(ranges.map(([, range]) => range))).toEqual(new Set([`^${readManifest(root).version}`]));
  });
});

/** The TypeScript files below a folder that are not tests. */
function sources(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return ['node_modules', 'dist', 'test'].includes(entry.name) ? [] : sources(path);
    return /(?<!\.test|\.test-d)\.ts$/.test(path) ? [path] : [];
  });
}

test('`npm run typecheck` covers the source of every package and app', () => {
  const projects = JSON.parse(text('package.json')).scripts.typecheck.match(/(?<=-p )\S+/g);
  const checked = projects.flatMap((project) => {
    const args = ['node_modules/typescript/bin/tsc', '-p', project, '--listFilesOnly'];
    const listing = execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
    return listing.split(/\r?\n/).map((file) => relative(root, file));
  });
  // These two apps hold nothing but tests.
  const all = folders.filter((folder) => !['suite', 'e2e'].includes(basename(folder))).flatMap(sources);
  expect(all).toContain(join('packages', 'core', 'src', 'index.ts'));
  expect(all.filter((file) => !checked.includes(file))).toEqual([]);
});

describe('the internal package, which is not published', () => {
  const importsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/\b(?:from |import\()['"]([^'"]+)['"]/g)].map(([, specifier]) => specifier);

  test('imports only its own modules', () => {
    const specifiers = sources('internal').flatMap((file) => importsOf(join(root, file)));
    expect(specifiers).toContain('./maps.js');
    expect(specifiers.filter((specifier) => !specifier.startsWith('./'))).toEqual([]);
  });

  test.each([...libraries(), ...commands()])('is copied into the build of $name', ({ folder, manifest }) => {
    expect({ ...manifest.dependencies, ...manifest.peerDependencies }).not.toHaveProperty('@objmap/internal');
    const files = emittedFiles(join(folder, 'dist')).map((file) => join(folder, 'dist', file));
    const targets = files.flatMap((file) =>
      importsOf(file)
        .filter((specifier) => specifier.includes('internal/'))
        .map((specifier) => join(dirname(file), file.endsWith('.d.ts') ? specifier.replace(/js$/, 'd.ts') : specifier)),
    );
    expect(targets.length).toBeGreaterThan(0);
    expect(targets.filter((target) => !existsSync(target))).toEqual([]);
  });
});
