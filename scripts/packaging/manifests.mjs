// Derives the parts of each package.json that follow from the layout of dist/, and the root's from the packages'.
// docs/packaging.md explains the layout and the conditions.
import { commands, libraries, readManifest, root } from './workspace.mjs';

const OWN_MANIFEST = { './package.json': './package.json' };

/** The built files of a module, by the export condition that selects each. The order is the order of precedence. */
function filesOf(dist, module) {
  return {
    module: `${dist}/${module}.js`,
    'module-sync': `${dist}/bundle/${module}.js`,
    require: `${dist}/bundle/${module}.cjs`,
    default: `${dist}/bundle/${module}.js`,
  };
}

function conditionsOf(dist, { module, nodeModule }) {
  const types = { require: `${dist}/commonjs/${module}.d.ts`, default: `${dist}/${module}.d.ts` };
  const portableFiles = filesOf(dist, module);
  if (!nodeModule) return { types, ...portableFiles };

  // The kind of build is chosen before the platform, so that all entries of a package come from one build.
  const byPlatform = Object.entries(filesOf(dist, nodeModule)).map(([condition, node]) => {
    const portable = portableFiles[condition];
    return [condition, { browser: portable, worker: portable, node, default: portable }];
  });
  return { types, ...Object.fromEntries(byPlatform) };
}

/** `exports` for the entries, and `typesVersions` for `"moduleResolution": "node10"`, which ignores `exports`. */
function entryFields(entries) {
  const exported = entries.map((entry) => [entry.subpath, conditionsOf(entry.dist, entry)]);
  const subpathTypes = exported
    .filter(([subpath]) => subpath !== '.')
    .map(([subpath, { types }]) => [subpath.slice('./'.length), [types.require]]);
  return {
    exports: { ...Object.fromEntries(exported), ...OWN_MANIFEST },
    typesVersions: subpathTypes.length > 0 ? { '*': Object.fromEntries(subpathTypes) } : undefined,
  };
}

function libraryManifest({ manifest, entries }) {
  return {
    ...manifest,
    main: './dist/bundle/index.cjs',
    types: './dist/commonjs/index.d.ts',
    ...entryFields(entries.map((entry) => ({ ...entry, dist: './dist' }))),
    scripts: { ...manifest.scripts, build: 'node ../../scripts/build-package.mjs' },
  };
}

/** The packages' entries under one key, such as `dependencies`, sorted, without those that name our own packages. */
function merged(packages, key) {
  const values = new Map();
  for (const { manifest } of packages) {
    for (const [name, value] of Object.entries(manifest[key] ?? {})) {
      if (name.startsWith('@objmap/')) continue;
      if (values.has(name) && values.get(name) !== value) {
        throw new Error(
          `${manifest.name} has ${name} as ${value} in ${key}, and another package as ${values.get(name)}`,
        );
      }
      values.set(name, value);
    }
  }
  return Object.fromEntries([...values].sort(([a], [b]) => (a < b ? -1 : 1)));
}

function umbrellaManifest(packages) {
  const entries = packages.flatMap(({ name, entries }) =>
    entries.map((entry) => ({ ...entry, subpath: `./${name}${entry.subpath.slice(1)}`, dist: `./dist/${name}` })),
  );
  const peers = Object.keys(merged(packages, 'peerDependencies'));
  return {
    ...readManifest(root),
    sideEffects: packages.flatMap(({ name, manifest }) =>
      (manifest.sideEffects || []).map((path) => path.replace('./dist/', `./dist/${name}/`)),
    ),
    ...entryFields(entries),
    browser: merged(packages, 'browser'),
    dependencies: merged(packages, 'dependencies'),
    // A peer serves only some entries. npm refuses an install beside an optional peer whose version is out of range,
    // so a range here would shut out a project on an older Nest that only wants JSON.
    peerDependencies: Object.fromEntries(peers.map((name) => [name, '*'])),
    peerDependenciesMeta: Object.fromEntries(peers.map((name) => [name, { optional: true }])),
  };
}

/** What each package.json should hold, as `[folder, manifest]`. */
export function derivedManifests() {
  return [
    ...libraries().map((library) => [library.folder, libraryManifest(library)]),
    [root, umbrellaManifest([...libraries(), ...commands()])],
  ];
}
