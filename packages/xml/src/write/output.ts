// An element that is ready to be written.
import type { Name, Namespaces } from '../namespaces.js';
import type { Markup } from '../syntax/markup.js';

/** A child that is text already. It is told the document's prefixes at its place, and the start of its line. */
export type Verbatim = (namespaces: Namespaces, lineStart: string) => string;

export type OutputAttribute = readonly [name: Name, value: string];

/** Shared by all the elements that have no attribute or no child, and never added to. */
const NONE: readonly never[] = [];

export class OutputElement {
  /** Namespaces to declare here, used or not. Any other is declared where it is used. */
  declared: ReadonlyMap<string, string> | undefined = undefined;
  attributes: readonly OutputAttribute[] = NONE;
  children: readonly (OutputElement | Verbatim)[] = NONE;
  text: string | undefined = undefined;
  /** True for text that would otherwise read as indentation, or as absent. An empty CDATA section marks it. */
  marksText = false;
  /** The element whose content is all of this one's. */
  markup: Markup | undefined = undefined;
  private ownDeclared: Map<string, string> | undefined = undefined;

  constructor(readonly name: Name) {}

  addAttribute(name: Name, value: string): void {
    if (this.attributes === NONE) this.attributes = [[name, value]];
    else (this.attributes as OutputAttribute[]).push([name, value]);
  }

  /** Has a prefix declared here, unless it has a meaning here already. */
  declare(prefix: string, uri: string): void {
    if (this.declared?.has(prefix)) return;
    // The first map may be one that a class shares among its elements.
    this.ownDeclared ??= new Map(this.declared);
    this.declared = this.ownDeclared.set(prefix, uri);
  }

  /** Takes over all that another element has. */
  take(other: OutputElement): void {
    for (const [name, value] of other.attributes) this.addAttribute(name, value);
    for (const [prefix, uri] of other.declared ?? []) this.declare(prefix, uri);
    for (const child of other.children) this.addChild(child);
    this.text ??= other.text;
    this.marksText ||= other.marksText;
    this.markup ??= other.markup;
  }

  addChild(child: OutputElement | Verbatim): void {
    if (this.children === NONE) this.children = [child];
    else (this.children as (OutputElement | Verbatim)[]).push(child);
  }
}
