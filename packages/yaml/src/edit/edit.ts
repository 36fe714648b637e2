import type { Edit } from '@objmap/core/codec';
import { isCollection, isPair, isScalar } from 'yaml';
import type { Settings } from '../options.js';
import { parseDocument } from '../syntax/parse-document.js';
import { Tree } from '../syntax/tree.js';
import { applyChange } from './apply-change.js';
import { lineBreakOf } from './draft.js';
import { Unsharer } from './unshare.js';
import { gather, grant } from './wishes.js';

/**
 * Applies edits to the text of a document, in two stages. First, what the edits touch is parted from what it shares
 * through aliases and merges, in rounds that leave the data as it is. Then each edit has text of its own to splice.
 */
export function edit(source: string, edits: readonly Edit[], settings: Settings): string {
  if (!edits.length) return source;
  const added = /(?:^|[\r\n])$/.test(source.slice(-1)) ? '' : lineBreakOf(source);
  let text = source + added;
  let tree = new Tree(parseDocument(text, settings, true));
  const wish = gather(tree, edits);

  while (tree.hasAliases || tree.hasMerges) {
    const change = new Unsharer(tree).visit(tree.root, wish);
    if (!change) break;
    text = applyChange(text, tree.syntax, change);
    tree = new Tree(parseDocument(text, settings, true));
  }
  text = applyChange(text, tree.syntax, grant(tree, tree.root, wish));
  return added && !endsInBlockScalar(text, source, settings) ? text.slice(0, -added.length) : text;
}

/** To some readers, a block scalar that newly ends the text would lose its last line feed with the line break. */
function endsInBlockScalar(text: string, source: string, settings: Settings): boolean {
  if (text.trimEnd().endsWith(source.slice(source.lastIndexOf('\n') + 1)) || !/[|>]/.test(text)) return false;
  let last: unknown = parseDocument(text, settings).document?.contents;
  while (isCollection(last) || isPair(last)) last = isPair(last) ? last.value : last.items.at(-1);
  return isScalar(last) && !!last.type?.startsWith('BLOCK');
}
