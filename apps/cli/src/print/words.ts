import { capitalize } from '@objmap/internal/wording';
import { split } from 'change-case';
import pluralize from 'pluralize';

// Left alone, these would become "datum" and "medium".
pluralize.addUncountableRule(/(data|media)$/i);

/** The words of a key, in lower case, cut down to what may stand in an identifier for every compiler. */
export function wordsOf(key: string): string[] {
  const spelled = key.replace(/^\+(?=\d)/, 'plus ').replace(/^-(?=\d)/, 'minus ');
  return split(spelled.normalize('NFC'))
    .map((word) => word.toLowerCase().replace(/\P{ID_Continue}|[^\0-\uffff]/gu, ''))
    .filter(Boolean);
}

/** Joins words as `PascalCase`. */
export function pascalOf(words: readonly string[]): string {
  return words.map(capitalize).join('');
}

/** Tells whether a key ends in an English plural. */
export function isPlural(key: string): boolean {
  const last = wordsOf(key).at(-1) ?? '';
  return pluralize.singular(last) !== last;
}

/** A key's words with the last in the plural, as a key again. */
export function pluralOf(key: string): string {
  const words = wordsOf(key);
  return [...words.slice(0, -1), pluralize.plural(words.at(-1) ?? 'item')].join(' ');
}

/** What to call one element of a collection: `orders` and `order list` give `order`, and `data` gives `data item`. */
export function elementOf(words: readonly string[]): string[] {
  const by = words.indexOf('by');
  const noun = by > 0 ? words.slice(0, by) : words;
  const last = noun.at(-1) ?? '';
  const singular = pluralize.singular(last);
  if (singular && singular !== last) return [...noun.slice(0, -1), singular];
  if (noun.length > 1 && ['list', 'array', 'map'].includes(last)) return noun.slice(0, -1);
  return last === 'item' ? [...noun] : [...noun, 'item'];
}

/** Makes a function that gives the first free name of `stem2`, `stem3` and so on. It tries no number twice. */
export function numberer(isFree: (name: string) => boolean): (stem: string) => string {
  const nextNumbers = new Map<string, number>();
  return (stem) => {
    let number = nextNumbers.get(stem) ?? 2;
    while (!isFree(stem + number)) number++;
    nextNumbers.set(stem, number + 1);
    return stem + number;
  };
}
