import { getOrCreate } from '@objmap/internal/maps';
import { documentNamespaces, qualified } from '../namespaces.js';
import type { Element } from '../syntax/tree.js';
import { print } from '../write/printer.js';
import { type Child, ContentEdit } from './content-edit.js';
import type { SourceDocument } from './document.js';
import { Splices } from './splices.js';
import { type DocumentStyle, styleOf } from './style.js';
import { TagEdit } from './tag-edit.js';

/** Gathers the changes to the elements of a document, and gives its new text. */
export class TextChanges {
  readonly style: DocumentStyle;
  private readonly splices = new Splices();
  /** By the offset of the element's content, which an entry shares with its value. */
  private readonly tags = new Map<number, TagEdit>();
  private readonly contents = new Map<number, [Element, ContentEdit]>();

  constructor(private readonly document: SourceDocument) {
    this.style = styleOf(document);
  }

  tagOf(element: Element): TagEdit {
    const create = (): TagEdit => new TagEdit(element, this.document, this.style, this.splices);
    return getOrCreate(this.tags, element.contentStart, create);
  }

  contentOf(element: Element): ContentEdit {
    const create = (): [Element, ContentEdit] => [
      element,
      new ContentEdit(element, this.document, this.style, this.splices),
    ];
    return getOrCreate(this.contents, element.contentStart, create)[1];
  }

  /** Puts a child in an element's place. `comments` says which of those around it go too. */
  replace(element: Element, child: Child, comments: 'none' | 'beside' | 'all'): void {
    const { element: own, withComments } = this.document.extentOf(element);
    const namespaces = element.parent?.namespaces ?? documentNamespaces;
    const lineStart = this.document.lineStartOf(element);
    const text =
      typeof child === 'function' ? child(namespaces, lineStart) : print(child, namespaces, lineStart, this.style);
    this.splices.replace(
      (comments === 'all' ? withComments : own).start,
      (comments === 'none' ? own : withComments).end,
      text,
    );
  }

  apply(): string {
    for (const tag of this.tags.values()) tag.finish();
    for (const [offset, [{ prefix, local }, content]] of this.contents) {
      content.finish(this.tags.get(offset)?.name ?? qualified(prefix, local));
    }
    return this.splices.applyTo(this.document.text);
  }
}
