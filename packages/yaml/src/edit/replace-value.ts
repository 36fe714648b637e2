import { isSeq, type Node } from 'yaml';
import type { Draft } from './draft.js';
import { isBlockCollection, isBlockScalar, type Slot } from './slots.js';
import { blockLines, flowText, type Indentation, restyle, tagFits } from './style.js';

/** Where a value stands. */
export interface Site {
  readonly draft: Draft;
  readonly indentation: Indentation;
  /** `flow` is anywhere between brackets. */
  readonly kind: 'root' | 'item' | 'value' | 'flow';
  /** The column of the value's key or dash. */
  readonly column: number;
}

/** Puts a new value in the place of an old one. Its anchor stays, and its tag does if it fits. */
export function replaceValue(site: Site, slot: Slot, value: unknown): void {
  const node = restyle(slot.node, value);
  const tag = slot.properties.find(({ type }) => type === 'tag');
  if (tag && slot.node && !tagFits(slot.node, value, node)) {
    const spaced = site.draft.text[tag.offset - 1] === ' ' && !site.draft.startsLine(tag.offset);
    site.draft.splice(tag.offset - (spaced ? 1 : 0), tag.offset + tag.source.length);
  }
  replaceNode(site, slot, node);
}

/** Puts a node in the place of a value, and leaves the anchor, the tag and the comments around it. */
export function replaceNode(site: Site, slot: Slot, node: Node): void {
  const { draft, kind, column, indentation } = site;
  const { start, end, lead } = slot;
  if (kind === 'flow') {
    const tight = start === lead && (start === end || !/["']/.test(draft.text[start - 2] ?? ''));
    draft.splice(start, end, (slot.node ? (tight ? ' ' : '') : ': ') + flowText(node));
    return;
  }

  const after = draft.nextLine(end);
  const wasBlock = isBlockCollection(slot.node);
  const below = lead !== undefined && draft.lineEnd(lead) < start;
  const nested = isBlockCollection(node);
  const inline = nested && !node.tag ? columnInPlace(site, slot, node, below) : undefined;
  const kept = nested ? 0 : contentColumn(draft, slot);
  const flush = nested && (kind === 'root' || (kind === 'value' && isSeq(node) && !indentation.indentSeq));
  const indent = inline ?? (kept || Math.max(column, 0) + (flush ? 0 : indentation.indent));

  // A block scalar's text must follow its header directly, and must not take in the lines after it.
  const parted = wasBlock && below && !nested && draft.nextLine(lead) < draft.lineStart(start);
  const lines = blockLines(node, indentation, !parted && draft.endsBlock(after, nested ? indent : indent - 1));
  const head = nested && !node.tag && inline === undefined ? '' : (lines.shift() as string);
  // The writer indents a lone block scalar by two.
  const body = nested ? lines : lines.map((line) => line.slice(2));

  if (!slot.node && kind !== 'root') {
    // The entry is `? key`, with no colon yet.
    draft.spliceLines(after, after, [head ? `: ${head}` : ':'], column);
  } else if (wasBlock && below && inline === undefined) {
    draft.splice(lead, lead, head && ` ${head}`);
    draft.splice(draft.lineStart(start), after);
  } else {
    const rewritesGap = lead !== undefined && !below && (!head || start === end || inline !== undefined);
    const text = (rewritesGap && head ? ' ' : '') + head + headerComment(slot);
    // A root in brackets may be indented with tabs, which nothing else may.
    const from = rewritesGap ? lead : lead === undefined && inline === undefined ? draft.lineStart(start) : start;
    draft.splice(from, wasBlock ? draft.lineEnd(end) : end, text);
  }
  draft.spliceLines(after, after, body, indent);
}

/** The column of a map or list that can start right where the old value does; undefined if it needs new lines. */
function columnInPlace({ draft, kind, column }: Site, slot: Slot, node: Node, below: boolean): number | undefined {
  if (!slot.node) return undefined;
  if (slot.lead !== undefined && !below) return kind === 'item' && !slot.properties.length ? column + 2 : undefined;
  const own = draft.column(slot.start);
  const tabbed = draft.text.slice(slot.start - own, slot.start).includes('\t');
  return !tabbed && (own > column || isSeq(node)) ? own : undefined;
}

/** The indentation of an old block scalar's text, or 0. */
function contentColumn(draft: Draft, { node, start, end }: Slot): number {
  if (!isBlockScalar(node) || !/[^ \r\n]/.test(node.srcToken.source)) return 0;
  const lines = draft.text.slice(draft.nextLine(start), end).split(/[\r\n]/);
  return lines.reduce((least, line) => (/[^ ]/.test(line) ? Math.min(least, line.search(/[^ ]/)) : least), Infinity);
}

function headerComment({ node }: Slot): string {
  const comment = isBlockScalar(node) && node.srcToken.props.find(({ type }) => type === 'comment');
  return comment && 'source' in comment ? ` ${comment.source}` : '';
}
