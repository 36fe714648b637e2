// Writes old text so that it can stand between brackets, with all of its comments.

import { splitLines } from '@objmap/internal/lines';
import { isAlias, isCollection, isMap, isScalar, type ParsedNode } from 'yaml';
import type { NodeCopier } from './copy-node.js';
import { type Draft, dedent, leadingSpaces } from './draft.js';
import { isBarePair, isBlockCollection, isBlockScalar, outerStart, propertyOf, type Span } from './spans.js';
import { flowText } from './style.js';

/** The document that the text comes from. */
export interface FlowSource {
  readonly draft: Draft;
  readonly copier: NodeCopier;
  /** The anchored nodes that keep their anchors. */
  readonly keptLinks: ReadonlySet<ParsedNode>;
}

/** The value at `span`, with the comments from its indicator up to `until`. A last comment is given as `beside`. */
export function flowLines(source: FlowSource, span: Span, until: number): { lines: string[]; beside: string } {
  const writer = new FlowWriter(source, span.indicatorEnd ?? outerStart(span));
  writer.value(span, until);
  const after = writer.takeComments(until);
  const beside = after.pop()?.text ?? '';
  writer.addComments(after);
  return { lines: writer.finish(), beside };
}

interface Comment {
  readonly text: string;
  readonly hasOwnLine: boolean;
}

/** A comment, in text that holds no scalar. */
const COMMENT = /(?<=^|\s)#[^\r\n]*/g;

const STEP = '  ';

class FlowWriter {
  private readonly lines: string[] = [];
  private line = '';
  private indentation = '';
  /** True when the current line is finished, so that any further text starts a new one. */
  private needsNewLine = false;

  constructor(
    private readonly source: FlowSource,
    /** How far the old text has been searched for comments. */
    private cursor: number,
  ) {}

  /** The comments of a collection without brackets, up to `until`, go inside its new brackets. */
  value(span: Span, until: number): void {
    const { node } = span;
    if (isBlockCollection(node) || isBarePair(node)) {
      this.collection(span, until);
      return;
    }
    this.addComments(this.takeComments(isBlockScalar(node) ? this.source.draft.lineEnd(span.start) : span.start));
    this.cursor = Math.max(this.cursor, span.end);
    if (isAlias(node) || isCollection(node) || (isScalar(node) && node.type?.startsWith('QUOTE'))) {
      this.add(this.prefixOf(span));
      this.addVerbatim(span);
    } else {
      // The copy has the tag, and quotes if the scalar needs them here.
      this.add(this.anchorOf(span) + flowText(this.source.copier.copy(node)));
    }
  }

  takeComments(until: number): Comment[] {
    const { cursor } = this;
    const { draft } = this.source;
    this.cursor = Math.max(cursor, until);
    const matches = draft.text.slice(cursor, until).matchAll(COMMENT);
    return Array.from(matches, (match) => ({ text: match[0], hasOwnLine: draft.startsLine(cursor + match.index) }));
  }

  addComments(comments: readonly Comment[]): void {
    for (const { text, hasOwnLine } of comments) {
      this.needsNewLine ||= hasOwnLine;
      this.add(this.needsNewLine || /(?:^| )$/.test(this.line) ? text : ` ${text}`);
      this.needsNewLine = true;
    }
  }

  finish(): string[] {
    this.add('');
    return [...this.lines, this.line];
  }

  /** A collection with comments gets a line for each item, so that each comment stays with its own. */
  private collection(span: Span, until: number): void {
    const { items, node } = span;
    const { draft } = this.source;
    const isOnePerLine = draft.text.slice(this.cursor, until).includes('#');
    const outerIndentation = this.indentation;
    this.add(this.prefixOf(span) + (isMap(node) ? '{' : '['));
    this.indentation += STEP;
    for (const [index, { start, key, value }] of items.entries()) {
      this.addComments(this.takeComments(start));
      if (isOnePerLine) this.needsNewLine = true;
      else if (index > 0) this.add(' ');
      if (key) {
        this.value(key, key.end);
        // A colon would count as a part of an alias's name.
        this.add(isAlias(key.node) ? ' : ' : ': ');
      }
      this.value(value, Math.min(until, draft.lineEnd(value.end)));
      if (index < items.length - 1) this.add(',');
    }
    this.addComments(this.takeComments(until));
    this.indentation = outerIndentation;
    this.needsNewLine ||= isOnePerLine;
    this.add(isMap(node) ? '}' : ']');
  }

  private addVerbatim({ start, end }: Span): void {
    const [first = '', ...rest] = splitLines(this.source.draft.result(start, end));
    const margin = rest.reduce((least, line) => (line.trim() ? Math.min(least, leadingSpaces(line)) : least), Infinity);
    this.add(first);
    for (const line of dedent(rest, margin)) {
      this.needsNewLine = true;
      this.add(line);
    }
  }

  private anchorOf({ node }: Span): string {
    return node?.anchor && this.source.keptLinks.has(node) ? `&${node.anchor} ` : '';
  }

  private prefixOf(span: Span): string {
    const tag = propertyOf(span, 'tag');
    return this.anchorOf(span) + (tag ? `${tag.source} ` : '');
  }

  private add(text: string): void {
    if (this.needsNewLine) {
      this.lines.push(this.line);
      this.line = this.indentation;
      this.needsNewLine = false;
    }
    this.line += text;
  }
}
