import { type CST, isCollection, isMap, isScalar, isSeq, type ParsedNode } from 'yaml';
import type { Entry } from '../syntax/nodes.js';
import { isSpace, type Syntax } from '../syntax/parse-document.js';

/** Where one value stands in the text. */
export interface Span {
  readonly node: ParsedNode | null;
  /** The end of the `:`, `-` or `---` before the value; undefined where there is none. */
  readonly indicatorEnd: number | undefined;
  /** The end of the last indicator, anchor or tag before the value; undefined where there is none. */
  readonly prefixEnd: number | undefined;
  /** The value's anchor and tag. */
  readonly properties: readonly CST.SourceToken[];
  /** The value's own text, without a final line break. An empty value lies at `prefixEnd`. */
  readonly start: number;
  readonly end: number;
  readonly items: readonly ItemSpan[];
}

/** One item of a list or entry of a map, from its first token to the end of its value. */
export interface ItemSpan {
  readonly start: number;
  readonly key?: Span;
  readonly value: Span;
  /** The offset of the comma that follows, between brackets. */
  readonly comma?: number | undefined;
}

/** Finds the spans of a document that was parsed with its source tokens. */
export function rootSpan(text: string, { document, token }: Syntax): Span {
  return spanOf(text, document?.contents ?? null, token?.start ?? [], text.length);
}

/** Where a value starts, with its anchor and tag. */
export function outerStart({ properties, start }: Span): number {
  return properties[0]?.offset ?? start;
}

export function propertyOf({ properties }: Span, type: 'anchor' | 'tag'): CST.SourceToken | undefined {
  return properties.find((token) => token.type === type);
}

export function tokenEnd({ offset, source }: CST.SourceToken): number {
  return offset + source.length;
}

/** True for a scalar written after `|` or `>`. */
export function isBlockScalar(node: ParsedNode | null): node is ParsedNode & { srcToken: CST.BlockScalar } {
  return node?.srcToken?.type === 'block-scalar';
}

/** True for a map or list that is written without brackets. */
export function isBlockCollection(node: unknown): boolean {
  return isCollection(node) && !node.flow && node.items.length > 0;
}

/** True for the map in `[key: value]`, which has no braces. */
export function isBarePair(node: ParsedNode | null): boolean {
  return isMap(node) && !node.srcToken;
}

/** The value that a span's text ends with. */
export function lastValue(span: Span): Span {
  const last = isBlockCollection(span.node) ? span.items.at(-1) : undefined;
  return last ? lastValue(last.value) : span;
}

/** True for a block scalar marked `+`, to which the blank lines after it belong. */
export function keepsBlankLines({ node }: Span): boolean {
  if (!isBlockScalar(node)) return false;
  return node.srcToken.props.some((token) => token.type === 'block-scalar-header' && token.source.includes('+'));
}

/** The comment after a block scalar's `|` or `>`, with a space before it. Otherwise empty text. */
export function headerComment({ node }: Span): string {
  const comment = isBlockScalar(node) && node.srcToken.props.find(({ type }) => type === 'comment');
  return comment && 'source' in comment ? ` ${comment.source}` : '';
}

const isContent = (token: CST.SourceToken): boolean => !isSpace(token) && token.type !== 'comma';
const isProperty = ({ type }: CST.SourceToken): boolean => type === 'anchor' || type === 'tag';

/** `before` holds the tokens that lead up to the node. Without a node or a token, the span lies at `fallback`. */
function spanOf(text: string, node: ParsedNode | null, before: readonly CST.SourceToken[], fallback: number): Span {
  const prefix = before.filter(isContent);
  const [indicator, last] = [prefix.find((token) => !isProperty(token)), prefix.at(-1)];
  const prefixEnd = last && tokenEnd(last);
  const items = itemsOf(text, node);
  let [start, end] = node?.range ?? [fallback, fallback];
  if (isScalar(node) && start === end) {
    start = prefixEnd ?? fallback;
    end = start;
  } else if (isBlockScalar(node)) {
    const finalLineBreak = /\r?\n$|\r$/.exec(text.slice(end - 2, end))?.[0] ?? '';
    end -= finalLineBreak.length;
  } else if (isCollection(node) && node.srcToken?.type !== 'flow-collection') {
    start = items[0]?.start ?? start;
    end = items.at(-1)?.value.end ?? end;
  }
  const properties = prefix.filter(isProperty);
  return { node, indicatorEnd: indicator && tokenEnd(indicator), prefixEnd, properties, start, end, items };
}

function itemsOf(text: string, node: ParsedNode | null): ItemSpan[] {
  if (!isCollection(node)) return [];
  const tokens = (node.srcToken as CST.FlowCollection | undefined)?.items ?? [];
  const commas = tokens.flatMap(({ start }) => start.filter(({ type }) => type === 'comma'));
  if (isMap(node)) return node.items.map((entry, index) => ({ ...entryOf(text, entry), comma: commas[index]?.offset }));
  if (!isSeq(node)) return [];

  const written = tokens.filter(({ start, sep, value }) => value || sep || start.some(isContent));
  return node.items.map((item, index) => {
    const { start } = written[index] as CST.CollectionItem;
    // In `[&a key: value]`, what leads up to the item belongs to its key.
    const value = spanOf(text, item, isBarePair(item) ? [] : start, item.range[0]);
    return { start: start.find(isContent)?.offset ?? value.start, value, comma: commas[index]?.offset };
  });
}

function entryOf(text: string, entry: Entry): ItemSpan {
  const { start, sep = [] } = entry.srcToken as CST.CollectionItem;
  const key = spanOf(text, entry.key, start, sep.find(isContent)?.offset ?? entry.key.range[0]);
  return { start: start.find(isContent)?.offset ?? key.start, key, value: spanOf(text, entry.value, sep, key.end) };
}
