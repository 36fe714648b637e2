import { type NodeKind, type NodeReport, SourceNode } from '@objmap/core/codec';
import { detach } from '@objmap/internal/strings';
import { qualified } from '../namespaces.js';
import type { Settings } from '../options.js';
import { attributeStart, tagStart, valueStart } from '../syntax/offsets.js';
import { type Attribute, type Element, isBlank, type Tree } from '../syntax/tree.js';
import { movedTextIn } from './lost-text.js';
import { scalarOf } from './scalars.js';

/** What all the nodes of one document share. */
export interface Document extends Tree {
  readonly settings: Settings;
}

/** A part of a document, which knows where it is. */
export abstract class XmlNode extends SourceNode {
  constructor(protected readonly document: Document) {
    super();
  }

  abstract offset(part: 'key' | 'value'): number;
  /** The node at one step of a path, by the way in which this node was last read. */
  abstract child(step: string | number): XmlNode | undefined;
}

/** Text that can be nothing but a scalar: an attribute's value, or an element's own text or name. */
export class TextNode extends XmlNode {
  constructor(
    private readonly content: string,
    readonly element: Element,
    /** The part of the element that it is. */
    private readonly place: Attribute | 'content' | 'name',
    document: Document,
    override readonly isImplied = false,
  ) {
    super(document);
  }

  get attribute(): Attribute | undefined {
    return typeof this.place === 'string' ? undefined : this.place;
  }

  get kind(): NodeKind {
    return isBlank(this.content) ? 'empty' : 'scalar';
  }

  get description(): string {
    return this.attribute ? 'an attribute, which holds only text' : 'text';
  }

  asText(): string {
    return detach(this.content);
  }

  asScalar(): unknown {
    return scalarOf(this.asText(), this.document.settings.limits.digits, this);
  }

  asList(): undefined {}

  asObject(): undefined {}

  asUntyped(_report: NodeReport): unknown {
    return this.asText();
  }

  nodeOf(data: unknown): XmlNode | undefined {
    return typeof data === 'string' ? new TextNode(data, this.element, this.place, this.document) : undefined;
  }

  child(): undefined {}

  offset(part: 'key' | 'value'): number {
    const { place, document } = this;
    if (place === 'content') return this.element.contentStart;
    if (place === 'name') return tagStart(document.text, this.element.contentStart);
    if (part === 'value') return valueStart(document.text, place.end);
    return attributeStart(document.text, qualified(place.prefix, place.local), place.end);
  }
}

/** An element's text that no field takes. Its place among the children matters only if it is kept. */
export class UnmappedTextNode extends TextNode {
  constructor(element: Element, document: Document) {
    super(element.text, element, 'content', document);
  }

  override asUntyped(report: NodeReport): unknown {
    const loss = movedTextIn(this.element);
    if (loss) report.warn(loss);
    return super.asUntyped(report);
  }
}
