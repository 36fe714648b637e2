import { readdirSync } from 'node:fs';

/** The names of the built modules in a folder, in alphabetical order. */
export function moduleNames(folder: URL): string[] {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.js'))
    .map((file) => file.slice(0, -'.js'.length))
    .sort();
}
