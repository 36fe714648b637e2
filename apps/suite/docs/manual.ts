import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** The repository's root. */
export const root = new URL('../../../', import.meta.url);

const inside = (folder: string): string[] => readdirSync(new URL(folder, root)).map((name) => `${folder}/${name}`);
const pages = ['docs', 'docs/guide', 'docs/reference'].flatMap(inside);
const readmes = [...inside('packages'), ...inside('apps')].map((folder) => `${folder}/README.md`);

/** The text of every page, by its path from the root. */
export const manual: Record<string, string> = Object.fromEntries(
  ['README.md', 'CONTRIBUTING.md', ...pages, ...readmes]
    .filter((path) => path.endsWith('.md') && existsSync(new URL(path, root)))
    .map((path) => [path, readFileSync(new URL(path, root), 'utf8')]),
);
