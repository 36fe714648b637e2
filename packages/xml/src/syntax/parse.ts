// Parses with saxes. Its namespace mode is quadratic in the depth, so names are resolved here.

import { LimitError, ParseError } from '@objmap/core';
import { detach } from '@objmap/internal/strings';
import { findLoneSurrogate } from '@objmap/internal/unicode';
import { SaxesParser } from 'saxes';
import { unescapeKey } from '../keys.js';
import {
  bindingProblem,
  documentNamespaces,
  isSimpleName,
  type Name,
  NameSet,
  type Namespaces,
  qualified,
} from '../namespaces.js';
import { Entities } from './entities.js';
import { attributeStart, tagStart } from './offsets.js';
import { writeInChunks } from './parser-buffers.js';
import { isLong, Repetition } from './repetition.js';
import { syntaxError } from './syntax-errors.js';
import { type Attribute, type Element, isBlank, isNilAttribute, isXmlSpace, type Tree, trim } from './tree.js';

/** An attribute as it is written. */
export interface RawAttribute {
  readonly name: string;
  readonly value: string;
  readonly end: number;
}

/** V8 hashes a longer string by its length alone, so that to look up many of them takes quadratic time. */
const HUGE_NAME = { length: 16_000, count: 100 } as const;

/** Shared by all the elements that have no attribute or no child, and never added to. */
const NONE: never[] = [];

/** The options of a call that bear on parsing. */
export interface ParseOptions {
  readonly limits: { readonly bytes: number; readonly depth: number };
  readonly givenHeapSize?: number | undefined;
  readonly entities?: Readonly<Record<string, string>> | undefined;
}

/** For text that is the program's own. */
export const UNLIMITED: ParseOptions = { limits: { bytes: Infinity, depth: Infinity } };

/** What an element that is parsed alone takes over from the document that it stands in. */
export interface Inherited extends Pick<Tree, 'entities' | 'repetition'> {
  readonly version: '1.0' | '1.1';
  readonly preservesSpace: boolean;
  /** The number of elements around it. */
  readonly depth: number;
}

/** saxes lets half of a surrogate pair pass, which only an input that is a string can hold. */
export function checkSurrogates(text: string): void {
  const half = findLoneSurrogate(text);
  if (half >= 0) throw new ParseError('a lone surrogate, which is half of a character', { offset: half });
}

/** Parses a document. Of a DOCTYPE, only the entities are read. `outer` is the namespaces around the root. */
export function parse(
  text: string,
  options: ParseOptions,
  outer: Namespaces = documentNamespaces,
  inherited?: Inherited,
): Tree {
  checkSurrogates(text);
  const parser = new SaxesParser({ position: false, defaultXMLVersion: inherited?.version ?? '1.0' });
  const builder = new TreeBuilder(text, options.limits.depth, outer, inherited?.depth, inherited?.preservesSpace);
  const entities = inherited?.entities ?? new Entities(options.entities, text.length, options.limits);
  let attributes: RawAttribute[] = [];
  /** The element that the last closing tag ended, or should have ended. */
  let closed: Element | undefined;
  /** The offset up to which the document is known to be sound. */
  let soundEnd = 0;
  let isInTag = false;

  const readEntities = (): void => {
    // With an eighth handler V8 gives the parser a slower layout, so this one is added only where it is needed.
    if (!entities.hasOwn) return;
    parser.on('opentagstart', () => {
      isInTag = true;
    });
    const get = (_target: object, name: string): string | undefined =>
      entities.read(name, isInTag, parser.position - `&${name};`.length);
    parser.ENTITIES = new Proxy({}, { get });
  };
  readEntities();
  parser.on('doctype', (doctype) => {
    builder.beforeRoot.push(`<!DOCTYPE${doctype}>`);
    entities.declare(doctype);
    readEntities();
  });
  parser.on('attribute', ({ name, value }) => attributes.push({ name, value, end: parser.position }));
  parser.on('opentag', ({ name }) => {
    soundEnd = parser.position;
    isInTag = false;
    builder.open(name, attributes, soundEnd);
    if (attributes.length) attributes = [];
  });
  parser.on('closetag', () => {
    soundEnd = parser.position;
    closed = builder.close(soundEnd);
  });
  parser.on('text', (content) => builder.addText(content, false));
  parser.on('cdata', (content) => builder.addText(content, true));
  parser.on('processinginstruction', ({ target, body }) => builder.addInstruction(target, body, parser.position));
  try {
    writeInChunks(parser, text);
    parser.close();
  } catch (error) {
    if (error instanceof ParseError || error instanceof LimitError) throw error;
    const offset = Math.min(parser.position, text.length + 1) - 1;
    throw syntaxError((error as Error).message, { text, offset, soundEnd, closed, open: builder.current, entities });
  }
  const { root, beforeRoot, afterRoot } = builder;
  const repetition = inherited?.repetition ?? new Repetition(options.givenHeapSize);
  return { text, root: root as Element, entities, repetition, beforeRoot, afterRoot };
}

export class TreeBuilder {
  root: Element | undefined;
  current: Element | undefined;
  readonly beforeRoot: string[] = [];
  readonly afterRoot: string[] = [];
  private hugeNames = 0;
  /** The text since the last tag. */
  private gap = '';

  constructor(
    private readonly text: string,
    private readonly maxDepth: number,
    /** The namespaces around the root. */
    private readonly outer: Namespaces,
    private depth = 0,
    private readonly outerPreservesSpace = false,
  ) {}

  open(tagName: string, raw: readonly RawAttribute[], contentStart: number): void {
    const parent = this.current;
    // An element that holds only text is no level of the data, so there may be one more of them.
    if (this.depth > this.maxDepth) {
      throw new LimitError('depth', this.maxDepth, { offset: tagStart(this.text, contentStart) });
    }
    this.countName(tagName, contentStart);
    for (const { name, value, end } of raw) {
      this.countName(name, end);
      if (name === 'key' || isDeclaration(name)) this.countName(value, end);
    }
    const declared = raw.length ? this.declarationsIn(raw) : undefined;
    const namespaces = (parent?.namespaces ?? this.outer).with(declared);
    const { prefix, local, uri } = this.resolve(tagName, namespaces, contentStart, false);
    let attributes = raw.length ? this.attributesIn(raw, namespaces) : NONE;
    const nil = attributes.find((attribute) => isNilAttribute(attribute, attribute.value));
    if (nil) attributes = attributes.filter((attribute) => attribute !== nil);
    const space = attributes.find(isXmlSpace);
    const element: Element = {
      prefix,
      local,
      uri,
      parent,
      attributes,
      namespaces,
      declared,
      nil: nil && /true|1/.test(nil.value) ? nil : undefined,
      contentStart,
      contentEnd: contentStart,
      children: NONE,
      text: '',
      hasCdata: false,
      hasText: false,
      hasInstruction: false,
      hasLateText: false,
      hasInlineGap: false,
      preservesSpace: space ? space.value === 'preserve' : (parent?.preservesSpace ?? this.outerPreservesSpace),
      emptyKeys: undefined,
      counterpart: undefined,
      groups: undefined,
    };
    if (parent?.hasLateText && this.gap !== '' && !this.gap.includes('\n')) parent.hasInlineGap = true;
    this.gap = '';
    if (!parent) this.root = element;
    else if (parent.children === NONE) parent.children = [element];
    else parent.children.push(element);
    this.depth++;
    this.current = element;
  }

  /** `end` is the offset after the tag that closes the element. */
  close(end: number): Element | undefined {
    const closed = this.current;
    if (closed && end > closed.contentStart) closed.contentEnd = tagStart(this.text, end);
    this.gap = '';
    this.depth--;
    this.current = closed?.parent;
    return closed;
  }

  addText(content: string, isCdata: boolean): void {
    const element = this.current;
    if (!element) return;
    element.text += content;
    element.hasCdata ||= isCdata;
    element.hasText ||= isCdata || !isBlank(content);
    element.hasLateText ||= element.children !== NONE && content !== '';
    this.gap += content;
  }

  addInstruction(target: string, body: string, end: number): void {
    this.checkTarget(target, end);
    const element = this.current;
    if (!element) {
      (this.root ? this.afterRoot : this.beforeRoot).push(`<?${target}${body && ' '}${body}?>`);
    } else if (target === 'empty') {
      this.countName(body, end);
      element.emptyKeys ??= [];
      element.emptyKeys.push(unescapeKey(trim(body)));
    } else {
      element.hasInstruction = true;
    }
  }

  checkTarget(target: string, end: number): void {
    if (!target.includes(':')) return;
    const offset = this.text.lastIndexOf(`<?${target}`, end);
    throw new ParseError('the target of a processing instruction cannot have a colon', { offset });
  }

  private countName(name: string, end: number): void {
    if (name.length <= HUGE_NAME.length || ++this.hugeNames <= HUGE_NAME.count) return;
    const reason = `more than ${HUGE_NAME.count} names, keys or namespaces have over ${HUGE_NAME.length} characters each`;
    throw new LimitError('bytes', HUGE_NAME.length, { offset: tagStart(this.text, end) }, reason);
  }

  private declarationsIn(raw: readonly RawAttribute[]): Map<string, string> | undefined {
    let declared: Map<string, string> | undefined;
    for (const { name, value, end } of raw) {
      if (!isDeclaration(name)) continue;
      const prefix = name.slice('xmlns:'.length);
      const problem = name === 'xmlns:' ? 'expected a prefix after "xmlns:"' : bindingProblem(prefix, value);
      if (problem) throw new ParseError(problem, { offset: attributeStart(this.text, name, end) });
      declared ??= new Map();
      declared.set(detach(prefix), isLong(value) ? interned(value) : detach(value));
    }
    return declared;
  }

  private attributesIn(raw: readonly RawAttribute[], namespaces: Namespaces): Attribute[] {
    const attributes: Attribute[] = [];
    let prefixed: NameSet | undefined;
    for (const { name, value, end } of raw) {
      if (isDeclaration(name)) continue;
      const { prefix, local, uri } = this.resolve(name, namespaces, end, true);
      const attribute = { prefix, local, uri, value, end };
      attributes.push(attribute);
      if (!prefix) continue;
      // saxes has compared the names as they are spelled, but two prefixes may stand for one namespace.
      prefixed ??= new NameSet();
      if (!prefixed.add(attribute)) {
        const offset = attributeStart(this.text, qualified(prefix, local), end);
        throw new ParseError('this attribute is given twice, under two prefixes of one namespace', { offset });
      }
    }
    return attributes;
  }

  /** `end` is the offset after the start tag or the attribute. */
  private resolve(name: string, namespaces: Namespaces, end: number, isAttribute: boolean): Name {
    const colon = name.indexOf(':');
    if (colon < 0) return { prefix: '', local: name, uri: isAttribute ? '' : (namespaces.uriOf('') as string) };
    const [prefix, local] = [name.slice(0, colon), name.slice(colon + 1)];
    const isWellFormed = prefix !== '' && isSimpleName(local);
    const uri = namespaces.uriOf(prefix);
    if (isWellFormed && uri !== undefined) return { prefix, local, uri };
    const offset = isAttribute ? attributeStart(this.text, name, end) : tagStart(this.text, end);
    const reason = isWellFormed
      ? 'the prefix of this name is not declared; declare it with xmlns:prefix="…" here or further out'
      : 'a name may have only one colon, between its prefix and the rest';
    throw new ParseError(reason, { offset });
  }
}

/** The text as the name of a property. The engine keeps one copy of each, and compares two without reading them. */
function interned(text: string): string {
  return Object.keys({ [text]: true })[0] as string;
}

export function isDeclaration(attributeName: string): boolean {
  return attributeName === 'xmlns' || attributeName.startsWith('xmlns:');
}
