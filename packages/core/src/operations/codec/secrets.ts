// What a format says of a document that may hold secrets. A format knows no model, so it may quote any part of its input.

import { secretKeysOf } from '../../features/secrets/secret-keys.js';
import type { TypeLike } from '../../kernel/declare/type.js';
import { type InputError, isStackOverflow, ObjmapError, ParseError } from '../../kernel/errors/errors.js';
import type { Issue } from '../../kernel/errors/issue.js';
import { plainSettings } from '../call/settings.js';
import type { Wire } from './format.js';

/** True when a type leads to a field with `secret: true`, so that its documents should not be shown or logged. */
export function hasSecrets(type: TypeLike): boolean {
  return secretKeysOf(type, plainSettings.plan).size > 0;
}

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

/** A format's warning, without what it quotes and with a path that ends at the first secret's key. */
export function withoutQuotes(warning: Issue, keys: ReadonlySet<string>): Issue {
  if (keys.size === 0) return warning;
  const end = warning.path.findIndex((key) => keys.has(key as string));
  return {
    ...warning,
    path: end < 0 ? warning.path : warning.path.slice(0, end + 1),
    message: warning.message.replace(/"(?:[^"\\]|\\.)*"/g, '…'),
  };
}
