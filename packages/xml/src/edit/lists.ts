// Changes to the elements under a key, or in an element that is read as a list.

import { getOrCreate } from '@objmap/internal/maps';
import type { ParsedKey } from '../keys.js';
import type { Element } from '../syntax/tree.js';
import type { Child } from './content-edit.js';
import { type Entry, isEntry, type List, type Locator } from './locator.js';
import { NewParts } from './new-parts.js';
import type { Placement } from './placement.js';
import type { TextChanges } from './text-changes.js';

const parentOf = (element: Element): Element => element.parent as Element;

export class ListEditor {
  /** How many items each changed list has by now, by its old elements. */
  private readonly counts = new Map<readonly Element[], { readonly list: List; length: number }>();

  constructor(
    private readonly locator: Locator,
    private readonly changes: TextChanges,
    private readonly placement: Placement,
  ) {}

  /** Puts an item directly after the one before `index`, or else before the first. */
  insert(list: List, index: number, child: Child): void {
    const elements = this.locator.elementsOf(list);
    const element = elements[Math.max(index - 1, 0)];
    if (element) {
      this.count(list).length++;
      const anchor = { element, side: index > 0 ? 'after' : 'before', repeatsSpace: index > 1 } as const;
      this.changes.contentOf(parentOf(element)).add(child, anchor);
    } else if (isEntry(list)) {
      this.addFirst(list, new NewParts(this.locator).parseKeyOf(list, []), [child]);
    } else {
      this.changes.contentOf(list.element).add(child, undefined);
    }
  }

  /** Adds the elements of a key that has none. With no `children`, only its wrappers are made. */
  addFirst(entry: Entry, parsed: ParsedKey, children: readonly Child[]): void {
    this.removeEmptyMarker(entry, parsed);
    this.placement.add(entry, parsed, children);
  }

  removeItem(list: List, index: number, withComments: boolean): void {
    this.count(list).length--;
    this.removeElement(list, this.locator.itemAt(list, index).element, withComments);
  }

  /** Removes the elements of a key from `start` on. */
  removeFrom(entry: Entry, start: number, withComments: boolean): void {
    for (const element of this.locator.elementsOf(entry).slice(start)) this.removeElement(entry, element, withComments);
  }

  /** Removes a key. A wrapper that holds nothing else goes too, since an empty one would read as an empty list. */
  removeKey(entry: Entry, withComments: boolean): void {
    const { owner, key } = entry;
    const parsed = owner.layout?.keys.get(key);
    const own = new Set(owner.elementsUnder(key).map(({ contentStart }) => contentStart));
    let wrappers: readonly Element[] = [];
    const takesElements = parsed?.target.kind === 'element' || parsed?.target.kind === 'rest';
    for (const { path } of takesElements ? [...parsed.wrappers].reverse() : []) {
      const outer = owner.wrappersAt(path);
      const holdsNothingElse = ({ attributes, hasText, children }: Element): boolean =>
        attributes.length === 0 && !hasText && children.every(({ contentStart }) => own.has(contentStart));
      if (owner.layout?.wrappers.get(path)?.keys.length !== 1 || !outer.every(holdsNothingElse)) break;
      wrappers = outer;
      for (const { contentStart } of outer) own.add(contentStart);
    }
    if (wrappers.length === 0) {
      this.removeFrom(entry, 0, withComments);
      this.removeEmptyMarker(entry, parsed);
    }
    for (const wrapper of wrappers) this.removeElement(entry, wrapper, withComments);
  }

  /** Marks each list that has lost all its items, where its absence would not read as an empty list. */
  finish(): void {
    for (const [elements, { list, length }] of this.counts) {
      if (length > 0 || !isEntry(list)) continue;
      const element = elements.at(-1) as Element;
      for (const marker of new NewParts(this.locator).entry(list, [])?.children ?? []) {
        this.changes.contentOf(parentOf(element)).add(marker, { element, side: 'after' });
      }
    }
  }

  private count(list: List): { length: number } {
    const elements = this.locator.elementsOf(list);
    return getOrCreate(this.counts, elements, () => ({ list, length: elements.length }));
  }

  private removeElement(list: List, element: Element, withComments: boolean): void {
    const content = this.changes.contentOf(parentOf(element));
    content.remove(element, withComments);
    if (isEntry(list)) content.readsText ||= list.owner.readsTextOf(parentOf(element));
  }

  private removeEmptyMarker({ owner, key }: Entry, parsed: ParsedKey | undefined): void {
    for (const holder of owner.wrappersAt(parsed?.wrappers.at(-1)?.path ?? '')) {
      if (holder.emptyKeys) this.changes.contentOf(holder).removeEmptyMarker(key);
    }
  }
}
