// Sorts what an element holds under the keys of a class, a `t.object` or a map.
import type { NodeReport } from '@objmap/core/codec';
import { parseName, resolve, spellWithPrefix } from '../keys.js';
import { findMatch, type Layout, type Level } from '../layout.js';
import { type Namespaces, qualified } from '../namespaces.js';
import { contentOf } from '../syntax/markup.js';
import { tagStart } from '../syntax/offsets.js';
import { type Attribute, type Element, entryKeyOf, entryValueOf, hasChildren, isXsi, trim } from '../syntax/tree.js';
import { lostSpaceIn, lostTextIn, markupIn } from './lost-text.js';
import { nearMissOf } from './near-miss.js';
import { type Document, TextNode, UnmappedTextNode } from './node.js';
import { spellInData } from './spelling.js';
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
}

/** An element's parts, by key. */
export type Parts = Map<string, TextNode | Group>;

export function partsOf(
  element: Element,
  layout: Layout,
  namespaces: Namespaces,
  document: Document,
  report: NodeReport,
): Parts {
  const sorter = new Sorter(layout, namespaces, document, report);
  if (layout.outline.keys) sorter.addDeclared(element, layout.top);
  else sorter.addMapEntries(element);
  sorter.warnOfNearMisses();
  return sorter.parts;
}

class Sorter {
  readonly parts: Parts = new Map();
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
      const offset = tagStart(this.document.text, element.contentStart);
      this.parts.set(
        level.nameKey,
        new TextNode(spellInData(element, this.namespaces, this.document), offset, this.document),
      );
    }
    for (const attribute of element.attributes) this.addAttribute(attribute, element, level);
    if (element.nil) this.addAttribute(element.nil, element, level);
    if (level.markupKey) {
      this.addMarkup(element, level.markupKey);
      return;
    }
    this.addText(element, level);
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
    const key = match?.key ?? `${level.path}@${spellWithPrefix(attribute, this.namespaces, true)}`;
    const isTypeTag = key === this.layout.outline.tagKey && isXsi(attribute, 'type');
    const value = isTypeTag ? this.typeName(attribute.value, element) : attribute.value;
    this.parts.set(key, new TextNode(value, attribute, this.document));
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
    this.parts.set(key, new TextNode(content, element.contentStart, this.document, content === ''));
  }

  private addText(element: Element, level: Level): void {
    const { textKey } = level;
    const isPresent = element.hasText || (textKey !== undefined && element.text !== '' && !hasChildren(element));
    const isRequired = textKey !== undefined && this.layout.outline.keys?.get(textKey)?.required;
    const loss = textKey ? this.lossInText(element, level) : level.restKey && lostSpaceIn(element);
    if (loss) this.report.warn(loss);
    if (!isPresent && !isRequired) return;
    const { contentStart } = element;
    const text = isPresent ? element.text : '';
    if (textKey) this.parts.set(textKey, new TextNode(text, contentStart, this.document, !isPresent));
    else this.parts.set(`${level.path}#text`, new UnmappedTextNode(element, this.document));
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
    } else {
      const asSpelled = qualified(child.prefix, child.local);
      const lacksPrefix = this.layout.keys.has(asSpelled) && this.namespaces.uriOf(child.prefix) === undefined;
      if (lacksPrefix) this.layout.refusePrefix(child.prefix, asSpelled);
      const key = level.path + spellWithPrefix(child, this.namespaces);
      this.unmapped ??= new Map();
      if (!this.unmapped.has(key)) this.unmapped.set(key, child);
      this.addElement(key, child, parent);
    }
  }

  /** True if `<entry key="…">` stands for that key, and is not simply an element called entry. */
  private isEntry(key: string, isTakenByField: boolean): boolean {
    const declared = this.layout.keys.get(key);
    if (declared?.target.kind === 'entry') return true;
    // Untyped data, such as a hook makes, has no wrappers or prefixes, so it writes any such key as an entry.
    const isUsable =
      isEscapedKey(key) && (!declared || declared.target.kind === 'element' || declared.wrappers.length > 0);
    return isUsable && !isTakenByField && !(this.parts.get(key) instanceof TextNode);
  }

  private addWrapper(wrapper: Element, level: Level): void {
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
    this.groupUnder(key, parent)?.elements.push(element);
  }

  /** The elements under a key, of which there may be none yet. Undefined if an attribute or text has the key. */
  private groupUnder(key: string, parent: Element): Group | undefined {
    const part = this.parts.get(key);
    if (part) return part instanceof TextNode ? undefined : part;
    const isNameless = this.layout.keys.get(key)?.target.kind === 'rest';
    const group: Group = { elements: [], parent, isNameless, isUnmapped: this.unmapped?.has(key) ?? false };
    this.parts.set(key, group);
    return group;
  }
}
