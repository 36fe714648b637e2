// Builds the static page from the built packages, and serves it.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';

const here = dirname(fileURLToPath(import.meta.url));
const read = (...path) => readFileSync(join(...path), 'utf8');

/** Each folder of examples/ that index.json lists holds a model.ts and a document.FORMAT. */
function readExamples() {
  return JSON.parse(read(here, 'examples/index.json')).map(({ folder, title, outputFormat }) => {
    const path = join(here, 'examples', folder);
    const file = readdirSync(path).find((name) => name.startsWith('document.'));
    const format = extname(file).slice(1);
    return { title, model: read(path, 'model.ts'), document: read(path, file), format, outputFormat };
  });
}

/** The declaration files that a model is checked against, by their path in the compiler's file system. */
function readDeclarations() {
  const files = {};
  const libraries = dirname(createRequire(import.meta.url).resolve('ts6'));
  for (const name of readdirSync(libraries)) {
    if (/^lib\.(es|decorators|webworker).*\.d\.ts$/.test(name)) files[`/${name}`] = read(libraries, name);
  }
  const packages = join(here, 'node_modules/@objmap');
  for (const name of readdirSync(packages).filter((each) => each !== 'cli')) {
    const paths = readdirSync(join(packages, name, 'dist'), { recursive: true }).map((path) => join('dist', path));
    // A package.json inside dist/ says that the declarations beside it are CommonJS.
    for (const path of ['package.json', ...paths.filter((each) => /(\.d\.ts|package\.json)$/.test(each))]) {
      files[`/node_modules/@objmap/${name}/${path.replaceAll(sep, '/')}`] = read(packages, name, path);
    }
  }
  return files;
}

/** Writes the page to dist/ and serves it on this machine only. Without a port, it takes a free one. */
export async function serve(port) {
  const site = await context({
    absWorkingDir: here,
    entryPoints: {
      index: 'public/index.html',
      style: 'public/style.css',
      page: 'src/page/main.ts',
      compiler: 'src/compiler/worker.ts',
      runner: 'src/runner/worker.ts',
    },
    outdir: 'dist',
    loader: { '.html': 'copy' },
    bundle: true,
    minify: true,
    // Error messages name classes.
    keepNames: true,
    target: 'es2022',
    // Without the workspace's `paths`, so that imports find the built packages.
    tsconfigRaw: {},
    define: {
      EXAMPLES: JSON.stringify(readExamples()),
      DECLARATIONS: JSON.stringify(readDeclarations()),
      // The library that resolves a schema's references makes a URL of this as it loads, and fails on the runner's blob.
      'self.location': 'undefined',
    },
  });
  await site.rebuild();
  await site.dispose();

  // A context with no entry is a plain file server. The first one would build again for each request.
  const server = await context({});
  const address = await server.serve({ servedir: join(here, 'dist'), host: '127.0.0.1', port });
  return { url: `http://127.0.0.1:${address.port}/`, close: () => server.dispose() };
}
