import type { Edit, EditContext } from '@objmap/core/codec';
import { lineBreakOf } from '@objmap/internal/lines';
import { isCollection, isPair, isScalar } from 'yaml';
import type { Settings } from '../options.js';
import { parseDocument } from '../syntax/parse-document.js';
import { Tree } from '../syntax/tree.js';
import { applyChange } from './apply-change.js';
import { EditCollector } from './collect-edits.js';
import { missingLineBreak } from './draft.js';
import { SourceDocument } from './source-document.js';
import { toTextChange } from './text-change.js';
import { unshare } from './unshare.js';

/** Applies edits to the text of a document, and leaves all else as it is. */
export function edit(source: string, edits: readonly Edit[], settings: Settings, context?: EditContext): string {
  if (edits.length === 0) return source;
  const sources = new Map<string, SourceDocument>();
  const open = (text: string): SourceDocument => {
    const known = sources.get(text);
    if (known) return known;
    const whole = text + missingLineBreak(text);
    const document = new SourceDocument(whole, new Tree(parseDocument(whole, settings, true)));
    sources.set(text, document);
    return document;
  };

  // Tags come first and apart, because other edits may lie inside a list or a map whose tag changes.
  const isTagOnly = (change: Edit): boolean => change.op === 'set' && change.tagOnly === true;
  let text = source;
  for (const group of [edits.filter(isTagOnly), edits.filter((change) => !isTagOnly(change))]) {
    if (group.length === 0) continue;
    const document = open(text);
    const collector = new EditCollector(document.tree, (other) => open(other ?? source), settings, context);
    text = applyEdits(document, collector, group, settings);
  }
  const endsWithoutBreak = missingLineBreak(source) !== '' && !endsInNewBlockScalar(text, source, settings);
  return endsWithoutBreak ? text.slice(0, -lineBreakOf(source).length) : text;
}

/**
 * First, what the edits touch is parted from what it shares through aliases and merges, in rounds that leave the data
 * as it is. Then each edit has text of its own to splice.
 */
function applyEdits(
  document: SourceDocument,
  collector: EditCollector,
  edits: readonly Edit[],
  settings: Settings,
): string {
  const change = collector.collect(edits);
  let { text, tree } = document;
  while (tree.hasAliases || tree.hasMerges || collector.movesLinks) {
    const preparation = unshare(tree, change);
    if (!preparation) break;
    text = applyChange(text, tree.syntax, preparation);
    tree = new Tree(parseDocument(text, settings, true));
  }
  return applyChange(text, tree.syntax, toTextChange(tree, tree.root, change));
}

/** To some readers, a block scalar that newly ends the text would lose its last line feed with the line break. */
function endsInNewBlockScalar(text: string, source: string, settings: Settings): boolean {
  const oldLastLine = source.slice(source.lastIndexOf('\n') + 1);
  if (text.trimEnd().endsWith(oldLastLine) || !/[|>]/.test(text)) return false;
  let last: unknown = parseDocument(text, settings).document?.contents;
  while (isCollection(last) || isPair(last)) last = isPair(last) ? last.value : last.items.at(-1);
  return isScalar(last) && Boolean(last.type?.startsWith('BLOCK'));
}
