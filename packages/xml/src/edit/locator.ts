// Follows an edit's path through a document. What a key means depends on the type of the object that has it.

import { addToGroup, getOrCreate } from '@objmap/internal/maps';
import { NO_REPORT } from '@objmap/internal/source-nodes';
import { findMatch, type Layout, type Level } from '../layout.js';
import type { Namespaces } from '../namespaces.js';
import { type Document, TextNode } from '../read/node.js';
import { partsOf } from '../read/object.js';
import { namespacesAround, withDefaultOfRoot } from '../read/root.js';
import { type Role, UntypedKeys } from '../read/untyped-keys.js';
import type { Attribute, Element } from '../syntax/tree.js';
import { layoutOfData } from '../write/data.js';

/** A path, with the list or the object that each of its steps is taken in. */
export interface Trail {
  readonly path: readonly (string | number)[];
  readonly parents?: readonly unknown[] | undefined;
}

/** One element, as a value. */
export interface Item {
  readonly element: Element;
  /** The model's namespaces around it. */
  readonly namespaces: Namespaces;
  readonly role: Role;
  /** The key that it stands under, if any. */
  readonly key?: string;
}

/** A key of an object, which the document may lack. */
export interface Entry {
  readonly owner: Owner;
  readonly key: string;
}

/** The elements that are the items of a list: those under a key, or the children of an element that no key repeats. */
export type List = Entry | Item;

export const isEntry = (place: Entry | Item): place is Entry => 'owner' in place;

/** An attribute, or without one the text or the markup of an element. */
export interface Scalar {
  readonly element: Element;
  readonly attribute: Attribute | undefined;
}

const NO_ELEMENTS: readonly Element[] = [];

/** An element that is read as an object. It has no layout if it is untyped data. */
export class Owner {
  readonly element: Element;
  /** The model's namespaces inside it. */
  readonly namespaces: Namespaces;
  private readonly groups = new Map<string, Element[]>();
  private readonly scalars = new Map<string, Scalar>();
  /** By the path of their level. A document may repeat a wrapper. */
  private readonly wrappers = new Map<string, Element[]>();

  constructor(
    readonly item: Item,
    readonly layout: Layout | undefined,
    document: Document,
  ) {
    const { element, namespaces, role } = item;
    this.element = element;
    if (layout) {
      this.namespaces = layout.namespacesIn(
        role === 'root' ? withDefaultOfRoot(namespaces, element, document.settings) : namespaces,
      );
      this.sortTyped(layout, document);
    } else {
      const keys = new UntypedKeys(element, namespaces, role, document);
      this.namespaces = keys.namespaces;
      this.sortUntyped(keys);
    }
  }

  elementsUnder(key: string): readonly Element[] {
    return this.groups.get(key) ?? NO_ELEMENTS;
  }

  scalarUnder(key: string): Scalar | undefined {
    return this.scalars.get(key);
  }

  /** The wrappers that the document has for a path such as `a/b/`. For `''`, the object's own element. */
  wrappersAt(path: string): readonly Element[] {
    return path === '' ? [this.element] : (this.wrappers.get(path) ?? NO_ELEMENTS);
  }

  /** True if the whitespace in the object's element or in a wrapper would be a value, were there no children. */
  readsTextOf({ contentStart }: Element): boolean {
    const { layout } = this;
    if (!layout) return true;
    const levels = [layout.top, ...layout.wrappers.values()].filter(({ textKey }) => textKey !== undefined);
    return levels.some(({ path }) => this.wrappersAt(path).some((holder) => holder.contentStart === contentStart));
  }

  itemOf(key: string, element: Element): Item {
    const isNameless = this.layout?.keys.get(key)?.target.kind === 'rest';
    return {
      element,
      key,
      namespaces: this.namespaces,
      role: isNameless ? 'nameless' : this.layout ? 'named' : 'inner',
    };
  }

  private sortTyped(layout: Layout, document: Document): void {
    this.findWrappers(this.element, layout.top);
    for (const [key, part] of partsOf(this.element, layout, this.namespaces, document, NO_REPORT).parts) {
      if (part instanceof TextNode) this.scalars.set(key, { element: part.element, attribute: part.attribute });
      // A wrapper with xsi:nil stands for each key in it, but is none of their elements.
      else
        this.groups.set(
          key,
          part.elements.filter((element) => !element.nil || !this.isWrapperOf(key, element)),
        );
    }
  }

  private findWrappers(element: Element, level: Level): void {
    if (!this.layout?.wrappers.size) return;
    for (const child of element.children) {
      const inside = findMatch(level, child, this.namespaces, false)?.inside;
      if (!inside) continue;
      addToGroup(this.wrappers, inside.path, child);
      this.findWrappers(child, inside);
    }
  }

  private isWrapperOf(key: string, element: Element): boolean {
    let depth = 0;
    for (let at = element.parent; at && at.contentStart > this.element.contentStart; at = at.parent) depth++;
    return depth < (this.layout?.keys.get(key)?.wrappers.length ?? 0);
  }

  private sortUntyped(keys: UntypedKeys): void {
    const { element } = this;
    for (const attribute of element.attributes) this.scalars.set(keys.ofAttribute(attribute), { element, attribute });
    for (const child of element.children) addToGroup(this.groups, ...keys.ofChild(child));
    if (!this.groups.has('#text') && element.text !== '') this.scalars.set('#text', { element, attribute: undefined });
  }
}

export class Locator {
  readonly root: Item;
  private readonly owners = new Map<Layout | undefined, Map<Element, Owner>>();

  constructor(private readonly document: Document) {
    this.root = { element: document.root, namespaces: namespacesAround(document.settings), role: 'root' };
  }

  /** Where a path leads, or its first `length` steps. */
  find({ path, parents }: Trail, length: number = path.length): Entry | Item {
    let place: Entry | Item = this.root;
    for (const [index, step] of path.slice(0, length).entries()) {
      if (typeof step === 'number') place = this.itemAt(place, step);
      else place = { owner: this.ownerOf(this.soleItemOf(place), layoutOfData(parents?.[index])), key: step };
    }
    return place;
  }

  elementsOf(list: List): readonly Element[] {
    return isEntry(list) ? list.owner.elementsUnder(list.key) : list.element.children;
  }

  itemAt(list: List, index: number): Item {
    const element = this.elementsOf(list)[index];
    if (!element)
      throw new Error('this change cannot be made in place, because no element holds the value; use encode');
    if (isEntry(list)) return list.owner.itemOf(list.key, element);
    return { element, namespaces: this.namespacesIn(list), role: 'named' };
  }

  /** The model's namespaces inside an element that is no object. */
  namespacesIn({ element, namespaces, role }: Item): Namespaces {
    return role === 'root' ? withDefaultOfRoot(namespaces, element, this.document.settings) : namespaces;
  }

  soleItemOf(place: Entry | Item): Item {
    return isEntry(place) ? this.itemAt(place, 0) : place;
  }

  private ownerOf(item: Item, layout: Layout | undefined): Owner {
    const owners = getOrCreate(this.owners, layout, () => new Map<Element, Owner>());
    return getOrCreate(owners, item.element, () => new Owner(item, layout, this.document));
  }
}
