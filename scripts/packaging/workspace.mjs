// Finds the published packages and their entry points, so that no script has a list of them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The root of the repository. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The parsed package.json of a folder. */
export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/**
 * The entry points of a package, one for each key of its `exports`: `./x` is the module `x/index`.
 * A `node.ts` beside an `index.ts` takes its place under Node, Bun and Deno, and has the same types.
 */
function entriesOf(folder, manifest) {
  const subpaths = Object.keys(manifest.exports).filter((subpath) => subpath !== './package.json');
  return subpaths.map((subpath) => {
    const prefix = `${subpath}/`.slice('./'.length);
    const hasNodeModule = existsSync(join(folder, 'src', `${prefix}node.ts`));
    return { subpath, module: `${prefix}index`, nodeModule: hasNodeModule ? `${prefix}node` : undefined };
  });
}

/** The package in a folder. Its `name` is the folder's, such as `core`. */
export function readPackage(folder) {
  const manifest = readManifest(folder);
  return { name: basename(folder), folder, manifest, entries: entriesOf(folder, manifest) };
}

/** The packages that users import. */
export function libraries() {
  return readdirSync(join(root, 'packages'))
    .sort()
    .map((name) => join(root, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map(readPackage);
}

/** The packages of the commands, `objmap` and `objmap-migrate`. */
export function commands() {
  return ['cli', 'migrate'].map((name) => readPackage(join(root, 'apps', name)));
}
