import type { Rename } from '../declare/model.js';

const capitalize = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

const styles: Record<Rename & string, (words: string[]) => string> = {
  snake_case: (words) => words.join('_'),
  'kebab-case': (words) => words.join('-'),
  camelCase: (words) => words.map((word, at) => (at ? capitalize(word) : word)).join(''),
  PascalCase: (words) => words.map(capitalize).join(''),
  SCREAMING_SNAKE_CASE: (words) => words.join('_').toUpperCase(),
};

/** A property's key. An acronym is one word (`userID`, `HTTPServer`), and a leading `_` or `$` stays. */
export function renamed(property: string, rename: Rename | undefined): string {
  if (typeof rename !== 'string') return rename ? rename(property) : property;
  return property.replace(/[^_$].*/s, (name) => {
    const parted = name.replace(/([\p{Ll}\d])(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, '$1$2_');
    return styles[rename](parted.toLowerCase().split(/[-_ ]+/));
  });
}
