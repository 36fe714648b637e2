import { findLoneSurrogate } from '@objmap/internal/unicode';

const escapes: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

const escapeOf = (character: string): string => escapes[character] as string;

/** A reader turns a bare carriage return into a line feed. */
export function escapeText(text: string): string {
  return /[&<>\r]/.test(text) ? text.replace(/[&<>\r]/g, escapeOf) : text;
}

/** A reader turns a bare tab or line break in an attribute into a space. */
export function escapeAttribute(text: string): string {
  return /[&<>"\t\n\r]/.test(text) ? text.replace(/[&<>"\t\n\r]/g, escapeOf) : text;
}

/** The `xmlns` attribute for a prefix, with the space before it. */
export function declarationText(prefix: string, uri: string): string {
  return ` ${prefix ? `xmlns:${prefix}` : 'xmlns'}="${escapeAttribute(uri)}"`;
}

/** Why XML cannot hold a text, or undefined if it can. No escape exists for these characters. */
export function textProblem(text: string): string | undefined {
  // Nearly all text passes the first test, which is the faster one.
  if (!/[^\t\n\r\x20-\uD7FF]/.test(text)) return undefined;
  if (!/[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u.test(text)) return undefined;
  return findLoneSurrogate(text) >= 0
    ? 'XML cannot hold a lone surrogate, which is half of a character'
    : 'XML cannot hold a control character other than a tab or a line break, nor U+FFFE or U+FFFF';
}
