import type { Edit } from '@objmap/core/codec';
import { addToGroup } from '@objmap/internal/maps';
import type { Outline, Span } from '../outline.js';

/** An edit that writes a value. */
export type WritingEdit = Extract<Edit, { op: 'set' | 'insert' }>;

/** The edits below one list or object, sorted by the member that they concern. */
export class MemberEdits {
  /** What replaces a member's value, or lies inside it. */
  readonly inside = new Map<Span, Edit[]>();
  /** What goes before a member; under `undefined`, at the end. */
  readonly added = new Map<Span | undefined, WritingEdit[]>();
  /** By key, so that a repeated key is removed everywhere. */
  readonly removed = new Map<string | number | undefined, Edit>();
  /** The new key of each member that stays in its place under another. */
  readonly renamed = new Map<Span | undefined, string>();

  /** `depth` is the length of the container's path. */
  constructor(outline: Outline, container: Span, edits: readonly Edit[], depth: number) {
    for (const edit of edits) {
      const member = outline.find(container, edit.path[depth] as string | number);
      const isDeeper = edit.path.length > depth + 1;
      if (member && (isDeeper || edit.op === 'set')) addToGroup(this.inside, member, edit);
      else if (edit.op === 'remove') this.removed.set(member?.key, edit);
      else if (edit.fromKey === undefined) addToGroup(this.added, member, edit);
      else this.renamed.set(outline.find(container, edit.fromKey), String(edit.path[depth]));
    }
  }

  /** The edit that removes a member, if it does not stay. */
  removalOf(member: Span): Edit | undefined {
    return this.renamed.has(member) ? undefined : this.removed.get(member.key);
  }
}
