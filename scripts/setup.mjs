// Installs and builds the workspace with nothing but Node and npm. Prints only when a step fails, so that
// `npm start` and `npm test` show their own output. Given the names of packages, it builds only those and what they need.
import { existsSync, readFileSync } from 'node:fs';
import { run } from './run.mjs';

const root = new URL('..', import.meta.url);
const read = (path) => (existsSync(new URL(path, root)) ? readFileSync(new URL(path, root), 'utf8') : undefined);
const { packageManager } = JSON.parse(read('package.json'));

// pnpm keeps a copy of the lockfile that it last installed.
if (read('node_modules/.pnpm/lock.yaml') !== read('pnpm-lock.yaml')) {
  console.error('Installing and building...');
  run(`npx -y ${packageManager} install --frozen-lockfile --config.confirmModulesPurge=false`);
}
run(
  `npm run build -- ${process.argv
    .slice(2)
    .map((name) => `--filter=${name}`)
    .join(' ')}`,
);
