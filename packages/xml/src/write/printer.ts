// Turns elements into text.
import { MappingError } from '@objmap/core';
import { documentNamespaces, type Namespaces, qualified, XHTML_URI } from '../namespaces.js';
import { declarationText, escapeAttribute, escapeText, textProblem } from '../syntax/escapes.js';
import { contentOf } from '../syntax/markup.js';
import { isLong, Repetition } from '../syntax/repetition.js';
import { isXmlSpace } from '../syntax/tree.js';
import type { OutputElement } from './output.js';
import { StartTag } from './start-tag.js';

/** The choices that XML leaves to a writer. An edit takes them from the document. */
export interface Style {
  /** One level of indentation. */
  readonly indent: string;
  readonly quote: string;
  /** How the tag of an empty element ends. */
  readonly emptyEnd: string;
  escapeText(text: string): string;
  escapeAttribute(text: string): string;
}

export const DEFAULT_STYLE: Style = { indent: '  ', quote: '"', emptyEnd: '/>', escapeText, escapeAttribute };

/** Lines are indented no further, or a deep document would be written at a hundred times its size. */
const MAX_INDENTATION = 80;

/** The start of the lines one level further in. */
export function indented(lineStart: string, { indent }: Style): string {
  return lineStart === '' || lineStart.length > MAX_INDENTATION ? lineStart : lineStart + indent;
}

/** True where indentation would become part of the content, even if the element has no text. */
function isSpaceContent({ name, attributes }: OutputElement): boolean {
  return (
    name.uri === XHTML_URI || attributes.some(([attribute, value]) => isXmlSpace(attribute) && value === 'preserve')
  );
}

/** True if all of a start tag's names can be written as they are, with no declaration. */
function isPlainTag({ name, attributes, declared }: OutputElement, outer: Namespaces): boolean {
  if (declared !== undefined || outer.uriOf(name.prefix) !== name.uri) return false;
  for (const [{ uri }] of attributes) if (uri !== '') return false;
  return true;
}

function longDeclaration(prefix: string, uri: string): string {
  const message = textProblem(uri);
  if (message) throw new MappingError([{ code: 'unsupported', path: [], message }]);
  return declarationText(prefix, uri);
}

export class Printer {
  /** The prefixes of long URIs, which are declared once, on the outermost element. */
  private readonly hoisted = new Map<string, string>();
  private readonly repetition = new Repetition();
  private outermost: OutputElement | undefined;

  constructor(private readonly style: Style = DEFAULT_STYLE) {}

  /** `lineStart` is a line break with the element's indentation, or `''` where no whitespace may be added. */
  print(element: OutputElement, outer: Namespaces = documentNamespaces, lineStart = ''): string {
    this.outermost = element;
    this.hoisted.clear();
    return this.withDeclarations(element, outer, lineStart);
  }

  private element(element: OutputElement, outer: Namespaces, lineStart: string): string {
    if (!isPlainTag(element, outer)) return this.withDeclarations(element, outer, lineStart);
    const name = qualified(element.name.prefix, element.name.local);
    let attributes = '';
    for (const [{ local }, value] of element.attributes) attributes += this.attribute(local, value);
    return this.tags(name, attributes, this.content(element, outer, lineStart));
  }

  private withDeclarations(element: OutputElement, outer: Namespaces, lineStart: string): string {
    const tag = new StartTag(outer, element.declared);
    const name = tag.nameOf(element.name, false);
    tag.declareWanted();
    let attributes = '';
    for (const [attribute, value] of element.attributes) {
      attributes += this.attribute(tag.nameOf(attribute, true), value);
    }
    let declarations = '';
    for (const [prefix, uri] of tag.declarations) declarations += this.declaration(prefix, uri, outer);
    const content = this.content(element, outer.with(tag.declarations), lineStart);
    if (element === this.outermost)
      for (const [prefix, uri] of this.hoisted) declarations += longDeclaration(prefix, uri);
    return this.tags(name, declarations + attributes, content);
  }

  private declaration(prefix: string, uri: string, outer: Namespaces): string {
    if (!isLong(uri)) return declarationText(prefix, uri);
    if (outer.uriOf(prefix) === undefined && (this.hoisted.get(prefix) ?? uri) === uri) {
      this.hoisted.set(prefix, uri);
      return '';
    }
    this.repetition.spend(uri.length);
    return longDeclaration(prefix, uri);
  }

  private attribute(name: string, value: string): string {
    const { quote } = this.style;
    return ` ${name}=${quote}${this.style.escapeAttribute(value)}${quote}`;
  }

  private tags(name: string, attributes: string, content: string): string {
    return content ? `<${name}${attributes}>${content}</${name}>` : `<${name}${attributes}${this.style.emptyEnd}`;
  }

  private content(element: OutputElement, namespaces: Namespaces, lineStart: string): string {
    const { text, markup, children } = element;
    let content = text === undefined ? '' : this.style.escapeText(text);
    if (element.marksText) content = `<![CDATA[]]>${content}`;
    if (markup) content += contentOf(markup, namespaces);
    if (children.length === 0) return content;
    const ownLineStart = content || isSpaceContent(element) ? '' : lineStart;
    const childLineStart = indented(ownLineStart, this.style);
    for (const child of children) {
      content += childLineStart;
      content +=
        typeof child === 'function'
          ? child(namespaces, childLineStart)
          : this.element(child, namespaces, childLineStart);
    }
    return content + ownLineStart;
  }
}
