// The keys of an element in untyped data. Names keep the document's prefixes, with `@xmlns` keys that say what those
// stand for, so the data can be written back.

import { parseName } from '../keys.js';
import { type Name, type Namespaces, qualified } from '../namespaces.js';
import { isLong } from '../syntax/repetition.js';
import { type Attribute, type Element, entryKeyOf, entryValueOf, type Tree } from '../syntax/tree.js';
import { spellInData } from './spelling.js';

/**
 * Where untyped data starts: at the `root`, under a key that has `named` the element, or where no key does, so that
 * the `nameless` element gets a `#name`. Any other element is an `inner` one.
 */
export type Role = 'root' | 'named' | 'nameless' | 'inner';

/** True for a key that the writer may have put in `<entry key="…">`: any but a name with no prefix. */
export function isEscapedKey(key: string): boolean {
  return parseName(key)?.local !== key;
}

/** True for a name whose prefix is free, and whose namespace has no other. */
function needsDeclaration({ prefix, uri }: Name, outer: Namespaces): boolean {
  return prefix !== '' && outer.uriOf(prefix) === undefined && outer.prefixOf(uri, true) === undefined;
}

/** What the element declares, apart from what is in force already. */
function newDeclarations(element: Element, outer: Namespaces): Map<string, string> | undefined {
  return element.declared && new Map([...element.declared].filter(([prefix, uri]) => outer.uriOf(prefix) !== uri));
}

export class UntypedKeys {
  /** For its `@xmlns` keys: what the element declares, and the prefixes from further out that its parts use. */
  readonly declared: Map<string, string>;
  readonly namespaces: Namespaces;
  /** Its `#name`. */
  readonly ownName: string | undefined;
  private attributeKeys: Set<string> | undefined;

  constructor(
    private readonly element: Element,
    outer: Namespaces,
    role: Role,
    private readonly tree: Tree,
  ) {
    const declared = newDeclarations(element, outer) ?? new Map<string, string>();
    // The element's key or `#name` has said what namespace it is in. Only a long URI is better said once more.
    const isSaid = (role === 'named' || role === 'nameless') && element.prefix === '' && !isLong(element.uri);
    if (isSaid) declared.delete('');
    if (role === 'nameless') {
      const keepsPrefix = needsDeclaration(element, outer);
      if (keepsPrefix) declared.set(element.prefix, element.uri);
      this.ownName = spellInData(element, keepsPrefix ? outer.with(new Map(declared)) : outer, tree);
    }
    for (const names of [element.attributes, element.children]) {
      for (const name of names) {
        const { prefix, uri } = name;
        if (needsDeclaration(name, outer) && element.namespaces.uriOf(prefix) === uri) declared.set(prefix, uri);
      }
    }
    let sharedLength = 0;
    for (const [prefix, uri] of declared) if (isLong(uri) && !element.declared?.has(prefix)) sharedLength += uri.length;
    if (sharedLength > 0) tree.repetition.countShared(element, sharedLength);
    this.declared = declared;
    this.namespaces = outer.with(declared);
  }

  ofAttribute(attribute: Attribute): string {
    return `@${this.keyOf(attribute, this.namespaces, true)}`;
  }

  /** A child's key, and the element that is its value. */
  ofChild(child: Element): [key: string, value: Element] {
    const entryKey = entryKeyOf(child)?.value;
    if (entryKey !== undefined && isEscapedKey(entryKey) && !this.isTaken(entryKey))
      return [entryKey, entryValueOf(child)];
    return [this.keyOf(child, this.namespaces.with(newDeclarations(child, this.namespaces)), false), child];
  }

  /** True if an attribute or the text of the element has this key. */
  private isTaken(key: string): boolean {
    if (key === '#text') return this.element.hasText;
    this.attributeKeys ??= new Set(this.element.attributes.map(({ prefix, local }) => `@${qualified(prefix, local)}`));
    return this.attributeKeys.has(key);
  }

  /** The name as it is written, if its prefix means the same in the data. */
  private keyOf(name: Name, namespaces: Namespaces, isAttribute: boolean): string {
    const keepsPrefix = name.prefix !== '' && namespaces.uriOf(name.prefix) === name.uri;
    return keepsPrefix ? qualified(name.prefix, name.local) : spellInData(name, namespaces, this.tree, isAttribute);
  }
}
