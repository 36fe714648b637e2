import { lineBreakOf } from '@objmap/internal/lines';
import { getOrCreate } from '@objmap/internal/maps';
import type { Settings } from '../options.js';
import type { Document } from '../read/node.js';
import { parse } from '../syntax/parse.js';
import type { Element } from '../syntax/tree.js';
import { type Extent, extentsIn } from './extent.js';
import { Locator } from './locator.js';
import { lineStartBefore, spanOf } from './spans.js';

/** A document that is edited, or that an edit takes text from. */
export class SourceDocument {
  readonly tree: Document;
  readonly locator: Locator;
  readonly lineBreak: string;
  private readonly extents = new Map<Element, Map<number, Extent>>();

  constructor(
    readonly text: string,
    settings: Settings,
  ) {
    this.tree = { ...parse(text, settings), settings };
    this.locator = new Locator(this.tree);
    this.lineBreak = lineBreakOf(text);
  }

  /** The comments around the root belong to the document. */
  extentOf(element: Element): Extent {
    const { parent } = element;
    if (!parent) {
      const span = spanOf(this.text, element);
      return { element: span, above: [], withComments: span, space: '' };
    }
    const ofChildren = getOrCreate(this.extents, parent, () => extentsIn(this.text, parent));
    return ofChildren.get(element.contentStart) as Extent;
  }

  /** The line break and the indentation before an element. `''` where lines inside it are not to be broken either. */
  lineStartOf(element: Element): string {
    const { parent, children } = element;
    if (parent) return parent.hasText ? '' : lineStartBefore(this.text, this.extentOf(element).withComments.start);
    const hasLines = children[0] ? this.lineStartOf(children[0]) !== '' : this.tree.settings.pretty !== false;
    return hasLines ? this.lineBreak : '';
  }
}
