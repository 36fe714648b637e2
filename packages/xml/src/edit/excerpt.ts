// The text of an element that moves, fitted to its new place.

import { isObject } from '@objmap/internal/plain-object';
import { isSameName, type Name, XHTML_URI } from '../namespaces.js';
import { missingDeclarations } from '../syntax/markup.js';
import { type Element, entryKeyOf } from '../syntax/tree.js';
import type { OutputAttribute, Verbatim } from '../write/output.js';
import type { SourceDocument } from './document.js';
import { gapsOf, nameSpansOf } from './spans.js';
import { Splices } from './splices.js';
import type { DocumentStyle } from './style.js';
import { TagEdit } from './tag-edit.js';

/** What the key at the new place makes of an element: its name, and the attribute of `<entry key="…">`. */
export interface Label {
  readonly name: Name;
  readonly attributes: readonly OutputAttribute[];
}

export interface Excerpt {
  readonly document: SourceDocument;
  readonly element: Element;
  /** What the element was read as. */
  readonly data: unknown;
}

/** True for data with a key such as `#xml`, whose whitespace is part of a value. */
function holdsMarkup(data: unknown): boolean {
  if (!Array.isArray(data) && (!isObject(data) || Symbol.toStringTag in data)) return false;
  return Object.entries(data).some(([key, value]) => key.endsWith('#xml') || holdsMarkup(value));
}

/** Moves the lines between the elements in one to another indentation, wherever that cannot change any text. */
function reindent(text: string, element: Element, from: string, to: string, splices: Splices): void {
  if (element.children.length === 0 || element.hasText || element.preservesSpace || element.uri === XHTML_URI) return;
  for (const { start, end } of gapsOf(text, element)) {
    splices.replace(start, end, text.slice(start, end).replaceAll(from, to));
  }
  for (const child of element.children) reindent(text, child, from, to, splices);
}

function relabel(element: Element, { name, attributes }: Label, tag: TagEdit): void {
  if (!isSameName(element, name)) tag.rename(name);
  const oldKey = element.counterpart && entryKeyOf(element.counterpart);
  const [newKey] = attributes;
  if (oldKey && newKey) tag.change(oldKey, newKey[1]);
  else if (oldKey) tag.remove(oldKey);
  else if (newKey) tag.add(...newKey);
}

/** With no `label`, the element keeps its name. */
export function movedText(
  { document, element, data }: Excerpt,
  label: Label | undefined,
  style: DocumentStyle,
  withComments = true,
): Verbatim {
  return (namespaces, lineStart) => {
    const { text, tree } = document;
    const extent = document.extentOf(element);
    const splices = new Splices();
    const tag = new TagEdit(element, document, style, splices);
    if (label) relabel(element, label, tag);
    tag.finish();
    const declarations = missingDeclarations({ element, tree }, namespaces, tag.name.split(':').slice(0, -1));
    splices.insert(nameSpansOf(text, element)[0].end, declarations);
    const oldLineStart = document.lineStartOf(element);
    if (oldLineStart && lineStart && oldLineStart !== lineStart && !holdsMarkup(data)) {
      reindent(text, element, oldLineStart, lineStart, splices);
    }
    const own = splices.applyTo(text, extent.element.start, extent.element.end);
    if (!withComments) return own;
    const above = extent.above.map(({ start, end }) => text.slice(start, end) + lineStart).join('');
    const beside = text.slice(extent.element.end, extent.withComments.end);
    return above + own + (lineStart ? beside : beside.trimStart());
  };
}
