import { type CST, isCollection, isMap, isScalar, isSeq, type ParsedNode } from 'yaml';
import type { Entry } from '../syntax/nodes.js';
import { isSpace } from '../syntax/parse-document.js';

/** The place of one value in the text. */
export interface Slot {
  readonly node: ParsedNode | null;
  /** The end of the last indicator, anchor or tag before the value; undefined where there is none. */
  readonly lead: number | undefined;
  /** The value's anchor and tag. */
  readonly properties: readonly CST.SourceToken[];
  /** The value's own text, without a final line break. An empty value lies at `lead`. */
  readonly start: number;
  readonly end: number;
  readonly items: readonly Item[];
}

/** One item of a list or entry of a map, from its first token to the end of its value. */
export interface Item {
  readonly start: number;
  readonly key?: Slot;
  readonly value: Slot;
  /** The offset of the comma that follows, between brackets. */
  readonly comma?: number | undefined;
}

const isContent = (token: CST.SourceToken): boolean => !isSpace(token) && token.type !== 'comma';

/** Lays out a node that was parsed with its source tokens. `before` holds the tokens that lead up to it. */
export function slotOf(text: string, node: ParsedNode | null, before: readonly CST.SourceToken[], at: number): Slot {
  const marks = before.filter(isContent);
  const last = marks.at(-1);
  const lead = last && last.offset + last.source.length;
  const properties = marks.filter(({ type }) => type === 'anchor' || type === 'tag');
  const items = itemsOf(text, node);
  let [start, end] = node?.range ?? [at, at];
  if (isScalar(node) && start === end) start = end = lead ?? at;
  else if (isBlockScalar(node)) end -= /\r?\n$|\r$|$/.exec(text.slice(end - 2, end))?.[0].length ?? 0;
  else if (isCollection(node) && node.srcToken?.type !== 'flow-collection') {
    start = items[0]?.start ?? start;
    end = items.at(-1)?.value.end ?? end;
  }
  return { node, lead, properties, start, end, items };
}

/** True for a scalar written after `|` or `>`. */
export function isBlockScalar(node: ParsedNode | null): node is ParsedNode & { srcToken: CST.BlockScalar } {
  return node?.srcToken?.type === 'block-scalar';
}

/** True for a map or list that is written without brackets. */
export function isBlockCollection(node: unknown): boolean {
  return isCollection(node) && !node.flow && node.items.length > 0;
}

function itemsOf(text: string, node: ParsedNode | null): Item[] {
  if (!isCollection(node)) return [];
  const tokens = (node.srcToken as CST.FlowCollection | undefined)?.items ?? [];
  const commas = tokens.flatMap(({ start }) => start.filter(({ type }) => type === 'comma'));
  if (isMap(node)) return node.items.map((entry, index) => ({ ...entryOf(text, entry), comma: commas[index]?.offset }));
  if (!isSeq(node)) return [];

  const written = tokens.filter(({ start, sep, value }) => value || sep || start.some(isContent));
  return node.items.map((item, index) => {
    const { start } = written[index] as CST.CollectionItem;
    // In `[&a key: value]`, what leads up to the item belongs to its key.
    const isBarePair = isMap(item) && !item.srcToken;
    const value = slotOf(text, item, isBarePair ? [] : start, item.range[0]);
    return { start: start.find(isContent)?.offset ?? value.start, value, comma: commas[index]?.offset };
  });
}

function entryOf(text: string, entry: Entry): Item {
  const { start, sep = [] } = entry.srcToken as CST.CollectionItem;
  const key = slotOf(text, entry.key, start, sep.find(isContent)?.offset ?? entry.key.range[0]);
  return { start: start.find(isContent)?.offset ?? key.start, key, value: slotOf(text, entry.value, sep, key.end) };
}
