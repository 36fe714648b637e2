import { type Name, type Namespaces, XML_URI, XSI_URI } from '../namespaces.js';
import type { Entities } from './entities.js';
import type { Repetition } from './repetition.js';

/** A parsed document. */
export interface Tree {
  readonly text: string;
  readonly root: Element;
  readonly entities: Entities;
  readonly repetition: Repetition;
  /** The DOCTYPE and the processing instructions on each side of the root, as markup. */
  readonly beforeRoot: readonly string[];
  readonly afterRoot: readonly string[];
}

export interface Attribute extends Name {
  readonly value: string;
  /** The offset after its closing quote. */
  readonly end: number;
}

/** An element, with its names resolved. Comments and foreign processing instructions are left out. */
export interface Element extends Name {
  readonly parent: Element | undefined;
  /** Without namespace declarations and `xsi:nil`. */
  readonly attributes: readonly Attribute[];
  /** The document's prefixes here, and those of them that this element declares. */
  readonly namespaces: Namespaces;
  readonly declared: ReadonlyMap<string, string> | undefined;
  /** Its `xsi:nil`, if that is true. */
  readonly nil: Attribute | undefined;
  /** The offset after its start tag. */
  readonly contentStart: number;
  /** The offset of its end tag. In `<a/>` it is `contentStart`. */
  contentEnd: number;
  children: Element[];
  /** All text that stands directly in it, joined. */
  text: string;
  hasCdata: boolean;
  /** True if it has text that cannot be mere indentation. */
  hasText: boolean;
  /** True if a processing instruction other than `<?empty?>` stands directly in it. */
  hasInstruction: boolean;
  /** True if any text, even whitespace, follows a child element. */
  hasLateText: boolean;
  /** True if text with no line break stands between two child elements, as in `<b>a</b> <i>b</i>`. */
  hasInlineGap: boolean;
  /** True under `xml:space="preserve"`, here or further out. */
  readonly preservesSpace: boolean;
  /** The keys of its `<?empty key?>` instructions. */
  emptyKeys: string[] | undefined;
  /** For `<entry key="…">`: the same element without that attribute, once it has been asked for. For that copy, the entry. */
  counterpart: Element | undefined;
  /** The nodes that have been made for the groups of elements that start with this one. */
  groups: object[] | undefined;
}

/** True for the whitespace of XML, which is less than JavaScript's. */
export function isBlank(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}

/** The text without XML's whitespace around it. */
export function trim(text: string): string {
  let [start, end] = [0, text.length];
  // No other character at or below the space can stand in a document.
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (end > start && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}

export function hasChildren(element: Element): boolean {
  return element.children.length > 0 || element.emptyKeys !== undefined;
}

/** The `key` attribute of `<entry key="…">`. Undefined for any other element. */
export function entryKeyOf(element: Element): Attribute | undefined {
  if (element.local !== 'entry') return undefined;
  return element.attributes.find(isKeyAttribute);
}

/** The value of `<entry key="…">`: the element without its `key`. */
export function entryValueOf(entry: Element): Element {
  const key = entryKeyOf(entry);
  entry.counterpart ??= {
    ...entry,
    attributes: entry.attributes.filter((each) => each !== key),
    counterpart: entry,
    groups: undefined,
  };
  return entry.counterpart;
}

export function isXmlSpace(name: Name): boolean {
  return name.local === 'space' && name.uri === XML_URI;
}

export function isXsi(name: Name, local: string): boolean {
  return name.local === local && name.uri === XSI_URI;
}

/** True for what XML Schema allows on any element, to tell a validator where the schema is or which type applies. */
export function isSchemaHint({ local, uri }: Name): boolean {
  return uri === XSI_URI && (local === 'schemaLocation' || local === 'noNamespaceSchemaLocation' || local === 'type');
}

/** True for an `xsi:nil` that holds a boolean. With any other value it is an attribute like the rest. */
export function isNilAttribute(name: Name, value: string): boolean {
  return isXsi(name, 'nil') && /^(true|false|1|0)$/.test(trim(value));
}

/** True for the attribute of `<entry key="…">`. */
export function isKeyAttribute(name: Name): boolean {
  return name.local === 'key' && name.uri === '';
}
