// The only file that knows saxes. Its namespace mode is quadratic in the depth, so names are resolved here.

import { LimitError, ParseError } from '@objmap/core';
import { findLoneSurrogate } from '@objmap/internal/unicode';
import { SaxesParser } from 'saxes';
import { unescapeKey } from '../keys.js';
import {
  bindingProblem,
  documentNamespaces,
  expandedName,
  isSimpleName,
  type Name,
  type Namespaces,
  qualified,
} from '../namespaces.js';
import { attributeStart, tagStart } from './offsets.js';
import { syntaxError } from './syntax-errors.js';
import { type Attribute, type Element, isNilAttribute, isXmlSpace, trim } from './tree.js';

/** An attribute as it is written. */
interface RawAttribute {
  readonly name: string;
  readonly value: string;
  readonly end: number;
}

/** Shared by all the elements that have no attribute or no child, and never added to. */
const NONE: never[] = [];

/** Parses a document. A DOCTYPE is skipped, and no entity is declared, expanded or fetched. */
export function parse(text: string, maxDepth: number, outer: Namespaces = documentNamespaces): Element {
  // saxes lets half of a surrogate pair pass, which only an input that is a string can hold.
  const half = findLoneSurrogate(text);
  if (half >= 0) throw new ParseError('a lone surrogate, which is half of a character', { offset: half });
  const parser = new SaxesParser({ position: false });
  const builder = new TreeBuilder(text, maxDepth, outer);
  let attributes: RawAttribute[] = [];
  /** The element that the last closing tag ended, or should have ended. */
  let closed: Element | undefined;
  /** The offset up to which the document is known to be sound. */
  let soundEnd = 0;

  parser.on('attribute', ({ name, value }) => attributes.push({ name, value, end: parser.position }));
  parser.on('opentag', ({ name }) => {
    soundEnd = parser.position;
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
    parser.write(text).close();
  } catch (error) {
    if (error instanceof ParseError || error instanceof LimitError) throw error;
    const offset = Math.min(parser.position, text.length + 1) - 1;
    throw syntaxError((error as Error).message, { text, offset, soundEnd, closed, open: builder.current });
  }
  return builder.root as Element;
}

class TreeBuilder {
  root: Element | undefined;
  current: Element | undefined;
  private readonly ancestors: (Element | undefined)[] = [];
  /** The text since the last tag. */
  private gap = '';

  constructor(
    private readonly text: string,
    private readonly maxDepth: number,
    /** The namespaces around the root. */
    private readonly outer: Namespaces,
  ) {}

  open(tagName: string, raw: readonly RawAttribute[], contentStart: number): void {
    const parent = this.current;
    // An element that holds only text is no level of the data, so there may be one more of them.
    if (this.ancestors.length > this.maxDepth) {
      throw new LimitError('depth', this.maxDepth, { offset: tagStart(this.text, contentStart) });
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
      attributes,
      namespaces,
      declared,
      nil: nil && /true|1/.test(nil.value) ? nil : undefined,
      contentStart,
      contentEnd: contentStart,
      children: NONE,
      text: '',
      hasCdata: false,
      hasLateText: false,
      hasInlineGap: false,
      preservesSpace: space ? space.value === 'preserve' : !!parent?.preservesSpace,
      emptyKeys: undefined,
      withoutKey: undefined,
      groups: undefined,
    };
    if (parent?.hasLateText && this.gap !== '' && !this.gap.includes('\n')) parent.hasInlineGap = true;
    this.gap = '';
    if (!parent) this.root = element;
    else if (parent.children === NONE) parent.children = [element];
    else parent.children.push(element);
    this.ancestors.push(parent);
    this.current = element;
  }

  /** `end` is the offset after the tag that closes the element. */
  close(end: number): Element | undefined {
    const closed = this.current;
    if (closed && end > closed.contentStart) closed.contentEnd = tagStart(this.text, end);
    this.gap = '';
    this.current = this.ancestors.pop();
    return closed;
  }

  addText(content: string, isCdata: boolean): void {
    const element = this.current;
    if (!element) return;
    element.text += content;
    element.hasCdata ||= isCdata;
    element.hasLateText ||= element.children !== NONE && content !== '';
    this.gap += content;
  }

  addInstruction(target: string, body: string, end: number): void {
    if (target.includes(':')) {
      const offset = this.text.lastIndexOf(`<?${target}`, end);
      throw new ParseError('the target of a processing instruction cannot have a colon', { offset });
    }
    if (target !== 'empty' || !this.current) return;
    this.current.emptyKeys ??= [];
    this.current.emptyKeys.push(unescapeKey(trim(body)));
  }

  private declarationsIn(raw: readonly RawAttribute[]): Map<string, string> | undefined {
    let declared: Map<string, string> | undefined;
    for (const { name, value, end } of raw) {
      if (!isDeclaration(name)) continue;
      const prefix = name.slice('xmlns:'.length);
      const problem = name === 'xmlns:' ? 'expected a prefix after "xmlns:"' : bindingProblem(prefix, value);
      if (problem) throw new ParseError(problem, { offset: attributeStart(this.text, name, end) });
      declared ??= new Map();
      declared.set(prefix, value);
    }
    return declared;
  }

  private attributesIn(raw: readonly RawAttribute[], namespaces: Namespaces): Attribute[] {
    const attributes: Attribute[] = [];
    let prefixed: Set<string> | undefined;
    for (const { name, value, end } of raw) {
      if (isDeclaration(name)) continue;
      const { prefix, local, uri } = this.resolve(name, namespaces, end, true);
      const attribute = { prefix, local, uri, value, end };
      attributes.push(attribute);
      if (!prefix) continue;
      // saxes has compared the names as they are spelled, but two prefixes may stand for one namespace.
      prefixed ??= new Set();
      if (prefixed.has(expandedName(attribute))) {
        const offset = attributeStart(this.text, qualified(prefix, local), end);
        throw new ParseError('this attribute is given twice, under two prefixes of one namespace', { offset });
      }
      prefixed.add(expandedName(attribute));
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

function isDeclaration(attributeName: string): boolean {
  return attributeName === 'xmlns' || attributeName.startsWith('xmlns:');
}
