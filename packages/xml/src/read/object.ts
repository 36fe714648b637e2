// Sorts what an element holds under the keys of a class, a `t.object` or a map.
import type { NodeReport } from '@objmap/core/codec';
import { parseName, resolve, spellWithPrefix } from '../keys.js';
import { findMatch, type Layout, type Level } from '../layout.js';
import { type Name, type Namespaces, qualified } from '../namespaces.js';
import { contentOf } from '../syntax/markup.js';
import {
  type Attribute,
  type Element,
  entryKeyOf,
  entryValueOf,
  hasChildren,
  isSchemaHint,
  isXsi,
  trim,
} from '../syntax/tree.js';
import { LOST_INSTRUCTION, lostSpaceIn, lostTextIn, markupIn, mergedWrapper } from './lost-text.js';
import { nearMissOf } from './near-miss.js';
import { type Document, TextNode, UnmappedTextNode } from './node.js';
import { needsLongUri, spellBriefly, spellInData } from './spelling.js';
import { isEscapedKey } from './untyped-keys.js';

/** The elements that stand under one key. */
export interface Group {
  readonly elements: Element[];
  /** The element that holds them. */
  readonly parent: Element;
  /** True where the key does not tell their names. */
  readonly isNameless: boolean;
  /** True where no field takes them, so that they are read only to be kept. */
  readonly isUnmapped?: boolean;
  /** True where they are the value of a record's key. */
  readonly isInRecord?: boolean;
}

export interface Sorted {
  /** The element's parts, by key. */
  readonly parts: ReadonlyMap<string, TextNode | Group>;
  /** The first wrapper at each path. */
  readonly wrappers: ReadonlyMap<string, Element>;
  /** True if the elements of some key are parted by others. */
  readonly alternates: boolean;
}

const NO_WRAPPERS: Map<string, Element> = /* @__PURE__ */ new Map();

export function partsOf(
  element: Element,
  layout: Layout,
  namespaces: Namespaces,
  document: Document,
  report: NodeReport,
): Sorted {
  const sorter = new Sorter(layout, namespaces, document, report);
  if (layout.outline.keys) sorter.addDeclared(element, layout.top);
  else sorter.addMapEntries(element);
  sorter.warnOfNearMisses();
  return sorter;
}

class Sorter implements Sorted {
  readonly parts = new Map<string, TextNode | Group>();
  wrappers = NO_WRAPPERS;
  alternates = false;
  private warnings: Set<string> | undefined;
  private lastGroup: Group | undefined;
  private unmapped: Map<string, Element> | undefined;

  constructor(
    private readonly layout: Layout,
    private readonly namespaces: Namespaces,
    private readonly document: Document,
    private readonly report: NodeReport,
  ) {}

  addMapEntries(element: Element): void {
    for (const child of element.children) {
      const key = entryKeyOf(child);
      if (key) this.addElement(key.value, entryValueOf(child), element);
      else this.addElement(spellInData(child, this.namespaces, this.document), child, element);
    }
    for (const key of element.emptyKeys ?? []) this.groupUnder(key, element);
    if (element.hasText) this.report.unknownKey('#text');
  }

  /** Adds what stands in the object's own element, or in one of its wrappers. Unknown parts get keys too. */
  addDeclared(element: Element, level: Level): void {
    if (level.nameKey) {
      this.parts.set(
        level.nameKey,
        new TextNode(spellInData(element, this.namespaces, this.document), element, 'name', this.document),
      );
    }
    for (const attribute of element.attributes) this.addAttribute(attribute, element, level);
    if (element.nil) this.addAttribute(element.nil, element, level);
    if (level.markupKey) {
      this.addMarkup(element, level.markupKey);
      return;
    }
    this.addText(element, level);
    if (element.hasInstruction && this.layout.outline.otherKeys === 'keep') this.report.warn(LOST_INSTRUCTION);
    for (const child of element.children) this.addChild(child, element, level);
    if (element.emptyKeys) for (const key of element.emptyKeys) this.groupUnder(key, element);
  }

  warnOfNearMisses(): void {
    const { layout, unmapped } = this;
    if (!unmapped) return;
    for (const [key, parsed] of layout.keys) {
      const part = this.parts.get(key);
      const hasItems = part instanceof TextNode || !!part?.elements.length;
      if (hasItems || !layout.outline.keys?.get(key)?.isList) continue;
      const warning = nearMissOf(key, parsed, unmapped, this.namespaces);
      if (warning) this.report.warn(warning);
    }
  }

  private addAttribute(attribute: Attribute, element: Element, level: Level): void {
    const match = findMatch(level, attribute, this.namespaces, true);
    const { otherKeys } = this.layout.outline;
    if (!match && isSchemaHint(attribute) && otherKeys !== 'keep' && otherKeys !== 'record') return;
    const key = match?.key ?? `${level.path}@${this.unknownName(attribute, element, true)}`;
    const isTypeTag = key === this.layout.outline.tagKey && isXsi(attribute, 'type');
    const value = isTypeTag ? this.typeName(attribute.value, element) : attribute.value;
    this.parts.set(key, new TextNode(value, element, attribute, this.document));
  }

  /** The key for a name that no field takes. `holder` is the element around it. */
  private unknownName(name: Name, holder: Element, isAttribute: boolean): string {
    const { namespaces, layout, document } = this;
    if (!needsLongUri(name, namespaces, isAttribute)) return spellWithPrefix(name, namespaces, isAttribute);
    const { otherKeys } = layout.outline;
    if (otherKeys !== 'keep' && otherKeys !== 'record') return spellBriefly(name, namespaces, isAttribute);
    // The object keeps what the prefix stands for, so its keys need not repeat that.
    const asSpelled = qualified(name.prefix, name.local);
    const isPrefixFree = namespaces.uriOf(name.prefix) === undefined && !layout.keys.has(asSpelled);
    if (otherKeys === 'keep' && isPrefixFree && holder.namespaces.uriOf(name.prefix) === name.uri) return asSpelled;
    document.repetition.countKey(name, name.uri.length);
    return spellWithPrefix(name, namespaces, isAttribute);
  }

  /** The value of `xsi:type` is a name, whose prefix is the document's. Returns it with the model's prefix, or none. */
  private typeName(value: string, element: Element): string {
    const written = parseName(trim(value));
    const name = written && resolve(written, element.namespaces);
    if (!name) return value;
    return this.namespaces.prefixOf(name.uri, false) === undefined ? name.local : this.namespaces.spell(name);
  }

  private addMarkup(element: Element, key: string): void {
    const content = contentOf({ element, tree: this.document }, this.namespaces);
    if (content === '' && !this.layout.outline.keys?.get(key)?.required) return;
    this.parts.set(key, new TextNode(content, element, 'content', this.document, content === ''));
  }

  private addText(element: Element, level: Level): void {
    const { textKey } = level;
    const isPresent = element.hasText || (textKey !== undefined && element.text !== '' && !hasChildren(element));
    const isRequired = textKey !== undefined && this.layout.outline.keys?.get(textKey)?.required;
    const loss = textKey ? this.lossInText(element, level) : level.restKey && lostSpaceIn(element);
    if (loss) this.report.warn(loss);
    if (!isPresent && !isRequired) return;
    const text = isPresent ? element.text : '';
    if (textKey) this.parts.set(textKey, new TextNode(text, element, 'content', this.document, !isPresent));
    else
      this.parts.set(
        level.protectsText && level.protectedRestKey?.endsWith('#xml') ? level.protectedRestKey : `${level.path}#text`,
        new UnmappedTextNode(element, this.document),
      );
  }

  private lossInText(element: Element, level: Level): string | undefined {
    return lostTextIn(element) ?? (this.layout.childKeyIn(level) === undefined ? markupIn(element) : undefined);
  }

  private addChild(child: Element, parent: Element, level: Level): void {
    const match = findMatch(level, child, this.namespaces, false);
    const entryKey = level === this.layout.top ? entryKeyOf(child) : undefined;
    if (entryKey && this.isEntry(entryKey.value, match !== undefined || level.restKey !== undefined)) {
      this.addElement(entryKey.value, entryValueOf(child), parent);
    } else if (match?.inside) {
      this.addWrapper(child, match.inside);
    } else if (match) {
      this.addElement(match.key, child, parent);
    } else if (level.restKey) {
      this.addElement(level.restKey, child, parent);
    } else if (level.protectedRestKey) {
      this.addElement(level.protectedRestKey, child, parent);
    } else {
      const asSpelled = qualified(child.prefix, child.local);
      const lacksPrefix = this.layout.keys.has(asSpelled) && this.namespaces.uriOf(child.prefix) === undefined;
      if (lacksPrefix) this.layout.refusePrefix(child.prefix, asSpelled);
      const key = level.path + this.unknownName(child, parent, false);
      this.unmapped ??= new Map();
      if (!this.unmapped.has(key)) this.unmapped.set(key, child);
      this.addElement(key, child, parent);
    }
  }

  /** True if `<entry key="…">` stands for that key, and is not simply an element called entry. */
  private isEntry(key: string, isTakenByField: boolean): boolean {
    const declared = this.layout.keys.get(key);
    if (this.layout.takesEntry(key)) return true;
    // Untyped data, such as a hook makes, has no wrappers or prefixes, so it writes any such key as an entry.
    const isUsable =
      isEscapedKey(key) && (!declared || declared.target.kind === 'element' || declared.wrappers.length > 0);
    return isUsable && !isTakenByField && !(this.parts.get(key) instanceof TextNode);
  }

  private addWrapper(wrapper: Element, level: Level): void {
    if (this.wrappers === NO_WRAPPERS) this.wrappers = new Map();
    if (!this.wrappers.has(level.path)) this.wrappers.set(level.path, wrapper);
    else if (this.layout.outline.otherKeys === 'keep') this.warnOnce(mergedWrapper(wrapper));
    this.lastGroup = undefined;
    const soleKey = level.keys.length === 1 ? level.keys[0] : undefined;
    if (wrapper.nil) {
      for (const key of level.keys) this.addElement(key, wrapper, wrapper);
      return;
    }
    this.addDeclared(wrapper, level);
    const holdsList = soleKey !== undefined && this.layout.outline.keys?.get(soleKey)?.isList;
    if (holdsList && this.layout.keys.get(soleKey)?.wrappers.at(-1)?.path === level.path) {
      this.groupUnder(soleKey, wrapper);
    }
  }

  private addElement(key: string, element: Element, parent: Element): void {
    const group = this.groupUnder(key, parent);
    this.alternates ||= group !== this.lastGroup && !!group?.elements.length;
    this.lastGroup = group;
    group?.elements.push(element);
  }

  private warnOnce(message: string): void {
    this.warnings ??= new Set();
    if (this.warnings.size < this.warnings.add(message).size) this.report.warn(message);
  }

  /** The elements under a key, of which there may be none yet. Undefined if an attribute or text has the key. */
  private groupUnder(key: string, parent: Element): Group | undefined {
    const part = this.parts.get(key);
    if (part) return part instanceof TextNode ? undefined : part;
    const isNameless = this.layout.keys.get(key)?.target.kind === 'rest';
    const group: Group = {
      elements: [],
      parent,
      isNameless,
      isUnmapped: this.unmapped?.has(key) ?? false,
      isInRecord: this.layout.isDataKey(key),
    };
    this.parts.set(key, group);
    return group;
  }
}
