// How a document writes what XML leaves open, so that new text can follow it.

import { escapeAttribute, escapeText } from '../syntax/escapes.js';
import type { Element } from '../syntax/tree.js';
import { DEFAULT_STYLE, type Style } from '../write/printer.js';
import type { SourceDocument } from './document.js';
import { isSelfClosing } from './spans.js';

export interface DocumentStyle extends Style {
  /** For an attribute that has these quotes already. */
  escapeBetween(quote: string, text: string): string;
  /** For the inside of a CDATA section. */
  escapeCdata(text: string): string;
}

/** The first element, at any depth, that passes a test. */
function findElement(root: Element, test: (element: Element) => boolean): Element | undefined {
  const waiting = [root];
  for (const element of waiting) {
    if (test(element)) return element;
    for (const child of element.children) waiting.push(child);
  }
  return undefined;
}

/** False for a document in a legacy encoding, and for XML 1.1, which takes some characters for line breaks. */
function holdsAnyCharacter(text: string): boolean {
  const declaration = /^<\?xml\s[^>]*>/.exec(text)?.[0] ?? '';
  return !/version\s*=\s*["']1\.1|encoding\s*=\s*["'](?!utf-?(8|16))/i.test(declaration);
}

export function styleOf(document: SourceDocument): DocumentStyle {
  const { text, tree, lineBreak } = document;
  const [firstChild] = tree.root.children;
  const indent = firstChild ? document.lineStartOf(firstChild).replace(/^[\r\n]+/, '') : DEFAULT_STYLE.indent;
  const [attribute] = findElement(tree.root, ({ attributes }) => attributes.length > 0)?.attributes ?? [];
  const quote = attribute ? text.charAt(attribute.end - 1) : DEFAULT_STYLE.quote;
  const empty = findElement(tree.root, (element) => isSelfClosing(text, element));

  const needsReference = holdsAnyCharacter(text) ? /\r/g : /[^\t\n -~]/gu;
  const referenceTo = (character: string): string => `&#${character.codePointAt(0)};`;
  const escapeBetween = (quote: string, value: string): string => {
    const escaped = escapeAttribute(value).replace(needsReference, referenceTo);
    return quote === '"' ? escaped : escaped.replaceAll('&quot;', '"').replaceAll("'", '&apos;');
  };
  return {
    indent,
    quote,
    emptyEnd: empty && text[empty.contentStart - 3] === ' ' ? ' />' : DEFAULT_STYLE.emptyEnd,
    escapeBetween,
    escapeAttribute: (value) => escapeBetween(quote, value),
    escapeText: (value) => escapeText(value).replace(needsReference, referenceTo).replaceAll('\n', lineBreak),
    escapeCdata: (value) =>
      value
        .replaceAll(']]>', ']]]]><![CDATA[>')
        .replace(needsReference, (character) => `]]>${referenceTo(character)}<![CDATA[`)
        .replaceAll('\n', lineBreak),
  };
}
