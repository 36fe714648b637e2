import { utf16MarkOf } from '@objmap/internal/encodings';
import { startsAsGzip } from '@objmap/internal/signatures';

/** How other formats start. The first that matches counts. */
const TEXT_FORMATS: readonly [name: string, start: RegExp][] = [
  ['JSON text', /^\s*(\{\s*["}]|\[\s*([-"\d[\]{]|true|false|null)|"[^"\n]*"\s*$|\/[/*] )/],
  ['XML or HTML text', /^\s*<[?!a-z]/i],
  ['YAML text', /^\s*(---\s|%YAML|# |- \S|[\w"'.-]+:\s)/],
  ['text', /^[^\p{Cc}\ufffd]{16}/u],
];

/** Enough for the patterns, after some leading white space. */
const SAMPLE_BYTES = 128;

/** Names the format of an input that plainly starts as text or gzip does. */
export function recognize(input: Uint8Array): string | undefined {
  if (startsAsGzip(input)) return 'gzip';
  const sample = new TextDecoder(utf16MarkOf(input) ?? 'utf-8').decode(input.subarray(0, SAMPLE_BYTES));
  return TEXT_FORMATS.find(([, start]) => start.test(sample))?.[0];
}
