import { marshal, t } from '@objmap/core';
import { getOrCreate } from '@objmap/internal/maps';
import { numberer, pascalOf, wordsOf } from './words.js';

/** Each `rename`, with a sign that every key which needs it has. Only those whose sign is seen are worth trying. */
const RENAMES = [
  ['snake_case', /^\P{Lu}*_\P{Lu}*$/u],
  ['kebab-case', /-/],
  ['PascalCase', /\p{Lu}/u],
  ['SCREAMING_SNAKE_CASE', /^\P{Ll}+$/u],
] as const;

/** A class's `rename` option. */
export type Rename = (typeof RENAMES)[number][0];

/** Members that every object or view has, or that the language calls by name. */
const RESERVED = new Set([...Object.getOwnPropertyNames(Object.prototype), 'toJSON', 'invalid']);

/** Gives each key a camelCase property of its own. A key that is one already keeps it, unless a base class has it. */
export function nameProperties(
  keys: readonly string[],
  inherited: ReadonlySet<string> = new Set(),
): Map<string, string> {
  const isProperty = (key: string): boolean =>
    /^[a-z][a-zA-Z\d]*$/.test(key) && !RESERVED.has(key) && !inherited.has(key);
  const taken = new Set([...inherited, ...keys.filter(isProperty)]);
  const numbered = numberer((name) => !taken.has(name));
  const derive = (key: string): string => {
    const stem = camelOf(key);
    const separator = /\d$/.test(stem) ? '_' : '';
    const name = taken.has(stem) ? numbered(stem + separator) : stem;
    taken.add(name);
    return name;
  };
  return new Map(keys.map((key) => [key, isProperty(key) ? key : derive(key)]));
}

function camelOf(key: string): string {
  const [first = 'key', ...rest] = wordsOf(key);
  const name = first + pascalOf(rest);
  if (RESERVED.has(name)) return `${name}Value`;
  return /^\p{ID_Start}/u.test(name) ? name : `_${name}`;
}

/** By `rename` and property. A large schema has the same few properties in thousands of classes. */
const knownKeys = new Map<string, string>();

/** The key that a property has under a `rename`. The core is asked, so that its rule is not written twice. */
export function keyOf(property: string, rename: Rename | undefined): string {
  if (!rename) return property;
  return getOrCreate(knownKeys, `${rename} ${property}`, () => {
    const written = marshal({ [property]: 0 }, { type: t.object({ [property]: t.int }), rename, jit: false });
    return Object.keys(written as object)[0] as string;
  });
}

/** The `rename` that leaves the fewest keys to be spelled out, if any leaves fewer than none does. */
export function bestRename(fields: readonly { key: string; property: string }[]): Rename | undefined {
  const misses = (rename?: Rename): number =>
    fields.filter(({ key, property }) => keyOf(property, rename) !== key).length;
  let best: Rename | undefined;
  let fewest = misses();
  for (const [rename, sign] of RENAMES) {
    if (!fields.some(({ key, property }) => key !== property && sign.test(key))) continue;
    const count = misses(rename);
    if (count < fewest) {
      best = rename;
      fewest = count;
    }
  }
  return best;
}
