// Turns elements into text.
import { MappingError } from '@objmap/core';
import { TextBuilder } from '@objmap/internal/text-builder';
import { documentNamespaces, type Namespaces, qualified, XHTML_URI } from '../namespaces.js';
import { declarationText, escapeAttribute, escapeText, textProblem } from '../syntax/escapes.js';
import { contentOf } from '../syntax/markup.js';
import { isLong, Repetition } from '../syntax/repetition.js';
import { isXmlSpace } from '../syntax/tree.js';
import { FieldName } from './field-names.js';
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

function hasText({ text, marksText, markup }: OutputElement): boolean {
  return !!text || marksText || (markup !== undefined && markup.element.contentEnd > markup.element.contentStart);
}

const isEmpty = (element: OutputElement): boolean => element.children.length === 0 && !hasText(element);

class Printer {
  private readonly output = new TextBuilder();
  /** Where the outermost element's own declarations end. */
  private declarationsEnd: number | undefined;
  /** The prefixes of long URIs, which are declared once, on the outermost element. */
  private readonly hoisted = new Map<string, string>();
  private readonly repetition = new Repetition();

  constructor(private readonly style: Style) {}

  /** `lineStart` is a line break with the element's indentation, or `''` where no whitespace may be added. */
  print(element: OutputElement, outer: Namespaces, lineStart: string): string {
    this.withDeclarations(element, outer, lineStart);
    const { text } = this.output;
    if (this.hoisted.size === 0) return text;
    const hoisted = [...this.hoisted].map(([prefix, uri]) => longDeclaration(prefix, uri)).join('');
    return text.slice(0, this.declarationsEnd) + hoisted + text.slice(this.declarationsEnd);
  }

  private element(element: OutputElement, outer: Namespaces, lineStart: string): void {
    const { name, attributes } = element;
    if (!isPlainTag(element, outer)) {
      this.withDeclarations(element, outer, lineStart);
    } else if (name instanceof FieldName && attributes.length === 0 && !isEmpty(element)) {
      this.output.add(name.startTag);
      this.content(element, outer, lineStart);
      this.output.add(name.endTag);
    } else {
      const spelled = qualified(name.prefix, name.local);
      this.output.add(`<${spelled}`);
      for (const [{ local }, value] of attributes) this.attribute(local, value);
      this.afterAttributes(element, spelled, outer, lineStart);
    }
  }

  private withDeclarations(element: OutputElement, outer: Namespaces, lineStart: string): void {
    const tag = new StartTag(outer, element.declared);
    const name = tag.nameOf(element.name, false);
    tag.declareWanted();
    const attributes = element.attributes.map(([attribute, value]) => [tag.nameOf(attribute, true), value] as const);
    let start = `<${name}`;
    for (const [prefix, uri] of tag.declarations) start += this.declaration(prefix, uri, outer);
    this.declarationsEnd ??= start.length;
    this.output.add(start);
    for (const [attribute, value] of attributes) this.attribute(attribute, value);
    this.afterAttributes(element, name, outer.with(tag.declarations), lineStart);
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

  private attribute(name: string, value: string): void {
    const { quote } = this.style;
    this.output.add(` ${name}=${quote}${this.style.escapeAttribute(value)}${quote}`);
  }

  private afterAttributes(element: OutputElement, name: string, namespaces: Namespaces, lineStart: string): void {
    if (isEmpty(element)) {
      this.output.add(this.style.emptyEnd);
      return;
    }
    this.output.add('>');
    this.content(element, namespaces, lineStart);
    this.output.add(`</${name}>`);
  }

  private content(element: OutputElement, namespaces: Namespaces, lineStart: string): void {
    const { output, style } = this;
    const { text, markup, children } = element;
    if (element.marksText) output.add('<![CDATA[]]>');
    if (text) output.add(style.escapeText(text));
    if (markup) output.add(contentOf(markup, namespaces));
    if (children.length === 0) return;
    const ownLineStart = hasText(element) || isSpaceContent(element) ? '' : lineStart;
    const childLineStart = indented(ownLineStart, style);
    for (const child of children) {
      output.add(childLineStart);
      if (typeof child === 'function') output.add(child(namespaces, childLineStart));
      else this.element(child, namespaces, childLineStart);
    }
    output.add(ownLineStart);
  }
}

/** The text of an element, for a place where `outer` are the document's prefixes. */
export function print(
  element: OutputElement,
  outer: Namespaces = documentNamespaces,
  lineStart = '',
  style: Style = DEFAULT_STYLE,
): string {
  return new Printer(style).print(element, outer, lineStart);
}
