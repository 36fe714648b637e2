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

  constructor(readonly name: Name) {}

  addAttribute(name: Name, value: string): void {
    if (this.attributes === NONE) this.attributes = [[name, value]];
    else (this.attributes as OutputAttribute[]).push([name, value]);
  }

  addChild(child: OutputElement | Verbatim): void {
    if (this.children === NONE) this.children = [child];
    else (this.children as (OutputElement | Verbatim)[]).push(child);
  }
}
