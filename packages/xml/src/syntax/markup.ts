// An element's content as a string of XML, which is what the key `#xml` holds.
import { type Namespaces, qualified } from '../namespaces.js';
import { declarationText } from './escapes.js';
import { tagStart } from './offsets.js';
import type { Element } from './tree.js';

/** An element, with the text of the document that it was parsed from. */
export interface Markup {
  readonly element: Element;
  readonly text: string;
}

/** Whatever looks like a prefix: in a name, or in a value such as that of `xsi:type`. */
const PREFIX = /(?<=[\s<"'])[^\s<>"'=:/]+(?=:)/g;

export function prefixesIn(source: string): Set<string> {
  return new Set(source.match(PREFIX));
}

/**
 * The content of an element as it is spelled, for a place where `namespaces` are in force. A child that relies on a
 * prefix with another meaning there gets a declaration of its own.
 */
export function contentOf({ element, text }: Markup, namespaces: Namespaces): string {
  let content = '';
  let copiedEnd = element.contentStart;
  for (const child of element.children) {
    const start = tagStart(text, child.contentStart);
    const nameEnd = start + '<'.length + qualified(child.prefix, child.local).length;
    content += text.slice(copiedEnd, nameEnd);
    copiedEnd = nameEnd;
    for (const prefix of ['', ...prefixesIn(text.slice(start, child.contentEnd))]) {
      const uri = element.namespaces.uriOf(prefix);
      const isNeeded = uri !== undefined && uri !== namespaces.uriOf(prefix) && !child.declared?.has(prefix);
      if (isNeeded) content += declarationText(prefix, uri);
    }
  }
  // Every line end means a line feed in XML.
  return (content + text.slice(copiedEnd, element.contentEnd)).replace(/\r\n?/g, '\n');
}
