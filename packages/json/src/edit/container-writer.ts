import type { Edit } from '@objmap/core/codec';
import type { Outline, Span } from '../outline.js';
import type { Excerpt } from './excerpt.js';
import { finalSpace, gapBefore, hasLineBreak, splitLeading, textBeforeComma } from './gaps.js';
import { MemberEdits, type WritingEdit } from './member-edits.js';
import type { Style } from './style.js';

/** What a `ContainerWriter` needs from the document. `space` is always the white space before the member. */
export interface DocumentEditor {
  readonly outline: Outline;
  readonly style: Style;
  /** The new text of an old value at `depth`, given the edits at or below it. */
  rewrite(span: Span, edits: readonly Edit[], depth: number, space: string): string;
  /** The text that an edit writes into `container`. */
  textOf(edit: WritingEdit, container: Span, space: string): Excerpt;
}

/** Puts together again what stands between the brackets of one list or object, from its own pieces of text. */
export class ContainerWriter {
  readonly #members: readonly Span[];
  readonly #edits: MemberEdits;
  /** The white space that usually parts two members. */
  readonly #usualSpace: string;
  #output: string;
  /** What leads up to the next old member, or to the closing bracket. */
  #leading: string;
  /** How many members are still to be written. */
  #remaining: number;
  /** White space that the next member must start with: the place of a removed one, or a line break after `//`. */
  #pendingSpace: string | undefined;

  constructor(
    private readonly editor: DocumentEditor,
    private readonly container: Span,
    edits: readonly Edit[],
    private readonly depth: number,
    space: string,
  ) {
    const { outline, style } = editor;
    const members = outline.members(container);
    this.#members = members;
    this.#edits = new MemberEdits(outline, container, edits, depth);
    const staying = members.filter((member) => !this.#edits.removalOf(member));
    this.#remaining = staying.length + [...this.#edits.added.values()].flat().length;

    const lastSpace = members.length > 0 ? finalSpace(gapBefore(outline, container, members.length - 1).leading) : '';
    this.#usualSpace = members.length > 1 || hasLineBreak(lastSpace) ? lastSpace : style.separator;

    const { trailing, leading } = gapBefore(outline, container, 0);
    // An empty container whose member starts a line opens up over several lines.
    const opensUp = members.length === 0 && !hasLineBreak(leading) && hasLineBreak(space);
    this.#output = trailing;
    this.#leading = opensUp ? space : leading;
  }

  write(): string {
    for (const [index, member] of this.#members.entries()) {
      this.#addBefore(member);
      const { trailing, leading } = gapBefore(this.editor.outline, this.container, index + 1);
      this.#writeOld(member, this.#withPendingSpace(this.#leading), trailing);
      this.#leading = leading;
    }
    this.#addBefore(undefined);
    const needsLineBreak = hasLineBreak(this.#pendingSpace ?? '');
    return this.#output + (needsLineBreak ? this.#withPendingSpace(this.#leading) : this.#leading);
  }

  #writeOld(member: Span, leading: string, trailing: string): void {
    const removal = this.#edits.removalOf(member);
    const inside = this.#edits.inside.get(member) ?? [];
    const [first] = inside;
    if (removal) this.#remove(member, leading, trailing, removal);
    else if (first?.op === 'set' && first.fresh && first.path.length === this.depth + 1) {
      const space = first.withComments ? splitLeading(leading).other : leading;
      const excerpt = this.editor.textOf(first, this.container, finalSpace(leading));
      this.#writeExcerpt(space, this.#bareKeyOf(member), excerpt);
    } else {
      const value = this.editor.rewrite(member, inside, this.depth + 1, finalSpace(leading));
      const comma = this.#nextComma();
      const beforeComma = textBeforeComma(this.editor.outline, member);
      const tail = comma || beforeComma.trim() ? beforeComma : '';
      this.#output += leading + this.#keyOf(member) + value + tail + comma + trailing;
    }
  }

  #remove(member: Span, leading: string, trailing: string, removal: Edit): void {
    const beside = textBeforeComma(this.editor.outline, member) + trailing;
    if (!removal.withComments && beside.trim()) {
      this.#output += leading + beside.trimStart();
      return;
    }
    const staying = removal.withComments ? splitLeading(leading).other : leading;
    this.#output += staying.trimEnd();
    this.#pendingSpace = finalSpace(staying);
  }

  /** Writes the new members that go before an old one, or at the end. */
  #addBefore(next: Span | undefined): void {
    const { outline, style } = this.editor;
    const isObject = outline.text[this.container.start] === '{';
    for (const edit of this.#edits.added.get(next) ?? []) {
      const space = this.#withPendingSpace(this.#spaceForNew(next));
      const key = isObject ? `${JSON.stringify(String(edit.path[this.depth]))}:${style.separator}` : '';
      this.#writeExcerpt(space, key, this.editor.textOf(edit, this.container, space));
    }
  }

  #spaceForNew(next: Span | undefined): string {
    const { lineBreak, indent } = this.editor.style;
    if (hasLineBreak(this.#leading)) {
      const sameColumn = lineBreak + finalSpace(this.#leading).replace(/[\r\n]/g, '');
      if (next) return sameColumn;
      // A closing bracket stands one level further out than the members.
      return hasLineBreak(this.#usualSpace) ? this.#usualSpace : sameColumn + indent;
    }
    const isFirst = next === this.#members[0] && this.#output === '';
    if (!isFirst) return this.#usualSpace;
    // The new first member takes over the padding after the bracket.
    const padding = finalSpace(this.#leading);
    if (next) this.#leading = this.#usualSpace + this.#leading.trimStart();
    return padding;
  }

  #writeExcerpt(space: string, key: string, { above, value, beforeComma, trailing }: Excerpt): void {
    this.#output += space + above + key + value + beforeComma + this.#nextComma() + trailing;
    if (trailing.includes('//')) {
      this.#pendingSpace = hasLineBreak(finalSpace(space)) ? finalSpace(space) : this.editor.style.lineBreak;
    }
  }

  /** All that stands before a member's value, with its new key if it has one. */
  #keyOf(member: Span): string {
    const { text } = this.editor.outline;
    const newKey = this.#edits.renamed.get(member);
    if (newKey === undefined) return text.slice(member.from, member.start);
    return JSON.stringify(newKey) + text.slice(member.keyEnd, member.start);
  }

  /** The same without comments, which belong to the old value. */
  #bareKeyOf(member: Span): string {
    const { outline, style } = this.editor;
    const hasComments = outline.text.slice(member.keyEnd ?? member.start, member.start).includes('/');
    return hasComments ? `${outline.text.slice(member.from, member.keyEnd)}:${style.separator}` : this.#keyOf(member);
  }

  /** Counts off a member, and gives the comma that follows it, if any. */
  #nextComma(): string {
    this.#remaining--;
    const hasTrailingComma = this.#members.at(-1)?.comma !== undefined;
    return this.#remaining > 0 || hasTrailingComma ? ',' : '';
  }

  /** Starts `leading` with the pending white space, unless it starts with a line break of its own. */
  #withPendingSpace(leading: string): string {
    const pending = this.#pendingSpace;
    this.#pendingSpace = undefined;
    return pending === undefined || /^[ \t]*[\r\n]/.test(leading) ? leading : pending + leading.trimStart();
  }
}
