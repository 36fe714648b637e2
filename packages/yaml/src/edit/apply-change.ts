import { isCollection, isMap, isSeq, type YAMLMap, type YAMLSeq } from 'yaml';
import type { Syntax } from '../syntax/parse-document.js';
import { toNode } from '../write/write.js';
import { collectionOf, type NewItem, reachesInside, type TextChange } from './change.js';
import { itemBottom, itemTop } from './comments.js';
import { Draft } from './draft.js';
import { Excerpt } from './excerpt.js';
import { rootLines } from './fragment.js';
import { replaceNode, replaceTag, replaceValue, type Surroundings } from './replace-value.js';
import { fillEmpty, newItemLines, rewriteValue } from './rewrite-value.js';
import { type ItemSpan, isBlockCollection, rootSpan, type Span } from './spans.js';
import { BlockSplicer } from './splice-block.js';
import { FlowSplicer } from './splice-flow.js';
import { blockLines, flowText, type Indentation, indentationOf } from './style.js';

/** Makes a change by splices in the text, which ends with a line break and was parsed with its source tokens. */
export function applyChange(text: string, syntax: Syntax, change: TextChange): string {
  const draft = new Draft(text);
  const root = rootSpan(text, syntax);
  const indentation = indentationOf(draft, root);
  const around: Surroundings = { draft, indentation, position: 'root', column: -1 };
  if (!syntax.document) draft.spliceLines(text.length, text.length, firstDocument(change, indentation), 0);
  else if (change.replacement?.fresh) rewriteValue(around, root, change);
  else apply(around, root, change);
  return draft.result();
}

/** The lines to add to a text that holds no document yet. */
function firstDocument(change: TextChange, indentation: Indentation): string[] {
  if (!change.replacement) return newItemsOf(change).flatMap((item) => newItemLines(item, indentation, true));
  const { value } = change.replacement;
  return value instanceof Excerpt ? rootLines(value.asBlock(true)) : blockLines(value, indentation, true);
}

function apply(around: Surroundings, span: Span, change: TextChange): void {
  if (change.newTag !== undefined) replaceTag(around, span, change.newTag);
  if (change.replacement) replaceValue(around, span, change.replacement);
  else if (!reachesInside(change)) return;
  else if (span.items.length === 0) addFirstItems(around, span, change);
  else if (removesAll(span, change)) removeAll(around, span, change);
  else if (isBlockCollection(span.node)) new BlockSplicer(around, span, change, applyToItem).splice();
  else new FlowSplicer(around, span, change, applyToItem).splice();
}

function applyToItem(around: Surroundings, { key, value }: ItemSpan, change: TextChange): void {
  if (key && change.newKey) around.draft.splice(key.start, key.end, flowText(change.newKey.value));
  apply(around, value, change);
}

function newItemsOf(change: TextChange): NewItem[] {
  return [...change.inserts.values()].flat();
}

/** An empty collection keeps its brackets while it gets only scalars. */
function addFirstItems(around: Surroundings, span: Span, change: TextChange): void {
  const items = newItemsOf(change);
  const hasComment = around.draft.text.slice(span.start, span.end).includes('#');
  const staysInFlow = around.position === 'flow' || hasComment;
  if (!staysInFlow && items.some(({ value }) => value instanceof Excerpt)) {
    fillEmpty(around, span, items);
    return;
  }
  const filled = staysInFlow ? undefined : (toNode(collectionOf(items, !isSeq(span.node))) as YAMLMap | YAMLSeq);
  const values = isMap(filled) ? filled.items.map(({ value }) => value) : filled?.items;
  if (filled && (around.position === 'root' || values?.some(isCollection))) replaceNode(around, span, filled);
  else new FlowSplicer(around, span, change, applyToItem).splice();
}

function removesAll({ items }: Span, { children, inserts }: TextChange): boolean {
  return inserts.size === 0 && items.every((_, index) => children.get(index)?.removed);
}

/** A collection that loses its last item needs brackets. */
function removeAll(around: Surroundings, span: Span, { children }: TextChange): void {
  const { draft } = around;
  if (isBlockCollection(span.node)) {
    const top = itemTop(draft, span, 0);
    if (children.get(0)?.withComments && top < span.start) draft.splice(top, draft.lineStart(span.start));
    if (children.get(span.items.length - 1)?.withComments) {
      draft.splice(draft.nextLine(span.end), itemBottom(draft, span.end, draft.column(span.start)));
    }
  }
  replaceNode(around, span, toNode(isMap(span.node) ? {} : []));
}
