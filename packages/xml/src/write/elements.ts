// Turns data into elements. What would not read back as it is becomes an issue.

import { isRecord } from '@objmap/internal/plain-object';
import { ENTRY, escapeKey, type KeyName, type ParsedKey, resolve } from '../keys.js';
import { findMatch } from '../layout.js';
import { isSameName, type Name, type Namespaces, XSI_URI } from '../namespaces.js';
import { isLong, Repetition } from '../syntax/repetition.js';
import { isKeyAttribute } from '../syntax/tree.js';
import { WriteContext } from './context.js';
import { type Data, declaredPrefix } from './data.js';
import { fieldNamesOf } from './field-names.js';
import { declareKept, KeptOrder, keptDetailsOf, keyOwnerOf, withDeclared } from './kept.js';
import { OutputElement } from './output.js';
import { isTakenByField, type Place, removeProtected } from './protection.js';
import { textOf } from './scalars.js';
import { addText, holdsText, type Slot } from './text-keys.js';
import { classNameOf, defaultNameOf, parseUndeclaredKey, type Value, withOwnParts } from './value.js';

const NIL: Name = { prefix: 'xsi', local: 'nil', uri: XSI_URI };
const KEY: Name = { prefix: '', local: 'key', uri: '' };

const isEmptyList = (data: unknown): boolean => Array.isArray(data) && data.length === 0;

/** True for a value that has no natural form under its key, and that the key's absence reads as. */
function canOmit(key: string, data: unknown, { wrappers, target }: ParsedKey, { layout }: Value): boolean {
  const takesElements = !holdsText(target);
  const hasNoForm =
    data === null
      ? !takesElements || target.kind === 'rest'
      : isEmptyList(data) && !(takesElements && wrappers.length > 0);
  return hasNoForm && !!layout?.outline.keys?.get(key)?.isImplied(data);
}

/** The innermost wrapper of a key. Keys that start alike share their wrappers, which are in `made` by their paths. */
function enterWrappers(
  element: OutputElement,
  parsed: ParsedKey,
  made: Map<string, OutputElement>,
  namespaces: Namespaces,
): OutputElement {
  let parent = element;
  for (const { name, path } of parsed.wrappers) {
    let wrapper = made.get(path);
    if (!wrapper) {
      wrapper = new OutputElement(resolve(name, namespaces) as Name);
      made.set(path, wrapper);
      parent.addChild(wrapper);
    }
    parent = wrapper;
  }
  return parent;
}

export class ElementBuilder {
  readonly context: WriteContext = new WriteContext();
  private readonly repetition = new Repetition();

  /** An edit declares only the namespaces that its new elements use, and takes the document's prefixes for them. */
  constructor(private readonly declaresClassNamespaces = true) {}

  root(data: unknown, rootOption: string | undefined, outer: Namespaces): OutputElement | undefined {
    const value = withOwnParts(data, outer, true);
    const text = rootOption ?? value.ownName ?? classNameOf(value.layout);
    if (text === undefined) {
      const className = value.layout?.outline.className;
      const cause = className ? `, because its class's name ${JSON.stringify(className)} is no XML name` : '';
      return this.context.refuse(`the root element has no name${cause}; give it one with XML's option root`);
    }
    const name = this.context.nameOf(text, value.namespaces);
    return name && this.element(name, value);
  }

  /** An element that only holds the values. Each is called `name`, or without one as it says itself. */
  holder(values: readonly unknown[], name: Name | undefined, namespaces: Namespaces): OutputElement {
    const holder = new OutputElement({ prefix: '', local: 'holder', uri: namespaces.uriOf('') as string });
    if (!name) this.addNameless(holder, values, namespaces);
    else for (const data of values) holder.addChild(this.named(name, data, namespaces));
    return holder;
  }

  /** An element that holds only what one key adds to its parent or its wrapper. Undefined if the key is left out. */
  entry(key: string, data: unknown, parsed: ParsedKey, owner: Value): OutputElement | undefined {
    if (canOmit(this.context.checked(key), data, parsed, owner)) return undefined;
    const parent = this.holder([], undefined, owner.namespaces);
    this.addGuarded({ owner, key, parsed, parent }, data);
    return parent;
  }

  private named(name: Name, data: unknown, outer: Namespaces): OutputElement {
    return typeof data === 'object' ? this.element(name, withOwnParts(data, outer, false)) : this.leaf(name, data);
  }

  private leaf(name: Name, scalar: unknown): OutputElement {
    const element = new OutputElement(name);
    element.text = this.context.value(textOf(scalar) as string, false, element);
    return element;
  }

  private element(name: Name, value: Value): OutputElement {
    const { data, namespaces, ownName } = value;
    if (data !== null && !Array.isArray(data) && !isRecord(data)) return this.leaf(name, data);
    const element = new OutputElement(name);
    if (this.declaresClassNamespaces || !value.layout) element.declared = value.declared;
    const own = ownName === undefined ? name : this.context.nameOf(ownName, namespaces);
    if (own && !isSameName(own, name)) {
      this.context.refuse(
        `this element is <${name.local}>, but its "#name" says otherwise; only the key "*" takes any name`,
      );
    }
    if (data === null) this.addNil(element);
    else if (Array.isArray(data)) this.addNameless(element, data, namespaces);
    else this.addKeys(element, data as Data, value);
    return element;
  }

  private addNil(element: OutputElement): void {
    element.addAttribute(NIL, 'true');
    this.context.usesXsi = true;
  }

  /** Calls `add` for each item of a list, or for a value that is no list. */
  private eachItem(data: unknown, add: (item: unknown) => void): void {
    if (!Array.isArray(data)) {
      add(data);
      return;
    }
    const { path } = this.context;
    for (let index = 0; index < data.length; index++) {
      path.push(index);
      add(data[index]);
      path.pop();
    }
  }

  /** Adds items whose names no key tells: those of a list in a list, of a root list, or of the key `*` at a `place`. */
  private addNameless(parent: OutputElement, data: unknown, outer: Namespaces, place?: Place): void {
    this.eachItem(data, (item) => {
      const value = withOwnParts(item, outer, true);
      const name = this.context.nameOf(value.ownName ?? defaultNameOf(value.layout), value.namespaces);
      if (!name) return;
      const element = this.element(name, value);
      if (place && isTakenByField(element, place)) {
        this.context.refuse(`another field takes <${name.local}>, and would read this element`);
      }
      parent.addChild(element);
    });
  }

  private addKeys(element: OutputElement, data: Data, owner: Value): void {
    const { layout, namespaces } = owner;
    const { context } = this;
    const kept = layout && keptDetailsOf(data);
    const order = kept?.offsets && new KeptOrder(kept.offsets);
    const outerPrefixes = context.keptPrefixes;
    context.keptPrefixes = layout ? (kept?.prefixes ?? outerPrefixes) : withDeclared(outerPrefixes, owner.declared);
    if (kept?.prefixes) declareKept(kept.prefixes, element, namespaces);

    const wrappers = layout?.wrappers.size ? new Map<string, OutputElement>() : undefined;
    const fieldNames = layout && !order ? fieldNamesOf(layout, namespaces) : undefined;
    for (const key of Object.keys(data)) {
      const value = data[key];
      const fieldName = fieldNames?.get(key);
      context.path.push(key);
      if (fieldName && !Array.isArray(value)) {
        element.addChild(this.named(fieldName, value, namespaces));
      } else if (fieldName && !isEmptyList(value)) {
        this.addItems(element, fieldName, value, namespaces);
      } else {
        const slot = this.slotOf(key, data, element, wrappers, keyOwnerOf(key, owner, kept?.prefixes));
        const count = slot?.parent.children.length;
        if (slot) this.addGuarded(slot, value);
        if (slot) order?.noteItems(key, value, slot.parent.children.slice(count));
      }
      context.path.pop();
    }
    context.keptPrefixes = outerPrefixes;
    order?.restore(element, wrappers);
  }

  private addItems(parent: OutputElement, name: Name, items: unknown, namespaces: Namespaces): void {
    this.eachItem(items, (item) => parent.addChild(this.named(name, item, namespaces)));
  }

  /** Where a key of `data` goes. Undefined for one that is left out, or is in the start tag already. */
  private slotOf(
    key: string,
    data: Data,
    element: OutputElement,
    wrappers: Map<string, OutputElement> | undefined,
    owner: Value,
  ): Slot | undefined {
    const { layout, namespaces } = owner;
    const isInTag =
      key === '#name' ? owner.ownName !== undefined : !layout && declaredPrefix(key, data[key]) !== undefined;
    if (isInTag) return undefined;
    const parsed = layout?.keys.get(key) ?? parseUndeclaredKey(key, data, owner);
    if (canOmit(this.context.checked(key), data[key], parsed, owner)) return undefined;
    return { owner, key, parsed, parent: wrappers ? enterWrappers(element, parsed, wrappers, namespaces) : element };
  }

  /** A key that no field declares never adds what a protected field would read. */
  private addGuarded(slot: Slot, data: unknown): void {
    const { owner, key, parsed, parent } = slot;
    const { layout, namespaces } = owner;
    const isRecordKey = layout?.outline.otherKeys === 'record';
    const mayClash = layout && (isRecordKey || layout.outline.protectedKeys?.size);
    if (!mayClash || layout.keys.has(key) || layout.protects(key)) {
      this.add(slot, data);
      return;
    }
    const level = layout.levelOf(parsed);
    const name = isRecordKey && parsed.target.kind === 'element' && resolve(parsed.target.name, namespaces);
    if (name && findMatch(level, name, namespaces, false)) {
      this.context.refuse(`a field takes <${name.local}>, and would read this key of the record`);
    }
    const added = new OutputElement(parent.name);
    this.add({ ...slot, parent: added }, data);
    removeProtected(added, { layout, level, namespaces });
    for (const [attribute] of added.attributes) this.context.checkIsNew(attribute, parent);
    parent.take(added);
  }

  private add(slot: Slot, data: unknown): void {
    const { owner, key, parsed, parent } = slot;
    const { target } = parsed;
    const { layout, namespaces } = owner;
    const level = layout?.levelOf(parsed);
    const markupKey = level?.markupKey;
    const fillsWrapper = level?.keys.length === 1 && !!layout?.outline.keys?.get(key)?.isList;
    if (markupKey !== undefined && key !== markupKey && target.kind !== 'attribute') {
      this.context.refuse(`the key "${markupKey}" takes all content, so this kept key has no place`);
    } else if (holdsText(target)) {
      addText(slot, data, this.context);
    } else if (isEmptyList(data)) {
      if (!fillsWrapper) parent.addChild(() => `<?empty ${escapeKey(key)}?>`);
    } else if (data === null && fillsWrapper) {
      this.addNil(parent);
    } else if (target.kind === 'rest') {
      this.addNameless(parent, data, namespaces, { layout, level, namespaces } as Place);
    } else {
      const isElement = target.kind === 'element' && (!layout?.keys.has(key) || resolve(target.name, namespaces));
      const name = isElement ? target.name : undefined;
      if (isLong(key) && Array.isArray(data)) this.repetition.spend(key.length * (data.length - 1));
      this.eachItem(data, (item) => parent.addChild(this.keyedElement(name, key, item, owner)));
    }
  }

  /** An element called `name`, or without one `<entry key="…">`. */
  private keyedElement(name: KeyName | undefined, key: string, data: unknown, owner: Value): OutputElement {
    const value = withOwnParts(data, owner.namespaces, false);
    // In untyped data an element's `@xmlns` keys hold for its own name too, as they do in a document.
    const resolved = owner.layout && resolve(name ?? ENTRY, owner.namespaces);
    const element = this.element(resolved ?? (resolve(name ?? ENTRY, value.namespaces) as Name), value);
    const readsAsEntry = !name || (name.local === 'entry' && owner.layout?.isDataKey(key));
    if (readsAsEntry && element.attributes.some(([attribute]) => isKeyAttribute(attribute))) {
      this.context.refuse(
        'this value has an attribute "key", but stands in <entry key="…">, which needs that for its own',
      );
    }
    if (!name) element.attributes = [[KEY, key], ...element.attributes];
    return element;
  }
}
