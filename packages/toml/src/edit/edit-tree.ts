import type { Edit } from '@objmap/core/codec';
import { addToGroup, getOrCreate } from '@objmap/internal/maps';
import type { Key } from '../read/outline.js';

/** An edit that writes a value. */
export type WritingEdit = Extract<Edit, { op: 'set' | 'insert' }>;

/** The edits at and below one value, sorted by their paths. */
export class EditTree {
  /** The edit that sets or removes this value. */
  own: Edit | undefined;
  readonly members: Map<Key, EditTree> = new Map();
  /** For a list: the new items, by the index of the old item that they precede. */
  readonly insertions: Map<number, WritingEdit[]> = new Map();

  constructor(edits: readonly Edit[] = []) {
    for (const edit of edits) {
      const steps = edit.op === 'insert' ? edit.path.slice(0, -1) : edit.path;
      const tree = steps.reduce<EditTree>(
        (parent, key) => getOrCreate(parent.members, key, () => new EditTree()),
        this,
      );
      if (edit.op === 'insert') addToGroup(tree.insertions, edit.path.at(-1) as number, edit);
      else tree.own = edit;
    }
  }

  /** For a list: the edits that add or replace an item. */
  get newItems(): WritingEdit[] {
    const replacements = [...this.members.values()].flatMap(({ own }) => (own?.op === 'set' ? [own] : []));
    return [...replacements, ...[...this.insertions.values()].flat()];
  }
}
