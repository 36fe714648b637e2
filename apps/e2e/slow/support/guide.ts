import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './files.js';

/** The code blocks of a page of the manual whose first line is a comment with a file's name, by that name. */
export function filesIn(page: string, ...names: string[]): Record<string, string> {
  const text = readFileSync(join(root, 'docs', page), 'utf8');
  const blocks = new Map([...text.matchAll(/```\w+\n\/\/ (\S+)\n(.*?)```/gs)].map(([, name, code]) => [name, code]));
  return Object.fromEntries(
    names.map((name) => {
      const code = blocks.get(name);
      if (code === undefined) throw new Error(`${page} has no block for ${name}`);
      return [name, code];
    }),
  );
}
