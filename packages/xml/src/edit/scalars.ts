// Changes to what is only text: attributes, an element's own text, its markup and its name.

import { isPlain } from '@objmap/internal/plain-object';
import { type ParsedKey, parseKey, parseName, resolve } from '../keys.js';
import { qualified } from '../namespaces.js';
import { type Attribute, type Element, hasChildren, isXsi, trim } from '../syntax/tree.js';
import { type OutputAttribute, OutputElement } from '../write/output.js';
import type { Entry } from './locator.js';
import type { Placement } from './placement.js';
import type { TextChanges } from './text-changes.js';

/** A value as the document had it, and as it is to be. */
export interface Change {
  readonly before: unknown;
  readonly after: unknown;
}

/** The new text, in the whitespace that stood around the old one, if that was no part of the value. */
function padded(old: string, text: string, { before, after }: Change): string {
  const core = trim(old);
  const wasTrimmed = typeof before === 'string' ? before !== old : typeof after !== 'string';
  if (core === '' || text === '' || !wasTrimmed) return text;
  const start = old.indexOf(core);
  return old.slice(0, start) + text + old.slice(start + core.length);
}

export class ScalarEditor {
  constructor(
    private readonly changes: TextChanges,
    private readonly placement: Placement,
  ) {}

  /** Gives an element the text or the nil of `output`, and keeps all else. False if either is more than a scalar. */
  setElement(element: Element, output: OutputElement, change: Change): boolean {
    if (isContainer(change.after) || isContainer(change.before) || hasChildren(element)) return false;
    const nil = output.attributes.find(([name]) => isXsi(name, 'nil'));
    if (nil) this.changes.tagOf(element).add(...nil);
    else if (element.nil) this.changes.tagOf(element).removeNil();
    this.changes.contentOf(element).setText(padded(element.text, output.text ?? '', change));
    return true;
  }

  /** Writes a key whose target is no element. `content` has the attribute, the text or the markup, unless it is left out. */
  set(entry: Entry, parsed: ParsedKey, content: OutputElement | undefined, change: Change): void {
    const old = entry.owner.scalarUnder(entry.key);
    if (!content) {
      this.remove(entry);
      return;
    }
    const holder = old?.element ?? this.placement.holderOf(entry, parsed);
    const [attribute] = content.attributes;
    if (holder instanceof OutputElement) {
      holder.take(content);
    } else if (attribute) {
      const value = this.typeName(entry, holder, old?.attribute, attribute) ?? attribute[1];
      if (old?.attribute) this.changes.tagOf(holder).change(old.attribute, padded(old.attribute.value, value, change));
      else this.changes.tagOf(holder).add(attribute[0], value);
    } else if (content.markup) {
      this.changes.contentOf(holder).setMarkup(content.markup);
    } else {
      this.changes.contentOf(holder).setText(padded(holder.text, content.text as string, change), content.marksText);
    }
  }

  remove({ owner, key }: Entry): void {
    const { element = owner.element, attribute } = owner.scalarUnder(key) ?? {};
    const { kind } = parseKey(key).target;
    const isThere = owner.scalarUnder(key) !== undefined || (!owner.layout && owner.elementsUnder(key).length === 0);
    if (attribute) this.changes.tagOf(element).remove(attribute);
    else if (isThere && kind === 'markup') this.changes.contentOf(element).setMarkup(undefined);
    else if (isThere && kind === 'text') this.changes.contentOf(element).setText('');
  }

  /** A tag in `xsi:type` is a name, and so takes the document's prefix for its namespace. */
  private typeName(
    { owner, key }: Entry,
    element: Element,
    old: Attribute | undefined,
    [name, value]: OutputAttribute,
  ): string | undefined {
    const tag = key === owner.layout?.outline.tagKey && isXsi(name, 'type') ? parseName(value) : undefined;
    if (!tag) return undefined;
    const resolved = tag.prefix ? resolve(tag, owner.namespaces) : undefined;
    if (resolved) return this.changes.tagOf(element).spell(resolved);
    // The model's tags have no prefix where it has none for their namespace. The new one is taken to be in the old one's.
    const oldPrefix = (old && parseName(trim(old.value))?.prefix) ?? '';
    const oldUri = element.namespaces.uriOf(oldPrefix);
    const isDropped = oldUri !== undefined && !owner.namespaces.prefixOf(oldUri, false);
    return isDropped && !tag.prefix ? qualified(oldPrefix, tag.local) : undefined;
  }
}

function isContainer(data: unknown): boolean {
  return Array.isArray(data) || isPlain(data);
}
