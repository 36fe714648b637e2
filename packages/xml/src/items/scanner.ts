// Finds the items of one large document. The scan checks what surrounds them, and finds where each ends. Each item is
// then parsed as a document of its own, so that its tree and its errors are those of the ordinary reading.

import { LimitError, ParseError } from '@objmap/core';
import type { ItemScanner } from '@objmap/core/codec';
import { NO_REPORT } from '@objmap/internal/source-nodes';
import { SaxesParser } from 'saxes';
import { documentNamespaces, modelNamespaces } from '../namespaces.js';
import { namespaceMap, type Settings } from '../options.js';
import { parsedOf } from '../read/decode.js';
import { ElementNode } from '../read/element-nodes.js';
import { RootNode } from '../read/root-node.js';
import { Entities } from '../syntax/entities.js';
import { checkSurrogates, isDeclaration, parse, type RawAttribute, TreeBuilder } from '../syntax/parse.js';
import { buffersOf } from '../syntax/parser-buffers.js';
import { Repetition } from '../syntax/repetition.js';
import { syntaxError } from '../syntax/syntax-errors.js';
import type { Element } from '../syntax/tree.js';
import { declaredDecoder } from './declared-encoding.js';
import { ItemPath } from './item-path.js';

type Piece = ReturnType<ItemScanner['scan']>[number];

/** A text, a comment or an attribute's value beyond this length is let go before it ends. No name is as long. */
const LONG_TEXT = 2 ** 15;

class ElementScanner implements ItemScanner {
  readonly decodeText = declaredDecoder();
  private readonly parser = new SaxesParser({ position: false });
  /** Resolves and checks the names outside the items. It is given no text, and keeps only the open elements. */
  private readonly builder: TreeBuilder;
  private readonly path: ItemPath;
  private readonly entities: Entities;
  private readonly repetition = new Repetition();
  private pieces: Piece[] = [];
  /** Where the next piece starts. */
  private start = 0;
  private chunk = '';
  private chunkOffset = 0;
  /** The offset of the last "<" before this chunk, and the offset after the last whole tag. */
  private earlierBracket = -1;
  private soundEnd = 0;
  /** The name of the start tag that is being read, and its attributes so far. */
  private tagName: string | undefined = undefined;
  private attributes: RawAttribute[] = [];
  /** The line of each open element's start tag, and that of the one which was closed last. */
  private readonly lines: number[] = [];
  private closedLine = 0;
  private closed: Element | undefined = undefined;
  /** The item that is being passed, and the number of elements around it. One that is too large is given up. */
  private item: { readonly parent: Element; readonly depth: number; isGivenUp: boolean } | undefined = undefined;

  constructor(
    private readonly at: readonly (string | number)[],
    private readonly settings: Settings,
  ) {
    const { parser } = this;
    this.builder = new TreeBuilder('', settings.limits.depth, documentNamespaces);
    this.path = new ItemPath(at, modelNamespaces.with(namespaceMap(settings.namespaces)));
    this.entities = new Entities(settings.entities, 0, settings.limits);
    const get = (_target: object, name: string): string | undefined =>
      this.entities.read(name, this.tagName !== undefined, 0);
    parser.ENTITIES = new Proxy({}, { get });
    parser.on('doctype', (doctype) => this.entities.declare(doctype));
    parser.on('processinginstruction', ({ target }) => this.item || this.builder.checkTarget(target, 0));
    parser.on('opentagstart', ({ name }) => {
      this.tagName = name;
      // The parser has read one character beyond the name.
      this.lines.push(parser.column === 0 ? parser.line - 1 : parser.line);
    });
    parser.on('attribute', ({ name, value }) => this.item || this.attributes.push({ name, value, end: 0 }));
    parser.on('opentag', ({ name }) => this.open(name));
    parser.on('closetag', () => this.close());
  }

  scan(chunk: string, isLast: boolean): readonly Piece[] {
    this.pieces = [];
    this.chunk = chunk;
    const end = this.chunkOffset + chunk.length;
    this.entities.setBudget(end);
    const { start } = this;
    try {
      this.write(chunk);
      this.refuseEndlessReference(isLast);
      if (isLast) this.finish(end);
      else this.letGo(end);
    } catch (error) {
      this.addError(error, start, end);
    }
    this.earlierBracket = this.bracketBefore(end);
    this.chunkOffset = end;
    return this.pieces;
  }

  /** The references in an item are left to its own parse, so that a wrong one spoils only that item. */
  private write(chunk: string): void {
    let from = 0;
    for (let at = chunk.indexOf('&'); at >= 0; at = chunk.indexOf('&', from)) {
      this.parser.write(chunk.slice(from, at));
      this.parser.write(this.item ? '_' : '&');
      from = at + 1;
    }
    this.parser.write(chunk.slice(from));
  }

  /** The offset of the last "<" before an offset of this chunk. */
  private bracketBefore(offset: number): number {
    const at = offset > this.chunkOffset ? this.chunk.lastIndexOf('<', offset - this.chunkOffset - 1) : -1;
    return at < 0 ? this.earlierBracket : this.chunkOffset + at;
  }

  private open(name: string): void {
    const { builder, item, settings } = this;
    const depth = this.lines.length - 1;
    this.tagName = undefined;
    if (item?.isGivenUp && depth > settings.limits.depth) throw new LimitError('depth', settings.limits.depth);
    if (item) return;
    builder.open(name, this.attributes, 0);
    if (this.attributes.length > 0) this.attributes = [];
    this.soundEnd = this.parser.position;
    const element = builder.current as Element;
    const { parent } = element;
    if (!parent) {
      this.enterRoot(element);
      return;
    }
    parent.children.pop();
    if (!this.path.open(element, depth)) return;
    this.addSkipped(Math.max(this.bracketBefore(this.soundEnd), this.start));
    this.item = { parent, depth, isGivenUp: false };
  }

  private enterRoot(root: Element): void {
    const { entities, repetition, settings } = this;
    const document = { text: '', root, entities, repetition, beforeRoot: [], afterRoot: [], settings };
    const refuse = (message: string): void => {
      const issue = { code: 'value', path: [], message, offset: this.bracketBefore(this.soundEnd) } as const;
      this.add({ end: this.soundEnd, issue });
    };
    this.path.namespaces = new RootNode(root, this.path.namespaces, document).enter({ ...NO_REPORT, refuse });
  }

  private close(): void {
    const { item } = this;
    this.closedLine = this.lines.pop() as number;
    const depth = this.lines.length;
    if (item && depth > item.depth) return;
    this.soundEnd = this.parser.position;
    this.closed = this.builder.close(0);
    if (!item) this.path.close(depth);
    else if (!item.isGivenUp) this.addItem(item.parent, item.depth, this.soundEnd);
    this.item = undefined;
  }

  private add(piece: Piece): void {
    this.pieces.push(piece);
    this.start = piece.end;
  }

  private addSkipped(end: number): void {
    if (end > this.start) this.add({ end, decode: checkSurrogates });
  }

  private addItem(parent: Element, depth: number, end: number): void {
    const decode = (text: string): unknown => {
      const { entities, repetition, settings, path } = this;
      const version = (this.parser.xmlDecl.version ?? '1.0') === '1.0' ? '1.0' : '1.1';
      entities.setBudget(end);
      const inherited = { entities, repetition, version, preservesSpace: parent.preservesSpace, depth } as const;
      const tree = parse(text, settings, parent.namespaces, inherited);
      const isNameless = String(this.at.at(-1)).endsWith('*');
      return parsedOf(new ElementNode(tree.root, path.namespaces, { ...tree, settings }, { isNameless }));
    };
    this.add({ end, isItem: true, decode });
  }

  /** The parser reads on from an "&" to the next ";", however far that is. */
  private refuseEndlessReference(isLast: boolean): void {
    if (buffersOf(this.parser).entity.length > (isLast ? 0 : LONG_TEXT)) throw new Error('an endless entity');
  }

  private finish(end: number): void {
    this.parser.close();
    const { warning: message } = this.path;
    const warning =
      message === undefined ? undefined : ({ code: 'unsupported', path: [], message, offset: end } as const);
    this.add({ end, decode: checkSurrogates, warning });
  }

  /** At the end of a chunk: gives up what need not be held any longer. What precedes the root is held whole. */
  private letGo(chunkEnd: number): void {
    const { item, tagName } = this;
    const endsInHalfPair = /[\ud800-\udbff]/.test(this.chunk.slice(-1));
    const end = endsInHalfPair ? chunkEnd - 1 : chunkEnd;
    if (item && !item.isGivenUp) {
      if (end - this.start <= this.settings.limits.bytes) return;
      item.isGivenUp = true;
      this.addItem(item.parent, item.depth, end);
    }
    if (!this.builder.root) return;
    const buffers = buffersOf(this.parser);
    const isInStartTag = !item && tagName !== undefined;
    const isTagNeeded =
      isInStartTag && (this.path.mayBeItem(tagName, this.lines.length - 1) || isDeclaration(buffers.name));
    this.addSkipped(this.firstNeededOffset(end, isTagNeeded));
    if (!isTagNeeded && buffers.text.length > LONG_TEXT) buffers.text = ' ';
  }

  /** An error is worded from the text since the last whole tag, so that is held unless it is long. */
  private firstNeededOffset(end: number, isTagNeeded: boolean): number {
    const { name, piTarget, entity } = buffersOf(this.parser);
    const isInEndlessName = name.length + piTarget.length > LONG_TEXT;
    if (end - this.soundEnd <= LONG_TEXT || isInEndlessName) return this.soundEnd;
    const bracket = this.bracketBefore(end);
    if (isTagNeeded || end - bracket <= LONG_TEXT) return bracket;
    return entity === '' ? end : end - `&${entity}`.length;
  }

  /** Ends the scan with a piece that throws the error. This chunk's first piece started at `firstStart`. */
  private addError(error: unknown, firstStart: number, end: number): void {
    const offset = Math.min(this.parser.position, end + 1) - 1;
    const { message } = error as Error;
    // The parser closes an element before it sees that the closing tag is another's.
    const isMismatch = message.startsWith('unexpected close tag');
    const last = this.pieces.at(-1);
    if (isMismatch && last?.isItem && last.end === offset + 1) {
      this.pieces.pop();
      this.start = this.pieces.at(-1)?.end ?? firstStart;
    }
    const { start, entities, closed } = this;
    const atTag = { offset: Math.max(this.bracketBefore(offset + 1) - start, 0) };
    const open = this.item ? undefined : this.builder.current;
    const decode = (text: string): never => {
      if (error instanceof LimitError) throw new LimitError(error.limit, error.maximum, atTag, error.reason);
      if (error instanceof ParseError) throw new ParseError(error.reason, atTag);
      if (isMismatch) {
        throw new ParseError(`this closing tag does not match the start tag on line ${this.closedLine}`, atTag);
      }
      if (message.startsWith('unclosed tag')) {
        throw new ParseError('the input is cut short: it ends before the document does', { offset: text.length });
      }
      const soundEnd = Math.max(this.soundEnd - start, 0);
      throw syntaxError(message, { text, offset: offset - start, soundEnd, open, closed, entities });
    };
    this.add({ end, decode });
  }
}

/** Makes the scanner for `decodeItems`. */
export function splitItems(at: readonly (string | number)[], settings: Settings): ItemScanner {
  return new ElementScanner(at, settings);
}
