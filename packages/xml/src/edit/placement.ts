// Where a key goes that the document lacks: into its wrappers, and there by the order of the fields.

import { getOrCreate } from '@objmap/internal/maps';
import { type ParsedKey, resolve } from '../keys.js';
import type { Name } from '../namespaces.js';
import type { Element } from '../syntax/tree.js';
import { OutputElement } from '../write/output.js';
import type { Anchor } from './content-edit.js';
import type { Entry, Owner } from './locator.js';
import type { TextChanges } from './text-changes.js';

/** The children of `parent` that a field has: its elements, or its wrappers. `depth` counts the wrappers around them. */
function childrenOfField(owner: Owner, key: string, parsed: ParsedKey, depth: number, parent: Element): Element[] {
  if (parsed.wrappers.length < depth) return [];
  const wrapper = parsed.wrappers[depth];
  const elements = wrapper ? owner.wrappersAt(wrapper.path) : owner.elementsUnder(key);
  const ends = elements.length > 0 ? [elements[0] as Element, elements.at(-1) as Element] : [];
  return ends.filter((element) => element.parent?.contentStart === parent.contentStart);
}

/** After the nearest field before it that the document has, or else before the nearest one after it. */
function anchorIn(parent: Element, depth: number, { owner, key }: Entry): Anchor | undefined {
  if (!owner.layout?.keys.has(key)) return undefined;
  let anchor: Anchor | undefined;
  let isPast = false;
  for (const [other, parsed] of owner.layout.keys) {
    isPast ||= other === key;
    if (isPast && anchor) break;
    const children = childrenOfField(owner, other, parsed, depth, parent);
    if (children[0])
      anchor = isPast
        ? { element: children[0], side: 'before' }
        : { element: children.at(-1) as Element, side: 'after' };
  }
  return anchor;
}

export class Placement {
  /** The wrappers that have been made, by their paths. */
  private readonly made = new Map<Owner, Map<string, OutputElement>>();

  constructor(private readonly changes: TextChanges) {}

  /** The element that is to hold a key: one of the document, or a new wrapper. */
  holderOf(entry: Entry, { wrappers }: ParsedKey): Element | OutputElement {
    const { owner } = entry;
    const made = getOrCreate(this.made, owner, () => new Map<string, OutputElement>());
    let holder: Element | OutputElement = owner.element;
    for (const [depth, { name, path }] of wrappers.entries()) {
      const parent: Element | OutputElement = holder;
      const old = owner.wrappersAt(path).at(-1);
      if (old?.nil) this.changes.tagOf(old).removeNil();
      holder =
        old ??
        getOrCreate(made, path, () => {
          const wrapper = new OutputElement(resolve(name, owner.namespaces) as Name);
          this.addTo(parent, depth, entry, [wrapper]);
          return wrapper;
        });
    }
    return holder;
  }

  /** Adds the elements of a key that has none. */
  add(entry: Entry, parsed: ParsedKey, children: OutputElement['children']): void {
    this.addTo(this.holderOf(entry, parsed), parsed.wrappers.length, entry, children);
  }

  private addTo(
    holder: Element | OutputElement,
    depth: number,
    entry: Entry,
    children: OutputElement['children'],
  ): void {
    if (holder instanceof OutputElement) {
      for (const child of children) holder.addChild(child);
      return;
    }
    const anchor = anchorIn(holder, depth, entry);
    const content = this.changes.contentOf(holder);
    content.readsText ||= entry.owner.readsTextOf(holder);
    for (const child of children) content.add(child, anchor);
  }
}
