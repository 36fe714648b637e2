import { startsAsGzip, startsAsMessagePack } from '@objmap/internal/signatures';

/** How much of a text is looked at to tell what it is. */
const SAMPLE_LENGTH = 1000;

/** What is often mistaken for JSON, and a sign of each. The first that matches is named. */
const LOOKALIKES: readonly (readonly [sign: RegExp, description: string])[] = [
  // Chat models put a fence around their JSON, often after a sentence of their own.
  [/^ *(```|~~~)/m, 'Markdown; remove the code fence and any text around it'],
  [/^\s*</, 'XML or HTML'],
  // A key and `=`, perhaps under a section's heading.
  [/^\s*(\[[\w.-]+\]\s+)?[\w.-]+ ?=/, 'TOML or INI'],
  // The start of a document, a comment, a directive, a list item, or a key and its colon.
  [/^\s*(---|[#%]|(-|[\w"'.-]+:)(\s|$))/, 'YAML'],
];

/** What to add to a syntax error when the text starts as another format does. */
export function recognizeText(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const lookalike = LOOKALIKES.find(([sign]) => sign.test(sample));
  return lookalike ? `; the input looks like ${lookalike[1]}` : '';
}

/** Names bytes that are not text. */
export function recognize(bytes: Uint8Array): string | undefined {
  if (startsAsGzip(bytes)) return 'gzip';
  return startsAsMessagePack(bytes) ? 'MessagePack' : undefined;
}
