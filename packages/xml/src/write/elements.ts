// Turns data into elements. What would not read back as it is becomes an issue.

import { type Issue, ParseError } from '@objmap/core';
import { getOrCreate } from '@objmap/internal/maps';
import { isRecord } from '@objmap/internal/plain-object';
import { ENTRY, escapeKey, type KeyName, type ParsedKey, parseName, resolve, type Target } from '../keys.js';
import { findMatch, type Layout } from '../layout.js';
import { type Name, NameSet, type Namespaces, XSI_URI } from '../namespaces.js';
import { textProblem } from '../syntax/escapes.js';
import { prefixesIn } from '../syntax/markup.js';
import { parse, UNLIMITED } from '../syntax/parse.js';
import { isLong, Repetition } from '../syntax/repetition.js';
import { isBlank, isKeyAttribute, isNilAttribute } from '../syntax/tree.js';
import { type Data, declaredPrefix } from './data.js';
import { OutputElement } from './output.js';
import { textOf } from './scalars.js';
import { classNameOf, parseUndeclaredKey, type Value, withOwnParts } from './value.js';

const NIL: Name = { prefix: 'xsi', local: 'nil', uri: XSI_URI };
const KEY: Name = { prefix: '', local: 'key', uri: '' };
const ITEM = 'item';

const holdsText = ({ kind }: Target): boolean => kind === 'attribute' || kind === 'text' || kind === 'markup';

export class ElementBuilder {
  readonly issues: Issue[] = [];
  usesXsi = false;
  private readonly path: (string | number)[] = [];
  private readonly repetition = new Repetition();
  /** Two keys may spell one attribute, if it is in a namespace. */
  private readonly prefixedAttributes = new Map<OutputElement, NameSet>();

  root(data: unknown, rootOption: string | undefined, outer: Namespaces): OutputElement | undefined {
    const value = withOwnParts(data, outer, true);
    const text = rootOption ?? value.ownName ?? classNameOf(value);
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

  private refuse(message: string): undefined {
    this.issues.push({ code: 'unsupported', path: [...this.path], message });
  }

  private checked(text: string): string {
    const problem = textProblem(text);
    if (problem) this.refuse(problem);
    return text;
  }

  private nameOf(text: unknown, namespaces: Namespaces): Name | undefined {
    const parsed = typeof text === 'string' ? parseName(this.checked(text)) : undefined;
    if (!parsed) return this.refuse("the element's name is not a valid name in XML");
    return resolve(parsed, namespaces) ?? this.refuse(`declare the prefix ${parsed.prefix} in XML's option namespaces`);
  }

  private element(name: Name, value: Value): OutputElement {
    const { data, namespaces, ownName } = value;
    const element = new OutputElement(name);
    element.declared = value.declared;
    const own = ownName === undefined ? name : this.nameOf(ownName, namespaces);
    if (own && (own.local !== name.local || own.uri !== name.uri)) {
      this.refuse(`this element is <${name.local}>, but its "#name" says otherwise; only the key "*" takes any name`);
    }
    if (data === null) this.addNil(element);
    else if (Array.isArray(data)) this.addNameless(element, data, namespaces);
    else if (isRecord(data)) this.addKeys(element, data, value);
    else element.text = this.checked(textOf(data) as string);
    return element;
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
    isTaken?: (name: Name) => boolean,
  ): void {
    this.eachItem(data, (item) => {
      const value = withOwnParts(item, outer, true);
      const text = value.ownName ?? value.layout?.options.root ?? classNameOf(value) ?? ITEM;
      const name = this.nameOf(text, value.namespaces);
      if (!name) return;
      if (isTaken?.(name)) this.refuse(`another field takes <${name.local}>, and would read this element`);
      parent.addChild(this.element(name, value));
    });
  }

  private addKeys(element: OutputElement, data: Data, owner: Value): void {
    const { layout, namespaces } = owner;
    const wrappers = layout?.wrappers.size ? new Map<string, OutputElement>() : undefined;
    for (const key of Object.keys(data)) {
      const value = data[key];
      const isWrittenAlready =
        key === '#name' ? owner.ownName !== undefined : !layout && declaredPrefix(key, value) !== undefined;
      if (isWrittenAlready) continue;
      this.path.push(key);
      this.checked(key);
      const parsed = layout?.keys.get(key) ?? parseUndeclaredKey(key, data, owner);
      if (!this.canOmit(key, value, parsed, owner)) {
        const parent = wrappers ? this.enterWrappers(element, parsed, wrappers, namespaces) : element;
        this.addKey(parent, key, value, parsed, owner);
      }
      this.path.pop();
    }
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
    const wrapper = layout?.wrappers.get(parsed.wrappers.at(-1)?.path ?? '');
    const markupKey = (wrapper ?? layout?.top)?.markupKey;
    if (markupKey !== undefined && key !== markupKey && target.kind !== 'attribute') {
      this.refuse(`the key "${markupKey}" takes all content, so this kept key has no place`);
      return;
    }
    if (holdsText(target)) {
      this.addScalar(parent, key, data, target, owner);
      return;
    }
    const fillsWrapper = wrapper?.keys.length === 1 && !!layout?.outline.keys?.get(key)?.isList;
    if (Array.isArray(data) && data.length === 0) {
      if (!fillsWrapper) parent.addChild(() => `<?empty ${escapeKey(key)}?>`);
    } else if (data === null && fillsWrapper) {
      this.addNil(parent);
    } else if (target.kind === 'rest') {
      const level = wrapper ?? (layout as Layout).top;
      this.addNameless(parent, data, namespaces, (name) => findMatch(level, name, namespaces, false) !== undefined);
    } else {
      const isElement = target.kind === 'element' && (!layout?.keys.has(key) || resolve(target.name, namespaces));
      const name = isElement ? target.name : undefined;
      if (isLong(key) && Array.isArray(data)) this.repetition.count(data, key.length * (data.length - 1));
      this.eachItem(data, (item) => parent.addChild(this.keyedElement(name, key, item, owner)));
    }
  }

  /** An element called `name`, or without one `<entry key="…">`. */
  private keyedElement(name: KeyName | undefined, key: string, data: unknown, owner: Value): OutputElement {
    const value = withOwnParts(data, owner.namespaces, false);
    // In untyped data an element's `@xmlns` keys hold for its own name too, as they do in a document.
    const resolved = owner.layout && resolve(name ?? ENTRY, owner.namespaces);
    const element = this.element(resolved ?? (resolve(name ?? ENTRY, value.namespaces) as Name), value);
    const readsAsEntry = !name || (name.local === 'entry' && owner.layout !== undefined && !owner.layout.outline.keys);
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
      const isRepeat = name.uri !== '' && !getOrCreate(this.prefixedAttributes, parent, () => new NameSet()).add(name);
      if (isRepeat) this.refuse('another key stands for the same attribute');
      const readsAsNull = isNilAttribute(name, text) && !owner.layout?.keys.has(key);
      if (readsAsNull) this.refuse('xsi:nil stands for null, and is a key only in a class that declares it');
      this.usesXsi ||= name.uri === XSI_URI;
      parent.addAttribute(name, this.checked(text));
    } else if (target.kind === 'markup') {
      this.addMarkup(parent, key, this.checked(text), owner);
    } else {
      const field = owner.layout?.outline.keys?.get(key);
      const readsBackUnmarked = text === '' ? field?.required || field?.isImplied('') : !isBlank(text);
      parent.text = this.checked(text);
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
      this.usesXsi ||= prefixesIn(markup).has(NIL.prefix);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      this.refuse(`this is not well-formed XML: ${error.reason}`);
    }
  }
}
