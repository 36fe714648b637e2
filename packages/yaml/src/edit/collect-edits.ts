import { ObjmapError } from '@objmap/core';
import type { Edit, EditContext } from '@objmap/core/codec';
import { sourceOfEdit } from '@objmap/internal/edits';
import { getOrCreate } from '@objmap/internal/maps';
import { quote } from '@objmap/internal/wording';
import { isCollection, isMap, isScalar, isSeq, type ParsedNode, type YAMLMap, type YAMLSeq } from 'yaml';
import type { Settings } from '../options.js';
import { type Content, tagOf } from '../syntax/nodes.js';
import type { KeyName, Tree } from '../syntax/tree.js';
import { Tagged } from '../tagged.js';
import { tagText } from '../write/tags.js';
import { toNode } from '../write/write.js';
import { childOf, type DataChange, emptyChange, insert, type Replacement } from './change.js';
import { Excerpt } from './excerpt.js';
import type { SourceDocument } from './source-document.js';
import { hasUnknownTag } from './style.js';

type WritingEdit = Exclude<Edit, { op: 'remove' }>;

/** Collects edits into one tree. An `!!omap` is a map in the data and a list in the text, and a `!!set` is the reverse. */
export class EditCollector {
  /** True when some text that moves has an anchor or an alias. */
  movesLinks = false;
  readonly #omapIndexes = new Map<Content, Map<KeyName, number>>();

  constructor(
    private readonly tree: Tree,
    /** Finds a document by its text. Undefined stands for the one being edited. */
    private readonly sourceOf: (text: string | undefined) => SourceDocument,
    private readonly settings: Settings,
    private readonly context: EditContext | undefined,
  ) {}

  collect(edits: readonly Edit[]): DataChange {
    const root: DataChange = emptyChange();
    const renamedPaths = new Set(edits.flatMap(renamedPath));
    for (const edit of edits) {
      // An entry that is renamed stays in its place.
      const isRenamed = edit.op === 'remove' && renamedPaths.size > 0 && renamedPaths.has(JSON.stringify(edit.path));
      if (!isRenamed) this.#descend(edit, 0, root, this.tree.root);
    }
    return root;
  }

  /** `change` and `written` are the change and the node at the first `depth` steps of the edit's path. */
  #descend(edit: Edit, depth: number, change: DataChange, written: ParsedNode | null | undefined): void {
    const node = written ? this.tree.resolve(written) : undefined;
    const step = edit.path[depth];
    const isLast = depth === edit.path.length - 1;
    if (step === undefined) this.#record(edit, change, node);
    else if (isSeq(node) && tagOf(node) === '!!omap') this.#inOrderedMap(edit, depth, change, node);
    else if (isMap(node) && tagOf(node) === '!!set') this.#inSet(edit, depth, change, node);
    else if (isSeq(node)) {
      const index = Number(step);
      if (isLast && edit.op === 'insert') insert(change, index, { value: this.#valueOf(edit) });
      else this.#descend(edit, depth + 1, childOf(change, index), node.items[index]);
    } else if (isLast && edit.op === 'set' && edit.fromKey !== undefined) {
      childOf(change, edit.fromKey).newKey = { value: String(step) };
      // An empty change tells the maps that merge this one that it gains the key.
      childOf(change, String(step));
    } else {
      const entry = node && this.tree.entries(node).get(String(step));
      this.#descend(edit, depth + 1, childOf(change, String(step)), entry?.value);
    }
  }

  #record(edit: Edit, change: DataChange, old: Content | undefined): void {
    change.withComments = edit.withComments;
    if (edit.op === 'remove') change.removed = true;
    else if (!edit.tagOnly) change.replacement = this.#replacement(edit, old);
    else change.newTag = edit.value instanceof Tagged ? tagText(edit.value) : '';
  }

  #replacement(edit: WritingEdit, old: Content | undefined): Replacement {
    const value = this.#valueOf(edit);
    const fresh = edit.fresh || value instanceof Excerpt;
    if (fresh || !old || !hasUnknownTag(old) || value instanceof Tagged) return { value, fresh };
    // The program has seen the tag, and has set a value without it.
    if (this.settings.tags === 'keep') return { value, dropsTag: true };
    const dropsTag = isScalar(old) && isCollection(toNode(value));
    if (dropsTag) {
      const message = `the tag ${quote(tagOf(old) as string)} is dropped, because its scalar is replaced by a list or a map`;
      this.context?.warn(edit.path, message);
    }
    return { value, dropsTag };
  }

  /** What an edit writes: old text if it has any, and otherwise its data. */
  #valueOf(edit: WritingEdit): unknown {
    const source = sourceOfEdit(edit);
    const excerpt = source && this.sourceOf(source.text).excerpt(source.path);
    if (!excerpt) return edit.value;
    this.movesLinks ||= excerpt.links.length > 0;
    return excerpt;
  }

  #inOrderedMap(edit: Edit, depth: number, change: DataChange, omap: YAMLSeq.Parsed): void {
    const isLast = depth === edit.path.length - 1;
    const oldKey = isLast && edit.op === 'set' ? edit.fromKey : undefined;
    const index = this.#indexIn(omap, oldKey ?? String(edit.path[depth]));
    if (index === undefined) {
      // The entry's old text, if it has any, stays behind.
      if (edit.op !== 'remove') insert(change, omap.items.length, { value: new Map([[edit.path[depth], edit.value]]) });
      return;
    }
    const item = childOf(change, index);
    // The item is a map with this one key. A removal takes the whole item.
    if (isLast && edit.op === 'remove') this.#record(edit, item, undefined);
    else this.#descend(edit, depth, item, omap.items[index]);
  }

  #indexIn(omap: Content, key: string): number | undefined {
    const indexes = getOrCreate(
      this.#omapIndexes,
      omap,
      () => new Map([...this.tree.entries(omap).keys()].map((name, index) => [name, index])),
    );
    return indexes.get(key);
  }

  #inSet(edit: Edit, depth: number, change: DataChange, set: YAMLMap.Parsed): void {
    const index = Number(edit.path[depth]);
    const member = set.items[index];
    const name = member && this.tree.nameOf(member);
    if (depth < edit.path.length - 1 || typeof name === 'object') {
      throw new ObjmapError('a list or map inside a !!set cannot be edited');
    }
    if (edit.op !== 'insert' && name !== undefined) childOf(change, name).removed = true;
    if (edit.op !== 'remove') insert(change, index, { key: { value: edit.value }, value: null });
  }
}

/** The old path of the entry that an edit renames, if it does, as text. */
function renamedPath(edit: Edit): string[] {
  const isRename = edit.op === 'set' && edit.fromKey !== undefined;
  return isRename ? [JSON.stringify([...edit.path.slice(0, -1), edit.fromKey])] : [];
}
