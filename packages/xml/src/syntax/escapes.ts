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
export const escapeText = (text: string): string => text.replace(/[&<>\r]/g, escapeOf);

/** A reader turns a bare tab or line break in an attribute into a space. */
export const escapeAttribute = (text: string): string => text.replace(/[&<>"\t\n\r]/g, escapeOf);

/** The `xmlns` attribute for a prefix, with the space before it. */
export function declarationText(prefix: string, uri: string): string {
  return ` ${prefix ? `xmlns:${prefix}` : 'xmlns'}="${escapeAttribute(uri)}"`;
}
