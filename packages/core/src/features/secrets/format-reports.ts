// What a format or an edit says of a document that may hold secrets. They know no model, so they may quote any part of it.

import { type InputError, isStackOverflow, ObjmapError, ParseError } from '../../kernel/errors/errors.js';
import type { Issue } from '../../kernel/errors/issue.js';
import type { Plan } from '../../kernel/plan/plan.js';
import { withoutValues } from '../../kernel/step/unquote.js';
import { secretsHeldBy } from './held-secrets.js';
import { type SecretPlaces, secretPlacesOf } from './secret-keys.js';

type Wire = string | Uint8Array;

/** Escapes and the words of JSON stay, and so does the syntax. */
const SCRAMBLED = /(\\.|\b(?:true|false|null)\b)|[\p{L}\p{N}]/gu;
const LETTERS_AND_DIGITS = ['abcdefghijklmnopqrstuvwxyza', 'ABCDEFGHIJKLMNOPQRSTUVWXYZA', '01234567891'].join('');

/** A text of the same length and build, in which each letter and digit has given way to the next. */
function scramble(text: string): string {
  return text.replace(SCRAMBLED, (character, kept?: string) => {
    const index = LETTERS_AND_DIGITS.indexOf(character);
    return kept ?? (index < 0 ? 'x'.repeat(character.length) : (LETTERS_AND_DIGITS[index + 1] as string));
  });
}

/** The words of a reason that a scrambled text gets too, and which therefore say nothing of the real one. */
function sharedWords(error: InputError, decodeScrambled: () => unknown): string | undefined {
  try {
    decodeScrambled();
  } catch (other) {
    if (!(other instanceof ParseError) || other.offset !== error.offset) return undefined;
    const [words, otherWords] = [error.reason.split(' '), other.reason.split(' ')];
    if (words.length !== otherWords.length) return undefined;
    return words.map((word, index) => (word === otherWords[index] ? word : '…')).join(' ');
  }
  return undefined;
}

/** What a format threw for `wire`, with nothing of the input in it. */
export function withoutInput(thrown: unknown, wire: Wire, decode: (wire: Wire) => unknown): unknown {
  const isAboutSyntax = thrown instanceof ParseError || !(thrown instanceof ObjmapError || isStackOverflow(thrown));
  if (!isAboutSyntax) return thrown;
  const error = thrown instanceof ParseError ? thrown : undefined;
  // Bytes cannot be scrambled without knowing the format. Its own words are trusted there, but not its library's.
  const reason =
    typeof wire === 'string'
      ? error && sharedWords(error, () => decode(scramble(wire)))
      : error?.cause === undefined && error?.reason;
  const general = 'a syntax error; its cause is not shown, because it may quote a secret';
  return new ParseError(reason || general, { offset: error?.offset });
}

/** A message without the text that it has in quotation marks. */
export const withoutQuotes = (message: string): string => message.replace(/"(?:[^"\\]|\\.)*"/g, '…');

/** How many steps of a path may be shown. */
function shownLength(path: Issue['path'], { keys, declaredKeys }: SecretPlaces): number {
  for (const [index, key] of path.entries()) {
    if (keys.has(key as string)) return index + 1;
    if (declaredKeys && typeof key === 'string' && !declaredKeys.has(key)) return index;
  }
  return Number.POSITIVE_INFINITY;
}

/**
 * Makes the function that takes the secrets out of an issue about a document. `type` is that of the document, if it is
 * known, and `value` is what is written, if anything is.
 */
export function secretRemover(type: unknown, value: unknown, plan: Plan): (issue: Issue) => Issue {
  const held = secretsHeldBy(value);
  const types = new Set([...(type === undefined ? [] : [type]), ...held.map((secret) => secret.type.node)]);
  const places = [...types].map((each) => secretPlacesOf(each, plan)).filter(({ keys }) => keys.size > 0);
  const secrets = held.map((secret) => secret.value);
  return (issue) => {
    if (places.length === 0) return issue;
    const { code, line, column } = issue;
    const path = issue.path.slice(0, Math.min(...places.map((each) => shownLength(issue.path, each))));
    return { code, path, message: withoutValues(withoutQuotes(issue.message), secrets), ...(line && { line, column }) };
  };
}
