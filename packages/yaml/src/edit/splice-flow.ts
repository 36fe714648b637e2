import type { Change } from './change.js';
import type { Draft } from './draft.js';
import type { Item, Slot } from './slots.js';
import { flowText } from './style.js';

/** Adds and removes the items of a map or list between brackets. `descend` makes the changes inside one that stays. */
export function spliceFlow(
  draft: Draft,
  { node, items, start, end }: Slot,
  change: Change,
  descend: (item: Item, change: Change) => void,
): void {
  const padded = draft.text[start + 1] === ' ';
  const added = (index: number): string[] =>
    (change.inserts.get(index) ?? []).map((item) => flowText(item, padded).slice(padded ? 2 : 1, padded ? -2 : -1));
  if (!items.length) {
    draft.splice(start + 1, start + 1, added(0).join(', '));
    return;
  }

  // `[key: value]` holds a map without braces, which has room for one entry only.
  const needsBraces = !node?.srcToken && change.inserts.size > 0;
  const byLine = !!node?.srcToken && items.every((item) => hasOwnLines(draft, item));
  const trailingComma = items.at(-1)?.comma !== undefined;
  const stays = (index: number): boolean => !change.children.get(index)?.removed;
  let remaining = items.filter((_, index) => stays(index)).length;
  for (const inserts of change.inserts.values()) remaining += inserts.length;
  /** Counts off an item of the result, and says whether a comma follows it. */
  const takesComma = (): boolean => --remaining > 0 || trailingComma;

  if (needsBraces) draft.splice(start, start, '{');
  for (const [index, item] of items.entries()) {
    const { comma } = item;
    const itemEnd = item.value.end;
    const isLast = index === items.length - 1;
    const child = change.children.get(index);
    const put = (texts: string[], at: number): void => {
      const lines = texts.map((text) => text + (takesComma() ? ',' : ''));
      if (byLine) draft.spliceLines(at, at, lines, draft.column(item.start));
      else draft.splice(at, at, lines.join(' ') + (lines.length && remaining ? ' ' : ''));
    };
    const from = byLine ? draft.lineStart(item.start) : item.start;
    put(isLast && !stays(index) ? [...added(index), ...added(index + 1)] : added(index), from);

    if (!stays(index)) {
      draft.splice(from, byLine ? draft.nextLine(itemEnd) : itemEnd);
      if (!byLine && comma !== undefined) removeComma(draft, comma);
      continue;
    }
    if (child) descend(item, child);
    const appended = isLast ? added(index + 1) : [];
    if (appended.length && !byLine) {
      draft.splice(itemEnd, itemEnd, `, ${appended.join(', ')}`);
      continue;
    }
    const wanted = takesComma();
    if (wanted && comma === undefined) draft.splice(itemEnd, itemEnd, ',');
    if (!wanted && comma !== undefined) removeComma(draft, comma);
    if (appended.length) put(appended, draft.nextLine(itemEnd));
  }
  if (needsBraces) draft.splice(end, end, '}');
}

/** Takes the spaces after a comma with it, unless a comment needs them. */
function removeComma(draft: Draft, comma: number): void {
  let end = comma + 1;
  while (draft.text[end] === ' ') end++;
  draft.splice(comma, draft.text[end] === '#' ? comma + 1 : end);
}

function hasOwnLines(draft: Draft, { start, value: { end }, comma }: Item): boolean {
  if (!draft.startsLine(start)) return false;
  const lineEnd = draft.lineEnd(end);
  return (comma ?? 0) < lineEnd && /^[ \t]*(?:,[ \t]*)?(?:#|$)/.test(draft.text.slice(end, lineEnd));
}
