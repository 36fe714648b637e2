import type { Edit } from '@objmap/core/codec';
import { getOrCreate } from '@objmap/internal/maps';
import { parseKey } from '../keys.js';
import type { Settings } from '../options.js';
import type { Element } from '../syntax/tree.js';
import { declaredPrefix } from '../write/data.js';
import { OutputElement } from '../write/output.js';
import { textOf } from '../write/scalars.js';
import type { Child } from './content-edit.js';
import { SourceDocument } from './document.js';
import { ListEditor } from './lists.js';
import { type Entry, isEntry, type List, type Locator, type Owner } from './locator.js';
import { Moves, type Origin } from './moves.js';
import { NewParts } from './new-parts.js';
import { Placement } from './placement.js';
import { type Change, ScalarEditor } from './scalars.js';
import { dataAt, type WritingEdit } from './step.js';
import { TextChanges } from './text-changes.js';

/** Applies edits to a document. Every character that they do not concern stays as it is. */
export function edit(text: string, edits: readonly Edit[], settings: Settings): string {
  const editor = new Editor(new SourceDocument(text, settings));
  for (const each of edits) {
    if (each.op === 'set') editor.set(each);
    else if (each.op === 'insert') editor.insert(each);
  }
  for (const each of edits) if (each.op === 'remove') editor.remove(each);
  return editor.finish();
}

const holdsElements = (kind: string): boolean => kind === 'element' || kind === 'entry' || kind === 'rest';

class Editor {
  private readonly locator: Locator;
  private readonly changes: TextChanges;
  private readonly placement: Placement;
  private readonly scalars: ScalarEditor;
  private readonly lists: ListEditor;
  private readonly moves: Moves;
  /** The keys whose elements stay in their places under another key. */
  private readonly renamed = new Map<Owner, Set<string>>();

  constructor(document: SourceDocument) {
    this.locator = document.locator;
    this.changes = new TextChanges(document);
    this.placement = new Placement(this.changes);
    this.scalars = new ScalarEditor(this.changes, this.placement);
    this.lists = new ListEditor(this.locator, this.changes, this.placement);
    this.moves = new Moves(document, this.changes.style);
  }

  set(edit: WritingEdit): void {
    const place = this.locator.find(edit);
    const parts = new NewParts(this.locator, edit);
    const origin = this.moves.originOf(edit);
    if (!isEntry(place)) {
      const list = edit.path.length > 0 ? this.locator.find(edit, edit.path.length - 1) : undefined;
      if (origin) this.replace(place.element, this.moves.asItem(origin, list, parts), edit);
      else this.replace(place.element, parts.item(list, edit.value), edit, { before: dataAt(edit), after: edit.value });
    } else if (origin && origin.text === undefined && holdsElements(parts.parseKeyOf(place, origin.data).target.kind)) {
      this.moveUnder(place, origin, edit, parts);
    } else {
      const value = origin?.text ?? edit.value;
      if (!this.setInTag(place, value, parts)) this.writeUnder(place, value, edit, parts);
    }
  }

  insert(edit: WritingEdit): void {
    const list: List = this.locator.find(edit, edit.path.length - 1);
    const parts = new NewParts(this.locator, edit);
    const origin = this.moves.originOf(edit);
    const child = origin ? this.moves.asItem(origin, list, parts) : parts.item(list, edit.value);
    this.lists.insert(list, edit.path.at(-1) as number, child);
  }

  remove(edit: Edit): void {
    const { path, withComments = false } = edit;
    const step = path.at(-1);
    if (typeof step === 'number') {
      this.lists.removeItem(this.locator.find(edit, path.length - 1), step, withComments);
      return;
    }
    const entry = this.locator.find(edit) as Entry;
    const { owner, key } = entry;
    if (this.renamed.get(owner)?.has(key)) return;
    const prefix = owner.layout ? undefined : declaredPrefix(key, dataAt(edit));
    if (prefix !== undefined) this.changes.tagOf(owner.element).declare(prefix, undefined);
    else if (owner.scalarUnder(key) || key === '#xml') this.scalars.remove(entry);
    else this.lists.removeKey(entry, withComments);
  }

  finish(): string {
    this.lists.finish();
    return this.changes.apply();
  }

  /** Sets a key that stands for the element's name, or for a namespace declaration. False for any other. */
  private setInTag({ owner, key }: Entry, value: unknown, parts: NewParts): boolean {
    const { element, layout, item } = owner;
    const prefix = layout ? undefined : declaredPrefix(key, value);
    const isName = key === '#name' && (layout ? layout.top.nameKey !== undefined : item.role === 'nameless');
    if (prefix !== undefined) this.changes.tagOf(element).declare(prefix, value as string);
    else if (isName) this.changes.tagOf(element).rename(parts.name(value, owner.namespaces));
    return prefix !== undefined || isName;
  }

  private moveUnder(entry: Entry, origin: Origin, edit: WritingEdit, parts: NewParts): void {
    const { owner } = entry;
    // The keys of a class have their places by the order of its fields. Any other stays where it is.
    if (edit.fromKey !== undefined && !owner.layout?.outline.keys && owner.elementsUnder(edit.fromKey).length > 0) {
      const children = this.moves.underKey(origin, entry, parts, false);
      for (const [index, element] of owner.elementsUnder(edit.fromKey).entries()) {
        this.changes.replace(element, children[index] as Child, 'none');
      }
      getOrCreate(this.renamed, owner, () => new Set()).add(edit.fromKey);
      return;
    }
    const children = this.moves.underKey(origin, entry, parts);
    if (children.length > 0) this.setElements(entry, children, edit, parts, () => undefined);
    else this.writeUnder(entry, [], edit, parts);
  }

  private writeUnder(entry: Entry, after: unknown, edit: WritingEdit, parts: NewParts): void {
    const { owner, key } = entry;
    const before = dataAt(edit);
    // An attribute stays one, even under a key that would now be written as an element.
    const staysScalar =
      owner.scalarUnder(key) !== undefined &&
      !owner.layout?.keys.has(key) &&
      after !== null &&
      textOf(after) !== undefined;
    const parsed = staysScalar ? parseKey(key) : parts.parseKeyOf(entry, after);
    const content = parts.entry(entry, after, parsed);
    if (!holdsElements(parsed.target.kind)) {
      this.lists.removeFrom(entry, 0, false);
      this.scalars.set(entry, parsed, content, { before, after });
      return;
    }
    if (!content) {
      this.lists.removeKey(entry, edit.withComments ?? false);
      return;
    }
    // A list that is null is its wrapper's nil.
    const [nil] = content.attributes;
    if (nil) {
      const holder = this.placement.holderOf(entry, parsed);
      if (holder instanceof OutputElement) holder.addAttribute(...nil);
      else this.changes.tagOf(holder).add(...nil);
    }
    const itemOf = (data: unknown, index: number): unknown => (Array.isArray(data) ? data[index] : data);
    const changeAt = (index: number): Change => ({ before: itemOf(before, index), after: itemOf(after, index) });
    this.setElements(entry, content.children, edit, parts, changeAt);
  }

  /** Puts new children in the places of the old elements under a key, one by one. */
  private setElements(
    entry: Entry,
    children: readonly Child[],
    edit: WritingEdit,
    parts: NewParts,
    changeAt: (index: number) => Change | undefined,
  ): void {
    const old = this.locator.elementsOf(entry);
    if (entry.owner.scalarUnder(entry.key)) this.scalars.remove(entry);
    if (old.length === 0) {
      this.lists.addFirst(entry, parts.parseKeyOf(entry, []), children);
      return;
    }
    for (const [index, child] of children.entries()) {
      const element = old[index];
      if (element) this.replace(element, child, edit, changeAt(index));
      else this.lists.insert(entry, old.length, child);
    }
    this.lists.removeFrom(entry, children.length, edit.fresh ?? false);
  }

  private replace(element: Element, child: Child, { fresh, withComments }: WritingEdit, change?: Change): void {
    if (change && child instanceof OutputElement && this.scalars.setElement(element, child, change)) return;
    this.changes.replace(element, child, withComments ? 'all' : fresh ? 'beside' : 'none');
  }
}
