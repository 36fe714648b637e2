// The option `quoteValues: false`, for a message whose words objmap did not choose.

import { MAX_QUOTED_LENGTH } from '@objmap/internal/wording';
import { isNull, untypedValue } from '../data/source-scalar.js';
import { keyText } from '../data/text.js';
import { valuesIn } from '../data/walk.js';

/** Shorter text turns up in ordinary messages by chance. */
export const MIN_TELLING_LENGTH = 4;

/** The strings and numbers at any depth of some values, in each spelling in which a message may quote them. */
export function quotableTextsIn(roots: Iterable<unknown>): string[] {
  const texts = new Set<string>();
  for (const value of valuesIn(roots)) {
    const text = isNull(value) || typeof untypedValue(value) === 'boolean' ? undefined : keyText(value);
    if (!text) continue;
    for (const part of [text, text.slice(0, MAX_QUOTED_LENGTH), text.slice(0, MAX_QUOTED_LENGTH - 1)]) {
      texts.add(part).add(JSON.stringify(part).slice(1, -1));
    }
  }
  return [...texts];
}

/** A short word counts as quoted only between quotation marks. */
function isQuotation(text: string, before = '', after = ''): boolean {
  if (text.length < MIN_TELLING_LENGTH && !/\d/.test(text)) return before === after && /["'`]/.test(before);
  return !/[\p{L}\p{N}]/u.test(before + after);
}

/** A message without the strings and numbers of `value`. */
export function withoutValues(message: string, value: unknown): string {
  const quoted = quotableTextsIn([value]).filter((text) => message.includes(text));
  return quoted
    .sort((a, b) => b.length - a.length)
    .reduce(
      (rest, text) =>
        rest.replaceAll(text, (_text, at: number) =>
          isQuotation(text, rest[at - 1], rest[at + text.length]) ? '…' : text,
        ),
      message,
    );
}

/** True if a message, or any part of an error, repeats a string or a number of `value`. */
export function quotes(report: unknown, value: unknown): boolean {
  const text = `"${quotableTextsIn([report]).join('"')}"`;
  return withoutValues(text, value) !== text;
}
