// Writes values that take over nothing from the old text: new items, and fresh values in the place of old ones.
import { isCollection, isMap } from 'yaml';
import { toNode } from '../write/write.js';
import { collectionOf, type NewItem, type TextChange } from './change.js';
import { itemBottom } from './comments.js';
import { indent } from './draft.js';
import { Excerpt } from './excerpt.js';
import { type BlockFragment, type BlockPosition, fragmentOf, linesAfterIndicator, rootLines } from './fragment.js';
import type { Surroundings } from './replace-value.js';
import { outerStart, type Span } from './spans.js';
import { blockLines, flowText, type Indentation } from './style.js';

/** The lines of a new item or entry outside brackets, without indentation. */
export function newItemLines(item: NewItem, indentation: Indentation, allowsBlockScalar: boolean): string[] {
  const { key, value } = item;
  if (!(value instanceof Excerpt)) {
    return blockLines(collectionOf([item], key !== undefined), indentation, allowsBlockScalar);
  }
  const fragment = value.asBlock(allowsBlockScalar);
  const [first, ...rest] = linesAfterIndicator(fragment, key ? 'value' : 'item', indentation);
  return [...fragment.above, (key ? `${flowText(key.value)}:` : '-') + first, ...rest];
}

/** Writes a fresh value outside brackets. Returns the comments that belong above its key or dash. */
export function rewriteValue(
  around: Surroundings,
  span: Span,
  { replacement, keepsAnchor }: TextChange,
): readonly string[] {
  const { draft, column, indentation } = around;
  const bottom = itemBottom(draft, span.end, Math.max(column, 0));
  const fragment = freshFragment(span, replacement?.value, indentation, draft.endsBlock(bottom, column));
  const anchor = keepsAnchor && span.node?.anchor ? `&${span.node.anchor}` : '';
  writeFragment(around, span, { ...fragment, head: joinWords(anchor, fragment.head) }, bottom);
  return fragment.above;
}

/** Puts the lines of new items in the place of `[]`, `{}` or an empty document. */
export function fillEmpty(around: Surroundings, span: Span, items: readonly NewItem[]): void {
  const { draft, column, indentation } = around;
  const bottom = draft.nextLine(span.end);
  const allowsBlockScalar = draft.endsBlock(bottom, column);
  const body = items.flatMap((item) => newItemLines(item, indentation, allowsBlockScalar));
  const properties = span.properties.map(({ source }) => source);
  const comment = draft.text.slice(span.end, draft.lineEnd(span.end)).trim();
  writeFragment(around, span, { above: [], head: joinWords(...properties, comment), body, isCollection: true }, bottom);
}

function freshFragment(old: Span, value: unknown, indentation: Indentation, allowsBlockScalar: boolean): BlockFragment {
  if (value instanceof Excerpt) return value.asBlock(allowsBlockScalar);
  const node = toNode(value);
  const hadBrackets = isCollection(old.node) && old.node.flow && old.items.length > 0;
  if (hadBrackets && isCollection(node) && isMap(node) === isMap(old.node)) node.flow = true;
  return fragmentOf(node, indentation, allowsBlockScalar);
}

/** Replaces all from a value's indicator up to the line that starts at `bottom`. */
function writeFragment(around: Surroundings, span: Span, fragment: BlockFragment, bottom: number): void {
  const { draft, column, indentation } = around;
  const position = around.position as BlockPosition;
  if (position === 'root' && draft.startsLine(outerStart(span))) {
    draft.spliceLines(draft.lineStart(outerStart(span)), bottom, rootLines(fragment), 0);
    return;
  }
  const [first = '', ...rest] = linesAfterIndicator(fragment, position, indentation);
  if (span.indicatorEnd === undefined) {
    // The entry is `? key`, with no colon yet.
    draft.spliceLines(bottom, bottom, [`:${first}`, ...rest], column);
    return;
  }
  const above = position === 'root' ? fragment.above : [];
  const lines = above.length > 0 ? ['', ...rootLines(fragment)] : [first, ...indent(rest, Math.max(column, 0))];
  draft.splice(span.indicatorEnd, bottom, lines.join(draft.lineBreak) + draft.lineBreak);
}

function joinWords(...words: string[]): string {
  return words.filter((word) => word !== '').join(' ');
}
