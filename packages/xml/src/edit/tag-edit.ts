import { type Name, qualified } from '../namespaces.js';
import { declarationText } from '../syntax/escapes.js';
import { type Attribute, type Element, isXsi } from '../syntax/tree.js';
import { StartTag } from '../write/start-tag.js';
import { changeCharacters, piecesOfAttribute } from './characters.js';
import type { SourceDocument } from './document.js';
import { type AttributeSpan, attributeSpansOf, lineStartIn, nameSpansOf } from './spans.js';
import type { Splices } from './splices.js';
import type { DocumentStyle } from './style.js';

/** The changes to the tags of one element: its name, its attributes and its namespace declarations. */
export class TagEdit {
  /** The element's name as it is to be spelled. */
  name: string;
  private readonly spans: Map<string, AttributeSpan>;
  private readonly prefixes: StartTag;
  /** The values of the new attributes, by their names as they are to be spelled. */
  private readonly added = new Map<string, string>();

  constructor(
    private readonly element: Element,
    private readonly document: SourceDocument,
    private readonly style: DocumentStyle,
    private readonly splices: Splices,
  ) {
    this.name = qualified(element.prefix, element.local);
    this.spans = attributeSpansOf(document.text, element);
    this.prefixes = new StartTag(element.namespaces, undefined, false);
  }

  /** A name with a prefix that the document has for its namespace, or with one that is declared for it here. */
  spell({ prefix, local, uri }: Name, isAttribute = false): string {
    const preferred = !isAttribute && uri === this.element.uri ? this.element.prefix : prefix;
    return this.prefixes.nameOf({ prefix: preferred, local, uri }, isAttribute);
  }

  rename(name: Name): void {
    this.name = this.spell(name);
  }

  change(attribute: Attribute, value: string): void {
    this.changeValue(qualified(attribute.prefix, attribute.local), attribute.value, value);
  }

  add(name: Name, value: string): void {
    // The tree has no attribute for `xsi:nil`, but the text may have.
    if (isXsi(name, 'nil')) this.removeNil();
    this.added.set(this.spell(name, true), value);
  }

  remove({ prefix, local }: Name): void {
    this.removeSpelled(qualified(prefix, local));
  }

  removeNil(): void {
    for (const name of this.spans.keys()) {
      const [prefix = '', local] = name.split(':');
      const uri = this.element.namespaces.uriOf(prefix) as string;
      if (local !== undefined && isXsi({ prefix, local, uri }, 'nil')) this.removeSpelled(name);
    }
  }

  /** Sets the URI of a prefix, or with none takes the declaration away. */
  declare(prefix: string, uri: string | undefined): void {
    const name = prefix ? `xmlns:${prefix}` : 'xmlns';
    const old = this.element.declared?.get(prefix);
    if (uri === undefined) this.removeSpelled(name);
    else if (old === undefined) this.added.set(name, uri);
    else this.changeValue(name, old, uri);
  }

  /** New attributes go last, each on a line of its own if the one before it is. */
  finish(): void {
    const { element, splices, style } = this;
    const nameSpans = nameSpansOf(this.document.text, element);
    if (this.name !== qualified(element.prefix, element.local)) {
      for (const { start, end } of nameSpans) splices.replace(start, end, this.name);
    }
    const last = [...this.spans.values()].at(-1);
    const space = lineStartIn(last?.space ?? '') || ' ';
    const quote = last ? this.document.text.charAt(last.end - 1) : style.quote;
    let text = '';
    for (const [prefix, uri] of this.prefixes.declarations) {
      if (!this.added.has(`xmlns:${prefix}`)) text += space + declarationText(prefix, uri).trimStart();
    }
    for (const [name, value] of this.added)
      text += `${space}${name}=${quote}${style.escapeBetween(quote, value)}${quote}`;
    splices.insert(last?.end ?? nameSpans[0].end, text);
  }

  private changeValue(name: string, before: string, after: string): void {
    const { valueStart, end } = this.spans.get(name) as AttributeSpan;
    const quote = this.document.text.charAt(end - 1);
    const pieces = piecesOfAttribute(this.document.tree, { start: valueStart, end: end - 1 });
    changeCharacters(pieces, before, after, this.splices, (characters) => this.style.escapeBetween(quote, characters));
  }

  private removeSpelled(name: string): void {
    const span = this.spans.get(name);
    if (span) this.splices.delete(span.start, span.end);
  }
}
