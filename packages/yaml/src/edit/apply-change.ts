import { isCollection, isMap, type Node, type YAMLMap, type YAMLSeq } from 'yaml';
import type { Syntax } from '../syntax/parse-document.js';
import { toNode } from '../write/write.js';
import type { Change } from './change.js';
import { Draft } from './draft.js';
import { replaceNode, replaceValue, type Site } from './replace-value.js';
import { type Item, isBlockCollection, type Slot, slotOf } from './slots.js';
import { spliceBlock } from './splice-block.js';
import { spliceFlow } from './splice-flow.js';
import { blockLines, flowText, indentationOf } from './style.js';

/** Makes a change by splices in the text, which ends with a line break and was parsed with its source tokens. */
export function applyChange(text: string, { document, token }: Syntax, change: Change): string {
  const draft = new Draft(text);
  const root = slotOf(text, document?.contents ?? null, token?.start ?? [], text.length);
  const indentation = indentationOf(draft, root);
  if (document) apply({ draft, indentation, kind: 'root', column: -1 }, root, change);
  else draft.spliceLines(text.length, text.length, blockLines(change.replacement?.value, indentation, true), 0);
  return draft.result();
}

function apply(site: Site, slot: Slot, change: Change): void {
  const { draft, indentation } = site;
  const descend = ({ key, value }: Item, child: Change, column?: number): void => {
    if (key && child.key) draft.splice(key.start, key.end, flowText(child.key.value));
    const kind = column === undefined ? 'flow' : key ? 'value' : 'item';
    apply({ draft, indentation, kind, column: column ?? site.column }, value, child);
  };

  if (change.replacement) replaceValue(site, slot, change.replacement.value);
  else if (change.children.size || change.inserts.size) {
    const whole = wholeReplacement(site, slot, change);
    if (whole) replaceNode(site, slot, whole);
    else if (isBlockCollection(slot.node)) spliceBlock(draft, indentation, slot, change, descend);
    else spliceFlow(draft, slot, change, descend);
  }
}

/** A collection that loses its last item needs brackets, and an empty one that gets nested items is better without. */
function wholeReplacement({ draft, kind }: Site, { node, items, start, end }: Slot, change: Change): Node | undefined {
  const inserts = [...change.inserts.values()].flat();
  if (items.length) {
    const emptied = !inserts.length && items.every((_, index) => change.children.get(index)?.removed);
    return emptied ? toNode(isMap(node) ? {} : []) : undefined;
  }
  if (kind === 'flow' || draft.text.slice(start, end).includes('#')) return undefined;
  const filled = isMap(node)
    ? new Map(inserts.flatMap((entry) => [...(entry as Map<unknown, unknown>)]))
    : inserts.flat();
  const whole = toNode(filled) as YAMLMap | YAMLSeq;
  const values = isMap(whole) ? whole.items.map(({ value }) => value) : whole.items;
  return kind === 'root' || values.some(isCollection) ? whole : undefined;
}
