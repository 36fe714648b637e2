// Gathers what an object keeps of its element beyond its keys. Most have nothing more to keep.

import { getOrCreate } from '@objmap/internal/maps';
import { detach } from '@objmap/internal/strings';
import { type KeptDetails, type KeptDocument, type KeptPrefixes, prefixesInValue } from '../kept.js';
import type { Layout } from '../layout.js';
import { isLong } from '../syntax/repetition.js';
import { type Element, hasChildren, isXsi, type Tree } from '../syntax/tree.js';
import { type Document, TextNode } from './node.js';
import type { Sorted } from './object.js';

const neededPrefixes = new WeakMap<Tree, ReadonlySet<string>>();

/** The elements whose places among their siblings are kept. */
const placed = new WeakSet<Element>();

/** The declared prefixes that some value may rely on. Kept keys rely on that of a very long URI. */
function findNeededPrefixes({ root, text }: Tree): Set<string> {
  const [declared, needed] = [new Set<string>(), new Set<string>()];
  const elements = text.includes('xmlns:') ? [root] : [];
  const noteAll = (prefixes: readonly string[]): void => {
    for (const prefix of prefixes) if (declared.has(prefix) && !needed.has(prefix)) needed.add(detach(prefix));
  };
  for (const element of elements) {
    for (const [prefix, uri] of element.declared ?? []) {
      if (prefix) declared.add(prefix);
      if (isLong(uri)) noteAll([prefix]);
    }
    for (const { value } of element.attributes) noteAll(prefixesInValue(value, true));
    noteAll(prefixesInValue(element.text, false));
    for (const child of element.children) elements.push(child);
  }
  return needed;
}

function prefixesOf(
  element: Element,
  layout: Layout,
  { parts, wrappers }: Sorted,
  tree: Tree,
): KeptPrefixes | undefined {
  const needed = getOrCreate(neededPrefixes, tree, () => findNeededPrefixes(tree));
  if (needed.size === 0) return undefined;
  const neededOf = ({ declared }: Element): [string, string][] =>
    [...(declared ?? [])].filter(([prefix]) => needed.has(prefix));
  // A wrapper and an element that holds only text have no object of their own to keep their declarations.
  const holders = [element, ...wrappers.values()];
  const leaves = holders.flatMap(({ children }) => children.filter((child) => child.declared && !hasChildren(child)));
  const inner = [...wrappers.values(), ...leaves]
    .flatMap(neededOf)
    .filter(([prefix]) => !element.namespaces.uriOf(prefix));

  const tagNode = parts.get(layout.outline.tagKey as string);
  const spelled =
    tagNode instanceof TextNode && tagNode.attribute && isXsi(tagNode.attribute, 'type') && tagNode.attribute.value;
  return {
    needed,
    namespaces: element.namespaces.with(new Map(inner)),
    declared: new Map(neededOf(element)),
    tag: spelled ? { read: tagNode.asText(), spelled: detach(spelled) } : undefined,
  };
}

/** Undefined unless the elements of some key are parted by others. */
function offsetsOf({ parts, wrappers, alternates }: Sorted): KeptDetails['offsets'] {
  if (!alternates) return undefined;
  const offsets = new Map<string, number[]>();
  for (const [path, { contentStart }] of wrappers) offsets.set(path, [contentStart]);
  for (const [key, part] of parts) {
    if (part instanceof TextNode) continue;
    offsets.set(
      detach(key),
      part.elements.map(({ contentStart }) => contentStart),
    );
    for (const element of part.elements) placed.add(element);
  }
  return offsets;
}

/** False if the document has two fields the other way round, which the core then undoes for an object with details. */
function isInOrderOfFields({ parts }: Sorted, layout: Layout): boolean {
  const fields = layout.keys.keys();
  for (const [key, part] of parts) {
    const hasPlace = key.includes('/') || !(part instanceof TextNode);
    if (!hasPlace || !layout.keys.has(key)) continue;
    let next = fields.next();
    while (!next.done && next.value !== key) next = fields.next();
    if (next.done) return false;
  }
  return true;
}

function documentOf(root: Element, layout: Layout, document: Document): KeptDocument | undefined {
  const isDeclared = layout.options.namespaces?.has('') || document.settings.namespaces?.[''] !== undefined;
  const defaultNamespace = (!isDeclared && root.namespaces.uriOf('')) || undefined;
  const [beforeRoot, afterRoot] = [document.beforeRoot.map(detach), document.afterRoot.map(detach)];
  return defaultNamespace || beforeRoot.length + afterRoot.length > 0
    ? { defaultNamespace, beforeRoot, afterRoot }
    : undefined;
}

export function keptDetailsOf(
  element: Element,
  layout: Layout,
  sorted: Sorted,
  source: Document,
): KeptDetails | undefined {
  const document = element.parent ? undefined : documentOf(element, layout, source);
  const prefixes = prefixesOf(element, layout, sorted, source);
  const offsets = offsetsOf(sorted);
  const offset = placed.has(element) ? element.contentStart : undefined;
  const hasAny = document || prefixes || offsets || offset || !isInOrderOfFields(sorted, layout);
  return hasAny ? { document, prefixes, offsets, offset } : undefined;
}
