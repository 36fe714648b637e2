import { capitalize } from '@objmap/internal/wording';
import type { Rename } from '../declare/model-options.js';

const styles: Record<Rename & string, (words: string[]) => string> = {
  snake_case: (words) => words.join('_'),
  'kebab-case': (words) => words.join('-'),
  camelCase: (words) => words.map((word, index) => (index === 0 ? word : capitalize(word))).join(''),
  PascalCase: (words) => words.map(capitalize).join(''),
  SCREAMING_SNAKE_CASE: (words) => words.join('_').toUpperCase(),
};

/** The last letter of a word that a capital follows: the `r` of `userID`, and the `P` of `HTTPServer`. */
const END_OF_WORD = /[\p{Ll}\d](?=\p{Lu})|\p{Lu}(?=\p{Lu}\p{Ll}{2})/gu;

function wordsOf(name: string): string[] {
  return name
    .replace(END_OF_WORD, '$&_')
    .toLowerCase()
    .split(/[-_ ]+/);
}

/** A property's key. An acronym is one word, and a leading `_` or `$` stays. */
export function renamed(property: string, rename: Rename | undefined): string {
  if (rename === undefined) return property;
  if (typeof rename === 'function') return rename(property);
  return property.replace(/[^_$].*/s, (name) => styles[rename](wordsOf(name)));
}
