import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const text = (...path) => readFileSync(join(root, ...path), 'utf8');
const folders = ['packages', 'apps'].flatMap((group) =>
  readdirSync(join(root, group)).map((name) => join(group, name)),
);

describe('the root, which an install from git gets,', () => {
  const umbrella = JSON.parse(text('package.json'));
  // Each published manifest, with its paths as they are in the root's build.
  const parts = folders
    .map((folder) => JSON.parse(text(folder, 'package.json').replaceAll('./dist/', `./dist/${basename(folder)}/`)))
    .filter((manifest) => !manifest.private);

  test.each(['dependencies', 'peerDependencies', 'peerDependenciesMeta', 'browser', 'bin'])(
    "has the packages' %s",
    (key) => {
      const entries = parts.flatMap((part) => Object.entries(part[key] ?? {}));
      const foreign = entries.filter(([name]) => !name.startsWith('@objmap/'));
      expect(umbrella[key] ?? {}).toEqual(Object.fromEntries(foreign));
      for (const [name, value] of foreign) expect(umbrella[key][name], name).toEqual(value);
    },
  );

  test("has the packages' exports, with their conditions in the same order", () => {
    const entries = parts.flatMap(({ name, exports }) =>
      Object.entries(exports)
        .filter(([path]) => path !== './package.json')
        .map(([path, conditions]) => [`./${basename(name)}${path.slice(1)}`, conditions]),
    );
    const lines = (exports) => exports.map((entry) => JSON.stringify(entry)).sort();
    expect(lines(Object.entries(umbrella.exports))).toEqual(lines([...entries, ['./package.json', './package.json']]));
  });

  test("has the packages' side effects", () => {
    expect(umbrella.sideEffects.toSorted()).toEqual(parts.flatMap((part) => part.sideEffects || []).sort());
  });

  test.each(['version', 'license', 'engines'])("has the packages' %s", (key) => {
    for (const part of parts) expect(part[key], part.name).toEqual(umbrella[key]);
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
