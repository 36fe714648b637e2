// An element that is ready to be written, and its text.
import { documentNamespaces, type Name, type Namespaces, qualified, XHTML_URI } from '../namespaces.js';
import { declarationText, escapeAttribute, escapeText } from '../syntax/escapes.js';
import { contentOf, type Markup } from '../syntax/markup.js';
import { isXmlSpace } from '../syntax/tree.js';

export class OutputElement {
  /** Namespaces to declare here, used or not. Any other is declared where it is used. */
  declared: ReadonlyMap<string, string> | undefined;
  readonly attributes: (readonly [name: Name, value: string])[] = [];
  /** Elements, and the bodies of `<?empty …?>` instructions. */
  readonly children: (OutputElement | string)[] = [];
  text: string | undefined;
  /** True for text that would otherwise read as indentation, or as absent. An empty CDATA section marks it. */
  marksText = false;
  /** The element whose content is all of this one's. */
  markup: Markup | undefined;

  constructor(readonly name: Name) {}
}

export function serialize(root: OutputElement, pretty: boolean): string {
  const lineBreak = pretty ? '\n' : '';
  return `<?xml version="1.0" encoding="UTF-8"?>${lineBreak}${elementText(root, documentNamespaces, lineBreak)}${lineBreak}`;
}

/** True where indentation would become part of the content, even if the element has no text. */
function isSpaceContent({ name, attributes }: OutputElement): boolean {
  return (
    name.uri === XHTML_URI || attributes.some(([attribute, value]) => isXmlSpace(attribute) && value === 'preserve')
  );
}

/** `lineStart` is a line break with this element's indentation, or `''` where no whitespace may be added. */
function elementText(element: OutputElement, outer: Namespaces, lineStart: string): string {
  const tag = new StartTag(outer, element.declared);
  const name = tag.nameOf(element.name, false);
  tag.declareAll();
  let attributes = '';
  for (const [attribute, value] of element.attributes) {
    attributes += ` ${tag.nameOf(attribute, true)}="${escapeAttribute(value)}"`;
  }

  let content = (element.marksText ? '<![CDATA[]]>' : '') + escapeText(element.text ?? '');
  if (element.markup) content += contentOf(element.markup, tag.namespaces);
  const ownLineStart = content || isSpaceContent(element) ? '' : lineStart;
  const childLineStart = ownLineStart && `${ownLineStart}  `;
  for (const child of element.children) {
    content += childLineStart;
    content += typeof child === 'string' ? `<?empty ${child}?>` : elementText(child, tag.namespaces, childLineStart);
  }
  if (element.children.length > 0) content += ownLineStart;
  const start = `<${name}${tag.declarations}${attributes}`;
  return content ? `${start}>${content}</${name}>` : `${start}/>`;
}

/** Gives the names in one start tag their prefixes, and declares those that are not in force. */
class StartTag {
  /** The text of the `xmlns` attributes. */
  declarations = '';
  /** The prefixes that this tag has used or declared, and so cannot give another meaning. */
  private readonly fixed: string[] = [];
  private own: Map<string, string> | undefined;

  constructor(
    public namespaces: Namespaces,
    private readonly wanted: ReadonlyMap<string, string> | undefined,
  ) {}

  nameOf({ prefix, local, uri }: Name, isAttribute: boolean): string {
    if (isAttribute && uri === '') return local;
    const chosen = this.prefixFor(prefix, uri, isAttribute);
    if (!this.fixed.includes(chosen)) this.fixed.push(chosen);
    this.declare(chosen, uri);
    return qualified(chosen, local);
  }

  declareAll(): void {
    if (!this.wanted) return;
    for (const [prefix, uri] of this.wanted) if (!this.fixed.includes(prefix)) this.declare(prefix, uri);
  }

  private prefixFor(preferred: string, uri: string, isAttribute: boolean): string {
    const isUsable = !isAttribute || preferred !== '';
    const meaning = (prefix: string): string | undefined =>
      (this.fixed.includes(prefix) ? undefined : this.wanted?.get(prefix)) ?? this.namespaces.uriOf(prefix);
    if (uri === '' || (isUsable && meaning(preferred) === uri)) return preferred;
    const existing = this.namespaces.with(this.wanted).prefixOf(uri, isAttribute);
    if (existing !== undefined && meaning(existing) === uri) return existing;
    if (isUsable && !this.fixed.includes(preferred) && !this.wanted?.has(preferred)) return preferred;
    let count = 1;
    while (meaning(`ns${count}`) !== undefined) count++;
    return `ns${count}`;
  }

  private declare(prefix: string, uri: string): void {
    if (this.namespaces.uriOf(prefix) === uri) return;
    this.declarations += declarationText(prefix, uri);
    if (this.own) {
      this.own.set(prefix, uri);
    } else {
      this.own = new Map([[prefix, uri]]);
      this.namespaces = this.namespaces.with(this.own);
    }
  }
}
