// Turns what tsc emits for a package into its dist/. docs/packaging.md explains the layout.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { rolldown } from 'rolldown';
import { readManifest, readPackage, root } from './workspace.mjs';

/** Runs the workspace's TypeScript compiler, and ends the process if it fails. */
export function tsc(...args) {
  try {
    execFileSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), ...args], { stdio: 'inherit' });
  } catch (error) {
    process.exit(error.status ?? 1);
  }
}

/** Copies the declarations into commonjs/, where TypeScript takes them for those of CommonJS modules. */
function copyDeclarations(dist) {
  for (const file of readdirSync(dist, { recursive: true })) {
    if (file.endsWith('.d.ts')) cpSync(join(dist, file), join(dist, 'commonjs', file));
  }
  writeFileSync(join(dist, 'commonjs/package.json'), '{ "type": "commonjs" }\n');
}

const isRelative = (specifier) => specifier.startsWith('.') || isAbsolute(specifier);
const packageNameIn = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];

/** The folder of an installed package, as Node finds it from the given folder. */
function installedFolder(name, from) {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  if (dirname(from) === from) throw new Error(`${name} is not installed`);
  return installedFolder(name, dirname(from));
}

function hasOnlyEsModules(folder) {
  const { type, exports = {} } = readManifest(folder);
  return type === 'module' && !JSON.stringify(exports).includes('"require"');
}

/** A comment with the licences of the other packages whose code is in a chunk. */
function licencesOf({ moduleIds }, dist) {
  const foreign = moduleIds.filter((id) => isAbsolute(id) && !id.startsWith(dist));
  const folders = new Set(foreign.map((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)[0]));
  const comments = [...folders].map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const text = readFileSync(join(folder, file), 'utf8').replaceAll('*/', '* /');
    return `/*! Includes ${readManifest(folder).name}:\n\n${text}*/`;
  });
  return comments.join('\n');
}

/** Bundles the entries, unminified, with the code that they share in chunks. Other packages stay out unless `included`. */
async function bundle({ entries, manifest }, dist, { format, extension, included }) {
  const isIncluded = (specifier) => included.some((name) => specifier === name || packageNameIn(specifier) === name);
  const modules = entries.flatMap(({ module, nodeModule }) => (nodeModule ? [module, nodeModule] : [module]));
  const build = await rolldown({
    cwd: dist,
    input: Object.fromEntries(modules.map((module) => [module, join(dist, `${module}.js`)])),
    platform: 'neutral',
    resolve: { mainFields: ['main'], alias: manifest.browser ?? {} },
    external: (specifier, importer) => !isRelative(specifier) && importer.startsWith(dist) && !isIncluded(specifier),
    onwarn(warning) {
      if (warning.code !== 'PLUGIN_TIMINGS') throw new Error(warning.message);
    },
  });
  await build.write({
    dir: join(dist, 'bundle'),
    format,
    strict: format === 'cjs',
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `shared/chunk.${extension}`,
    dynamicImportInCjs: false,
    minifyInternalExports: false,
    // Without the doc comments, which are in the declarations, there is less to parse on each start.
    comments: { jsdoc: false },
    postBanner: (chunk) => licencesOf(chunk, dist),
  });
  await build.close();
}

/** The packages that nearly every browser bundle holds. */
const HAS_SIZE_BUDGET = ['core', 'json'];

/** Completes a `dist` that holds the package's modules and their declarations. `coreDist` holds the core's. */
export async function completeDist(library, dist, coreDist) {
  copyDeclarations(dist);

  // `browser` maps a dependency's UMD file to its ES module. Node is slow to import the first and cannot load the second.
  const umdFiles = Object.keys(library.manifest.browser ?? {});
  // Jest cannot require an ES module.
  const esmOnly = Object.keys(library.manifest.dependencies ?? {}).filter((name) =>
    hasOnlyEsModules(installedFolder(name, library.folder)),
  );

  await Promise.all([
    bundle(library, dist, { format: 'esm', extension: 'js', included: umdFiles }),
    bundle(library, dist, { format: 'cjs', extension: 'cjs', included: [...umdFiles, ...esmOnly] }),
  ]);

  if (!HAS_SIZE_BUDGET.includes(library.name)) return;
  const declarationsOf = ({ entries }, folder) => entries.map(({ module }) => join(folder, `${module}.d.ts`));
  const core = readPackage(join(root, 'packages/core'));
  const { shortenNames } = await import('./short-names.mjs');
  await shortenNames(library, dist, [...declarationsOf(library, dist), ...declarationsOf(core, coreDist)]);
}
