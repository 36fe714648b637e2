// An element's content as a string of XML, which is what the key `#xml` holds.
import { type Namespaces, qualified } from '../namespaces.js';
import { declarationText } from './escapes.js';
import { tagStart } from './offsets.js';
import { isLong } from './repetition.js';
import type { Element, Tree } from './tree.js';

/** An element, with the document that it was parsed from. */
export interface Markup {
  readonly element: Element;
  readonly tree: Tree;
}

/** Whatever looks like a prefix: in a name, or in a value such as that of `xsi:type`. */
const PREFIX = /(?<=[\s<>"'])[^\s<>"'=:/]+(?=:)/g;

/** An element that needs more declarations than this multiplies the document's size by them. */
const USUAL_DECLARATIONS = 3;

export function prefixesIn(source: string): Set<string> {
  return new Set(source.match(PREFIX));
}

/**
 * The content of an element as it is spelled, for a place where `namespaces` are in force. A child that relies on a
 * prefix with another meaning there gets a declaration of its own.
 */
export function contentOf({ element, tree }: Markup, namespaces: Namespaces): string {
  const { text } = tree;
  let content = '';
  let copiedEnd = element.contentStart;
  for (const child of element.children) {
    const start = tagStart(text, child.contentStart);
    const nameEnd = start + '<'.length + qualified(child.prefix, child.local).length;
    content += text.slice(copiedEnd, nameEnd);
    copiedEnd = nameEnd;
    content += missingDeclarations({ element: child, tree }, namespaces);
  }
  // Every line end means a line feed in XML.
  return tree.entities.expandedIn((content + text.slice(copiedEnd, element.contentEnd)).replace(/\r\n?/g, '\n'));
}

/** The `xmlns` attributes that an element needs to mean the same where `namespaces` are in force. */
export function missingDeclarations(
  { element, tree }: Markup,
  namespaces: Namespaces,
  morePrefixes: readonly string[] = [],
): string {
  const source = tree.text.slice(tagStart(tree.text, element.contentStart), element.contentEnd);
  const missing = [...new Set(['', ...prefixesIn(source), ...morePrefixes])].flatMap((prefix) => {
    const uri = element.namespaces.uriOf(prefix);
    const isNeeded = uri !== undefined && uri !== namespaces.uriOf(prefix) && !element.declared?.has(prefix);
    return isNeeded ? [{ prefix, uri }] : [];
  });
  const unusual = missing.filter(({ uri }, index) => isLong(uri) || index >= USUAL_DECLARATIONS);
  const length = unusual.reduce((sum, { prefix, uri }) => sum + declarationText(prefix, '').length + uri.length, 0);
  if (length > 0) tree.repetition.count(element, length);
  return missing.map(({ prefix, uri }) => declarationText(prefix, uri)).join('');
}
