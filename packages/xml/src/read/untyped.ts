// An element where no type is declared: all scalars are text, and a repeat is a list. Names keep the document's
// prefixes, with `@xmlns` keys that say what they stand for, so the data can be written back.

import type { NodeReport } from '@objmap/core/codec';
import { addToGroup } from '@objmap/internal/maps';
import { type PlainObject, setKey } from '@objmap/internal/plain-object';
import { parseName } from '../keys.js';
import { expandedName, type Name, type Namespaces, qualified } from '../namespaces.js';
import { contentOf } from '../syntax/markup.js';
import { type Element, entryKeyOf, entryValueOf, hasChildren, hasText } from '../syntax/tree.js';
import { lostTextIn } from './lost-text.js';

const LOST_ORDER =
  'elements of different names alternate, and their order is lost; a field with the key "*" would keep it';

const LOST_WITH_NIL = 'an element with xsi:nil is read as null, and its other attributes and its content are lost';

/** True for a key that the writer may have put in `<entry key="…">`: any but a name with no prefix. */
export function isEscapedKey(key: string): boolean {
  return parseName(key)?.local !== key;
}

/**
 * A `nameless` element is one whose name no key tells, so it gets a `#name`. With the document's `text`, content that
 * keys cannot hold in its order is given as `#xml`.
 */
export function untypedOf(
  element: Element,
  outer: Namespaces,
  role: 'root' | 'named' | 'nameless',
  report: NodeReport,
  text?: string,
): unknown {
  const reader = new UntypedReader(text);
  let declared = newDeclarations(element, outer);
  // Below the root, the element's key has said what namespace its own name is in.
  if (role !== 'root' && element.prefix === '') declared?.delete('');
  const keepsPrefix = role === 'nameless' && needsDeclaration(element, outer);
  if (keepsPrefix) declared = new Map(declared).set(element.prefix, element.uri);
  const name = role === 'nameless' ? (keepsPrefix ? outer.with(declared) : outer).spell(element) : undefined;
  const data = reader.value(element, outer, declared, name);
  for (const warning of reader.warnings ?? []) report.warn(warning);
  return data;
}

/** True for a name whose prefix is free, and whose namespace has no other. */
function needsDeclaration({ prefix, uri }: Name, outer: Namespaces): boolean {
  return prefix !== '' && outer.uriOf(prefix) === undefined && outer.prefixOf(uri, true) === undefined;
}

/** What the element declares, apart from what is in force already. */
function newDeclarations(element: Element, outer: Namespaces): Map<string, string> | undefined {
  return element.declared && new Map([...element.declared].filter(([prefix, uri]) => outer.uriOf(prefix) !== uri));
}

class UntypedReader {
  warnings: Set<string> | undefined;

  constructor(private readonly text: string | undefined) {}

  value(element: Element, outer: Namespaces, declared: Map<string, string> | undefined, name?: string): unknown {
    if (element.nil) {
      if (element.attributes.length > 0 || hasChildren(element) || hasText(element)) this.warn(LOST_WITH_NIL);
      return null;
    }
    const isText = !hasChildren(element) && element.attributes.length === 0 && !declared?.size;
    if (isText && name === undefined) return element.text;

    const data: PlainObject = name === undefined ? {} : { '#name': name };
    const namespaces = this.declare(data, element, outer, declared);
    for (const attribute of element.attributes) data[`@${keyOf(attribute, namespaces, true)}`] = attribute.value;
    const loss = lostTextIn(element);
    if (this.text !== undefined && (loss || alternate(element.children.map(expandedName)))) {
      data['#xml'] = contentOf({ element, text: this.text }, namespaces);
      return data;
    }
    if (hasChildren(element) ? hasText(element) : element.text !== '' || element.hasCdata) {
      data['#text'] = element.text;
    }
    if (loss) this.warn(loss);
    for (const [key, items] of this.children(element, namespaces)) {
      setKey(data, key, items.length === 1 ? items[0] : items);
    }
    return data;
  }

  /** Adds the `@xmlns` keys: for what the element declares, and for prefixes from further out that its parts use. */
  private declare(
    data: PlainObject,
    element: Element,
    outer: Namespaces,
    declared: Map<string, string> | undefined,
  ): Namespaces {
    let all = declared;
    for (const name of [...element.attributes, ...element.children]) {
      const { prefix, uri } = name;
      if (!needsDeclaration(name, outer) || element.namespaces.uriOf(prefix) !== uri) continue;
      all ??= new Map();
      all.set(prefix, uri);
    }
    for (const [prefix, uri] of all ?? []) data[prefix ? `@xmlns:${prefix}` : '@xmlns'] = uri;
    return outer.with(all);
  }

  private children(element: Element, namespaces: Namespaces): Map<string, unknown[]> {
    const groups = new Map<string, unknown[]>(element.emptyKeys?.map((key) => [key, []]));
    const keys: string[] = [];
    for (const child of element.children) {
      const declared = newDeclarations(child, namespaces);
      const entryKey = entryKeyOf(child);
      const isEntry = entryKey !== undefined && isEscapedKey(entryKey.value) && !isTaken(element, entryKey.value);
      const key = isEntry ? entryKey.value : keyOf(child, namespaces.with(declared), false);
      addToGroup(groups, key, this.value(isEntry ? entryValueOf(child) : child, namespaces, declared));
      keys.push(key);
    }
    if (alternate(keys)) this.warn(LOST_ORDER);
    return groups;
  }

  private warn(message: string): void {
    this.warnings ??= new Set();
    this.warnings.add(message);
  }
}

/** True if the repeats of some name do not stand together. */
function alternate(names: readonly string[]): boolean {
  const runs = names.filter((name, index) => name !== names[index - 1]);
  return runs.length > 2 && new Set(runs).size < runs.length;
}

/** True if an attribute or the text of the element has this key. */
function isTaken(element: Element, key: string): boolean {
  if (key === '#text') return hasText(element);
  return key[0] === '@' && element.attributes.some(({ prefix, local }) => qualified(prefix, local) === key.slice(1));
}

/** The name as it is written, if its prefix means the same in the data. */
function keyOf(name: Name, namespaces: Namespaces, isAttribute: boolean): string {
  const keepsPrefix = name.prefix !== '' && namespaces.uriOf(name.prefix) === name.uri;
  return keepsPrefix ? qualified(name.prefix, name.local) : namespaces.spell(name, isAttribute);
}
