import { isAlias } from 'yaml';
import type { Change } from './change.js';
import type { Draft } from './draft.js';
import { type Item, isBlockScalar, type Slot } from './slots.js';
import { blockLines, type Indentation } from './style.js';

/**
 * Adds and removes the lines of a map or list that is written without brackets. `descend` makes the changes inside an
 * item that stays. An item takes with it the comments on its lines and those indented under it, and no others.
 */
export function spliceBlock(
  draft: Draft,
  indentation: Indentation,
  slot: Slot,
  change: Change,
  descend: (item: Item, change: Change, column: number) => void,
): void {
  const { items, start } = slot;
  const column = draft.column(start);
  // In `- key: value`, the first entry shares its line with what encloses it.
  const compact = !draft.startsLine(start);
  const endOf = (index: number): number => extent(draft, (items[index] as Item).value.end, column);
  const moved = new Set(change.moves?.values());
  /** A comment directly above an item is taken to speak of it, unless it heads the file. */
  function topOf(index: number): number {
    if (!index && compact) return start;
    const line = draft.lineStart((items[index] as Item).start);
    return index || slot.lead !== undefined ? aboveComments(draft, line, column) : line;
  }

  /** An item that moves brings its own lines, if they mean the same in the new place. */
  function linesOf(item: unknown, blockQuote: boolean): string[] {
    const from = change.moves?.get(item);
    if (from === undefined) return blockLines(item, indentation, blockQuote);
    const top = topOf(from);
    const { start, value } = items[from] as Item;
    const movable = isSelfContained(value, blockQuote);
    const text = ' '.repeat(draft.column(top)) + draft.text.slice(top, movable ? endOf(from) : start);
    const lines = text.split(/\r\n?|\n/).slice(0, -1);
    const own = lines.map((line) => line.slice(Math.min(column, line.search(/[^ ]|$/))));
    return movable ? own : [...own, ...blockLines(item, indentation, blockQuote)];
  }

  function insertAt(index: number): void {
    const inserts = change.inserts.get(index);
    if (!inserts) return;
    const at = index ? endOf(index - 1) : topOf(0);
    const blockQuote = !index || draft.endsBlock(at, column);
    const lines = inserts.flatMap((item) => linesOf(item, blockQuote));
    draft.spliceLines(at, at, lines, column);
  }

  function work(): void {
    let previous: Item | undefined;
    let afterKeep: boolean | undefined;
    for (const [index, item] of items.entries()) {
      insertAt(index);
      const child = change.children.get(index);
      if (child?.removed) {
        const from = moved.has(index) || (compact && !index) ? topOf(index) : draft.lineStart(item.start);
        const spaced = !(compact && !index) && from > 0 && !draft.lineBefore(from)[0].trim();
        afterKeep ??= !!previous && keepsBlanks(previous.value);
        draft.splice(from, pastBlanks(draft, endOf(index), spaced || afterKeep));
        continue;
      }
      if (compact && !index && change.inserts.has(0)) draft.splice(start, start, ' '.repeat(column));
      if (child) descend(item, child, column);
      previous = item;
      afterKeep = undefined;
    }
    insertAt(items.length);
  }

  if (compact && (change.inserts.has(0) || change.children.get(0)?.removed)) {
    draft.trimmed(start, endOf(items.length - 1), work);
  } else work();
}

/** The start of the first line that is no part of the item that ends at `end`. */
function extent(draft: Draft, end: number, column: number): number {
  let last = draft.nextLine(end);
  for (const [line, next] of draft.linesFrom(last)) {
    const indent = line.search(/[^ \t]/);
    if (indent < 0) continue;
    if (line[indent] !== '#' || (indent <= column && !line.slice(0, indent).includes('\t'))) break;
    last = next;
  }
  return last;
}

function aboveComments(draft: Draft, lineStart: number, column: number): number {
  const comment = `${' '.repeat(column)}#`;
  let at = lineStart;
  while (at > 0 && draft.lineBefore(at)[0].startsWith(comment)) at = draft.lineBefore(at)[1];
  return at;
}

/** False for a value with an anchor, an alias, or a block scalar that could take in the lines of another place. */
function isSelfContained(slot: Slot, blockQuote: boolean): boolean {
  const { node, items } = slot;
  if (isAlias(node) || node?.anchor) return false;
  if (isBlockScalar(node)) return blockQuote && !keepsBlanks(slot);
  return items.every(({ key, value }) => (!key || isSelfContained(key, true)) && isSelfContained(value, blockQuote));
}

/** Passes the blank lines after a removed item if they are `unwanted`, or if a block scalar could take them for text. */
function pastBlanks(draft: Draft, start: number, unwanted: boolean): number {
  let end = start;
  let harmful = unwanted;
  for (const [line, next] of draft.linesFrom(start)) {
    if (/[^ \t]/.test(line)) break;
    harmful ||= line !== '';
    end = next;
  }
  return harmful ? end : start;
}

/** True when a value holds a block scalar marked `+`, to which the blank lines after it belong. */
function keepsBlanks({ node, items }: Slot): boolean {
  if (!isBlockScalar(node)) return items.some(({ value }) => keepsBlanks(value));
  return node.srcToken.props.some((token) => token.type === 'block-scalar-header' && token.source.includes('+'));
}
