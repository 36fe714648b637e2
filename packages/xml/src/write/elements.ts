// Turns data into elements. What would not read back as it is becomes an issue.

import { type Issue, ParseError } from '@objmap/core';
import { getOrCreate } from '@objmap/internal/maps';
import { isRecord } from '@objmap/internal/plain-object';
import type { KeptPrefixes } from '../kept.js';
import { ENTRY, escapeKey, type KeyName, type ParsedKey, parseName, resolve, type Target } from '../keys.js';
import { findMatch } from '../layout.js';
import { type Name, NameSet, type Namespaces, XSI_URI } from '../namespaces.js';
import { textProblem } from '../syntax/escapes.js';
import { prefixesIn } from '../syntax/markup.js';
import { parse, UNLIMITED } from '../syntax/parse.js';
import { isLong, Repetition } from '../syntax/repetition.js';
import { isBlank, isKeyAttribute, isNilAttribute, isXsi } from '../syntax/tree.js';
import { type Data, declaredPrefix } from './data.js';
import { declareNeeded, KeptOrder, keptDetailsOf, namespacesOfKey, withDeclared } from './kept.js';
import { OutputElement } from './output.js';
import { holdsProtected, isTakenByField, type Place, removeProtected } from './protection.js';
import { textOf } from './scalars.js';
import { classNameOf, defaultNameOf, parseUndeclaredKey, type Value, withOwnParts } from './value.js';

const NIL: Name = { prefix: 'xsi', local: 'nil', uri: XSI_URI };
const KEY: Name = { prefix: '', local: 'key', uri: '' };

const holdsText = ({ kind }: Target): boolean => kind === 'attribute' || kind === 'text' || kind === 'markup';

/** The value of `xsi:type` is a name, so its prefix has to be declared as those of names are. */
function declarePrefixOf(value: string, element: OutputElement, namespaces: Namespaces): void {
  const prefix = parseName(value)?.prefix;
  const uri = prefix && namespaces.uriOf(prefix);
  if (uri) element.declare(prefix, uri);
}

export class ElementBuilder {
  readonly issues: Issue[] = [];
  usesXsi = false;
  private readonly path: (string | number)[] = [];
  private readonly repetition = new Repetition();
  /** Two keys may spell one attribute, if it is in a namespace. */
  private readonly prefixedAttributes = new Map<OutputElement, NameSet>();
  /** Those of the nearest object around the current value that has kept any. */
  private keptPrefixes: KeptPrefixes | undefined;

  /** An edit declares only the namespaces that its new elements use, and takes the document's prefixes for them. */
  constructor(private readonly declaresClassNamespaces = true) {}

  root(data: unknown, rootOption: string | undefined, outer: Namespaces): OutputElement | undefined {
    const value = withOwnParts(data, outer, true);
    const text = rootOption ?? value.ownName ?? classNameOf(value.layout);
    if (text === undefined) {
      const className = value.layout?.outline.className;
      const cause = className ? `, because its class's name ${JSON.stringify(className)} is no XML name` : '';
      return this.refuse(`the root element has no name${cause}; give it one with XML's option root`);
    }
    const name = this.nameOf(text, value.namespaces);
    return name && this.element(name, value);
  }

  /** An element that only holds the values. Each is called `name`, or without one as it says itself. */
  holder(values: readonly unknown[], name: Name | undefined, namespaces: Namespaces): OutputElement {
    const holder = new OutputElement({ prefix: '', local: 'holder', uri: namespaces.uriOf('') as string });
    if (!name) this.addNameless(holder, values, namespaces);
    else for (const data of values) holder.addChild(this.element(name, withOwnParts(data, namespaces, false)));
    return holder;
  }

  /** An element that holds only what one key adds to its parent or its wrapper. Undefined if the key is left out. */
  entry(key: string, data: unknown, parsed: ParsedKey, owner: Value): OutputElement | undefined {
    if (this.canOmit(this.checked(key), data, parsed, owner)) return undefined;
    const holder = this.holder([], undefined, owner.namespaces);
    this.addAnyKey(holder, key, data, parsed, owner);
    return holder;
  }

  private refuse(message: string): undefined {
    this.issues.push({ code: 'unsupported', path: [...this.path], message });
  }

  private checked(text: string): string {
    const problem = textProblem(text);
    if (problem) this.refuse(problem);
    return text;
  }

  nameOf(text: unknown, namespaces: Namespaces): Name | undefined {
    const parsed = typeof text === 'string' ? parseName(this.checked(text)) : undefined;
    if (!parsed) return this.refuse("the element's name is not a valid name in XML");
    return resolve(parsed, namespaces) ?? this.refuse(`declare the prefix ${parsed.prefix} in XML's option namespaces`);
  }

  private element(name: Name, value: Value): OutputElement {
    const { data, namespaces, ownName } = value;
    const element = new OutputElement(name);
    if (this.declaresClassNamespaces || !value.layout) element.declared = value.declared;
    const own = ownName === undefined ? name : this.nameOf(ownName, namespaces);
    if (own && (own.local !== name.local || own.uri !== name.uri)) {
      this.refuse(`this element is <${name.local}>, but its "#name" says otherwise; only the key "*" takes any name`);
    }
    if (data === null) this.addNil(element);
    else if (Array.isArray(data)) this.addNameless(element, data, namespaces);
    else if (isRecord(data)) this.addKeys(element, data, value);
    else element.text = this.value(textOf(data) as string, false, element);
    return element;
  }

  /** A text or an attribute's value, as it is to be written into the element. */
  private value(text: string, isAttribute: boolean, element: OutputElement): string {
    if (this.keptPrefixes) declareNeeded(this.keptPrefixes, text, isAttribute, element);
    return this.checked(text);
  }

  private addNil(element: OutputElement): void {
    element.addAttribute(NIL, 'true');
    this.usesXsi = true;
  }

  /** Calls `add` for each item of a list, or for a value that is no list. */
  private eachItem(data: unknown, add: (item: unknown) => void): void {
    if (!Array.isArray(data)) {
      add(data);
      return;
    }
    for (let index = 0; index < data.length; index++) {
      this.path.push(index);
      add(data[index]);
      this.path.pop();
    }
  }

  /** Adds items whose names no key tells: those of a list in a list, of a root list, or of the key `*`. */
  private addNameless(
    parent: OutputElement,
    data: unknown,
    outer: Namespaces,
    isTaken?: (element: OutputElement) => boolean,
  ): void {
    this.eachItem(data, (item) => {
      const value = withOwnParts(item, outer, true);
      const text = value.ownName ?? defaultNameOf(value.layout);
      const name = this.nameOf(text, value.namespaces);
      if (!name) return;
      const element = this.element(name, value);
      if (isTaken?.(element)) this.refuse(`another field takes <${name.local}>, and would read this element`);
      parent.addChild(element);
    });
  }

  private addKeys(element: OutputElement, data: Data, owner: Value): void {
    const { layout, namespaces } = owner;
    const wrappers = layout?.wrappers.size ? new Map<string, OutputElement>() : undefined;
    const outerPrefixes = this.keptPrefixes;
    const kept = layout && keptDetailsOf(data);
    const order = kept?.offsets && new KeptOrder(kept.offsets);
    this.keptPrefixes = layout ? (kept?.prefixes ?? outerPrefixes) : withDeclared(outerPrefixes, owner.declared);
    for (const [prefix, uri] of kept?.prefixes?.declared ?? []) {
      if ((namespaces.uriOf(prefix) ?? uri) === uri) element.declare(prefix, uri);
    }
    for (const key of Object.keys(data)) {
      const value = data[key];
      const isWrittenAlready =
        key === '#name' ? owner.ownName !== undefined : !layout && declaredPrefix(key, value) !== undefined;
      if (isWrittenAlready) continue;
      this.path.push(key);
      const declared = layout?.keys.get(key);
      const keyOwner =
        declared || !kept?.prefixes ? owner : { ...owner, namespaces: namespacesOfKey(key, namespaces, kept.prefixes) };
      const parsed = declared ?? parseUndeclaredKey(key, data, keyOwner);
      if (!declared || !layout?.isWritable) this.checked(key);
      if (!this.canOmit(key, value, parsed, owner)) {
        const parent = wrappers ? this.enterWrappers(element, parsed, wrappers, namespaces) : element;
        const count = parent.children.length;
        this.addAnyKey(parent, key, value, parsed, keyOwner);
        order?.noteItems(key, value, parent.children.slice(count));
      }
      this.path.pop();
    }
    this.keptPrefixes = outerPrefixes;
    if (!order) return;
    for (const [path, wrapper] of wrappers ?? []) order.noteWrapper(path, wrapper);
    for (const holder of [element, ...(wrappers?.values() ?? [])]) order.sort(holder);
  }

  /** A key that no field declares never adds what a protected field would read. */
  private addAnyKey(parent: OutputElement, key: string, data: unknown, parsed: ParsedKey, owner: Value): void {
    const { layout, namespaces } = owner;
    const isRecordKey = layout?.outline.otherKeys === 'record';
    if (
      !layout ||
      (!isRecordKey && !layout.outline.protectedKeys?.size) ||
      layout.keys.has(key) ||
      layout.protects(key)
    ) {
      this.addKey(parent, key, data, parsed, owner);
      return;
    }
    const level = layout.levelOf(parsed);
    const name = isRecordKey && parsed.target.kind === 'element' && resolve(parsed.target.name, namespaces);
    if (name && findMatch(level, name, namespaces, false)) {
      this.refuse(`a field takes <${name.local}>, and would read this key of the record`);
    }
    const added = new OutputElement(parent.name);
    this.addKey(added, key, data, parsed, owner);
    removeProtected(added, { layout, level, namespaces });
    for (const [attribute] of added.attributes) this.checkIsNew(attribute, parent);
    parent.take(added);
  }

  private checkIsNew(attribute: Name, element: OutputElement): void {
    const isRepeat =
      attribute.uri !== '' && !getOrCreate(this.prefixedAttributes, element, () => new NameSet()).add(attribute);
    if (isRepeat) this.refuse('another key stands for the same attribute');
  }

  /** True for a value that has no natural form under its key, and that the key's absence reads as. */
  private canOmit(key: string, data: unknown, { wrappers, target }: ParsedKey, { layout }: Value): boolean {
    const takesElements = !holdsText(target);
    const hasNoForm =
      data === null
        ? !takesElements || target.kind === 'rest'
        : Array.isArray(data) && data.length === 0 && !(takesElements && wrappers.length > 0);
    return hasNoForm && !!layout?.outline.keys?.get(key)?.isImplied(data);
  }

  /** The innermost wrapper of a key. Keys that start alike share their wrappers. */
  private enterWrappers(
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

  private addKey(parent: OutputElement, key: string, data: unknown, parsed: ParsedKey, owner: Value): void {
    const { target } = parsed;
    const { layout, namespaces } = owner;
    const level = layout?.levelOf(parsed);
    const markupKey = level?.markupKey;
    if (markupKey !== undefined && key !== markupKey && target.kind !== 'attribute') {
      this.refuse(`the key "${markupKey}" takes all content, so this kept key has no place`);
      return;
    }
    if (holdsText(target)) {
      this.addScalar(parent, key, data, target, owner);
      return;
    }
    const fillsWrapper = level?.keys.length === 1 && !!layout?.outline.keys?.get(key)?.isList;
    if (Array.isArray(data) && data.length === 0) {
      if (!fillsWrapper) parent.addChild(() => `<?empty ${escapeKey(key)}?>`);
    } else if (data === null && fillsWrapper) {
      this.addNil(parent);
    } else if (target.kind === 'rest') {
      const place = { layout, level, namespaces } as Place;
      this.addNameless(parent, data, namespaces, (element) => isTakenByField(element, place));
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
      this.refuse('this value has an attribute "key", but stands in <entry key="…">, which needs that for its own');
    }
    if (!name) element.attributes = [[KEY, key], ...element.attributes];
    return element;
  }

  private addScalar(parent: OutputElement, key: string, data: unknown, target: Target, owner: Value): void {
    const text = textOf(data);
    if (text === undefined) {
      const what = data === null ? 'null' : Array.isArray(data) ? 'a list' : 'an object';
      this.refuse(
        `${target.kind === 'attribute' ? 'an attribute' : "an element's text"} cannot hold ${what}; use an element`,
      );
    } else if (target.kind === 'attribute') {
      const name = resolve(target.name, owner.namespaces, true) as Name;
      this.checkIsNew(name, parent);
      const readsAsNull = isNilAttribute(name, text) && !owner.layout?.keys.has(key);
      if (readsAsNull) this.refuse('xsi:nil stands for null, and is a key only in a class that declares it');
      this.usesXsi ||= name.uri === XSI_URI;
      const isTag = key === owner.layout?.outline.tagKey && isXsi(name, 'type');
      const keptTag =
        isTag && this.keptPrefixes?.tag?.read === text && !text.includes(':')
          ? this.keptPrefixes.tag.spelled
          : undefined;
      if (isTag) declarePrefixOf(text, parent, owner.namespaces);
      parent.addAttribute(name, this.value(keptTag ?? text, true, parent));
      if (isXsi(name, 'type')) declarePrefixOf(text, parent, owner.namespaces);
    } else if (target.kind === 'markup') {
      this.addMarkup(parent, key, this.checked(text), owner);
    } else {
      const field = owner.layout?.outline.keys?.get(key);
      const readsBackUnmarked = text === '' ? field?.required || field?.isImplied('') : !isBlank(text);
      parent.text = this.value(text, false, parent);
      parent.marksText = !readsBackUnmarked;
    }
  }

  private addMarkup(parent: OutputElement, key: string, markup: string, { layout, namespaces }: Value): void {
    const field = layout?.outline.keys?.get(key);
    const readsAsMissing = markup === '' && field && !field.required && !field.isImplied('');
    if (readsAsMissing) this.refuse('empty markup would read back as a missing key');
    if (markup.includes('\r')) this.refuse('a carriage return in markup would read back as a line feed; write &#13;');
    try {
      const tree = parse(`<markup>${markup}</markup>`, UNLIMITED, namespaces);
      parent.markup = { element: tree.root, tree };
      const level = layout?.levelOf(layout.keys.get(key) as ParsedKey);
      if (layout && level && !layout.protects(key) && holdsProtected(tree.root, { layout, level, namespaces })) {
        this.refuse('this markup has an element of a field that is not read here');
      }
      this.usesXsi ||= prefixesIn(markup).has(NIL.prefix);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      this.refuse(`this is not well-formed XML: ${error.reason}`);
    }
  }
}
