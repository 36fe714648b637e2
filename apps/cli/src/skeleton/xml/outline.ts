// Turns the classes of elements into the classes to print.
import { addToGroup } from '@objmap/internal/maps';
import { isFreeName } from '../../print/class-names.js';
import { type Code, entry, object, quote } from '../../print/code.js';
import type { ClassOutline, FieldOutline } from '../../print/outline.js';
import { nameProperties } from '../../print/properties.js';
import { arrayOf, nullable, type TypeCode } from '../../print/type-code.js';
import { numberer, pascalOf, pluralOf, wordsOf } from '../../print/words.js';
import { type ChildGroup, classesOf, type ElementClass, ROOT } from './elements.js';
import { localOf, Prefixes } from './prefixes.js';
import type { SampleElement, XmlSample } from './sample.js';
import { scalarType } from './scalars.js';

/** A field before it has a property. `words` is what to make one of. */
type Draft = Omit<FieldOutline, 'property'> & { readonly words: string };

const MARKUP: Draft = { ...scalarField('#xml', [], false), words: 'content' };

/** The classes for XML samples, and what those classes cannot keep of them. */
export class XmlOutline {
  /** Each comes after those that it uses, as far as recursion allows. */
  readonly classes: ClassOutline[] = [];
  readonly warnings: string[] = [];
  readonly #prefixes: Prefixes;
  readonly #elementClasses: Map<string, ElementClass>;
  readonly #later: (name: string) => string;
  /** By element name. */
  readonly #named = new Map<string, { readonly name: string; isDefined: boolean }>();
  readonly #taken = new Set<string>();
  readonly #isFree = (name: string): boolean => isFreeName(name) && !this.#taken.has(name);
  readonly #numbered = numberer(this.#isFree);

  /** `later` spells a class that is not defined yet. */
  constructor(samples: readonly XmlSample[], rootName: string, later: (name: string) => string) {
    this.#prefixes = new Prefixes(samples);
    this.#elementClasses = classesOf(samples.map(({ root }) => root));
    this.#later = later;
    this.#define(ROOT, rootName);
  }

  #define(elementName: string, name: string): void {
    const named = { name, isDefined: false };
    this.#named.set(elementName, named);
    this.#taken.add(name);
    const { elements, groups, keepsOrder, isMixed } = this.#elementClasses.get(elementName) as ElementClass;
    const [ownName, otherName] = new Set(elements.map((element) => this.#prefixes.keyOf(element.name)));
    const drafts = [
      ...(otherName ? [scalarField('#name', [], false)] : []),
      ...this.#attributeFields(elements),
      ...(isMixed ? [MARKUP] : textFields(elements)),
      ...groups.map((group) => this.#childField(group, name, elements[0])),
    ];
    if (!keepsOrder) {
      this.warnings.push(
        `the children of <${ownName}> come in varying order, but ${name} writes them in one order, unless it is read with unknownKeys: 'keep'`,
      );
    }
    const options = elementName === ROOT ? this.#rootOptions(otherName ? undefined : ownName) : [];
    this.classes.push({ name, fields: withProperties(drafts), format: { name: 'xml', options } });
    named.isDefined = true;
  }

  #rootOptions(root: string | undefined): Code[] {
    const declared = [...this.#prefixes.declared].map(([prefix, uri]) => entry(prefix, quote(uri)));
    return [
      ...(root === undefined ? [] : [entry('root', quote(root))]),
      ...(declared.length ? [entry('namespaces', object(declared, true))] : []),
    ];
  }

  #attributeFields(elements: readonly SampleElement[]): Draft[] {
    const values = new Map<string, string[]>();
    for (const [name, value] of elements.flatMap(({ attributes }) => [...attributes])) {
      addToGroup(values, name, value);
    }
    return [...values].map(([name, texts]) =>
      scalarField(this.#prefixes.keyOf(name), texts, texts.length < elements.length, elements[0]),
    );
  }

  #childField(group: ChildGroup, ownerName: string, owner: SampleElement | undefined): Draft {
    const { wrapper, name, elements, isList } = group;
    const key = [wrapper ?? [], name]
      .flat()
      .map((step) => this.#prefixes.keyOf(step))
      .join('/');
    const texts = elements.filter(({ isNil }) => !isNil).map(({ text }) => text ?? '');
    const item = group.isClass
      ? this.#refer(name, ownerName)
      : { type: scalarType(name, texts, owner?.name), recursive: false };
    const itemType = texts.length < elements.length ? nullable(item.type) : item.type;
    return {
      key,
      words: wrapper !== undefined ? localOf(wrapper) : isList ? pluralOf(localOf(name)) : localOf(name),
      type: isList ? arrayOf(itemType) : itemType,
      optional: group.isOptional,
      recursive: item.recursive,
    };
  }

  #refer(elementName: string, ownerName: string): { type: TypeCode; recursive: boolean } {
    if (!this.#named.has(elementName)) {
      const preferred = pascalOf(wordsOf(localOf(elementName)));
      const qualified = ownerName + (preferred || 'Item');
      this.#define(elementName, [preferred, qualified].find(this.#isFree) ?? this.#numbered(qualified));
    }
    const { name, isDefined } = this.#named.get(elementName) as { name: string; isDefined: boolean };
    return { type: { value: isDefined ? name : this.#later(name), types: [name] }, recursive: !isDefined };
  }
}

function scalarField(key: string, texts: readonly string[], optional: boolean, owner?: SampleElement): Draft {
  return { key, words: localOf(key), type: scalarType(key, texts, owner?.name), optional, recursive: false };
}

function textFields(elements: readonly SampleElement[]): Draft[] {
  const texts = elements.flatMap(({ text }) => text ?? []);
  return texts.length ? [scalarField('#text', texts, texts.length < elements.length, elements[0])] : [];
}

/** Of fields that would share a property, such as `link` and `atom:link`, those with a prefix or an `@` say so. */
function withProperties(drafts: readonly Draft[]): FieldOutline[] {
  const counts = new Map<string, number>();
  for (const { words } of drafts) counts.set(words, (counts.get(words) ?? 0) + 1);
  const stems = drafts.map(({ key, words }) => {
    if (counts.get(words) === 1) return words;
    return key.startsWith('@') ? `${key} attribute` : key;
  });
  const properties = nameProperties(stems);
  return drafts.map(({ words: _, ...field }, index) => ({
    ...field,
    property: properties.get(stems[index] as string) as string,
  }));
}
