import { addToGroup } from '@objmap/internal/maps';
import { unescapeKey } from '../keys.js';
import { contentOf, type Markup } from '../syntax/markup.js';
import { type Element, hasChildren, trim } from '../syntax/tree.js';
import type { OutputElement, Verbatim } from '../write/output.js';
import { indented, print } from '../write/printer.js';
import { changeCharacters, piecesOfText } from './characters.js';
import type { SourceDocument } from './document.js';
import {
  gapsOf,
  isSelfClosing,
  lineStartBefore,
  lineStartIn,
  MAX_SPACE,
  type Span,
  spaceStart,
  tokensIn,
} from './spans.js';
import type { Splices } from './splices.js';
import type { DocumentStyle } from './style.js';

/** A new element, or text that moves. */
export type Child = OutputElement | Verbatim;

/** Where new children go: beside an old one, or with none at the end. */
export interface Anchor {
  readonly element: Element;
  readonly side: 'before' | 'after';
  /** True between the items of one list, where a blank line before that element is repeated. */
  readonly repeatsSpace?: boolean;
}

/** The changes to the content of one element. */
export class ContentEdit {
  /** True where the element's whitespace is read as text for as long as it has no children. */
  readsText = false;
  private readonly anchored: [anchor: Anchor, child: Child][] = [];
  private readonly appended: Child[] = [];
  private removedCount = 0;
  private text: { readonly value: string; readonly isMarked: boolean } | undefined;
  private markup: string | undefined;
  /** The `<?empty key?>` instructions that are still there, by their keys. */
  private emptyMarkers: Map<string, Span[]> | undefined;

  constructor(
    private readonly element: Element,
    private readonly document: SourceDocument,
    private readonly style: DocumentStyle,
    private readonly splices: Splices,
  ) {}

  /** An empty CDATA section marks text that would otherwise be taken for indentation. */
  setText(value: string, isMarked = false): void {
    this.text = { value, isMarked: isMarked && !this.element.hasCdata };
  }

  setMarkup(markup: Markup | undefined): void {
    this.markup = markup ? contentOf(markup, this.element.namespaces).replaceAll('\n', this.document.lineBreak) : '';
  }

  add(child: Child, anchor: Anchor | undefined): void {
    if (anchor) this.anchored.push([anchor, child]);
    else this.appended.push(child);
  }

  remove(child: Element, withComments: boolean): void {
    const extent = this.document.extentOf(child);
    const { start, end } = withComments ? extent.withComments : extent.element;
    this.removedCount++;
    // A comment that stays beside it takes its place on the line.
    if (end < extent.withComments.end) this.splices.delete(start, this.document.text.indexOf('<', end));
    else this.deleteLine({ start, end });
  }

  removeEmptyMarker(key: string): void {
    if (!this.element.emptyKeys) return;
    this.emptyMarkers ??= this.findEmptyMarkers();
    for (const span of this.emptyMarkers.get(key) ?? []) this.deleteLine(span);
    this.emptyMarkers.delete(key);
  }

  /** `name` is the element's own, for an end tag that it lacks. */
  finish(name: string): void {
    const { element, document, splices, markup } = this;
    const { contentStart, contentEnd } = element;
    if (isSelfClosing(document.text, element)) {
      const mark = this.text?.isMarked ? '<![CDATA[]]>' : '';
      const content = markup ?? mark + this.style.escapeText(this.text?.value ?? '') + this.firstChildren(true);
      if (content) splices.replace(spaceStart(document.text, contentStart - 2), contentStart, `>${content}</${name}>`);
    } else if (markup !== undefined) {
      splices.replace(contentStart, contentEnd, markup);
    } else {
      const losesText = this.readsText && this.appended.length > 0 && !hasChildren(element) && !this.isMixed;
      if (losesText && element.text !== '') this.setText(element.text, true);
      this.finishText();
      this.finishChildren();
    }
  }

  private get isMixed(): boolean {
    return this.element.hasText || this.text !== undefined;
  }

  private finishText(): void {
    const { element, style, splices } = this;
    const isEmptied = this.removedCount > 0 && this.removedCount === element.children.length;
    const leavesSpace = isEmptied && this.readsText && !this.isMixed && !this.anchored.length && !this.appended.length;
    const value = leavesSpace ? '' : this.text?.value;
    if (value === undefined) return;
    if (this.text?.isMarked) splices.insert(element.contentStart, '<![CDATA[]]>');
    changeCharacters(piecesOfText(this.document.tree, element), element.text, value, splices, (characters, piece) =>
      piece.isCdata ? style.escapeCdata(characters) : style.escapeText(characters),
    );
  }

  private finishChildren(): void {
    const { element, document, splices } = this;
    const last = element.children.at(-1);
    if (!last) {
      const end = this.isMixed ? element.contentEnd : spaceStart(document.text, element.contentEnd);
      splices.insert(end, this.firstChildren(lineStartBefore(document.text, element.contentEnd) === ''));
      return;
    }
    // What follows one child and what precedes the next may have the same offset.
    const onSide = (side: Anchor['side']): [Anchor, Child][] =>
      this.anchored.filter(([anchor]) => anchor.side === side);
    const atEnd = this.appended.map((child): [Anchor, Child] => [{ element: last, side: 'after' }, child]);
    for (const [anchor, child] of [...onSide('after'), ...atEnd, ...onSide('before')]) {
      const { withComments, space } = document.extentOf(anchor.element);
      const lineStart = this.isMixed ? '' : lineStartIn(space);
      const ownSpace = this.isMixed ? '' : (!anchor.repeatsSpace && lineStart) || space.slice(-MAX_SPACE);
      const text = this.print(child, lineStart);
      if (anchor.side === 'after') splices.insert(withComments.end, ownSpace + text);
      else splices.insert(withComments.start - (lineStart || space).length, ownSpace + text);
    }
  }

  /** The text of the children of an element that had none. */
  private firstChildren(needsLineForEndTag: boolean): string {
    if (this.appended.length === 0) return '';
    const ownLineStart = this.isMixed ? '' : this.document.lineStartOf(this.element);
    const lineStart = indented(ownLineStart, this.style);
    const children = this.appended.map((child) => lineStart + this.print(child, lineStart)).join('');
    return children + (needsLineForEndTag ? ownLineStart : '');
  }

  private print(child: Child, lineStart: string): string {
    const { namespaces } = this.element;
    return typeof child === 'function' ? child(namespaces, lineStart) : print(child, namespaces, lineStart, this.style);
  }

  /** Deletes a part with the whitespace before it. A blank line there stays, unless another or the end tag follows. */
  private deleteLine({ start, end }: Span): void {
    const { text } = this.document;
    const space = this.element.hasText ? '' : text.slice(spaceStart(text, start), start);
    const following = text.slice(end, text.indexOf('<', end));
    const lineStart = lineStartIn(space);
    const sharesLine = lineStart !== '' && lineStartIn(following) === '';
    const isLast = end + following.length === this.element.contentEnd;
    if (sharesLine && !isLast) this.splices.delete(start, end + following.length);
    else {
      const keepsBlankLine =
        lineStart !== '' && !isLast && following.trim() === '' && following === lineStartIn(following);
      this.splices.delete(start - (keepsBlankLine ? lineStart : space).length, end);
    }
  }

  private findEmptyMarkers(): Map<string, Span[]> {
    const { text } = this.document;
    const markers = new Map<string, Span[]>();
    for (const token of gapsOf(text, this.element).flatMap((gap) => tokensIn(text, gap))) {
      const body = /^<\?empty(\s.*)?\?>$/s.exec(text.slice(token.start, token.end));
      if (body) addToGroup(markers, unescapeKey(trim(body[1] ?? '')), token);
    }
    return markers;
  }
}
