// Adds and removes the entries of an array or an inline table. Only the text between the entries that stay is written again.
import { addToGroup } from '@objmap/internal/maps';
import type { Body, Entry } from '../read/outline.js';
import type { Style } from '../write/writer.js';
import { type Commented, hasComments } from './excerpt.js';
import type { Source } from './source.js';
import type { Splices } from './splices.js';
import { hasLineBreak, Stretch } from './stretch.js';

/** What stands between two entries, without the comma. */
interface Gap {
  /** The comment on the line where the gap starts. */
  readonly beside: string;
  /** The rest, which leads up to the next entry. */
  readonly lead: string;
}

function splitGap(gap: string): Gap {
  const text = gap.replace(/#[^\r\n]*|(?<![ \t])[ \t]*,/g, (found) => (found.startsWith('#') ? found : ''));
  const beside = /^[ \t]*#[^\r\n]*/.exec(text)?.[0] ?? '';
  return { beside, lead: text.slice(beside.length) };
}

/** The white space that ends a text, without blank lines. */
function finalSpace(text: string): string {
  const space = text.slice(text.trimEnd().length);
  return space.slice(Math.max(0, space.lastIndexOf('\n')));
}

export class BracketEditor {
  /** For each entry that is removed: whether the comments above it go too. */
  private readonly removed = new Map<Entry | undefined, boolean>();
  /** By the index of the entry that they precede. */
  private readonly added = new Map<number, Commented[]>();
  private readonly isArray: boolean;
  /** A line break with the indentation of the line that the brackets open on. */
  private readonly outerLine: string;
  /** The white space before the first entry, or before the closing bracket if there is none. */
  private readonly opening: string;

  constructor(
    private readonly source: Source,
    private readonly body: Body,
    private readonly style: Style,
    private readonly splices: Splices,
  ) {
    this.isArray = source.text[body.start - 1] === '[';
    this.outerLine = `\n${source.indentOf(body.owner as Entry)}`;
    this.opening = finalSpace(this.gapAt(0).lead);
  }

  remove(entry: Entry, withComments: boolean): void {
    this.removed.set(entry, withComments);
  }

  add(index: number, entry: Commented): void {
    const allowsComments = this.isArray || hasLineBreak(this.opening);
    if (!allowsComments) this.commentOuterLine([...entry.above, entry.beside.trimStart()].filter(Boolean));
    addToGroup(this.added, index, allowsComments ? entry : { ...entry, above: [], beside: '' });
  }

  finish(): void {
    const { source, body, removed, added } = this;
    const { entries } = body;
    for (let first = 0; first <= entries.length; first++) {
      if (!added.has(first) && !removed.has(entries[first])) continue;
      let last = first;
      while (removed.has(entries[last])) last++;
      const text = this.rewrite(first, last);
      const isEmpty = first === 0 && last === entries.length && text.trim() === '';
      this.splices.replace(
        { start: source.gap(body, first).start, end: source.gap(body, last).end },
        isEmpty ? '' : text,
      );
      first = last;
    }
  }

  /** The new text for the gaps from `first` to `last`. The entries between them are removed. */
  private rewrite(first: number, last: number): string {
    const { entries } = this.body;
    const spaces = this.spacesNear(first);
    const stretch = new Stretch(spaces.newLine);
    let unwritten = 0;
    for (let index = first; index <= last; index++) unwritten += this.added.get(index)?.length ?? 0;
    const endsWithComma = last < entries.length || this.hasTrailingComma();
    const comma = (): string => (unwritten > 0 || endsWithComma ? ',' : '');

    if (first > 0) stretch.add('', comma());
    else stretch.inherit(spaces.first);
    for (let index = first; index <= last; index++) {
      const { beside, lead } = this.gapAt(index);
      const isCommentOfRemoved = index > first && this.source.beside(entries[index - 1] as Entry) !== '';
      if (!isCommentOfRemoved) stretch.addComments(beside);
      for (const entry of this.added.get(index) ?? []) {
        unwritten--;
        stretch.addEntry(spaces.usual, { ...entry, text: entry.text + comma() });
      }
      if (index < last) this.skip(stretch, entries[index] as Entry, lead);
      else if (index === entries.length) this.close(stretch, lead);
      else stretch.leadToOldEntry(index === 0 && !hasLineBreak(lead) ? spaces.usual : lead);
    }
    return stretch.text;
  }

  /** Keeps what stays of the text that led up to a removed entry. */
  private skip(stretch: Stretch, entry: Entry, lead: string): void {
    const { source } = this;
    const ownLength = this.removed.get(entry) ? source.lineStart(entry) - source.top(entry) : 0;
    const indent = source.ownIndent(entry) ?? '';
    const kept = ownLength > 0 ? lead.slice(0, -indent.length - ownLength) + indent : lead;
    const comments = kept.trimEnd();
    stretch.addComments(comments);
    if (hasLineBreak(kept)) stretch.inherit(kept.slice(comments.length));
  }

  private close(stretch: Stretch, lead: string): void {
    const comments = lead.trimStart();
    let space = lead.slice(0, lead.length - comments.length);
    if (this.opensUp) space = this.outerLine;
    else if (this.body.entries.length === 0 && !hasLineBreak(lead)) space = this.padding;
    stretch.add(space, comments, this.outerLine);
  }

  /** True for brackets on one line that keep none of their entries, and gain one with comments. */
  private get opensUp(): boolean {
    const isAllNew = this.removed.size === this.body.entries.length && !hasLineBreak(this.opening);
    return isAllNew && [...this.added.values()].flat().some(hasComments);
  }

  private get padding(): string {
    return this.isArray ? '' : this.style.padding;
  }

  /** The white space before the first entry, before any other near `index`, and before one that must start a line. */
  private spacesNear(index: number): { first: string; usual: string; newLine: string } {
    const { length } = this.body.entries;
    const innerLine = this.outerLine + this.style.itemIndent;
    if (this.opensUp || (length === 0 && hasLineBreak(this.opening))) {
      return { first: innerLine, usual: innerLine, newLine: innerLine };
    }
    const first = length === 0 ? this.padding : this.opening;
    const afterSoleEntry = hasLineBreak(first) ? first : ' ';
    const nearestInnerGap = Math.max(1, Math.min(index, length - 1));
    const usual = length > 1 ? finalSpace(this.gapAt(nearestInnerGap).lead) : afterSoleEntry;
    return { first, usual, newLine: [usual, first].find(hasLineBreak) ?? innerLine };
  }

  private hasTrailingComma(): boolean {
    const { source, body } = this;
    if (this.opensUp) return true;
    if (body.entries.length === 0) return this.isArray && hasLineBreak(this.opening);
    return source.slice(source.gap(body, body.entries.length)).replace(/#.*/g, '').includes(',');
  }

  private gapAt(index: number): Gap {
    return splitGap(this.source.slice(this.source.gap(this.body, index)));
  }

  /** TOML 1.0 allows no comment inside an inline table, so they go above the line that the table is on. */
  private commentOuterLine(comments: readonly string[]): void {
    const { start } = this.source.lineOwner(this.body.owner as Entry);
    if (comments.length > 0)
      this.splices.replace({ start, end: start }, comments.join(this.outerLine) + this.outerLine);
  }
}
