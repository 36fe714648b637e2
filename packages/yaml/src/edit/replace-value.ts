// Puts a new value in the place of an old one, and leaves the anchor and the comments around it.
import { type CST, isSeq, type Node } from 'yaml';
import { Tagged } from '../tagged.js';
import { contentOf, tagText } from '../write/tags.js';
import type { Replacement } from './change.js';
import type { Draft } from './draft.js';
import { type BlockPosition, DASH_WIDTH } from './fragment.js';
import {
  headerComment,
  isBarePair,
  isBlockCollection,
  isBlockScalar,
  propertyOf,
  type Span,
  tokenEnd,
} from './spans.js';
import { blockLines, flowText, type Indentation, restyle, tagFits } from './style.js';

/** What surrounds a value. */
export interface Surroundings {
  readonly draft: Draft;
  readonly indentation: Indentation;
  /** `flow` is anywhere between brackets. */
  readonly position: BlockPosition | 'flow';
  /** The column of the nearest key or dash outside brackets, or -1 at the root. */
  readonly column: number;
}

/** How far the library's writer indents the text of a block scalar that stands alone. */
const BLOCK_SCALAR_INDENT = 2;

/** The old value's tag stays if it fits, unless the new value has its own. */
export function replaceValue(around: Surroundings, span: Span, { value, dropsTag }: Replacement): void {
  const content = value instanceof Tagged ? contentOf(value) : value;
  const node = restyle(span.node, content);
  const oldTag = propertyOf(span, 'tag');
  if (value instanceof Tagged) {
    if (oldTag) around.draft.splice(oldTag.offset, tokenEnd(oldTag), tagText(value));
    else node.tag = tagText(value);
  } else if (oldTag && span.node && (dropsTag || !tagFits(span.node, value, node))) removeTag(around.draft, oldTag);
  replaceNode(around, span, node);
}

/** Gives a list or a map another tag, or with empty text none. */
export function replaceTag({ draft }: Surroundings, span: Span, tag: string): void {
  const { node, start, end, prefixEnd } = span;
  const oldTag = propertyOf(span, 'tag');
  if (oldTag && tag) draft.splice(oldTag.offset, tokenEnd(oldTag), tag);
  else if (oldTag) removeTag(draft, oldTag);
  else if (!tag) return;
  else if (isBarePair(node)) {
    draft.splice(start, start, `${tag} {`);
    draft.splice(end, end, '}');
  } else if (!isBlockCollection(node)) draft.splice(start, start, `${tag} `);
  else if (startsBelowPrefix(draft, span)) draft.splice(prefixEnd as number, prefixEnd as number, ` ${tag}`);
  else draft.splice(start, start, tag + draft.lineBreak + ' '.repeat(draft.column(start)));
}

function removeTag(draft: Draft, tag: CST.SourceToken): void {
  const followsSpace = draft.text[tag.offset - 1] === ' ' && !draft.startsLine(tag.offset);
  draft.splice(followsSpace ? tag.offset - 1 : tag.offset, tokenEnd(tag));
}

function startsBelowPrefix(draft: Draft, { prefixEnd, start }: Span): boolean {
  return prefixEnd !== undefined && draft.lineEnd(prefixEnd) < start;
}

/** Puts a node in the place of a value, and leaves its tag too. */
export function replaceNode(around: Surroundings, span: Span, node: Node): void {
  if (around.position === 'flow') replaceInFlow(around.draft, span, flowText(node));
  else replaceInBlock(around, span, node);
}

export function replaceInFlow(draft: Draft, { node, start, end, prefixEnd }: Span, text: string): void {
  // After a quoted key, a colon needs no space, as in JSON.
  const followsQuotedKey = start < end && /["']/.test(draft.text[start - 2] ?? '');
  const space = start === prefixEnd && !followsQuotedKey ? ' ' : '';
  draft.splice(start, end, (node ? space : ': ') + text);
}

function replaceInBlock(around: Surroundings, span: Span, node: Node): void {
  const { draft, position, column, indentation } = around;
  const { start, end, prefixEnd } = span;
  const nextLine = draft.nextLine(end);
  const wasCollection = isBlockCollection(span.node);
  const isCollection = isBlockCollection(node);
  const isBelow = startsBelowPrefix(draft, span);
  const columnInPlace = isCollection && !node.tag ? inPlaceColumn(around, span, node) : undefined;
  const startsInPlace = columnInPlace !== undefined;
  const bodyColumn = columnInPlace ?? newLinesColumn(around, span, node);

  // A block scalar's text must follow its header directly, and must not take in the lines after it.
  const hasLinesBetween = wasCollection && isBelow && draft.nextLine(prefixEnd as number) < draft.lineStart(start);
  const allowsBlockScalar = isCollection
    ? draft.endsBlock(nextLine, bodyColumn)
    : !hasLinesBetween && draft.endsBlock(nextLine, bodyColumn - 1);
  const lines = blockLines(node, indentation, allowsBlockScalar);
  const head = isCollection && !node.tag && !startsInPlace ? '' : (lines.shift() as string);
  const spacedHead = head === '' ? '' : ` ${head}`;

  if (!span.node && position !== 'root') {
    // The entry is `? key`, with no colon yet.
    draft.spliceLines(nextLine, nextLine, [`:${spacedHead}`], column);
  } else if (wasCollection && isBelow && !startsInPlace) {
    draft.splice(prefixEnd as number, prefixEnd as number, spacedHead);
    draft.splice(draft.lineStart(start), nextLine);
  } else {
    const to = wasCollection ? draft.lineEnd(end) : end;
    const keepsGap = isBelow || (head !== '' && start < end && !startsInPlace);
    if (prefixEnd !== undefined && !keepsGap) draft.splice(prefixEnd, to, spacedHead + headerComment(span));
    else {
      // A root in brackets may be indented with tabs, which nothing else may.
      const from = prefixEnd === undefined && !startsInPlace ? draft.lineStart(start) : start;
      draft.splice(from, to, head + headerComment(span));
    }
  }
  const body = isCollection ? lines : lines.map((line) => line.slice(BLOCK_SCALAR_INDENT));
  draft.spliceLines(nextLine, nextLine, body, bodyColumn);
}

/** The column of a map or list that can start right where the old value does; undefined if it needs new lines. */
function inPlaceColumn({ draft, position, column }: Surroundings, span: Span, node: Node): number | undefined {
  if (!span.node) return undefined;
  if (span.prefixEnd !== undefined && !startsBelowPrefix(draft, span)) {
    return position === 'item' && span.properties.length === 0 ? column + DASH_WIDTH : undefined;
  }
  const oldColumn = draft.column(span.start);
  const hasTab = draft.text.slice(span.start - oldColumn, span.start).includes('\t');
  return !hasTab && (oldColumn > column || isSeq(node)) ? oldColumn : undefined;
}

/** The column of a new value's lines, where they go below its key or dash. */
function newLinesColumn({ draft, position, column, indentation }: Surroundings, span: Span, node: Node): number {
  const margin = Math.max(column, 0);
  if (!isBlockCollection(node)) return blockScalarColumn(draft, span) || margin + indentation.indent;
  const isFlush = position === 'root' || (position === 'value' && isSeq(node) && !indentation.indentSeq);
  return isFlush ? margin : margin + indentation.indent;
}

/** The indentation of an old block scalar's text, or 0. */
function blockScalarColumn(draft: Draft, { node, start, end }: Span): number {
  if (!isBlockScalar(node) || !/[^ \r\n]/.test(node.srcToken.source)) return 0;
  const lines = draft.text.slice(draft.nextLine(start), end).split(/[\r\n]/);
  return lines.reduce((least, line) => (/[^ ]/.test(line) ? Math.min(least, line.search(/[^ ]/)) : least), Infinity);
}
