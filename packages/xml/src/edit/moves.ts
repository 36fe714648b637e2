// Finds the old text of a value that moves, and what it has to be called at its new place.

import { getOrCreate } from '@objmap/internal/maps';
import { type KeyName, parseName, resolve } from '../keys.js';
import { layoutOfData } from '../write/data.js';
import { defaultNameOf } from '../write/value.js';
import type { Child } from './content-edit.js';
import { SourceDocument } from './document.js';
import { type Label, movedText } from './excerpt.js';
import { type Entry, type Item, isEntry, type List, type Trail } from './locator.js';
import type { NewParts } from './new-parts.js';
import { dataAt, type WritingEdit } from './step.js';
import type { DocumentStyle } from './style.js';

/** A value that is written already: one element, or the items of a list. */
export interface Origin {
  readonly document: SourceDocument;
  readonly place: Entry | Item;
  readonly data: unknown;
  /** Set for a value that has no element of its own, such as an attribute. */
  readonly text: string | undefined;
}

export class Moves {
  private readonly documents: Map<string, SourceDocument>;

  constructor(
    private readonly document: SourceDocument,
    private readonly style: DocumentStyle,
  ) {
    this.documents = new Map([[document.text, document]]);
  }

  /** Undefined for an edit that moves no text. */
  originOf(edit: WritingEdit): Origin | undefined {
    const sibling = edit.from ?? edit.fromKey;
    const trail: Trail | undefined =
      sibling === undefined ? edit.source : { path: [...edit.path.slice(0, -1), sibling], parents: edit.parents };
    if (!trail) return undefined;
    const text = edit.source?.text ?? this.document.text;
    const document = getOrCreate(this.documents, text, () => new SourceDocument(text, this.document.tree.settings));
    const place = document.locator.find(trail);
    // The parent of a new key is the new data, which has the value under that key.
    const data = dataAt(edit.fromKey === undefined ? trail : edit);
    const scalar = isEntry(place) ? place.owner.scalarUnder(place.key) : undefined;
    if (!scalar) return { document, place, data, text: undefined };
    return {
      document,
      place,
      data,
      text: typeof data === 'string' ? data : (scalar.attribute?.value ?? scalar.element.text),
    };
  }

  /** The elements that the value is under a key: one, or one for each item of a list. */
  underKey(origin: Origin, target: Entry, parts: NewParts, withComments = true): Child[] {
    const { document, place, data } = origin;
    const elements = document.locator.elementsOf(place);
    const isList = Array.isArray(data) || (isEntry(place) && elements.length !== 1);
    if (!isList) return [this.asItem(origin, target, parts, withComments)];
    return elements.map((_, index) =>
      this.moved(
        origin,
        document.locator.itemAt(place, index),
        (data as unknown[] | undefined)?.[index],
        target,
        parts,
        withComments,
      ),
    );
  }

  /** The value as one element: an item of a list, or with no `list` the root. */
  asItem(origin: Origin, list: List | undefined, parts: NewParts, withComments = list !== undefined): Child {
    const { document, place, data } = origin;
    if (!Array.isArray(data) || !isEntry(place)) {
      return this.moved(origin, document.locator.soleItemOf(place), data, list, parts, withComments);
    }
    // The repeats of an element need an element around them to be an item.
    const holder = parts.item(list, []);
    for (const [index, element] of document.locator.elementsOf(place).entries()) {
      holder.addChild(movedText({ document, element, data: data[index] }, undefined, this.style));
    }
    return holder;
  }

  private moved(
    origin: Origin,
    item: Item,
    data: unknown,
    list: List | undefined,
    parts: NewParts,
    withComments: boolean,
  ): Child {
    const excerpt = { document: origin.document, element: item.element, data };
    return movedText(excerpt, this.labelOf(item, data, list, parts), this.style, withComments);
  }

  /** Undefined where the element can keep its name. */
  private labelOf(item: Item, data: unknown, list: List | undefined, parts: NewParts): Label | undefined {
    const layout = layoutOfData(data);
    if (!list) return layout?.top.nameKey ? undefined : { name: this.document.tree.root, attributes: [] };
    if (!isEntry(list)) return { name: item.element, attributes: [] };
    const { owner, key } = list;
    if (!owner.layout && item.key === key) return undefined;
    if (owner.layout?.keys.get(key)?.target.kind !== 'rest') return parts.item(list, '');
    if (item.role === 'nameless' || layout?.top.nameKey) return undefined;
    const name = resolve(
      parseName(defaultNameOf(layout)) as KeyName,
      layout?.namespacesIn(owner.namespaces) ?? owner.namespaces,
    );
    return name && { name, attributes: [] };
  }
}
