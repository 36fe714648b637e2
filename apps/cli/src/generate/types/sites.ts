// Where a type stands, and the words that it is named by.
import { elementOf, wordsOf } from '../../print/words.js';
import type { Place } from '../schema/documents.js';
import { targetOf } from '../schema/parts.js';
import type { Schema } from '../schema/schema.js';
import type { Site } from './model-type.js';

/** Keywords whose keys are names that the schema's author chose. */
const CONTAINERS: readonly unknown[] = ['properties', 'definitions', '$defs', 'schemas'];
const ELEMENTS: readonly unknown[] = ['items', 'additionalProperties'];
const OTHER_KEYWORDS: readonly unknown[] = ['allOf', 'anyOf', 'oneOf', 'if', 'then', 'else', 'not', 'schema'];

/** A longer title is a sentence, and no name. */
const MAX_TITLE_WORDS = 4;
/** Among more variants than this, each takes its first mark, whether or not another has it too. */
const MAX_COMPARED = 200;

/** The words for a schema that is referred to: its key, or else those of what holds it, or else its file's name. */
export function wordsAt({ parent, key, document }: Place): string[] {
  if (!parent) return wordsOf(document.url.replace(/.*\//, '').replace(/(\.schema)?\.\w+$/, ''));
  if (CONTAINERS.includes(parent.key)) return wordsOf(String(key));
  if (ELEMENTS.includes(key) || parent.key === 'patternProperties') {
    return elementOf(wordsAt(ELEMENTS.includes(key) ? parent : (parent.parent as Place)));
  }
  return typeof key === 'number' || OTHER_KEYWORDS.includes(key) ? wordsAt(parent) : wordsOf(key as string);
}

/** The site of a list's items or a record's values. */
export function elementSite({ words, owner }: Site): Site {
  return { words: elementOf(words), owner };
}

/** The site of one of several kinds of object in a union. It is named by its title, its tag, a key of its own, or what it includes. */
export function variantSite(union: Site, branch: Schema, siblings: readonly Schema[]): Site {
  const { words, owner } = union;
  const others = siblings.length > MAX_COMPARED ? [] : siblings.filter((other) => other !== branch);
  const title = wordsOf(branch.annotations.title ?? '');
  const hasOwnTitle = others.every((other) => other.annotations.title !== branch.annotations.title);
  if (title.length > 0 && title.length <= MAX_TITLE_WORDS && hasOwnTitle) return { words: title, owner, union };

  const keys = [...branch.properties.keys()];
  const tagOf = (schema: Schema, key: string): unknown => schema.properties.get(key)?.values?.[0];
  const tagKey = keys.find(
    (key) =>
      typeof tagOf(branch, key) === 'string' && others.every((other) => tagOf(other, key) !== tagOf(branch, key)),
  );
  const ownKey =
    branch.required.find((key) => others.every((other) => !other.required.includes(key))) ??
    keys.find((key) => others.every((other) => !other.properties.has(key)));
  const included = branch.allOf.map(targetOf).find(({ isNamed }) => isNamed);
  const ownWords = wordsOf(tagKey === undefined ? (ownKey ?? '') : (tagOf(branch, tagKey) as string));
  const mark = ownWords.length > 0 || !included ? ownWords.slice(0, MAX_TITLE_WORDS) : wordsAt(included.place);
  if (mark.length === 0) return { words: [...words, 'variant', String(siblings.indexOf(branch) + 1)], owner };
  return { words: [...mark, ...words.filter((word) => !mark.includes(word))], owner };
}
