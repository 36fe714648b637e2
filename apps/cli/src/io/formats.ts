import { extname } from 'node:path';

/** The formats as the command names them. `jsonl` is JSON with one document a line, and `jsonc` has comments. */
export const FORMATS = ['json', 'jsonl', 'jsonc', 'yaml', 'msgpack'] as const;

/** One of `FORMATS`. */
export type FormatName = (typeof FORMATS)[number];

const SYNONYMS = new Map<string, FormatName>([
  ['ndjson', 'jsonl'],
  ['geojson', 'json'],
  ['yml', 'yaml'],
  ['mpk', 'msgpack'],
  ['messagepack', 'msgpack'],
]);

/** The format that a name or an extension stands for. */
export function formatNamed(name: string): FormatName | undefined {
  const lower = name.toLowerCase();
  return FORMATS.find((format) => format === lower) ?? SYNONYMS.get(lower);
}

/** The format that a file's extension stands for. */
export function formatOfFile(file: string): FormatName | undefined {
  return formatNamed(extname(file).slice(1));
}

/** The encoding that text has, going by its first bytes. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/**
 * Tells the format of an input with no telling name from its first bytes. Nearly any text is valid YAML, with some
 * meaning or other, so text counts as YAML only when it starts as no JSON does; the rest is held to JSON's grammar.
 */
export function formatOfContent(head: Uint8Array): FormatName {
  const [first = 0] = head;
  // The first bytes of MessagePack's maps and lists. Of these, UTF-8 has only DC to DF, and only before a trail byte.
  if ((first >= 0x80 && first <= 0x9f) || (first >= 0xdc && first <= 0xdf && (head[1] ?? 0) < 0x80)) return 'msgpack';
  const text = new TextDecoder(encodingOf(head)).decode(head.subarray(0, 4096)).trimStart();
  return /^(#|%YAML|---|[-?]\s|[!&]|("[^"\r\n]*"|[^"{[/\s].*?) *:(\s|$))/.test(text) ? 'yaml' : 'json';
}
