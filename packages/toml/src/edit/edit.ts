import type { Edit, FormatSettings } from '@objmap/core/codec';
import { lineBreakOf } from '@objmap/internal/lines';
import { getOrCreate } from '@objmap/internal/maps';
import { EditTree } from './edit-tree.js';
import { Editor } from './editor.js';
import { Source } from './source.js';

/** Applies edits to a document. All text that they do not concern stays as it is. */
export function edit(text: string, edits: readonly Edit[], { limits }: FormatSettings<object>): string {
  const lineBreak = lineBreakOf(text);
  const sources = new Map<string, Source>();
  const sourceFor = (document: string): Source =>
    getOrCreate(sources, document, () => new Source(document, lineBreak, limits));
  const tree = new EditTree(edits);

  let editor = new Editor(sourceFor(text), sourceFor);
  const mixedArrays = editor.mixedArrays(sourceFor(text).root, tree);
  if (mixedArrays.length > 0) editor = new Editor(sourceFor(editor.inlineArrays(mixedArrays)), sourceFor);
  const edited = editor.apply(tree);
  editor.writer.throwIssues(limits.issues);

  const hadFinalLineBreak = text === '' || text.endsWith('\n');
  return hadFinalLineBreak || !edited.endsWith(lineBreak) ? edited : edited.slice(0, -lineBreak.length);
}
